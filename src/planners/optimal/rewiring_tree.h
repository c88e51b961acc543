/* A tree that keeps each node's cost from its root and rewires as it grows: the k-nearest RRT* of Karaman
 * and Frazzoli, 2011. Edges are certified as they are made, so the tree is never cut. */
#ifndef RB_PLANNERS_OPTIMAL_REWIRING_TREE_H
#define RB_PLANNERS_OPTIMAL_REWIRING_TREE_H

#include "search/tree.h"

/* A row for a planner's table. `field` is an offset. */
#define RB_REWIRE_FACTOR_PARAM(field) \
    { \
        "rewire_factor", RB_PARAM_REAL, field, "1.1", 0.01, 100, \
            "neighbours rewired, as a multiple of the e (1 + 1/dof) ln(nodes) that convergence needs", NULL \
    }

typedef struct rb_star_node {
    double cost, edge_length;
    rb_node first_child, next_sibling;
    bool ends_path; /* it is in the goal, or has a twin */
    rb_node twin;   /* the node of the other tree that holds the same state */
} rb_star_node;

typedef struct rb_star_tree {
    rb_tree *tree;
    rb_array nodes;
    const struct rb_star_tree *other; /* NULL for a lone tree */
    double neighbours_per_log;
    rb_neighbour *neighbours;
    /* The cheapest path seen to end at one of its nodes, with the cost of its twin. */
    double best_cost;
    rb_node best_end;
} rb_star_tree;

static inline rb_star_node *rb_star_node_of(const rb_star_tree *star, rb_node node)
{
    return rb_array_at(&star->nodes, (size_t)node);
}

/* The tree holds only roots so far. */
rb_star_tree rb_star_tree_start(rb_tree *tree, double rewire_factor);
/* If the edge from `near` is free, adds the state under its cheapest neighbour and offers it to the others
 * as a parent. RB_NO_NODE otherwise. */
rb_node rb_star_tree_add(rb_star_tree *star, rb_node near, const double *state);
/* From now on the node counts toward `best_cost`. A lone tree gives RB_NO_NODE as the twin. */
void rb_star_tree_end_at(rb_star_tree *star, rb_node node, rb_node twin);

#endif
