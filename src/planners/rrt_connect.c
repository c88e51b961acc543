/* RRT-Connect: Kuffner and LaValle, ICRA 2000. */
#include "planners/joint_growth.h"
#include "search/tree.h"

typedef struct connect_settings {
    double step;
    int64_t goal_states;
} connect_settings;

enum { FROM_START, FROM_GOAL };

/* Steps toward the target until it is reached, which gives its node, or blocked. */
static rb_node connect_to(rb_trial *trial, rb_tree *tree, const double *target, double step, double *scratch)
{
    rb_node node = rb_tree_nearest(tree, target);
    while (node != RB_NO_NODE && rb_trial_in_budget(trial)) {
        const bool reaches = rb_steer(trial, rb_tree_state(tree, node), target, step, scratch);
        node = rb_tree_add_if_free(tree, node, scratch);
        if (reaches)
            return node;
    }
    return RB_NO_NODE;
}

static rb_tree *tree_from_goals(rb_trial *trial, size_t wanted)
{
    const rb_goal_states goals = rb_goal_states_find(trial, wanted);
    rb_tree *tree = rb_tree_new(trial);
    for (size_t i = 0; i < goals.count; i++)
        rb_tree_add(tree, RB_NO_NODE, rb_goal_state(trial, &goals, i));
    return tree;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const connect_settings *s = settings;
    rb_tree *trees[2];
    trees[FROM_START] = rb_tree_from_start(trial);
    trees[FROM_GOAL] = tree_from_goals(trial, (size_t)s->goal_states);
    double *sample = rb_state_new(trial);

    for (int side = FROM_START; rb_trial_next_iteration(trial); side = !side) {
        rb_node ends[2];
        rb_sample(trial, sample);
        ends[side] = rb_tree_extend(trees[side], rb_tree_nearest(trees[side], sample), sample, s->step);
        if (ends[side] == RB_NO_NODE)
            continue;
        ends[!side] =
            connect_to(trial, trees[!side], rb_tree_state(trees[side], ends[side]), s->step, sample);
        if (ends[!side] != RB_NO_NODE &&
            rb_trees_solve(trees[FROM_START], ends[FROM_START], trees[FROM_GOAL], ends[FROM_GOAL]))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static const rb_param params[] = {
    RB_STEP_PARAM(offsetof(connect_settings, step)),
    RB_GOAL_STATES_PARAM(offsetof(connect_settings, goal_states)),
    {0},
};

static const rb_counter counters[] = {RB_GOAL_STATES_COUNTERS, {0}};

const rb_planner rb_planner_rrt_connect = {
    .name = "rrt-connect",
    .summary = "Trees from the start and the goal, each reaching greedily for the other",
    .citation = "J. J. Kuffner and S. M. LaValle, RRT-Connect: an efficient approach to single-query path "
                "planning, ICRA 2000",
    .needs = RB_EDGES,
    .settings_size = sizeof(connect_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
