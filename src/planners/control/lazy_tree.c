#include "planners/control/lazy_tree.h"

#include <string.h>

#include "planners/control/local_state.h"

rb_lazy_tree rb_lazy_tree_start(rb_kino_growth *growth)
{
    rb_trial *trial = growth->trial;
    const size_t size = growth->state_size, numbers = growth->dynamics->local->size + size;
    double *scratch = RB_ALLOC(trial, double, 3 * size);
    rb_lazy_tree tree = {.growth = growth,
                         .nodes = rb_tree_from_start(trial),
                         .estimates = rb_array_start(trial, sizeof(rb_estimate) + numbers * sizeof(double)),
                         .own_view = scratch,
                         .seen = scratch + size,
                         .moved = scratch + 2 * size};
    rb_estimate *root = rb_array_append(&tree.estimates);
    *root = (rb_estimate){.exact = true};
    return tree;
}

static double *end_of(const rb_lazy_tree *tree, rb_estimate *edge)
{
    return edge->numbers + tree->growth->dynamics->local->size;
}

/* Fits the edge to its parent as that now is. Sets the edge's error, and gives the state that it leads to. */
static const double *estimate_end(const rb_lazy_tree *tree, rb_node parent, size_t steps, rb_estimate *edge)
{
    const rb_dynamics *dynamics = tree->growth->dynamics;
    const rb_local_frame *frame = dynamics->local;
    const double *from = rb_tree_state(tree->nodes, parent), *source = edge->numbers;
    const double *local = rb_local_state(frame, from, tree->own_view);
    memcpy(tree->seen, end_of(tree, edge), tree->growth->state_size * sizeof *tree->seen);
    if (frame->refit)
        frame->refit(tree->growth->trial, source, local, (double)steps * dynamics->step, tree->seen);
    frame->absolute(from, tree->seen, tree->moved);
    edge->error = rb_estimate_of(tree, parent)->error + rb_local_distance(frame, source, local);
    return tree->moved;
}

rb_node rb_lazy_tree_add_simulated(rb_lazy_tree *tree, rb_node parent, const rb_control *control,
                                   const double *state)
{
    const rb_local_frame *frame = tree->growth->dynamics->local;
    const rb_estimate *before = rb_estimate_of(tree, parent);
    rb_estimate *edge = rb_array_append(&tree->estimates);
    *edge = (rb_estimate){.exact = before->exact, .error = before->error};
    if (!edge->exact) {
        const double *from = rb_tree_state(tree->nodes, parent);
        memcpy(edge->numbers, rb_local_state(frame, from, tree->own_view), frame->size * sizeof *from);
        frame->relative(from, state, end_of(tree, edge));
    }
    return rb_tree_add_motion(tree->nodes, parent, control, state);
}

rb_node rb_lazy_tree_add_stored(rb_lazy_tree *tree, rb_node parent, const rb_control *control,
                                const double *source, const double *end)
{
    rb_estimate *edge = rb_array_append(&tree->estimates);
    *edge = (rb_estimate){0};
    memcpy(edge->numbers, source, tree->growth->dynamics->local->size * sizeof *source);
    memcpy(end_of(tree, edge), end, tree->growth->state_size * sizeof *end);
    return rb_tree_add_motion(tree->nodes, parent, control, estimate_end(tree, parent, control->steps, edge));
}

/* Moves a node after its parent has moved. False if that puts it out of bounds or in an obstacle. */
static bool follow_parent(rb_lazy_tree *tree, rb_node node)
{
    rb_trial *trial = tree->growth->trial;
    const size_t steps = rb_tree_control(tree->nodes, node).steps;
    const double *state =
        estimate_end(tree, rb_tree_parent(tree->nodes, node), steps, rb_estimate_of(tree, node));
    if (rb_states_in_bounds(trial, state, 1) == 0 || !rb_state_free(trial, state))
        return false;
    rb_tree_set_state(tree->nodes, node, state);
    return true;
}

/* Moves the descendants of `top`, but for the subtree of `spared`. Their edges are checked when they are
 * validated. */
static void move_descendants(rb_lazy_tree *tree, rb_node top, rb_node spared)
{
    rb_node node = rb_tree_walk(tree->nodes, top, top, true);
    while (node != RB_NO_NODE) {
        const bool lost = node != spared && !follow_parent(tree, node);
        const rb_node next = rb_tree_walk(tree->nodes, top, node, node != spared && !lost);
        if (lost)
            tree->removed += rb_tree_cut(tree->nodes, node);
        node = next;
    }
}

/* The node's parent is exact. */
static bool validate_edge(rb_lazy_tree *tree, rb_node node)
{
    const double *from = rb_tree_state(tree->nodes, rb_tree_parent(tree->nodes, node));
    const rb_control control = rb_tree_control(tree->nodes, node);
    const size_t finite = rb_simulate(tree->growth->trial, from, &control, tree->growth->states);
    tree->validated++;
    if (rb_kino_valid_steps(tree->growth, from, &control, finite, true) < control.steps) {
        tree->removed += rb_tree_cut(tree->nodes, node);
        return false;
    }
    rb_tree_set_state(tree->nodes, node, rb_kino_state(tree->growth, control.steps - 1));
    rb_estimate *edge = rb_estimate_of(tree, node);
    edge->exact = true;
    edge->error = 0;
    move_descendants(tree, node, edge->toward);
    return true;
}

bool rb_lazy_tree_validate(rb_lazy_tree *tree, rb_node node)
{
    rb_node first = RB_NO_NODE;
    for (; !rb_estimate_of(tree, node)->exact; node = rb_tree_parent(tree->nodes, node)) {
        rb_estimate_of(tree, node)->toward = first;
        first = node;
    }
    for (rb_node at = first; at != RB_NO_NODE; at = rb_estimate_of(tree, at)->toward)
        if (!validate_edge(tree, at))
            return false;
    return true;
}
