/* Whether the arm is at its goal, and finding states that are. */
#include <string.h>

#include "problems/urdf_arm/arm.h"

static bool at_joints(const rb_rig *rig, const rb_urdf_goal *goal, const double *state)
{
    size_t near = 0;
    while (near < rig->space.size &&
           fabs(rb_rig_change(rig, near, state, goal->joints)) <= goal->joint_tolerance)
        near++;
    return near == rig->space.size ||
           (goal->tolerance > 0 && rb_space_distance(&rig->space, state, goal->joints) <= goal->tolerance);
}

bool rb_urdf_at_goal(rb_checker *checker, const double *state)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    const rb_urdf_goal *goal = &c->arm->settings.goal;
    if (goal->joints)
        return at_joints(c->arm->rig, goal, state);
    const rb_frame here = rb_urdf_tip_frame(c, state);
    return rb_vec_distance(here.origin, goal->tip) <= goal->tolerance &&
           (!goal->oriented ||
            rb_vec_length(rb_urdf_turn_to(&here.basis, goal->orientation)) <= goal->angle_tolerance);
}

static bool inverse_kinematics(rb_checker *checker, double *state)
{
    enum { MOST_STEPS = 40 };
    const rb_task_control control = {.tip_step = checker->problem->size / 2, .joint_step = 0.5};
    const rb_point target = rb_urdf_arm_of(checker->problem)->settings.goal.tip;
    for (int step = 0; step < MOST_STEPS; step++) {
        if (!rb_urdf_task.steer(checker, &control, state, target, NULL, state))
            return false;
        if (rb_urdf_at_goal(checker, state))
            return true;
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

bool rb_urdf_sample_goal(rb_checker *checker, rb_rng *rng, double *state)
{
    const rb_space *space = &checker->problem->space;
    const double *joints = rb_urdf_arm_of(checker->problem)->settings.goal.joints;
    if (joints) {
        memcpy(state, joints, space->size * sizeof *state);
        return true;
    }
    random_pose(space, rng, state);
    return inverse_kinematics(checker, state) && rb_urdf_state_free(checker, state);
}
