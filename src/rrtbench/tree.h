/* Search trees. Their nodes count toward the trial's `nodes` and digest, and a replay draws them. */
#ifndef RRTBENCH_TREE_H
#define RRTBENCH_TREE_H

#include "vertices.h"

RB_BEGIN_API

typedef struct rb_tree rb_tree;

/* An empty tree, whose paths lead away from its roots. */
rb_tree *rb_tree_new(rb_trial *trial);
/* A new tree whose node 0 is the start. */
rb_tree *rb_tree_from_start(rb_trial *trial);
/* An empty tree whose paths lead toward its roots, as a goal tree's do. Where direction matters, it searches,
 * steers and checks each edge the way that it will be driven. */
rb_tree *rb_tree_new_reversed(rb_trial *trial);

/* Copies the state, and checks nothing. A root's parent is RB_NO_NODE. */
rb_node rb_tree_add(rb_tree *tree, rb_node parent, const double *state);
/* Nodes that were cut included. */
size_t rb_tree_size(const rb_tree *tree);
/* The address holds until the trial ends. */
const double *rb_tree_state(const rb_tree *tree, rb_node node);
/* RB_NO_NODE for a root. */
rb_node rb_tree_parent(const rb_tree *tree, rb_node node);
/* Exact; of equally near nodes, the oldest. RB_NO_NODE if the tree is empty. */
rb_node rb_tree_nearest(rb_tree *tree, const double *state);
/* The tree's nodes, for other searches. */
rb_vertices *rb_tree_vertices(rb_tree *tree);

/* ---- Growing by edges (RB_EDGES). Each function minds the tree's direction. ---- */

/* As rb_steer, from the node. */
bool rb_tree_steer(const rb_tree *tree, rb_node from, const double *target, double step, double *state);
/* Adds the state if the edge between it and the parent is free. RB_NO_NODE otherwise. */
rb_node rb_tree_add_if_free(rb_tree *tree, rb_node parent, const double *state);
/* Those two in one: steers from the node, and adds the new state if the edge is free. */
rb_node rb_tree_extend(rb_tree *tree, rb_node from, const double *target, double step);
/* As rb_edge_certified and rb_cost, for an edge that the tree might have between these two states. */
bool rb_tree_edge_certified(rb_tree *tree, const double *parent, const double *child);
double rb_tree_edge_cost(const rb_tree *tree, const double *parent, const double *child);

/* ---- Children, rewiring and pruning ---- */

/* The child that was attached last, and the one attached before a child. RB_NO_NODE if there is none. */
rb_node rb_tree_first_child(rb_tree *tree, rb_node node);
rb_node rb_tree_next_sibling(rb_tree *tree, rb_node node);
/* The node after this one in a walk of the subtree of `top`, parents first, or RB_NO_NODE at its end. With
 * `descend` false, it passes over the node's own descendants. */
rb_node rb_tree_walk(rb_tree *tree, rb_node top, rb_node node, bool descend);
/* Moves the node, with its subtree, under a parent that is not in that subtree. It checks no edge. */
void rb_tree_set_parent(rb_tree *tree, rb_node node, rb_node parent);
/* Gives the node another state. It checks no edge. */
void rb_tree_set_state(rb_tree *tree, rb_node node, const double *state);
/* Takes the node and its subtree out of the tree and its searches, for good. Gives how many that was. They
 * keep their states and parents, and may get no children. */
size_t rb_tree_cut(rb_tree *tree, rb_node node);
/* True once the node was cut, by the planner or by one of the functions below. */
bool rb_tree_is_cut(const rb_tree *tree, rb_node node);

/* ---- Handing in a path ----
 * Some problems certify an edge only when it is part of a solution. If one fails, these functions cut it
 * from its tree with its subtree, and return false, as they do for a node that is cut: go on searching. On
 * true, return RB_SOLVED, or go on and hand in a better path later. After a false, any node that the planner
 * remembers may be cut: ask rb_tree_is_cut before using it. */

/* The branch from the start to this node, with its controls if it has them. */
bool rb_tree_solves(rb_tree *tree, rb_node node);
/* The same, but false if the node is RB_NO_NODE or outside the goal. */
bool rb_tree_reaches_goal(rb_tree *tree, rb_node node);
/* RB_EDGES: two branches that meet. The nodes hold the same state. */
bool rb_trees_solve(rb_tree *from_start, rb_node start_side, rb_tree *from_goal, rb_node goal_side);

RB_END_API

#endif
