/* The arm's scene capability. */
#include "problems/planar_arm/arm.h"

static rb_scene describe(const rb_problem *problem, size_t goal)
{
    const rb_arm *arm = rb_arm_of(problem);
    return (rb_scene){.robot = RB_SCENE_PLANAR_ARM,
                      .links = arm->links,
                      .link_length = arm->link_length,
                      .tip_radius = arm->settings.tip_radius,
                      .joint_limit = arm->settings.joint_limit,
                      .self_collision = arm->settings.self_collision,
                      .goal = arm->settings.goals[goal].tip,
                      .goal_joints = arm->settings.goals[goal].joints};
}

static rb_shapes slice(const rb_problem *problem, rb_trial *trial, double low, double high)
{
    (void)trial, (void)low, (void)high;
    return rb_arm_of(problem)->settings.obstacles;
}

const rb_scene_ops rb_arm_scene = {.describe = describe, .slice = slice};
