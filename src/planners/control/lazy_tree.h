/* A tree of controls in which a node's state may be an estimate, until it is validated by the simulator:
 * section 5.3.3 of Lee's thesis. */
#ifndef RB_PLANNERS_CONTROL_LAZY_TREE_H
#define RB_PLANNERS_CONTROL_LAZY_TREE_H

#include "planners/control/growth.h"

/* The edge into a node, kept so that the node can follow when its parent moves. */
typedef struct rb_estimate {
    bool exact;     /* the simulator, run from the start, gives this very state by a free motion */
    double error;   /* the sum, along the branch, of the distances from each edge's source to its parent */
    rb_node toward; /* during a validation, the child on the branch */
    /* The source, which is the local state from which the edge was simulated, and then the state that it led
     * to, as seen from there. */
    double numbers[];
} rb_estimate;

typedef struct rb_lazy_tree {
    rb_kino_growth *growth;
    rb_tree *nodes;
    rb_array estimates;
    size_t validated, removed;       /* motions simulated again, and nodes cut, so far */
    double *own_view, *seen, *moved; /* scratch, a state each */
} rb_lazy_tree;

static inline rb_estimate *rb_estimate_of(const rb_lazy_tree *tree, rb_node node)
{
    return rb_array_at(&tree->estimates, (size_t)node);
}

rb_lazy_tree rb_lazy_tree_start(rb_kino_growth *growth);
/* A motion that was simulated from the parent's present state. */
rb_node rb_lazy_tree_add_simulated(rb_lazy_tree *tree, rb_node parent, const rb_control *control,
                                   const double *state);
/* A motion that was simulated from the local state `source`, and led to `end` as seen from there. */
rb_node rb_lazy_tree_add_stored(rb_lazy_tree *tree, rb_node parent, const rb_control *control,
                                const double *source, const double *end);
/* ValidatePath: simulates the branch to this node, and moves its nodes, and all that hangs from them, to
 * match. False if a motion on it is blocked, and then that motion's subtree is gone, this node included. */
bool rb_lazy_tree_validate(rb_lazy_tree *tree, rb_node node);

#endif
