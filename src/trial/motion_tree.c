#include "trial/motion_tree.h"

#include <string.h>

#include "trial/trial.h"

rb_motion_tree rb_motion_tree_start(rb_trial *trial)
{
    rb_motion_tree tree = {rb_tree_new(trial), RB_ALLOC(trial, rb_array, 1)};
    *tree.links = rb_array_start(trial, sizeof(rb_motion_link));
    tree.nodes->motions = tree.links;
    rb_motion_tree_add(&tree, RB_NO_NODE, &(const rb_control){0}, rb_start(trial));
    return tree;
}

rb_node rb_motion_tree_add(rb_motion_tree *tree, rb_node parent, const rb_control *control,
                           const double *state)
{
    rb_motion_link *link = rb_array_append(tree->links);
    const rb_node node = rb_tree_add(tree->nodes, parent, state);
    *link = (rb_motion_link){*control, RB_NO_NODE, RB_NO_NODE, false};
    if (parent != RB_NO_NODE) {
        link->next_sibling = rb_motion_link_of(tree, parent)->first_child;
        rb_motion_link_of(tree, parent)->first_child = node;
    }
    return node;
}

void rb_motion_tree_move(rb_motion_tree *tree, rb_node node, const double *state)
{
    const rb_tree_index *index = &tree->nodes->by_state;
    const bool indexed = (size_t)node < index->known && !rb_motion_link_of(tree, node)->hidden;
    if (indexed)
        rb_nearest_remove(index->nearest, node);
    memcpy(rb_array_at(&tree->nodes->states, (size_t)node), state, tree->nodes->states.item_size);
    if (indexed)
        rb_nearest_add(index->nearest, node);
}

void rb_motion_tree_hide(rb_motion_tree *tree, rb_node node)
{
    rb_motion_link *link = rb_motion_link_of(tree, node);
    if (!link->hidden)
        rb_nearest_remove(rb_tree_state_index(tree->nodes), node);
    link->hidden = true;
}

rb_node rb_motion_tree_next(const rb_motion_tree *tree, rb_node top, rb_node node, bool descend)
{
    if (descend && rb_motion_link_of(tree, node)->first_child != RB_NO_NODE)
        return rb_motion_link_of(tree, node)->first_child;
    while (node != top && rb_motion_link_of(tree, node)->next_sibling == RB_NO_NODE)
        node = rb_tree_parent(tree->nodes, node);
    return node == top ? RB_NO_NODE : rb_motion_link_of(tree, node)->next_sibling;
}

size_t rb_motion_tree_cut(rb_motion_tree *tree, rb_node node)
{
    rb_node *place = &rb_motion_link_of(tree, rb_tree_parent(tree->nodes, node))->first_child;
    while (*place != node)
        place = &rb_motion_link_of(tree, *place)->next_sibling;
    *place = rb_motion_link_of(tree, node)->next_sibling;

    size_t count = 0;
    for (rb_node at = node; at != RB_NO_NODE; at = rb_motion_tree_next(tree, node, at, true), count++) {
        rb_motion_tree_hide(tree, at);
        rb_tree_link_of(tree->nodes, at)->cut = true;
    }
    return count;
}

void rb_motion_tree_solves(const rb_motion_tree *tree, rb_node node)
{
    rb_trial *trial = tree->nodes->trial;
    const rb_problem *problem = trial->spec.problem;
    const size_t size = problem->space.size, width = size + problem->path_extra;
    size_t count = 0;
    for (rb_node at = node; at != RB_NO_NODE; at = rb_tree_parent(tree->nodes, at))
        count++;

    double *rows = rb_trial_path_rows(trial, count);
    const rb_control none = {0}, *leaving = &none;
    for (rb_node at = node; at != RB_NO_NODE; at = rb_tree_parent(tree->nodes, at)) {
        double *row = rows + --count * width;
        memcpy(row, rb_tree_state(tree->nodes, at), size * sizeof *row);
        rb_control_to_row(problem, leaving, row);
        leaving = &rb_motion_link_of(tree, at)->control;
    }
    rb_trial_path_done(trial);
}
