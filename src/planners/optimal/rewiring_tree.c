#include "planners/optimal/rewiring_tree.h"

#include <math.h>

static const double E = 2.718281828459045;

/* A neighbour as the new state's parent. */
typedef struct rb_candidate {
    rb_node node;
    double edge_cost; /* infinite once the edge is known to be blocked */
    double cost;      /* of the new state by way of it */
} candidate;

static size_t neighbour_count(const rb_rewiring_tree *t, double nodes)
{
    return (size_t)ceil(t->neighbours_per_log * rb_log(nodes + 1));
}

static void append_node(rb_rewiring_tree *t, double cost, double edge_cost)
{
    rb_node_costs *node = rb_array_append(&t->nodes);
    *node = (rb_node_costs){.cost = cost, .edge_cost = edge_cost, .twin = RB_NO_NODE};
}

rb_rewiring_tree rb_rewiring_tree_start(rb_trial *trial, rb_tree *tree, double rewire_factor)
{
    rb_rewiring_tree t = {
        .trial = trial,
        .tree = tree,
        .nodes = rb_array_start(trial, sizeof(rb_node_costs)),
        .neighbours_per_log = rewire_factor * E * (1 + 1 / (double)rb_dimension(trial)),
        .edges_are_alike = rb_cost_is_distance(trial) && !rb_space_of(trial)->asymmetric,
        .best_cost = INFINITY,
        .best_end = RB_NO_NODE,
    };
    t.candidates = RB_ALLOC(trial, candidate, neighbour_count(&t, INT32_MAX));
    while (t.nodes.count < rb_tree_size(tree))
        append_node(&t, 0, 0);
    return t;
}

static void consider_end(rb_rewiring_tree *t, rb_node end)
{
    const rb_node_costs *node = rb_costs_of(t, end);
    if (!node->ends_path)
        return;
    const double cost = node->cost + (t->other ? rb_costs_of(t->other, node->twin)->cost : 0);
    if (cost < t->best_cost) {
        t->best_cost = cost;
        t->best_end = end;
    }
}

void rb_rewiring_tree_end_at(rb_rewiring_tree *t, rb_node node, rb_node twin)
{
    rb_costs_of(t, node)->ends_path = true;
    rb_costs_of(t, node)->twin = twin;
    consider_end(t, node);
}

static candidate candidate_of(const rb_rewiring_tree *t, rb_node node, double edge_cost)
{
    return (candidate){.node = node, .edge_cost = edge_cost, .cost = rb_costs_of(t, node)->cost + edge_cost};
}

/* Gives their number. */
static size_t find_candidates(const rb_rewiring_tree *t, const double *state)
{
    const size_t most = neighbour_count(t, (double)rb_tree_size(t->tree));
    const rb_neighbours near = rb_vertices_near(rb_tree_vertices(t->tree), state, INFINITY, most);
    for (size_t i = 0; i < near.count; i++) {
        const rb_neighbour n = near.items[i];
        const double edge_cost = t->edges_are_alike
                                     ? n.distance
                                     : rb_tree_edge_cost(t->tree, rb_tree_state(t->tree, n.node), state);
        t->candidates[i] = candidate_of(t, n.node, edge_cost);
    }
    return near.count;
}

/* Tries the cheapest first, so most edges are never checked. The edge from `fallback` is known to be free. */
static candidate cheapest_parent(const rb_rewiring_tree *t, size_t count, candidate fallback,
                                 const double *state)
{
    while (rb_trial_has_time(t->trial)) {
        candidate *best = &fallback;
        for (candidate *other = t->candidates; other < t->candidates + count; other++)
            best = other->cost < best->cost ? other : best;
        if (best == &fallback || rb_tree_edge_certified(t->tree, rb_tree_state(t->tree, best->node), state))
            return *best;
        best->cost = best->edge_cost = INFINITY;
    }
    return fallback;
}

static void change_parent(rb_rewiring_tree *t, rb_node child, rb_node parent, double edge_cost)
{
    rb_tree_set_parent(t->tree, child, parent);
    rb_costs_of(t, child)->edge_cost = edge_cost;
    for (rb_node at = child; at != RB_NO_NODE; at = rb_tree_walk(t->tree, child, at, true)) {
        rb_node_costs *node = rb_costs_of(t, at);
        node->cost = rb_costs_of(t, rb_tree_parent(t->tree, at))->cost + node->edge_cost;
        consider_end(t, at);
    }
}

static void rewire(rb_rewiring_tree *t, size_t count, rb_node added)
{
    const double *state = rb_tree_state(t->tree, added);
    for (const candidate *other = t->candidates; other < t->candidates + count; other++) {
        const double edge_cost = t->edges_are_alike
                                     ? other->edge_cost
                                     : rb_tree_edge_cost(t->tree, state, rb_tree_state(t->tree, other->node));
        const bool cheaper = rb_costs_of(t, added)->cost + edge_cost < rb_costs_of(t, other->node)->cost;
        if (!cheaper || !rb_trial_has_time(t->trial))
            continue;
        if (rb_tree_edge_certified(t->tree, state, rb_tree_state(t->tree, other->node)))
            change_parent(t, other->node, added, edge_cost);
    }
}

rb_node rb_rewiring_tree_add(rb_rewiring_tree *t, rb_node near, const double *state)
{
    const double *from = rb_tree_state(t->tree, near);
    if (!rb_tree_edge_certified(t->tree, from, state))
        return RB_NO_NODE;
    const size_t count = find_candidates(t, state);
    const candidate parent =
        cheapest_parent(t, count, candidate_of(t, near, rb_tree_edge_cost(t->tree, from, state)), state);
    const rb_node added = rb_tree_add(t->tree, parent.node, state);
    append_node(t, parent.cost, parent.edge_cost);
    rewire(t, count, added);
    return added;
}
