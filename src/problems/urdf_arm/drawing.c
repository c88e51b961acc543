/* What `replay` draws of an arm in space. */
#include "collision/solids/drawing.h"
#include "problems/urdf_arm/arm.h"

static rb_point locate(const rb_problem *problem, const double *state)
{
    const rb_kinematic_model *model = rb_urdf_arm_of(problem)->model;
    const rb_frame frame = rb_urdf_verifier_frame(model, state, model->settings.tip);
    return rb_frame_apply(&frame, model->settings.tip_offset);
}

/* As the tip's place in its state, or the centre of its first region. Other goals have no one place. */
static void draw_goal(const rb_problem *problem, const rb_urdf_goal *goal, rb_canvas *canvas)
{
    if (!goal->state && (goal->position_count == 0 || goal->positions->frame != RB_NO_LINK))
        return;
    const rb_point tip = goal->state ? locate(problem, goal->state) : rb_urdf_goal_point(goal);
    canvas->add(canvas, &(rb_mark){RB_MARK_DOTS, RB_ROLE_GOAL, "goal", &tip, 1, 0});
}

/* The obstacles are drawn at their own size, so what was added to them shows as the arm's clearance. */
static void draw_world(const rb_problem *problem, rb_canvas *canvas)
{
    const rb_urdf_arm_settings *settings = &rb_urdf_arm_of(problem)->settings;
    for (size_t i = 0; i < settings->obstacles.count; i++)
        rb_object_draw(&settings->obstacles.items[i], RB_ROLE_OBSTACLE, "obstacles", canvas);
    for (size_t i = 0; i < settings->goal_count; i++)
        draw_goal(problem, &settings->goals[i], canvas);
}

/* Through the joints that lead to the tip. */
static void draw_spine(rb_store *store, const rb_kinematic_model *model, const rb_frame *frames,
                       rb_canvas *canvas)
{
    const rb_robot *robot = &model->settings.robot;
    rb_point *points = RB_NEW(store, rb_point, robot->link_count);
    size_t count = 0;
    for (size_t link = model->settings.tip; model->segment_of[link] != 0; link = robot->links[link].parent)
        points[count++] = frames[link].origin;
    if (count > 1)
        canvas->add(canvas, &(rb_mark){RB_MARK_LINE, RB_ROLE_ROBOT, "arm", points, count, 0});
}

static void draw_robot(const rb_problem *problem, const double *state, rb_canvas *canvas)
{
    const rb_kinematic_model *model = rb_urdf_arm_of(problem)->model;
    const rb_robot *robot = &model->settings.robot;
    rb_store store = {0};
    rb_frame *frames = RB_NEW(&store, rb_frame, robot->link_count);
    rb_urdf_verifier_frames(model, state, frames);
    for (size_t link = 0; link < robot->link_count; link++) {
        for (size_t i = 0; i < robot->links[link].shapes.count; i++) {
            const rb_object shape = rb_object_placed(&robot->links[link].shapes.items[i], &frames[link]);
            rb_object_draw(&shape, RB_ROLE_ROBOT, "arm", canvas);
        }
    }
    draw_spine(&store, model, frames, canvas);
    rb_store_free(&store);
}

static const char *key_point(const rb_problem *problem, size_t index, const double *state, rb_point *point)
{
    const rb_urdf_arm_settings *settings = &rb_urdf_arm_of(problem)->settings;
    if (index >= settings->key_point_count)
        return NULL;
    const size_t link = settings->key_points[index];
    *point = rb_urdf_verifier_frame(settings->model, state, link).origin;
    return settings->model->settings.robot.links[link].name;
}

const rb_drawing_ops rb_urdf_drawing = {.world = draw_world,
                                        .robot = draw_robot,
                                        .locate = locate,
                                        .key_point = key_point,
                                        .describe = rb_urdf_describe};
