/* Stable Sparse RRT: Li, Littlefield and Bekris, IJRR 2016. The cost of a path is its duration. */
#include "planners/control/growth.h"

typedef struct sst_settings {
    rb_kino_settings kino;
    double selection_radius, pruning_radius;
} sst_settings;

enum { WITNESSES = RB_KINO_COUNTED, PRUNED_NODES };

/* The automatic radii, as shares of the length that a random control covers. */
static const double AUTO_SELECTION = 1.6, AUTO_PRUNING = 0.4;

typedef struct sst {
    rb_trial *trial;
    double selection_radius, pruning_radius;
    rb_tree *tree;
    rb_vertices *nodes; /* the tree's, in which inactive nodes are hidden */
    rb_array costs;     /* of each node, in steps */
    rb_vertices *witnesses;
    rb_array representatives; /* by witness: the cheapest node that has come within the pruning radius */
} sst;

static uint64_t cost_of(const sst *s, rb_node node)
{
    const uint64_t *cost = rb_array_at(&s->costs, (size_t)node);
    return *cost;
}

/* The cheapest active node within the selection radius, or else the nearest. */
static rb_node best_near(const sst *s, const double *target)
{
    const rb_neighbours near = rb_vertices_near(s->nodes, target, s->selection_radius, SIZE_MAX);
    if (near.count == 0)
        return rb_tree_nearest(s->tree, target);
    rb_node best = near.items[0].node;
    for (size_t i = 1; i < near.count; i++)
        if (cost_of(s, near.items[i].node) < cost_of(s, best))
            best = near.items[i].node;
    return best;
}

/* Finds the witness nearest this state, or makes one if none is near. Gives the place of its representative,
 * which holds RB_NO_NODE if it has none. */
static rb_node *representative_near(sst *s, const double *state)
{
    const rb_node witness = rb_vertices_nearest(s->witnesses, state, s->pruning_radius).node;
    if (witness == RB_NO_NODE) {
        rb_vertices_add(s->witnesses, state);
        rb_count(s->trial, WITNESSES, 1);
    }
    rb_node *place = witness == RB_NO_NODE ? rb_array_append(&s->representatives)
                                           : rb_array_at(&s->representatives, (size_t)witness);
    if (witness == RB_NO_NODE || (*place != RB_NO_NODE && rb_tree_is_cut(s->tree, *place)))
        *place = RB_NO_NODE;
    return place;
}

/* Makes a beaten node inactive, and removes the inactive nodes that then lead nowhere. */
static void retire(sst *s, rb_node node)
{
    rb_vertex_hide(s->nodes, node, true);
    while (rb_vertex_is_hidden(s->nodes, node) && rb_tree_first_child(s->tree, node) == RB_NO_NODE) {
        rb_count(s->trial, PRUNED_NODES, (double)rb_tree_cut(s->tree, node));
        node = rb_tree_parent(s->tree, node);
    }
}

/* The cheaper of the new node and the representative keeps the place, and the other retires. */
static void compete(sst *s, rb_node added, rb_node *place)
{
    const rb_node holder = *place;
    if (holder == RB_NO_NODE || cost_of(s, added) < cost_of(s, holder))
        *place = added;
    if (holder != RB_NO_NODE)
        retire(s, *place == added ? holder : added);
}

static double automatic_radius(const rb_trial *trial, double share)
{
    const bool squared = rb_space_of(trial)->metric == RB_METRIC_SQUARES;
    return rb_default_step(trial) * share * (squared ? share : 1);
}

static sst start(rb_trial *trial, const sst_settings *settings)
{
    sst s = {.trial = trial,
             .selection_radius =
                 rb_unless_auto(settings->selection_radius, automatic_radius(trial, AUTO_SELECTION)),
             .pruning_radius =
                 rb_unless_auto(settings->pruning_radius, automatic_radius(trial, AUTO_PRUNING)),
             .tree = rb_tree_from_start(trial),
             .costs = rb_array_start(trial, sizeof(uint64_t)),
             .representatives = rb_array_start(trial, sizeof(rb_node))};
    s.nodes = rb_tree_vertices(s.tree);
    s.witnesses = rb_vertices_new(trial);
    *(uint64_t *)rb_array_append(&s.costs) = 0;
    *representative_near(&s, rb_start(trial)) = 0;
    return s;
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const sst_settings *own = settings;
    sst s = start(trial, own);
    rb_kino_growth growth = rb_kino_growth_start(trial, &own->kino);
    uint64_t best_cost = UINT64_MAX;

    while (rb_trial_next_iteration(trial)) {
        const double *target = rb_kino_target(&growth);
        const rb_node from = best_near(&s, target);
        rb_control control;
        const double *reached = rb_kino_extend(&growth, rb_tree_state(s.tree, from), target, &control);
        if (!reached)
            continue;
        const uint64_t cost = cost_of(&s, from) + control.steps;
        /* A better path is handed in even if a cheaper node just outside the goal beats its last one. */
        const bool better_path = cost < best_cost && rb_at_goal(trial, reached);
        rb_node *place = representative_near(&s, reached);
        if (!better_path && *place != RB_NO_NODE && cost >= cost_of(&s, *place))
            continue;
        *(uint64_t *)rb_array_append(&s.costs) = cost;
        const rb_node added = rb_tree_add_motion(s.tree, from, &control, reached);
        if (better_path && !rb_tree_solves(s.tree, added))
            continue; /* the path failed certification, and the new node is cut */
        if (better_path)
            best_cost = cost;
        compete(&s, added, place);
    }
    return best_cost < UINT64_MAX ? RB_SOLVED : rb_trial_stop_reason(trial);
}

static const rb_param params[] = {
    RB_KINO_PARAMS(offsetof(sst_settings, kino), "1"),
    {"selection_radius", RB_PARAM_REAL, offsetof(sst_settings, selection_radius), "auto", RB_LEAST_LENGTH,
     RB_MOST_LENGTH, "the cheapest node within this distance of the target is extended", NULL},
    {"pruning_radius", RB_PARAM_REAL, offsetof(sst_settings, pruning_radius), "auto", RB_LEAST_LENGTH,
     RB_MOST_LENGTH, "of the nodes within this distance of a witness, only the cheapest stays active", NULL},
    {0},
};

static const rb_counter counters[] = {
    RB_KINO_COUNTERS,
    {"witnesses", "witnesses at the end, each with one active node"},
    {"pruned_nodes", "nodes removed because they were beaten and led nowhere"},
    {0},
};

const rb_planner rb_planner_sst = {
    .name = "sst",
    .summary = "A sparse tree of controls that keeps the quickest way to each neighbourhood",
    .citation = "Y. Li, Z. Littlefield and K. E. Bekris, Asymptotically optimal sampling-based kinodynamic "
                "planning, IJRR 2016",
    .needs = RB_DYNAMICS,
    .settings_size = sizeof(sst_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
    .keeps_improving = true,
};
