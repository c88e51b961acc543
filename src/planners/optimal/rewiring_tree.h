/* A tree that keeps each node's cost from its root and rewires as it grows: the k-nearest RRT* of Karaman
 * and Frazzoli, 2011. Edges are certified as they are made, so the tree is never cut. */
#ifndef RB_PLANNERS_OPTIMAL_REWIRING_TREE_H
#define RB_PLANNERS_OPTIMAL_REWIRING_TREE_H

#include "rrtbench.h"

#define RB_REWIRE_FACTOR_PARAM(at) \
    { \
        .name = "rewire_factor", .type = RB_PARAM_REAL, .offset = (at), .fallback = "1.1", .min = 0.01, \
        .max = 100, \
        .help = "neighbours rewired, as a multiple of the e (1 + 1/dof) ln(nodes) that convergence needs" \
    }

typedef struct rb_node_costs {
    double cost, edge_cost; /* from the root, and from the parent */
    bool ends_path;         /* it is in the goal, or has a twin */
    rb_node twin;           /* the node of the other tree that holds the same state */
} rb_node_costs;

typedef struct rb_rewiring_tree {
    rb_trial *trial;
    rb_tree *tree;
    rb_array nodes;
    const struct rb_rewiring_tree *other; /* NULL for a lone tree */
    double neighbours_per_log;
    bool edges_are_alike; /* an edge costs its distance and is equally free, whichever way it is travelled */
    struct rb_candidate *candidates;
    /* The cheapest path seen to end at one of its nodes, with the cost of its twin. */
    double best_cost;
    rb_node best_end;
} rb_rewiring_tree;

static inline rb_node_costs *rb_costs_of(const rb_rewiring_tree *t, rb_node node)
{
    return rb_array_at(&t->nodes, (size_t)node);
}

/* The tree holds only roots so far. */
rb_rewiring_tree rb_rewiring_tree_start(rb_trial *trial, rb_tree *tree, double rewire_factor);
/* If the edge from `near` is free, adds the state under its cheapest neighbour and offers it to the others
 * as a parent. RB_NO_NODE otherwise. */
rb_node rb_rewiring_tree_add(rb_rewiring_tree *t, rb_node near, const double *state);
/* From now on the node counts toward `best_cost`. A lone tree gives RB_NO_NODE as the twin. */
void rb_rewiring_tree_end_at(rb_rewiring_tree *t, rb_node node, rb_node twin);

#endif
