/* The basic RRT: LaValle, 1998, as in algorithms 1 and 2 of Shkolnik and Tedrake, ICRA 2009.
 * With `extend: contact` it is algorithm 1 of Junghwan Lee's thesis, KAIST 2014. */
#include "planners/geometric/joint_growth.h"

typedef struct rrt_settings {
    double goal_bias;
    rb_extend_mode extend;
    rb_joint_settings joints;
} rrt_settings;

static rb_status solve(rb_trial *trial, const void *settings)
{
    const rrt_settings *s = settings;
    rb_tree *tree = rb_tree_from_start(trial);
    rb_joint_growth growth = rb_joint_growth_start(trial, &s->joints, s->goal_bias);

    while (rb_trial_next_iteration(trial)) {
        const double *target = rb_joint_target(&growth);
        const rb_node nearest = rb_tree_nearest(tree, target);
        if (rb_tree_reaches_goal(tree, rb_joint_extend_by(&growth, s->extend, tree, nearest, target)))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static const rb_param params[] = {
    RB_GOAL_BIAS_PARAM(offsetof(rrt_settings, goal_bias), "0.1"),
    RB_EXTEND_PARAM(offsetof(rrt_settings, extend), "step"),
    RB_JOINT_PARAMS(offsetof(rrt_settings, joints)),
    {0},
};

static const rb_counter counters[] = {RB_GOAL_STATES_COUNTERS, {0}};

const rb_planner rb_planner_rrt = {
    .name = "rrt",
    .summary = "One tree, grown toward samples of the state space",
    .citation = "S. M. LaValle, Rapidly-exploring random trees: a new tool for path planning, 1998",
    .needs = RB_EDGES,
    .settings_size = sizeof(rrt_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
