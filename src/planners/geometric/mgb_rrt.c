/* Memory-goal-biasing RRT, and the same without its memory: Han, Nie, Chen and Chen, 2018, figure 2. */
#include "planners/geometric/extension_counts.h"
#include "planners/geometric/frontier.h"

typedef struct mgb_settings {
    double random_share;
    double step;
    int64_t goal_states;
} mgb_settings;

/* Each of the two extensions gives true if it solves the problem. */
static bool extend_randomly(rb_trial *trial, rb_frontier *frontier, double step, double *sample)
{
    rb_tree *tree = frontier->tree;
    rb_sample(trial, sample);
    const rb_node added = rb_tree_extend(tree, rb_tree_nearest(tree, sample), sample, step);
    if (rb_count_extension(trial, RB_RANDOM_EXTENSION, added) != RB_NO_NODE)
        rb_frontier_add(frontier, added);
    return rb_tree_reaches_goal(tree, added);
}

static bool extend_to_goal(rb_trial *trial, rb_frontier *frontier, rb_node from, double step)
{
    rb_tree *tree = frontier->tree;
    const double *goal = rb_frontier_goal_of(frontier, from);
    for (rb_node node = from; rb_trial_in_budget(trial);) {
        node = rb_count_extension(trial, RB_GOAL_EXTENSION, rb_tree_extend(tree, node, goal, step));
        if (node == RB_NO_NODE)
            break;
        if (!frontier->memory)
            rb_frontier_add(frontier, node);
        if (rb_at_goal(trial, rb_tree_state(tree, node)))
            return rb_tree_solves(tree, node);
    }
    return false;
}

static rb_status search(rb_trial *trial, const mgb_settings *s, bool memory)
{
    rb_tree *tree = rb_tree_from_start(trial);
    rb_frontier frontier =
        rb_frontier_start(trial, tree, rb_goal_states_find(trial, (size_t)s->goal_states), memory);
    double *sample = rb_state_new(trial);
    rb_frontier_add(&frontier, 0);

    while (rb_trial_next_iteration(trial)) {
        const rb_node from = rb_chance(trial, s->random_share) ? RB_NO_NODE : rb_frontier_pick(&frontier);
        const bool solved = from == RB_NO_NODE ? extend_randomly(trial, &frontier, s->step, sample)
                                               : extend_to_goal(trial, &frontier, from, s->step);
        if (solved)
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static rb_status solve_with_memory(rb_trial *trial, const void *settings)
{
    return search(trial, settings, true);
}

static rb_status solve_without_memory(rb_trial *trial, const void *settings)
{
    return search(trial, settings, false);
}

static const rb_param params[] = {
    {"random_share", RB_PARAM_REAL, offsetof(mgb_settings, random_share), "0.9", 0, 1,
     "chance that an iteration extends toward a random sample and not the goal (the paper's p_g)", NULL},
    RB_STEP_PARAM(offsetof(mgb_settings, step)),
    RB_GOAL_STATES_PARAM(offsetof(mgb_settings, goal_states)),
    {0},
};

static const char citation[] =
    "D. Han, H. Nie, J. Chen and M. Chen, Optimal randomized path planning for redundant "
    "manipulators based on Memory-Goal-Biasing, 2018";

const rb_planner rb_planner_mgb_rrt = {
    .name = "mgb-rrt",
    .summary = "Runs greedily at the goal from the nearest node that has not tried it yet",
    .citation = citation,
    .needs = RB_EDGES,
    .settings_size = sizeof(mgb_settings),
    .params = params,
    .counters = rb_extension_counters,
    .solve = solve_with_memory,
};

const rb_planner rb_planner_goal_rrt = {
    .name = "goal-rrt",
    .summary = "mgb-rrt without its memory: runs at the goal from the nearest node, blocked or not",
    .citation = citation,
    .needs = RB_EDGES,
    .settings_size = sizeof(mgb_settings),
    .params = params,
    .counters = rb_extension_counters,
    .solve = solve_without_memory,
};
