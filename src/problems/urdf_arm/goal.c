/* Whether the arm is at its goal, and finding states that are. */
#include <string.h>

#include "problems/urdf_arm/arm.h"

static bool joints_are_met(const rb_kinematic_model *model, const rb_urdf_goal *goal, const double *state)
{
    if (!goal->middle)
        return true;
    size_t near = 0;
    while (near < model->space.size &&
           fabs(rb_model_change(model, near, state, goal->middle)) <= goal->half[near])
        near++;
    return near == model->space.size ||
           (goal->distance > 0 && rb_space_distance(&model->space, state, goal->state) <= goal->distance);
}

static bool is_met(rb_urdf_checker *c, const rb_urdf_goal *goal, const double *state)
{
    if (!joints_are_met(c->arm->model, goal, state))
        return false;
    if (!rb_urdf_goal_has_poses(goal))
        return true;
    rb_task_rows rows;
    rb_urdf_pose(c, state);
    rb_urdf_goal_rows(c, goal, 1, &rows);
    return rows.square == 0;
}

bool rb_urdf_at_goal(rb_checker *checker, const double *state)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    const rb_urdf_arm_settings *settings = &c->arm->settings;
    for (size_t i = 0; i < settings->goal_count; i++)
        if (is_met(c, &settings->goals[i], state))
            return true;
    return false;
}

/* Round the box of the joints' tolerances, and the ball of `distance`. There is none if a joint is left free.
 */
rb_goal_ball rb_urdf_goal_ball(const rb_problem *problem, size_t index)
{
    const rb_urdf_goal *goal = &rb_urdf_arm_of(problem)->settings.goals[index];
    const rb_space *space = &problem->space;
    double square = 0;
    for (size_t k = 0; goal->middle && k < space->size; k++) {
        const double half = rb_space_scale(space, k) * goal->half[k];
        square += half * half;
    }
    rb_goal_ball ball = {.centre = isinf(square) ? NULL : goal->middle, .radius = sqrt(square)};
    if (ball.centre && goal->distance > 0)
        ball.radius =
            rb_max(ball.radius, rb_space_distance(space, goal->middle, goal->state) + goal->distance);
    return ball;
}

/* A ball for the tip, with or without a ball of orientations, is best approached through its centre. */
static bool is_ball(const rb_urdf_goal *goal)
{
    if (goal->middle || goal->position_count != 1 || goal->positions->regions.count != 1)
        return false;
    const rb_object *region = goal->positions->regions.items;
    return !region->bvh && rb_solid_is_sphere(&region->solid) &&
           (goal->orientation_count == 0 || goal->orientations->measure == RB_TURN_ANGLE);
}

/* Aiming well inside a region gets there in few steps. The aim then widens, since it may be that only the
 * edge of the region can be reached. */
double rb_urdf_goal_shrink(const rb_urdf_goal *goal, int steps)
{
    const double WIDENING = 0.1; /* the depth of the aim falls by about this share at each step */
    return is_ball(goal) ? 0 : 1 - rb_exp(-WIDENING * steps) / 2;
}

static bool inverse_kinematics(rb_urdf_checker *c, const rb_urdf_goal *goal, double *state)
{
    enum { MOST_STEPS = 40 };
    const rb_task_control control = {.tip_step = c->checker.problem->size / 2, .joint_step = 0.5};
    rb_task_rows rows;
    for (int step = 0; step < MOST_STEPS; step++) {
        rb_urdf_pose(c, state);
        rb_urdf_goal_rows(c, goal, rb_urdf_goal_shrink(goal, step), &rows);
        const bool moved = rb_urdf_steer_rows(c, &control, &rows, goal, NULL, state);
        if (is_met(c, goal, state))
            return true;
        if (!moved)
            return false;
    }
    return false;
}

/* A uniform pose of a long chain is a tangle that cannot reach far and crosses itself. So the more joints it
 * has, the further they may be drawn toward the middle of their ranges. */
static void random_pose(const rb_space *space, rb_rng *rng, double *state)
{
    const double SHORT_ARM = 16;
    rb_space_sample(space, rng, state);
    const double excess = rb_max((double)space->size / SHORT_ARM, 1);
    const double shrink = rb_exp(-rb_rng_between(rng, 0.5, 1) * rb_log(excess));
    for (size_t k = 2; k < space->size; k++)
        state[k] += (1 - shrink) * ((space->lower[k] + space->upper[k]) / 2 - state[k]);
}

static void sample_joint_tolerances(const rb_space *space, const rb_urdf_goal *goal, rb_rng *rng,
                                    double *state)
{
    for (size_t k = 0; k < space->size; k++)
        if (goal->half[k] < INFINITY)
            state[k] = goal->middle[k] + RB_GOAL_INSET * goal->half[k] * rb_rng_between(rng, -1, 1);
    rb_space_normalise(space, state);
}

bool rb_urdf_sample_goal(rb_checker *checker, rb_rng *rng, double *state)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    const rb_space *space = &checker->problem->space;
    const rb_urdf_goal *goal = &c->arm->settings.goals[c->goals_sampled++ % c->arm->settings.goal_count];
    if (goal->is_one_state) {
        memcpy(state, goal->state, space->size * sizeof *state);
        return true;
    }
    random_pose(space, rng, state);
    if (goal->middle)
        sample_joint_tolerances(space, goal, rng, state);
    if (rb_urdf_goal_has_poses(goal) && !inverse_kinematics(c, goal, state))
        return false;
    return rb_urdf_state_free(checker, state);
}
