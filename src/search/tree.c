#include "search/tree.h"

#include <string.h>

#include "base/hash.h"
#include "trial/run_trial.h"
#include "trial/trial.h"

rb_tree *rb_tree_new(rb_trial *trial)
{
    rb_tree *tree = RB_ALLOC(trial, rb_tree, 1);
    const rb_workspace *box = &trial->spec.problem->workspace;
    *tree = (rb_tree){
        .trial = trial,
        .states = rb_array_start(trial, trial->space->size * sizeof(double)),
        .links = rb_array_start(trial, sizeof(rb_tree_link)),
        .tips = rb_array_start(trial, sizeof(rb_point)),
        .tip_space = {.size = box->dimensions,
                      .parts = &tree->tip_part,
                      .part_count = 1,
                      .lower = tree->tip_lower,
                      .upper = tree->tip_upper},
        .tip_part = {.kind = RB_PART_VECTOR, .size = box->dimensions, .weight = 1},
        .tip_lower = {box->lower.x, box->lower.y, box->lower.z},
        .tip_upper = {box->upper.x, box->upper.y, box->upper.z},
        .scratch = rb_state_new(trial),
    };
    *(trial->last_tree ? &trial->last_tree->next : &trial->first_tree) = tree;
    trial->last_tree = tree;
    return tree;
}

rb_tree *rb_tree_from_start(rb_trial *trial)
{
    rb_tree *tree = rb_tree_new(trial);
    rb_tree_add(tree, RB_NO_NODE, rb_start(trial));
    return tree;
}

const rb_tree *rb_tree_next(const rb_tree *tree)
{
    return tree->next;
}

/* The links come last, so that a node is whole or absent when memory runs out. */
size_t rb_tree_size(const rb_tree *tree)
{
    return tree->links.count;
}

rb_node rb_tree_add(rb_tree *tree, rb_node parent, const double *state)
{
    const size_t node = rb_tree_size(tree);
    if (node == INT32_MAX)
        longjmp(tree->trial->out_of_memory, 1);
    memcpy(rb_array_append(&tree->states), state, tree->states.item_size);
    rb_tree_link *link = rb_array_append(&tree->links);
    *link = (rb_tree_link){.parent = parent};
    tree->trial->nodes++;
    return (rb_node)node;
}

const double *rb_tree_state(const rb_tree *tree, rb_node node)
{
    return rb_array_at(&tree->states, (size_t)node);
}

rb_node rb_tree_parent(const rb_tree *tree, rb_node node)
{
    return rb_tree_link_of(tree, node)->parent;
}

rb_point rb_tree_tip(rb_tree *tree, rb_node node)
{
    while (tree->tips.count <= (size_t)node) {
        const rb_point tip = rb_task_tip(tree->trial, rb_tree_state(tree, (rb_node)tree->tips.count));
        memcpy(rb_array_append(&tree->tips), &tip, sizeof tip);
    }
    const rb_point *tip = rb_array_at(&tree->tips, (size_t)node);
    return *tip;
}

static rb_nearest *catch_up(rb_tree *tree, rb_tree_index *index, const rb_space *space,
                            const rb_array *points)
{
    if (!index->nearest)
        index->nearest = rb_nearest_new(tree->trial, space, points);
    for (; index->known < rb_tree_size(tree); index->known++)
        if (!rb_tree_link_of(tree, (rb_node)index->known)->cut)
            rb_nearest_add(index->nearest, (rb_node)index->known);
    return index->nearest;
}

rb_nearest *rb_tree_state_index(rb_tree *tree)
{
    return catch_up(tree, &tree->by_state, tree->trial->space, &tree->states);
}

rb_node rb_tree_nearest(rb_tree *tree, const double *state)
{
    return rb_nearest_one(rb_tree_state_index(tree), state);
}

rb_node rb_tree_nearest_tip(rb_tree *tree, rb_point target)
{
    if (rb_tree_size(tree) == 0)
        return RB_NO_NODE;
    rb_tree_tip(tree, (rb_node)rb_tree_size(tree) - 1);
    const double query[] = {target.x, target.y, target.z};
    return rb_nearest_one(catch_up(tree, &tree->by_tip, &tree->tip_space, &tree->tips), query);
}

rb_node rb_tree_add_if_free(rb_tree *tree, rb_node parent, const double *state)
{
    if (!rb_edge_free(tree->trial, rb_tree_state(tree, parent), state))
        return RB_NO_NODE;
    return rb_tree_add(tree, parent, state);
}

rb_node rb_tree_extend(rb_tree *tree, rb_node from, const double *target, double step)
{
    rb_steer(tree->trial, rb_tree_state(tree, from), target, step, tree->scratch);
    return rb_tree_add_if_free(tree, from, tree->scratch);
}

rb_node rb_tree_extend_tip(rb_tree *tree, rb_node from, rb_point target, const rb_task_control *control)
{
    if (!rb_task_steer(tree->trial, control, rb_tree_state(tree, from), target, NULL, tree->scratch))
        return RB_NO_NODE;
    return rb_tree_add_if_free(tree, from, tree->scratch);
}

static void cut_one(rb_tree *tree, rb_node node)
{
    rb_tree_link_of(tree, node)->cut = true;
    if ((size_t)node < tree->by_state.known)
        rb_nearest_remove(tree->by_state.nearest, node);
    if ((size_t)node < tree->by_tip.known)
        rb_nearest_remove(tree->by_tip.nearest, node);
}

/* A child is younger than its parent, so one pass finds the whole subtree. */
void rb_tree_cut(rb_tree *tree, rb_node node)
{
    cut_one(tree, node);
    for (rb_node other = node + 1; (size_t)other < rb_tree_size(tree); other++) {
        const rb_tree_link *link = rb_tree_link_of(tree, other);
        if (!link->cut && link->parent != RB_NO_NODE && rb_tree_link_of(tree, link->parent)->cut)
            cut_one(tree, other);
    }
}

uint64_t rb_tree_digest(const rb_tree *tree, uint64_t hash)
{
    for (rb_node node = 0; (size_t)node < rb_tree_size(tree); node++) {
        hash = rb_hash_word(hash, (uint32_t)rb_tree_parent(tree, node));
        hash = rb_hash_bytes(hash, rb_tree_state(tree, node), tree->states.item_size);
    }
    return hash;
}
