/* An rrtbench plug-in: an RRT that keeps stepping toward each sample until it is blocked.
 *
 *     cc -O2 -shared -fPIC $(pkg-config --cflags rrtbench) greedy.c -o greedy.so
 *     rrtbench run greedy.yaml
 */
#include <rrtbench.h>

typedef struct greedy_settings {
    double goal_bias;
    int64_t max_steps;
} greedy_settings;

/* In the order of the table of counters. */
enum { STEPS, BLOCKED };

/* Grows a branch toward the target. True if that solves the problem. */
static bool grow(rb_trial *trial, rb_tree *tree, const double *target, int64_t max_steps)
{
    rb_node node = rb_tree_nearest(tree, target);
    for (int64_t i = 0; i < max_steps && rb_trial_in_budget(trial); i++) {
        node = rb_tree_extend(tree, node, target, RB_AUTO);
        rb_count(trial, node == RB_NO_NODE ? BLOCKED : STEPS, 1);
        if (node == RB_NO_NODE)
            return false;
        if (rb_at_goal(trial, rb_tree_state(tree, node)))
            return rb_tree_solves(tree, node);
        if (rb_distance(trial, rb_tree_state(tree, node), target) == 0)
            return false;
    }
    return false;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const greedy_settings *s = settings;
    rb_tree *tree = rb_tree_from_start(trial);
    double *target = rb_state_new(trial);

    while (rb_trial_next_iteration(trial)) {
        if (!rb_chance(trial, s->goal_bias) || !rb_goal_sample(trial, target))
            rb_sample(trial, target);
        if (grow(trial, tree, target, s->max_steps))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static const rb_param params[] = {
    {.name = "goal_bias",
     .type = RB_PARAM_REAL,
     .offset = offsetof(greedy_settings, goal_bias),
     .fallback = "0.05",
     .min = 0,
     .max = 1,
     .help = "The share of samples drawn from the goal"},
    {.name = "max_steps",
     .type = RB_PARAM_INTEGER,
     .offset = offsetof(greedy_settings, max_steps),
     .fallback = "20",
     .min = 1,
     .max = 1e6,
     .help = "The most steps toward one sample"},
    {0},
};

static const rb_counter counters[] = {
    [STEPS] = {"steps", "Steps that added a node"},
    [BLOCKED] = {"blocked", "Steps that met an obstacle"},
    {0},
};

static const rb_planner greedy = {
    .name = "greedy",
    .summary = "An RRT that keeps stepping toward each sample",
    .needs = RB_EDGES,
    .settings_size = sizeof(greedy_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};

RB_PLUGIN(&greedy);
