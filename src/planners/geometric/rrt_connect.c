/* RRT-Connect: Kuffner and LaValle, ICRA 2000. */
#include <math.h>

#include "planners/geometric/dynamic_domain.h"
#include "planners/geometric/extension_counts.h"

typedef enum sampler { SAMPLER_UNIFORM, SAMPLER_HALTON } sampler;

typedef struct connect_settings {
    double step;
    int64_t goal_states;
    bool balanced, try_direct;
    double dynamic_domain;
    sampler sampler;
} connect_settings;

enum { FROM_START, FROM_GOAL };

typedef struct connect_search {
    rb_trial *trial;
    const connect_settings *settings;
    rb_tree *trees[2];
    rb_dynamic_domain domains[2];
    rb_halton *halton;
    double *scratch;
} connect_search;

/* Steps from the node until the target is reached, which gives its node, or the way is blocked. */
static rb_node connect_to(const connect_search *s, rb_tree *tree, rb_node node, const double *target)
{
    while (node != RB_NO_NODE && rb_trial_in_budget(s->trial)) {
        const bool reaches = rb_tree_steer(tree, node, target, s->settings->step, s->scratch);
        node = rb_count_extension(s->trial, RB_GOAL_EXTENSION, rb_tree_add_if_free(tree, node, s->scratch));
        if (reaches)
            return node;
    }
    return RB_NO_NODE;
}

static rb_node extend_at_random(connect_search *s, int side)
{
    if (s->halton)
        rb_halton_sample(s->halton, s->scratch);
    else
        rb_sample(s->trial, s->scratch);
    const rb_node near = rb_dynamic_domain_nearest(&s->domains[side], s->scratch);
    if (near == RB_NO_NODE)
        return RB_NO_NODE;
    const rb_node added = rb_tree_extend(s->trees[side], near, s->scratch, s->settings->step);
    if (added == RB_NO_NODE)
        rb_dynamic_domain_mark(&s->domains[side], near);
    return rb_count_extension(s->trial, RB_RANDOM_EXTENSION, added);
}

static bool joins_directly(const connect_search *s)
{
    rb_tree *goals = s->trees[FROM_GOAL];
    for (rb_node goal = 0; (size_t)goal < rb_tree_size(goals) && rb_trial_in_budget(s->trial); goal++) {
        const rb_node end = rb_tree_add_if_free(s->trees[FROM_START], 0, rb_tree_state(goals, goal));
        if (rb_count_extension(s->trial, RB_GOAL_EXTENSION, end) != RB_NO_NODE &&
            rb_tree_solves(s->trees[FROM_START], end))
            return true;
    }
    return false;
}

static int next_side(const connect_search *s, int side)
{
    const bool lagging = 2 * rb_tree_size(s->trees[side]) <= rb_tree_size(s->trees[!side]);
    return s->settings->balanced && lagging ? side : !side;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    connect_search s = {.trial = trial, .settings = settings, .scratch = rb_state_new(trial)};
    s.trees[FROM_START] = rb_tree_from_start(trial);
    s.trees[FROM_GOAL] = rb_tree_from_goals(trial, (size_t)s.settings->goal_states);
    const double radius = s.settings->dynamic_domain > 0 ? s.settings->dynamic_domain : INFINITY;
    for (int side = FROM_START; side <= FROM_GOAL; side++)
        s.domains[side] = rb_dynamic_domain_start(trial, s.trees[side], radius);
    s.halton = s.settings->sampler == SAMPLER_HALTON ? rb_halton_new(trial) : NULL;
    if (s.settings->try_direct && joins_directly(&s))
        return RB_SOLVED;

    for (int side = FROM_START; rb_trial_next_iteration(trial); side = next_side(&s, side)) {
        rb_node ends[2];
        ends[side] = extend_at_random(&s, side);
        if (ends[side] == RB_NO_NODE)
            continue;
        const double *target = rb_tree_state(s.trees[side], ends[side]);
        ends[!side] = connect_to(&s, s.trees[!side], rb_tree_nearest(s.trees[!side], target), target);
        if (ends[!side] != RB_NO_NODE &&
            rb_trees_solve(s.trees[FROM_START], ends[FROM_START], s.trees[FROM_GOAL], ends[FROM_GOAL]))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

static const char *const sampler_names[] = {"uniform", "halton", NULL};

static const rb_param params[] = {
    RB_STEP_PARAM(offsetof(connect_settings, step)),
    RB_GOAL_STATES_PARAM(offsetof(connect_settings, goal_states)),
    {"balanced", RB_PARAM_BOOL, offsetof(connect_settings, balanced), "false", 0, 0,
     "a tree keeps the turn while it is at most half the size of the other", NULL},
    {"dynamic_domain", RB_PARAM_REAL, offsetof(connect_settings, dynamic_domain), "0", 0, 1e12,
     "a node that was blocked takes only samples within this distance; 0 for any", NULL},
    {"sampler", RB_PARAM_CHOICE, offsetof(connect_settings, sampler), "uniform", 0, 0,
     "random samples, or the Halton sequence with a random shift", sampler_names},
    {"try_direct", RB_PARAM_BOOL, offsetof(connect_settings, try_direct), "false", 0, 0,
     "first try one edge from the start to the goal", NULL},
    {0},
};

const rb_planner rb_planner_rrt_connect = {
    .name = "rrt-connect",
    .summary = "Trees from the start and the goal, each reaching greedily for the other",
    .citation = "J. J. Kuffner and S. M. LaValle, RRT-Connect: an efficient approach to single-query path "
                "planning, ICRA 2000",
    .needs = RB_EDGES,
    .settings_size = sizeof(connect_settings),
    .params = params,
    .counters = rb_extension_counters,
    .solve = solve,
};
