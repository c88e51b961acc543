/* Retraction-based RRT: Zhang and Manocha, ICRA 2008, as in algorithm 2 of Junghwan Lee's thesis, KAIST 2014.
 */
#include "planners/retraction/retraction.h"

static rb_status solve(rb_trial *trial, const void *settings)
{
    const rb_retraction_settings *s = settings;
    rb_tree *tree = rb_tree_from_start(trial);
    rb_joint_growth growth = rb_joint_growth_start(trial, &s->joints, s->goal_bias);
    rb_retraction retraction = rb_retraction_start(trial, tree, s);

    while (rb_trial_next_iteration(trial)) {
        const double *target = rb_joint_target(&growth);
        const rb_node nearest = rb_tree_nearest(tree, target);
        const rb_extension extension = rb_joint_extend_to_contact(&growth, tree, nearest, target);
        if (rb_tree_reaches_goal(tree, extension.node))
            return RB_SOLVED;
        if (extension.reach == RB_REACH_END)
            continue;
        rb_retraction_begin(&retraction, extension.reach == RB_REACH_STUCK ? nearest : extension.node,
                            target);
        while (rb_retraction_advance(&retraction))
            if (rb_tree_reaches_goal(tree, retraction.last.node))
                return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static const rb_param params[] = {RB_RETRACTION_PARAMS(0), {0}};

static const rb_counter counters[] = {RB_RETRACTION_COUNTERS, {0}};

const rb_planner rb_planner_rrrt = {
    .name = "rrrt",
    .summary = "RRT that slides along obstacles toward every sample that it cannot reach",
    .citation = "L. Zhang and D. Manocha, An efficient retraction-based RRT planner, ICRA 2008",
    .needs = RB_EDGES | RB_CONTACTS,
    .settings_size = sizeof(rb_retraction_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
