/* The nodes that may be extended toward the goal, in a heap by their distance to it. */
#ifndef RB_PLANNERS_GEOMETRIC_FRONTIER_H
#define RB_PLANNERS_GEOMETRIC_FRONTIER_H

#include "planners/goal_states.h"

typedef struct rb_frontier {
    rb_trial *trial;
    rb_tree *tree;
    rb_goal_states goals;
    bool memory; /* a node leaves once picked, and the nodes of a goal extension never enter */
    rb_heap *heap;
    rb_array nearest_goals; /* by node: the address of the goal state nearest to it */
} rb_frontier;

rb_frontier rb_frontier_start(rb_trial *trial, rb_tree *tree, rb_goal_states goals, bool memory);
void rb_frontier_add(rb_frontier *frontier, rb_node node);
/* The nearest to the goal, or RB_NO_NODE if the memory holds them all. */
rb_node rb_frontier_pick(rb_frontier *frontier);
/* The goal state nearest to a node that was added. */
const double *rb_frontier_goal_of(const rb_frontier *frontier, rb_node node);

#endif
