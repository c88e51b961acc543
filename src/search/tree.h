/* The search tree that all planners share. Its public part is in rrtbench.h. */
#ifndef RB_SEARCH_TREE_H
#define RB_SEARCH_TREE_H

#include "search/nearest.h"

typedef struct rb_tree_link {
    rb_node parent;
    bool cut;       /* out of the tree, and of its indexes */
    bool certified; /* the edge from its parent is */
    bool marked;    /* the planner's own */
} rb_tree_link;

/* An index that takes in new nodes only when it is asked, so that a planner pays for no search it skips. */
typedef struct rb_tree_index {
    rb_nearest *nearest;
    size_t known;
} rb_tree_index;

struct rb_tree {
    rb_trial *trial;
    rb_tree *next;
    rb_array states, links, tips;
    rb_tree_index by_state, by_tip;
    rb_space tip_space;
    rb_part tip_part;
    double tip_lower[3], tip_upper[3];
    double *scratch;
    const rb_array *motions; /* each node's rb_motion_link, if the edges are controls */
};

static inline rb_tree_link *rb_tree_link_of(const rb_tree *tree, rb_node node)
{
    return rb_array_at(&tree->links, (size_t)node);
}

/* The index over states, up to date. */
rb_nearest *rb_tree_state_index(rb_tree *tree);
/* The node's point in the task space. */
rb_point rb_tree_tip(rb_tree *tree, rb_node node);
/* Adds the state if the edge to it is free. RB_NO_NODE otherwise. */
rb_node rb_tree_add_if_free(rb_tree *tree, rb_node parent, const double *state);
/* Takes the node and all that hangs from it out of the search. They keep their numbers. */
void rb_tree_cut(rb_tree *tree, rb_node node);
uint64_t rb_tree_digest(const rb_tree *tree, uint64_t hash);

#endif
