#include "planners/control/lazy_tree.h"

#include <string.h>

rb_lazy_tree rb_lazy_tree_start(rb_kino_growth *growth)
{
    rb_lazy_tree tree = {.growth = growth,
                         .motions = rb_motion_tree_start(growth->trial),
                         .estimates = rb_array_start(growth->trial, sizeof(rb_estimate))};
    rb_estimate *root = rb_array_append(&tree.estimates);
    *root = (rb_estimate){.exact = true};
    return tree;
}

static const double *state_of(const rb_lazy_tree *tree, rb_node node)
{
    return rb_tree_state(tree->motions.nodes, node);
}

static rb_node parent_of(const rb_lazy_tree *tree, rb_node node)
{
    return rb_tree_parent(tree->motions.nodes, node);
}

/* Fits the edge to the parent as it now is. Sets the error, and gives the state. */
static void estimate_end(const rb_lazy_tree *tree, rb_node parent, size_t steps, rb_estimate *edge,
                         double *state)
{
    const rb_dynamics *dynamics = tree->growth->dynamics;
    const rb_local_frame *frame = dynamics->local;
    double local[RB_MAX_DYNAMIC_STATE], seen[RB_MAX_DYNAMIC_STATE];
    rb_local_state(frame, state_of(tree, parent), local);
    memcpy(seen, edge->end, sizeof seen);
    if (frame->refit)
        frame->refit(tree->growth->trial->spec.problem, edge->source, local, (double)steps * dynamics->step,
                     seen);
    frame->absolute(state_of(tree, parent), seen, state);
    edge->error = rb_estimate_of(tree, parent)->error + rb_local_distance(frame, edge->source, local);
}

rb_node rb_lazy_tree_add_simulated(rb_lazy_tree *tree, rb_node parent, const rb_control *control,
                                   const double *state)
{
    const rb_local_frame *frame = tree->growth->dynamics->local;
    const rb_estimate *before = rb_estimate_of(tree, parent);
    rb_estimate *edge = rb_array_append(&tree->estimates);
    *edge = (rb_estimate){.exact = before->exact, .error = before->error};
    if (!edge->exact) {
        rb_local_state(frame, state_of(tree, parent), edge->source);
        frame->relative(state_of(tree, parent), state, edge->end);
    }
    return rb_motion_tree_add(&tree->motions, parent, control, state);
}

rb_node rb_lazy_tree_add_stored(rb_lazy_tree *tree, rb_node parent, const rb_control *control,
                                const double *source, const double *end)
{
    rb_estimate *edge = rb_array_append(&tree->estimates);
    *edge = (rb_estimate){0};
    memcpy(edge->source, source, tree->growth->dynamics->local->size * sizeof *source);
    memcpy(edge->end, end, tree->growth->trial->space->size * sizeof *end);
    double state[RB_MAX_DYNAMIC_STATE];
    estimate_end(tree, parent, control->steps, edge, state);
    return rb_motion_tree_add(&tree->motions, parent, control, state);
}

/* Moves a node after its parent has moved. False if that puts it out of bounds or in an obstacle. */
static bool follow_parent(rb_lazy_tree *tree, rb_node node)
{
    rb_trial *trial = tree->growth->trial;
    double state[RB_MAX_DYNAMIC_STATE];
    estimate_end(tree, parent_of(tree, node), rb_motion_link_of(&tree->motions, node)->control.steps,
                 rb_estimate_of(tree, node), state);
    if (rb_space_first_outside(trial->space, state) < trial->space->size || !rb_state_free(trial, state))
        return false;
    rb_motion_tree_move(&tree->motions, node, state);
    return true;
}

/* All that hangs from `top`, but for the subtree of `spared`. Their edges are checked when they are
 * validated. */
static void move_descendants(rb_lazy_tree *tree, rb_node top, rb_node spared)
{
    rb_node node = rb_motion_tree_next(&tree->motions, top, top, true);
    while (node != RB_NO_NODE) {
        const bool lost = node != spared && !follow_parent(tree, node);
        const rb_node next = rb_motion_tree_next(&tree->motions, top, node, node != spared && !lost);
        if (lost)
            tree->removed += rb_motion_tree_cut(&tree->motions, node);
        node = next;
    }
}

/* The node's parent is exact. */
static bool validate_edge(rb_lazy_tree *tree, rb_node node)
{
    const double *from = state_of(tree, parent_of(tree, node));
    const rb_control *control = &rb_motion_link_of(&tree->motions, node)->control;
    const size_t finite = rb_kino_simulate(tree->growth, from, control);
    tree->validated++;
    if (rb_kino_valid_steps(tree->growth, from, control, finite, true) < control->steps) {
        tree->removed += rb_motion_tree_cut(&tree->motions, node);
        return false;
    }
    rb_motion_tree_move(&tree->motions, node, rb_kino_state(tree->growth, control->steps - 1));
    rb_estimate *edge = rb_estimate_of(tree, node);
    edge->exact = true;
    edge->error = 0;
    move_descendants(tree, node, edge->toward);
    return true;
}

bool rb_lazy_tree_validate(rb_lazy_tree *tree, rb_node node)
{
    rb_node first = RB_NO_NODE;
    for (; !rb_estimate_of(tree, node)->exact; node = parent_of(tree, node)) {
        rb_estimate_of(tree, node)->toward = first;
        first = node;
    }
    for (rb_node at = first; at != RB_NO_NODE; at = rb_estimate_of(tree, at)->toward)
        if (!validate_edge(tree, at))
            return false;
    return true;
}
