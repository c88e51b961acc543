/* The arm's tip: steering it, and goals. */
#include <string.h>

#include "base/maths.h"
#include "problems/planar_arm/arm.h"

/* No point of the arm may move more than this many tip steps, or a long arm could coil up in one. */
static const double MOST_TIP_STEPS = 2;

static const rb_arm_goal *present_goal(const rb_checker *checker)
{
    return &rb_arm_of(checker->problem)->settings.goals[checker->goal];
}

static rb_point tip(rb_checker *checker, const double *state)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    const rb_arm_pose *pose = rb_arm_pose_of(c, state);
    return (rb_point){.x = pose->x[c->arm->padded], .y = pose->y[c->arm->padded]};
}

static rb_point cropped_move(rb_point from, rb_point to, double limit)
{
    const double dx = to.x - from.x, dy = to.y - from.y;
    const double length = sqrt(dx * dx + dy * dy);
    const double scale = length > limit ? limit / length : 1;
    return (rb_point){.x = scale * dx, .y = scale * dy};
}

/* The null-space objective: a pull toward the posture, or without one toward the straight arm. */
static void pull_to_posture(const rb_arm *arm, const double *from, const double *posture, double gain,
                            double *restrict change)
{
    const size_t links = arm->links;
    if (!posture) {
        for (size_t k = 0; k < links; k++)
            change[k] = -gain * from[k];
        return;
    }
    for (size_t k = 0; k < links; k++)
        change[k] = gain * rb_arm_joint_change(rb_arm_wraps(arm), from[k], posture[k]);
}

static double displacement_of(const rb_arm *arm, const double *change)
{
    double turn = 0, sum = 0;
    for (size_t k = 0; k < arm->links; k++)
        sum += fabs(turn += change[k]);
    return sum * arm->link_length;
}

static void apply_change(const rb_arm *arm, const double *restrict from, const double *restrict change,
                         double scale, double *restrict state)
{
    const double limit = arm->settings.joint_limit;
    const size_t links = arm->links;
    if (rb_arm_wraps(arm)) {
        for (size_t k = 0; k < links; k++)
            state[k] = rb_wrap_angle(from[k] + scale * change[k]);
        return;
    }
    for (size_t k = 0; k < links; k++)
        state[k] = rb_clamp(from[k] + scale * change[k], -limit, limit);
}

/* Algorithm 5 of Shkolnik and Tedrake. */
static bool steer(rb_checker *checker, const rb_task_control *control, const double *from, rb_point target,
                  const double *posture, double *state)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    const rb_arm *arm = c->arm;
    const rb_arm_pose *pose = rb_arm_pose_of(c, from);
    const rb_point here = {.x = pose->x[arm->padded], .y = pose->y[arm->padded]};
    const double tip_step = rb_problem_tip_step(&arm->problem, control);

    pull_to_posture(arm, from, posture, control->null_gain, c->change);
    const double largest = c->kernels->resolve(arm, pose, cropped_move(here, target, tip_step), c->change);
    if (!(largest > 1e-14)) /* singular in this direction, or already there */
        return false;
    double scale = control->joint_step / largest;
    if (!control->normalise)
        scale = rb_min(rb_min(scale, 1), MOST_TIP_STEPS * tip_step / displacement_of(arm, c->change));
    apply_change(arm, pose->state, c->change, scale, state);
    return memcmp(state, pose->state, arm->links * sizeof *state) != 0;
}

static rb_point goal_point(const rb_problem *problem, size_t goal)
{
    return rb_arm_of(problem)->settings.goals[goal].tip;
}

const rb_task_ops rb_arm_task = {.goal = goal_point, .tip = tip, .steer = steer};

bool rb_arm_at_goal(rb_checker *checker, const double *state)
{
    const rb_problem *problem = checker->problem;
    const rb_arm_goal *goal = present_goal(checker);
    if (goal->joints)
        return rb_space_distance(&problem->space, state, goal->joints) <= goal->tolerance;
    const rb_point p = tip(checker, state);
    const double allowed = rb_max(goal->tolerance, RB_VERIFY_TOLERANCE * problem->size / 2);
    return (p.x - goal->tip.x) * (p.x - goal->tip.x) + (p.y - goal->tip.y) * (p.y - goal->tip.y) <=
           allowed * allowed;
}

static bool inverse_kinematics(rb_checker *checker, double *state)
{
    enum { MOST_STEPS = 16 };
    const rb_task_control control = {.tip_step = checker->problem->size / 2, .joint_step = 0.5};
    for (int step = 0; step < MOST_STEPS; step++) {
        if (!steer(checker, &control, state, present_goal(checker)->tip, NULL, state))
            return false;
        if (rb_arm_at_goal(checker, state))
            return true;
    }
    return false;
}

/* A uniform pose of a long arm is a tangle that cannot reach far and crosses itself. So past SHORT_ARM links
 * the angles are divided by a random power of the excess, from its root to the whole. */
static void random_pose(const rb_arm *arm, rb_rng *rng, double *state)
{
    const double SHORT_ARM = 16;
    rb_space_sample(&arm->problem.space, rng, state);
    const double excess = rb_max((double)arm->links / SHORT_ARM, 1);
    const double shrink = rb_exp(-rb_rng_between(rng, 0.5, 1) * rb_log(excess));
    for (size_t k = 1; k < arm->links; k++)
        state[k] *= shrink;
}

bool rb_arm_sample_goal(rb_checker *checker, rb_rng *rng, double *state)
{
    const rb_arm *arm = rb_arm_of(checker->problem);
    const double *joints = present_goal(checker)->joints;
    if (joints) {
        memcpy(state, joints, arm->links * sizeof *state);
        return true;
    }
    random_pose(arm, rng, state);
    return inverse_kinematics(checker, state) && rb_arm_state_free(checker, state);
}
