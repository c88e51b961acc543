/* Bidirectional RRT*: RRT-Connect whose two trees rewire as they grow, the baseline of Han et al., 2018. */
#include <math.h>

#include "planners/geometric/extension_counts.h"
#include "planners/geometric/joint_growth.h"
#include "planners/optimal/rewiring_tree.h"

typedef struct bi_star_settings {
    double step;
    double rewire_factor;
    int64_t goal_states;
} bi_star_settings;

enum { FROM_START, FROM_GOAL };

/* Steps toward the target once, or until it is reached. The last node, unless the way was blocked. */
static rb_node extend(rb_trial *trial, rb_star_tree *star, const double *target, double step,
                      rb_extension_kind kind)
{
    rb_tree *tree = star->tree;
    for (rb_node node = rb_tree_nearest(tree, target); node != RB_NO_NODE && rb_trial_in_budget(trial);) {
        const bool reaches = rb_steer(trial, rb_tree_state(tree, node), target, step, tree->scratch);
        node = rb_count_extension(trial, kind, rb_star_tree_add(star, node, tree->scratch));
        if (reaches || kind == RB_RANDOM_EXTENSION)
            return node;
    }
    return RB_NO_NODE;
}

static void grow(rb_trial *trial, rb_star_tree *star, rb_star_tree *other, const double *sample, double step)
{
    const rb_node added = extend(trial, star, sample, step, RB_RANDOM_EXTENSION);
    if (added == RB_NO_NODE)
        return;
    const rb_node twin = extend(trial, other, rb_tree_state(star->tree, added), step, RB_GOAL_EXTENSION);
    if (twin == RB_NO_NODE)
        return;
    rb_star_tree_end_at(star, added, twin);
    rb_star_tree_end_at(other, twin, added);
}

/* Gives the cost of the path that is now handed in. */
static double hand_in_if_better(const rb_star_tree stars[2], double handed_in)
{
    const int side = stars[FROM_GOAL].best_cost < stars[FROM_START].best_cost ? FROM_GOAL : FROM_START;
    if (!(stars[side].best_cost < handed_in))
        return handed_in;
    rb_node ends[2];
    ends[side] = stars[side].best_end;
    ends[!side] = rb_star_node_of(&stars[side], ends[side])->twin;
    rb_trees_solve(stars[FROM_START].tree, ends[FROM_START], stars[FROM_GOAL].tree, ends[FROM_GOAL]);
    return stars[side].best_cost;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const bi_star_settings *s = settings;
    rb_star_tree stars[2];
    stars[FROM_START] = rb_star_tree_start(rb_tree_from_start(trial), s->rewire_factor);
    stars[FROM_GOAL] =
        rb_star_tree_start(rb_tree_from_goals(trial, (size_t)s->goal_states), s->rewire_factor);
    stars[FROM_START].other = &stars[FROM_GOAL];
    stars[FROM_GOAL].other = &stars[FROM_START];
    double *sample = rb_state_new(trial);
    double handed_in = INFINITY;

    for (int side = FROM_START; rb_trial_next_iteration(trial); side = !side) {
        rb_sample(trial, sample);
        grow(trial, &stars[side], &stars[!side], sample, s->step);
        handed_in = hand_in_if_better(stars, handed_in);
    }
    return isinf(handed_in) ? rb_trial_stop_reason(trial) : RB_SOLVED;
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
