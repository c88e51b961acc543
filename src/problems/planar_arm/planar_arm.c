#include "problems/planar_arm/planar_arm.h"

#include <assert.h>

#include "base/maths.h"
#include "collision/shapes/verifier.h"
#include "problems/planar_arm/batch.h"

/* As shares of the arm's length. The task space's bounds are those of Shkolnik and Tedrake. */
static const double DEFAULT_STEP = 0.2;
static const double DEFAULT_RESOLUTION = 0.005;
static const double TASK_BOUND = 1.1;

static rb_space joint_space(rb_store *store, rb_arm *arm)
{
    double *lower = RB_NEW(store, double, arm->links), *upper = RB_NEW(store, double, arm->links);
    bool *wraps = rb_arm_wraps(arm) ? RB_NEW(store, bool, arm->links) : NULL;
    for (size_t k = 0; k < arm->links; k++) {
        upper[k] = wraps ? RB_PI : arm->settings.joint_limit;
        lower[k] = -upper[k];
        if (wraps)
            wraps[k] = true;
    }
    arm->part = (rb_part){.kind = RB_PART_VECTOR, .size = arm->links, .weight = 1};
    return (rb_space){.size = arm->links,
                      .parts = &arm->part,
                      .part_count = 1,
                      .lower = lower,
                      .upper = upper,
                      .wraps = wraps};
}

static void lay_out_links(rb_store *store, rb_arm *arm)
{
    const rb_planar_arm_settings *settings = &arm->settings;
    arm->links = settings->links;
    arm->padded = (arm->links + (settings->tip_radius > 0) + RB_ARM_BLOCK - 1) / RB_ARM_BLOCK * RB_ARM_BLOCK;
    arm->link_length = settings->length / (double)arm->links;
    double *lengths = RB_NEW(store, double, arm->padded), *radii = RB_NEW(store, double, arm->padded);
    for (size_t k = 0; k < arm->padded; k++) {
        lengths[k] = k < arm->links ? arm->link_length : 0;
        radii[k] = k < arm->links ? 0 : settings->tip_radius;
    }
    arm->lengths = lengths;
    arm->radii = radii;
}

static const double *normalised(rb_store *store, const rb_space *space, const double *state)
{
    double *copy = rb_store_copy(store, state, space->size, sizeof *state);
    rb_space_normalise(space, copy);
    return copy;
}

/* Copies the goals, and says whether all of them are for the tip. */
static bool copy_goals(rb_store *store, rb_arm *arm, const rb_space *space)
{
    rb_arm_goal *goals = rb_store_copy(store, arm->settings.goals, arm->settings.goal_count, sizeof *goals);
    bool all_tips = true;
    for (size_t i = 0; i < arm->settings.goal_count; i++) {
        if (goals[i].joints)
            goals[i].joints = normalised(store, space, goals[i].joints);
        all_tips &= !goals[i].joints;
    }
    arm->settings.goals = goals;
    return all_tips;
}

const rb_problem *rb_planar_arm_create(rb_store *store, const rb_planar_arm_settings *settings)
{
    assert(settings->links > 0 && settings->length > 0);
    rb_arm *arm = RB_NEW(store, rb_arm, 1);
    const double length = settings->length;
    arm->settings = *settings;
    arm->settings.obstacles.dimensions = 2;
    arm->margin = RB_PLANNING_MARGIN * length;
    arm->walls = rb_walls_of(store, &settings->obstacles);
    lay_out_links(store, arm);
    arm->batch_scene = settings->edges.mode == RB_EDGES_SAMPLED ? rb_arm_batch_scene_of(store, arm) : NULL;
    const rb_space space = joint_space(store, arm);
    const bool tip_goals = copy_goals(store, arm, &space);
    const double bound = TASK_BOUND * length;

    arm->problem = (rb_problem){
        .type = "planar-arm",
        .space = space,
        .dof = arm->links,
        .start = normalised(store, &space, settings->start),
        .goal_count = settings->goal_count,
        .workspace = {2, {-bound, -bound, 0}, {bound, bound, 0}},
        .size = length,
        .default_step = DEFAULT_STEP * length,
        .edges = rb_edges_with_default(settings->edges, DEFAULT_RESOLUTION * length),
        .checker_ops = &rb_arm_checker_ops,
        .verifier = &rb_arm_verifier,
        .drawing = &rb_arm_drawing,
        .task = tip_goals ? &rb_arm_task : NULL,
        .links = &rb_arm_links,
        .skeleton = &rb_arm_skeleton,
        .contacts = &rb_arm_contacts,
        .scene = &rb_arm_scene,
    };
    return &arm->problem;
}

const rb_planar_arm_settings *rb_planar_arm_settings_of(const rb_problem *problem)
{
    return problem->checker_ops == &rb_arm_checker_ops ? &rb_arm_of(problem)->settings : NULL;
}

/* A lower bound on how far the tip must move from p to be clear of the shape. Negative if it is clear. */
static double depth_in(const rb_shape *shape, rb_point p, double tip_radius)
{
    double to_outline = INFINITY;
    for (size_t side = 0; side < rb_shape_side_count(shape); side++)
        to_outline = rb_min(to_outline, rb_verifier_segment_to_segment(p, p, rb_shape_corner(shape, 2, side),
                                                                       rb_shape_corner(shape, 2, side + 1)));
    const bool inside = shape->kind != RB_SHAPE_BALL && rb_verifier_segment_to_shape(p, p, shape) == 0;
    return tip_radius + shape->radius + (inside ? to_outline : -to_outline);
}

bool rb_planar_arm_verify_tip_goal(const rb_problem *problem, const rb_arm_goal *goal, rb_error *why)
{
    const rb_planar_arm_settings *settings = &rb_arm_of(problem)->settings;
    const double distance = hypot(goal->tip.x, goal->tip.y);
    if (distance > settings->length + goal->tolerance)
        return rb_fail(why, "it is %g from the base, and the arm reaches %g", distance, settings->length);
    for (size_t i = 0; i < settings->obstacles.count; i++)
        if (depth_in(&settings->obstacles.items[i], goal->tip, settings->tip_radius) >= goal->tolerance)
            return rb_fail(why, "the tip collides with obstacle %zu there", i + 1);
    return true;
}
