/* A search tree whose edges are controls. Its nodes can be moved, hidden and cut at a cost that does not grow
 * with the tree. */
#ifndef RB_TRIAL_MOTION_TREE_H
#define RB_TRIAL_MOTION_TREE_H

#include "search/tree.h"
#include "trial/dynamics.h"

typedef struct rb_motion_link {
    rb_control control; /* that leads here from the parent */
    rb_node first_child, next_sibling;
    bool hidden; /* from searches for the nearest node */
} rb_motion_link;

typedef struct rb_motion_tree {
    rb_tree *nodes;
    rb_array *links;
} rb_motion_tree;

static inline rb_motion_link *rb_motion_link_of(const rb_motion_tree *tree, rb_node node)
{
    return rb_array_at(tree->links, (size_t)node);
}

/* Node 0 is the start. */
rb_motion_tree rb_motion_tree_start(rb_trial *trial);
rb_node rb_motion_tree_add(rb_motion_tree *tree, rb_node parent, const rb_control *control,
                           const double *state);
void rb_motion_tree_move(rb_motion_tree *tree, rb_node node, const double *state);
/* The node stays in the tree, but is no longer found. */
void rb_motion_tree_hide(rb_motion_tree *tree, rb_node node);
/* Takes a node other than the root, and all that hangs from it, out of the tree. Gives their number. */
size_t rb_motion_tree_cut(rb_motion_tree *tree, rb_node node);

/* Walks the subtree of `top`, parents first; `descend` is false to pass over what hangs from `node`.
 * RB_NO_NODE at the end. */
rb_node rb_motion_tree_next(const rb_motion_tree *tree, rb_node top, rb_node node, bool descend);
/* Hands in the branch from the start to this node, with its controls. */
void rb_motion_tree_solves(const rb_motion_tree *tree, rb_node node);

#endif
