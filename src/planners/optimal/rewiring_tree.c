#include "planners/optimal/rewiring_tree.h"

#include "base/maths.h"
#include "trial/trial.h"

static const double E = 2.718281828459045;

static void append_node(rb_star_tree *star)
{
    rb_star_node *node = rb_array_append(&star->nodes);
    *node = (rb_star_node){.first_child = RB_NO_NODE, .next_sibling = RB_NO_NODE, .twin = RB_NO_NODE};
}

static size_t neighbour_count(const rb_star_tree *star, double nodes)
{
    return (size_t)ceil(star->neighbours_per_log * rb_log(nodes + 1));
}

rb_star_tree rb_star_tree_start(rb_tree *tree, double rewire_factor)
{
    rb_trial *trial = tree->trial;
    rb_star_tree star = {
        .tree = tree,
        .nodes = rb_array_start(trial, sizeof(rb_star_node)),
        .neighbours_per_log = rewire_factor * E * (1 + 1 / (double)trial->spec.problem->dof),
        .best_cost = INFINITY,
        .best_end = RB_NO_NODE,
    };
    star.neighbours = RB_ALLOC(trial, rb_neighbour, neighbour_count(&star, INT32_MAX));
    while (star.nodes.count < rb_tree_size(tree))
        append_node(&star);
    return star;
}

static void consider_end(rb_star_tree *star, rb_node end)
{
    const rb_star_node *node = rb_star_node_of(star, end);
    if (!node->ends_path)
        return;
    const double cost = node->cost + (star->other ? rb_star_node_of(star->other, node->twin)->cost : 0);
    if (cost < star->best_cost) {
        star->best_cost = cost;
        star->best_end = end;
    }
}

void rb_star_tree_end_at(rb_star_tree *star, rb_node node, rb_node twin)
{
    rb_star_node_of(star, node)->ends_path = true;
    rb_star_node_of(star, node)->twin = twin;
    consider_end(star, node);
}

/* Depth first through the sibling links, which needs no stack however deep the tree is. */
static void update_costs(rb_star_tree *star, rb_node top)
{
    for (rb_node at = top;;) {
        rb_star_node *node = rb_star_node_of(star, at);
        node->cost = rb_star_node_of(star, rb_tree_parent(star->tree, at))->cost + node->edge_length;
        consider_end(star, at);
        if (node->first_child != RB_NO_NODE) {
            at = node->first_child;
            continue;
        }
        while (at != top && rb_star_node_of(star, at)->next_sibling == RB_NO_NODE)
            at = rb_tree_parent(star->tree, at);
        if (at == top)
            return;
        at = rb_star_node_of(star, at)->next_sibling;
    }
}

static void detach(rb_star_tree *star, rb_node child)
{
    rb_node *link = &rb_star_node_of(star, rb_tree_parent(star->tree, child))->first_child;
    while (*link != child)
        link = &rb_star_node_of(star, *link)->next_sibling;
    *link = rb_star_node_of(star, child)->next_sibling;
}

static void attach(rb_star_tree *star, rb_node child, rb_neighbour parent)
{
    rb_star_node *node = rb_star_node_of(star, child);
    node->edge_length = parent.distance;
    node->next_sibling = rb_star_node_of(star, parent.node)->first_child;
    rb_star_node_of(star, parent.node)->first_child = child;
    *rb_tree_link_of(star->tree, child) = (rb_tree_link){.parent = parent.node, .certified = true};
    update_costs(star, child);
}

static double cost_through(const rb_star_tree *star, rb_neighbour parent)
{
    return rb_star_node_of(star, parent.node)->cost + parent.distance;
}

/* Tries the cheapest first, so most edges are never checked. One that is blocked gets an infinite distance.
 */
static rb_neighbour cheapest_parent(const rb_star_tree *star, size_t count, rb_neighbour near,
                                    const double *state)
{
    rb_trial *trial = star->tree->trial;
    while (rb_trial_has_time(trial)) {
        rb_neighbour *best = &near;
        for (rb_neighbour *other = star->neighbours; other < star->neighbours + count; other++)
            best = cost_through(star, *other) < cost_through(star, *best) ? other : best;
        if (best == &near || rb_trial_edge_holds(trial, rb_tree_state(star->tree, best->node), state))
            return *best;
        best->distance = INFINITY;
    }
    return near;
}

static void rewire(rb_star_tree *star, size_t count, rb_node added)
{
    rb_tree *tree = star->tree;
    for (const rb_neighbour *other = star->neighbours; other < star->neighbours + count; other++) {
        const rb_neighbour parent = {added, other->distance};
        if (cost_through(star, parent) < rb_star_node_of(star, other->node)->cost &&
            rb_trial_has_time(tree->trial) &&
            rb_trial_edge_holds(tree->trial, rb_tree_state(tree, added), rb_tree_state(tree, other->node))) {
            detach(star, other->node);
            attach(star, other->node, parent);
        }
    }
}

rb_node rb_star_tree_add(rb_star_tree *star, rb_node near, const double *state)
{
    rb_tree *tree = star->tree;
    const double *from = rb_tree_state(tree, near);
    if (!rb_trial_edge_holds(tree->trial, from, state))
        return RB_NO_NODE;
    const size_t most = neighbour_count(star, (double)rb_tree_size(tree));
    const size_t count =
        rb_nearest_several(rb_tree_state_index(tree), state, INFINITY, most, star->neighbours);
    const rb_neighbour parent =
        cheapest_parent(star, count, (rb_neighbour){near, rb_distance(tree->trial, from, state)}, state);
    const rb_node added = rb_tree_add(tree, parent.node, state);
    append_node(star);
    attach(star, added, parent);
    rewire(star, count, added);
    return added;
}
