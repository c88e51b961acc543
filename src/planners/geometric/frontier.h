/* The nodes that may be extended toward the goal, in a heap by their distance to it. */
#ifndef RB_PLANNERS_GEOMETRIC_FRONTIER_H
#define RB_PLANNERS_GEOMETRIC_FRONTIER_H

#include "planners/goal_states.h"
#include "search/heap.h"

typedef struct rb_frontier_node {
    rb_node node;
    uint32_t goal; /* the goal state nearest to it */
} rb_frontier_node;

typedef struct rb_frontier {
    rb_tree *tree;
    rb_goal_states goals; /* at least one */
    bool memory;          /* a node leaves once picked, and the nodes of a goal extension never enter */
    rb_heap heap;
} rb_frontier;

rb_frontier rb_frontier_start(rb_tree *tree, rb_goal_states goals, bool memory);
void rb_frontier_add(rb_frontier *frontier, rb_node node);
/* The nearest to the goal. Its node is RB_NO_NODE if the memory holds them all. */
rb_frontier_node rb_frontier_pick(rb_frontier *frontier);

#endif
