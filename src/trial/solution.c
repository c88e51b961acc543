/* Turning a branch of a tree, or a walk through a graph, into the trial's path. */
#include <string.h>

#include "search/graph.h"
#include "search/tree.h"
#include "trial/dynamics.h"
#include "trial/trial.h"

typedef enum direction { FROM_ROOT, TO_ROOT } direction;

static bool refuse_edge(rb_trial *trial, rb_node from, rb_node to)
{
    trial->refusal = (rb_refusal){.kind = RB_REFUSED_NODE_EDGE, .from = (size_t)from, .to = (size_t)to};
    return false;
}

static bool certify_tree_edge(rb_tree *tree, rb_node parent, rb_node child, direction travelled)
{
    rb_trial *trial = tree->trial;
    const double *upper = rb_tree_state(tree, parent), *lower = rb_tree_state(tree, child);
    if (rb_dynamics_of(trial)) {
        const rb_control control = rb_tree_control(tree, child);
        return rb_trial_certify_motion(trial, upper, &control);
    }
    return travelled == FROM_ROOT ? rb_trial_certify_edge(trial, upper, lower)
                                  : rb_trial_certify_edge(trial, lower, upper);
}

/* Lazy certification of the edges between the node and its root. Cuts the tree at the first that fails. */
static bool certify_branch(rb_tree *tree, rb_node node, direction travelled)
{
    if (rb_tree_is_cut(tree, node))
        return false;
    for (rb_tree_link *link = rb_tree_link_of(tree, node); link->parent != RB_NO_NODE;
         link = rb_tree_link_of(tree, node)) {
        if (!link->certified && !certify_tree_edge(tree, link->parent, node, travelled)) {
            rb_tree_cut(tree, node);
            return refuse_edge(tree->trial, link->parent, node);
        }
        link->certified = true;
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

/* Writes the node's state into this row, and its ancestors' into the rows before or after it. */
static void copy_branch(const rb_tree *tree, rb_node node, double *rows, size_t row, direction travelled)
{
    const size_t size = rb_state_size(tree->trial), width = rb_trial_path(tree->trial).width;
    for (; node != RB_NO_NODE; node = rb_tree_parent(tree, node)) {
        memcpy(rows + row * width, rb_tree_state(tree, node), size * sizeof *rows);
        row = travelled == FROM_ROOT ? row - 1 : row + 1;
    }
}

/* A row holds the control that leaves its state, which is that of the next node. The last row has none. */
static void copy_controls(rb_tree *tree, rb_node node, double *rows, size_t count)
{
    const rb_problem *problem = tree->trial->spec.problem;
    const size_t width = rb_trial_path(tree->trial).width;
    memset(rows + (count - 1) * width + problem->space.size, 0, problem->path_extra * sizeof *rows);
    for (size_t row = count - 1; row-- > 0; node = rb_tree_parent(tree, node)) {
        const rb_control control = rb_tree_control(tree, node);
        rb_control_to_row(problem, &control, rows + row * width);
    }
}

bool rb_tree_solves(rb_tree *tree, rb_node node)
{
    if (!certify_branch(tree, node, FROM_ROOT))
        return false;
    const size_t count = branch_size(tree, node);
    double *rows = rb_trial_path_rows(tree->trial, count);
    copy_branch(tree, node, rows, count - 1, FROM_ROOT);
    if (rb_dynamics_of(tree->trial))
        copy_controls(tree, node, rows, count);
    rb_trial_path_done(tree->trial);
    return true;
}

bool rb_tree_reaches_goal(rb_tree *tree, rb_node node)
{
    if (node == RB_NO_NODE || !rb_at_goal(tree->trial, rb_tree_state(tree, node)))
        return false;
    return rb_tree_solves(tree, node);
}

bool rb_trees_solve(rb_tree *from_start, rb_node start_side, rb_tree *from_goal, rb_node goal_side)
{
    assert(rb_capabilities(from_start->trial) & RB_EDGES);
    if (!certify_branch(from_start, start_side, FROM_ROOT) || !certify_branch(from_goal, goal_side, TO_ROOT))
        return false;
    const size_t meeting = branch_size(from_start, start_side) - 1;
    double *rows = rb_trial_path_rows(from_start->trial, meeting + branch_size(from_goal, goal_side));
    copy_branch(from_goal, goal_side, rows, meeting, TO_ROOT);
    copy_branch(from_start, start_side, rows, meeting, FROM_ROOT);
    rb_trial_path_done(from_start->trial);
    return true;
}

static bool graph_edge_is_free(rb_graph *graph, rb_node from, rb_node to)
{
    const rb_edge_status status = rb_graph_edge_status(graph, from, to);
    if (status != RB_EDGE_UNCHECKED)
        return status == RB_EDGE_CHECKED;
    if (!rb_edge_free(graph->trial, rb_vertex_at(&graph->vertices, from), rb_vertex_at(&graph->vertices, to)))
        return false;
    rb_graph_mark_checked(graph, from, to);
    return true;
}

static bool remove_and_refuse(rb_graph *graph, rb_node from, rb_node to)
{
    rb_graph_disconnect(graph, from, to);
    return refuse_edge(graph->trial, from, to);
}

/* Certifying is the dearer, so it waits until every edge has passed its check. */
bool rb_graph_solves(rb_graph *graph, const rb_node *path, size_t count)
{
    rb_trial *trial = graph->trial;
    const rb_vertices *vertices = &graph->vertices;
    assert(rb_capabilities(trial) & RB_EDGES);
    if (count == 0)
        return rb_path_solves(trial, NULL, 0);
    for (size_t i = 1; i < count; i++)
        if (!graph_edge_is_free(graph, path[i - 1], path[i]))
            return remove_and_refuse(graph, path[i - 1], path[i]);
    for (size_t i = 1; i < count; i++)
        if (!rb_trial_certify_edge(trial, rb_vertex_at(vertices, path[i - 1]),
                                   rb_vertex_at(vertices, path[i])))
            return remove_and_refuse(graph, path[i - 1], path[i]);

    const size_t size = rb_state_size(trial);
    double *rows = rb_trial_path_rows(trial, count);
    for (size_t i = 0; i < count; i++)
        memcpy(rows + i * size, rb_vertex_at(vertices, path[i]), size * sizeof *rows);
    rb_trial_path_done(trial);
    return true;
}
