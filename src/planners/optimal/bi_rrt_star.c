/* Bidirectional RRT*: RRT-Connect whose two trees rewire as they grow, the baseline of Han et al., 2018. */
#include "planners/geometric/extension_counts.h"
#include "planners/optimal/rewiring_tree.h"

typedef struct bi_star_settings {
    double step;
    double rewire_factor;
    int64_t goal_states;
} bi_star_settings;

enum { FROM_START, FROM_GOAL };

typedef struct two_tree_search {
    rb_trial *trial;
    rb_rewiring_tree trees[2];
    double step;
    double *state;
    double handed_in; /* the cost of the latest path */
} two_tree_search;

/* A random extension takes one step, and one toward the other tree goes on until it arrives. Gives the last
 * node, unless the way was blocked. */
static rb_node extend(two_tree_search *s, int side, const double *target, rb_extension_kind kind)
{
    rb_rewiring_tree *t = &s->trees[side];
    rb_node node = rb_tree_nearest(t->tree, target);
    while (node != RB_NO_NODE && rb_trial_in_budget(s->trial)) {
        const bool reaches = rb_tree_steer(t->tree, node, target, s->step, s->state);
        node = rb_count_extension(s->trial, kind, rb_rewiring_tree_add(t, node, s->state));
        if (reaches || kind == RB_RANDOM_EXTENSION)
            return node;
    }
    return RB_NO_NODE;
}

static void grow(two_tree_search *s, int side, const double *sample)
{
    const rb_node added = extend(s, side, sample, RB_RANDOM_EXTENSION);
    if (added == RB_NO_NODE)
        return;
    const rb_node twin = extend(s, !side, rb_tree_state(s->trees[side].tree, added), RB_GOAL_EXTENSION);
    if (twin == RB_NO_NODE)
        return;
    rb_rewiring_tree_end_at(&s->trees[side], added, twin);
    rb_rewiring_tree_end_at(&s->trees[!side], twin, added);
}

static void hand_in_if_better(two_tree_search *s)
{
    const rb_rewiring_tree *trees = s->trees;
    const int side = trees[FROM_GOAL].best_cost < trees[FROM_START].best_cost ? FROM_GOAL : FROM_START;
    if (!(trees[side].best_cost < s->handed_in))
        return;
    rb_node ends[2];
    ends[side] = trees[side].best_end;
    ends[!side] = rb_costs_of(&trees[side], ends[side])->twin;
    if (rb_trees_solve(trees[FROM_START].tree, ends[FROM_START], trees[FROM_GOAL].tree, ends[FROM_GOAL]))
        s->handed_in = trees[side].best_cost;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const bi_star_settings *given = settings;
    two_tree_search s = {
        .trial = trial, .step = given->step, .state = rb_state_new(trial), .handed_in = INFINITY};
    s.trees[FROM_START] = rb_rewiring_tree_start(trial, rb_tree_from_start(trial), given->rewire_factor);
    s.trees[FROM_GOAL] = rb_rewiring_tree_start(trial, rb_tree_from_goals(trial, (size_t)given->goal_states),
                                                given->rewire_factor);
    s.trees[FROM_START].other = &s.trees[FROM_GOAL];
    s.trees[FROM_GOAL].other = &s.trees[FROM_START];
    double *sample = rb_state_new(trial);

    for (int side = FROM_START; rb_trial_next_iteration(trial); side = !side) {
        rb_sample(trial, sample);
        grow(&s, side, sample);
        hand_in_if_better(&s);
    }
    return isinf(s.handed_in) ? rb_trial_stop_reason(trial) : RB_SOLVED;
}

static const rb_param params[] = {
    RB_STEP_PARAM(offsetof(bi_star_settings, step)),
    RB_REWIRE_FACTOR_PARAM(offsetof(bi_star_settings, rewire_factor)),
    RB_GOAL_STATES_PARAM(offsetof(bi_star_settings, goal_states)),
    {0},
};

const rb_planner rb_planner_bi_rrt_star = {
    .name = "bi-rrt-star",
    .summary = "rrt-connect whose trees rewire as in rrt-star; it runs to its budget",
    .citation =
        "The Bi-RRT* baseline of D. Han, H. Nie, J. Chen and M. Chen, Optimal randomized path planning "
        "for redundant manipulators based on Memory-Goal-Biasing, 2018",
    .needs = RB_EDGES,
    .settings_size = sizeof(bi_star_settings),
    .params = params,
    .counters = rb_extension_counters,
    .solve = solve,
    .keeps_improving = true,
};
