/* What SR-RRT knows of each node of its tree. */
#ifndef RB_PLANNERS_RETRACTION_NODE_DATA_H
#define RB_PLANNERS_RETRACTION_NODE_DATA_H

#include "rrtbench.h"

typedef enum rb_contact_state {
    RB_NO_CONTACT,
    RB_CONTACT_UNTESTED,
    RB_CONTACT_NO_BRIDGE,  /* every bridge line-test has failed */
    RB_CONTACT_IN_PASSAGE, /* one has passed */
} rb_contact_state;

typedef struct rb_node_data {
    double radius; /* d_NN, the length of its shortest edge; 0 for a root with no child */
    rb_contact_state contact;
} rb_node_data;

/* An rb_node_data for the root of a new tree. */
rb_array rb_node_data_start(rb_trial *trial);
/* Call once for each new node, in order. */
void rb_node_data_add(rb_array *data, const rb_trial *trial, const rb_tree *tree, rb_node node,
                      rb_contact_state contact);

static inline rb_node_data *rb_node_data_of(const rb_array *data, rb_node node)
{
    return rb_array_at(data, (size_t)node);
}

/* Breadth-first search: the node itself, and then those fewest edges from it. Gives their number. */
size_t rb_nodes_around(rb_tree *tree, rb_node node, size_t most, rb_node *found);

#endif
