#include "problems/urdf_arm/urdf_arm.h"

#include "collision/solids/verifier.h"
#include "problems/urdf_arm/arm.h"

/* As shares of the reach. */
static const double DEFAULT_STEP = 1.2; /* measured: see docs/reference/arms.md */
static const double DEFAULT_RESOLUTION = 0.01;

static const rb_checker_ops checker_ops = {
    .begin = rb_urdf_begin,
    .state_free = rb_urdf_state_free,
    .edge_free = rb_urdf_edge_free,
    .at_goal = rb_urdf_at_goal,
    .sample_goal = rb_urdf_sample_goal,
    .step_measure = rb_urdf_displacement,
    .goal_ball = rb_urdf_goal_ball,
};

static const double *normalised(rb_store *store, const rb_space *space, const double *state)
{
    double *copy = rb_store_copy(store, state, space->size, sizeof *state);
    rb_space_normalise(space, copy);
    return copy;
}

static rb_objects enlarged(rb_store *store, rb_objects obstacles, double by)
{
    rb_object *items = RB_NEW(store, rb_object, obstacles.count);
    for (size_t i = 0; i < obstacles.count; i++)
        items[i] = rb_object_enlarged(&obstacles.items[i], by);
    return (rb_objects){items, obstacles.count};
}

static const rb_urdf_goal *normalised_goals(rb_store *store, const rb_urdf_arm_settings *settings)
{
    rb_urdf_goal *goals = rb_store_copy(store, settings->goals, settings->goal_count, sizeof *goals);
    for (rb_urdf_goal *goal = goals; goal < goals + settings->goal_count; goal++) {
        goal->state = goal->state ? normalised(store, &settings->model->space, goal->state) : NULL;
        goal->middle = goal->middle ? normalised(store, &settings->model->space, goal->middle) : NULL;
    }
    return goals;
}

/* Task-space planners aim the tip at the first goal. */
static bool has_task_space(const rb_urdf_arm_settings *settings)
{
    const rb_urdf_goal *goal = settings->goals;
    return goal->position_count > 0 && goal->positions->link == settings->model->settings.tip &&
           goal->positions->frame == RB_NO_LINK;
}

static bool is_whole_snake(const rb_urdf_arm_settings *settings)
{
    return settings->snake && settings->model->space.size == settings->snake->joints &&
           (settings->goals->state || has_task_space(settings));
}

const rb_problem *rb_urdf_arm_create(rb_store *store, const rb_urdf_arm_settings *settings)
{
    rb_urdf_arm *arm = RB_NEW(store, rb_urdf_arm, 1);
    const rb_kinematic_model *model = settings->model;
    arm->settings = *settings;
    arm->model = model;
    arm->obstacles = enlarged(store, settings->obstacles, settings->enlarge);
    arm->settings.goals = normalised_goals(store, settings);
    arm->problem = (rb_problem){
        .type = "urdf-arm",
        .space = model->space,
        .dof = model->space.size,
        .start = normalised(store, &model->space, settings->start),
        .goal_count = 1,
        .goal_regions = settings->goal_count,
        .workspace = {3, model->workspace.lower, model->workspace.upper},
        .size = model->reach,
        .default_step = DEFAULT_STEP * model->reach,
        .edges = rb_edges_with_default(settings->edges, DEFAULT_RESOLUTION * model->reach),
        .checker_ops = &checker_ops,
        .verifier = &rb_urdf_verifier,
        .drawing = &rb_urdf_drawing,
        .task = has_task_space(settings) ? &rb_urdf_task : NULL,
        .links = &rb_urdf_links,
        .contacts = &rb_urdf_contacts,
        .scene = is_whole_snake(settings) ? &rb_urdf_snake_scene : NULL,
    };
    rb_urdf_pack_obstacles(store, arm);
    rb_urdf_find_anchors(store, arm);
    return &arm->problem;
}

const rb_urdf_arm_settings *rb_urdf_arm_settings_of(const rb_problem *problem)
{
    return problem->checker_ops == &checker_ops ? &rb_urdf_arm_of(problem)->settings : NULL;
}

double rb_urdf_arm_least_clearance(const rb_problem *problem)
{
    const rb_urdf_arm *arm = rb_urdf_arm_of(problem);
    return arm->blocked_gap + arm->slack / 2;
}

bool rb_model_may_reach(const rb_kinematic_model *model, const rb_position_constraint *position,
                        const rb_object *region, rb_error *why)
{
    if (position->frame != RB_NO_LINK)
        return true;
    const rb_segment *base = &model->segments[model->segment_of[position->link]];
    if (base == model->segments)
        return rb_fail(why, "no planned joint moves '%s'", model->settings.robot.links[position->link].name);
    double reach =
        base->depth + rb_vec_length(rb_frame_apply(&model->link_frames[position->link], position->offset));
    while (base->parent != 0)
        base = &model->segments[base->parent];
    reach -= rb_vec_length(base->origin.origin);
    const double distance = rb_verifier_ball_to_object((rb_ball){base->origin.origin, 0}, region);
    return distance <= reach ||
           rb_fail(why, "it is %g from the first joint, and the arm reaches %g at most", distance, reach);
}
