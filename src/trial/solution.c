/* Turning branches of trees into the trial's path. Declared in rrtbench.h. */
#include <string.h>

#include "search/tree.h"
#include "trial/trial.h"

/* Certifies the edges from the node to its root. Cuts the tree at the first that fails. */
static bool certify_branch(rb_tree *tree, rb_node node)
{
    while (node != RB_NO_NODE) {
        rb_tree_link *link = rb_tree_link_of(tree, node);
        if (link->cut)
            return false;
        if (link->parent != RB_NO_NODE && !link->certified) {
            if (!rb_trial_certify_edge(tree->trial, rb_tree_state(tree, link->parent),
                                       rb_tree_state(tree, node))) {
                tree->trial->refusal = (rb_refusal){RB_REFUSED_TREE_EDGE, (size_t)link->parent, (size_t)node};
                rb_tree_cut(tree, node);
                return false;
            }
            link->certified = true;
        }
        node = link->parent;
    }
    return true;
}

static size_t branch_size(const rb_tree *tree, rb_node node)
{
    size_t count = 0;
    for (; node != RB_NO_NODE; node = rb_tree_parent(tree, node))
        count++;
    return count;
}

/* Writes the states from the node to its root into rows `row`, `row + direction` and so on. */
static void copy_branch(const rb_tree *tree, rb_node node, double *rows, ptrdiff_t row, ptrdiff_t direction)
{
    const size_t size = rb_state_size(tree->trial);
    for (; node != RB_NO_NODE; node = rb_tree_parent(tree, node), row += direction)
        memcpy(rows + (size_t)row * size, rb_tree_state(tree, node), size * sizeof *rows);
}

bool rb_tree_solves(rb_tree *tree, rb_node node)
{
    if (!certify_branch(tree, node))
        return false;
    const size_t count = branch_size(tree, node);
    copy_branch(tree, node, rb_trial_path_rows(tree->trial, count), (ptrdiff_t)count - 1, -1);
    rb_trial_path_done(tree->trial);
    return true;
}

bool rb_tree_reaches_goal(rb_tree *tree, rb_node node)
{
    return node != RB_NO_NODE && rb_at_goal(tree->trial, rb_tree_state(tree, node)) &&
           rb_tree_solves(tree, node);
}

bool rb_trees_solve(rb_tree *from_start, rb_node start_side, rb_tree *from_goal, rb_node goal_side)
{
    if (!certify_branch(from_start, start_side) || !certify_branch(from_goal, goal_side))
        return false;
    const size_t meeting = branch_size(from_start, start_side) - 1;
    double *rows = rb_trial_path_rows(from_start->trial, meeting + branch_size(from_goal, goal_side));
    copy_branch(from_goal, goal_side, rows, (ptrdiff_t)meeting, 1);
    copy_branch(from_start, start_side, rows, (ptrdiff_t)meeting, -1);
    rb_trial_path_done(from_start->trial);
    return true;
}
