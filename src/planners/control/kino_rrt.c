/* The n-control kinodynamic RRT: LaValle and Kuffner, 2001, as in algorithm 8 of Lee's thesis, 2014. */
#include "planners/control/growth.h"

static rb_status solve(rb_trial *trial, const void *settings)
{
    rb_tree *tree = rb_tree_from_start(trial);
    rb_kino_growth growth = rb_kino_growth_start(trial, settings);

    while (rb_trial_next_iteration(trial)) {
        const double *target = rb_kino_target(&growth);
        const rb_node near = rb_tree_nearest(tree, target);
        rb_control control;
        const double *reached = rb_kino_extend(&growth, rb_tree_state(tree, near), target, &control);
        if (reached && rb_tree_reaches_goal(tree, rb_tree_add_motion(tree, near, &control, reached)))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static const rb_param params[] = {RB_KINO_PARAMS(0, "30"), {0}};
static const rb_counter counters[] = {RB_KINO_COUNTERS, {0}};

const rb_planner rb_planner_kino_rrt = {
    .name = "kino-rrt",
    .summary = "One tree of controls; each extension is the best of several simulated ones",
    .citation = "S. M. LaValle and J. J. Kuffner, Randomized kinodynamic planning, IJRR 2001",
    .needs = RB_DYNAMICS,
    .settings_size = sizeof(rb_kino_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
