/* RRT*: Karaman and Frazzoli, 2011. */
#include "planners/geometric/extension_counts.h"
#include "planners/optimal/rewiring_tree.h"

typedef struct star_settings {
    double goal_bias;
    double step;
    double rewire_factor;
    double cost_threshold;
    int64_t goal_states;
} star_settings;

static void extend(rb_rewiring_tree *t, const double *target, double step, rb_extension_kind kind,
                   double *state)
{
    const rb_neighbour near = rb_vertices_nearest(rb_tree_vertices(t->tree), target, INFINITY);
    /* A goal state that is in the tree already gets cheaper by rewiring, not by being added again. */
    if (kind == RB_GOAL_EXTENSION && near.distance == 0)
        return;
    rb_tree_steer(t->tree, near.node, target, step, state);
    const rb_node added = rb_count_extension(t->trial, kind, rb_rewiring_tree_add(t, near.node, state));
    if (added != RB_NO_NODE && rb_at_goal(t->trial, state))
        rb_rewiring_tree_end_at(t, added, RB_NO_NODE);
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const star_settings *s = settings;
    rb_rewiring_tree t = rb_rewiring_tree_start(trial, rb_tree_from_start(trial), s->rewire_factor);
    const rb_goal_states goals = rb_goal_states_find(trial, (size_t)s->goal_states);
    double *sample = rb_state_new(trial), *state = rb_state_new(trial);
    double handed_in = INFINITY;

    while (handed_in >= s->cost_threshold && rb_trial_next_iteration(trial)) {
        if (rb_chance(trial, s->goal_bias)) {
            const double *goal = rb_goal_state(trial, &goals, rb_random_below(trial, goals.count));
            extend(&t, goal, s->step, RB_GOAL_EXTENSION, state);
        } else {
            rb_sample(trial, sample);
            extend(&t, sample, s->step, RB_RANDOM_EXTENSION, state);
        }
        if (t.best_cost < handed_in && rb_tree_solves(t.tree, t.best_end))
            handed_in = t.best_cost;
    }
    return isinf(handed_in) ? rb_trial_stop_reason(trial) : RB_SOLVED;
}

static const rb_param params[] = {
    RB_GOAL_BIAS_PARAM(offsetof(star_settings, goal_bias), "0.05"),
    RB_STEP_PARAM(offsetof(star_settings, step)),
    RB_REWIRE_FACTOR_PARAM(offsetof(star_settings, rewire_factor)),
    RB_GOAL_STATES_PARAM(offsetof(star_settings, goal_states)),
    {"cost_threshold", RB_PARAM_REAL, offsetof(star_settings, cost_threshold), "0", 0, 1e300,
     "stop at the first path that is shorter than this", NULL},
    {0},
};

const rb_planner rb_planner_rrt_star = {
    .name = "rrt-star",
    .summary = "rrt that rewires its tree and runs to its budget, converging on the shortest path",
    .citation =
        "S. Karaman and E. Frazzoli, Sampling-based algorithms for optimal motion planning, IJRR 2011",
    .needs = RB_EDGES,
    .settings_size = sizeof(star_settings),
    .params = params,
    .counters = rb_extension_counters,
    .solve = solve,
    .keeps_improving = true,
};
