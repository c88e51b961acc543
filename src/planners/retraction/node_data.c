#include "planners/retraction/node_data.h"

#include <assert.h>

rb_array rb_node_data_start(rb_trial *trial)
{
    rb_array data = rb_array_start(trial, sizeof(rb_node_data));
    rb_node_data *root = rb_array_append(&data);
    *root = (rb_node_data){.radius = 0, .contact = RB_NO_CONTACT};
    return data;
}

void rb_node_data_add(rb_array *data, const rb_trial *trial, const rb_tree *tree, rb_node node,
                      rb_contact_state contact)
{
    assert((size_t)node == data->count);
    const rb_node from = rb_tree_parent(tree, node);
    const double length = rb_distance(trial, rb_tree_state(tree, from), rb_tree_state(tree, node));
    rb_node_data *parent = rb_node_data_of(data, from), *added = rb_array_append(data);
    *added = (rb_node_data){.radius = length, .contact = contact};
    const bool first_edge = node == 1;
    parent->radius = first_edge ? length : rb_min(parent->radius, length);
}

static size_t add_if_new(rb_node node, rb_node *found, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (found[i] == node)
            return count;
    found[count] = node;
    return count + 1;
}

size_t rb_nodes_around(rb_tree *tree, rb_node node, size_t most, rb_node *found)
{
    assert(most > 0 && !rb_tree_is_cut(tree, node));
    size_t count = add_if_new(node, found, 0);
    for (size_t next = 0; next < count && count < most; next++) {
        const rb_node parent = rb_tree_parent(tree, found[next]);
        if (parent != RB_NO_NODE)
            count = add_if_new(parent, found, count);
        for (rb_node child = rb_tree_first_child(tree, found[next]); child != RB_NO_NODE && count < most;
             child = rb_tree_next_sibling(tree, child))
            count = add_if_new(child, found, count);
    }
    return count;
}
