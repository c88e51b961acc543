/* Making the containers, trees and graphs of search/ in a trial's memory, and growing a tree by edges. */
#include "search/graph.h"
#include "search/tree.h"
#include "trial/trial.h"

rb_array rb_array_start(rb_trial *trial, size_t item_size)
{
    return rb_array_in(trial->search.arena, item_size);
}

rb_heap *rb_heap_new(rb_trial *trial)
{
    return rb_heap_in(trial->search.arena);
}

rb_union_find *rb_union_find_new(rb_trial *trial)
{
    return rb_union_find_in(trial->search.arena);
}

rb_vertices *rb_vertices_new(rb_trial *trial)
{
    rb_vertices *vertices = RB_ALLOC(trial, rb_vertices, 1);
    *vertices = rb_vertices_start(&trial->search, trial->search.space);
    return vertices;
}

rb_graph *rb_graph_new(rb_trial *trial)
{
    rb_graph *graph = rb_graph_in(&trial->search);
    graph->trial = trial;
    return graph;
}

rb_tree *rb_tree_new(rb_trial *trial)
{
    rb_tree *tree = rb_tree_in(&trial->search);
    tree->trial = trial;
    tree->scratch = rb_state_new(trial);
    return tree;
}

rb_tree *rb_tree_from_start(rb_trial *trial)
{
    rb_tree *tree = rb_tree_new(trial);
    rb_tree_add(tree, RB_NO_NODE, trial->start);
    return tree;
}

rb_tree *rb_tree_new_reversed(rb_trial *trial)
{
    rb_tree *tree = rb_tree_new(trial);
    tree->reversed = true;
    tree->vertices.reversed = trial->search.space->asymmetric;
    return tree;
}

/* ---- Growing by edges ---- */

/* In a symmetric space a reversed tree steers and checks as any other, from the end that is known to be free.
 */
static bool grows_backward(const rb_tree *tree)
{
    return tree->vertices.reversed;
}

bool rb_tree_steer(const rb_tree *tree, rb_node from, const double *target, double step, double *state)
{
    const double *origin = rb_vertex_at(&tree->vertices, from);
    if (grows_backward(tree))
        return rb_steer_backward(tree->trial, origin, target, step, state);
    return rb_steer(tree->trial, origin, target, step, state);
}

static bool edge_is_free(const rb_tree *tree, const double *parent, const double *child)
{
    if (grows_backward(tree))
        return rb_state_free(tree->trial, child) && rb_edge_free(tree->trial, child, parent);
    return rb_edge_free(tree->trial, parent, child);
}

rb_node rb_tree_add_if_free(rb_tree *tree, rb_node parent, const double *state)
{
    if (!edge_is_free(tree, rb_vertex_at(&tree->vertices, parent), state))
        return RB_NO_NODE;
    return rb_tree_add(tree, parent, state);
}

rb_node rb_tree_extend(rb_tree *tree, rb_node from, const double *target, double step)
{
    rb_tree_steer(tree, from, target, step, tree->scratch);
    return rb_tree_add_if_free(tree, from, tree->scratch);
}

bool rb_tree_edge_certified(rb_tree *tree, const double *parent, const double *child)
{
    if (!edge_is_free(tree, parent, child))
        return false;
    return tree->reversed ? rb_trial_certify_edge(tree->trial, child, parent)
                          : rb_trial_certify_edge(tree->trial, parent, child);
}

double rb_tree_edge_cost(const rb_tree *tree, const double *parent, const double *child)
{
    return tree->reversed ? rb_cost(tree->trial, child, parent) : rb_cost(tree->trial, parent, child);
}
