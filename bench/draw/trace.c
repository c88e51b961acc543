#include "draw/trace.h"

#include <math.h>

#include "base/vec3.h"
#include "draw/simulation.h"
#include "search/graph.h"
#include "search/tree.h"
#include "trial/dynamics.h"

/* A piece of a drawn edge may stray from it by this share of the problem's size. */
#define STRAIGHT_ENOUGH 1e-3
/* For one edge, and for a whole figure. */
enum { MOST_PIECES = 64, PIECES_IN_ALL = 20000 };

typedef struct tracer {
    rb_store *store;
    const rb_problem *problem;
    trace_space where;
    size_t most_pieces; /* that one edge may be cut into */
    double *state;
    strokes result;
} tracer;

static tracer tracer_for(rb_store *store, const rb_problem *problem, trace_space where, size_t edges)
{
    const size_t share = PIECES_IN_ALL / (edges + 1);
    return (tracer){.store = store,
                    .problem = problem,
                    .where = where,
                    .most_pieces = share < MOST_PIECES ? share : MOST_PIECES,
                    .state = RB_NEW(store, double, problem->space.size)};
}

rb_point state_as_point(const rb_space *space, const double *state)
{
    return (rb_point){state[0], state[1], space->size > 2 ? state[2] : 0};
}

static rb_point locate_between(tracer *t, const double *from, const double *to, double share)
{
    rb_space_interpolate(&t->problem->space, from, to, share, t->state);
    return t->problem->drawing->locate(t->problem, t->state);
}

/* A chord's distance from its arc falls with the square of the number of pieces. */
static size_t pieces_needed(tracer *t, const double *from, const double *to, stroke chord)
{
    if (t->most_pieces < 2)
        return 1;
    /* A car's curve turns tightly near its ends, and may cross its chord anywhere. */
    if (t->problem->space.curves)
        return t->most_pieces;
    const double at = 0.4; /* not the middle, where an S-shaped curve crosses its chord */
    const rb_point straight = rb_vec_add(rb_vec_scale(chord.from, 1 - at), rb_vec_scale(chord.to, at));
    const rb_point gap = rb_vec_sub(locate_between(t, from, to, at), straight);
    const double pieces = ceil(sqrt(rb_vec_length(gap) / (STRAIGHT_ENOUGH * t->problem->size)));
    return (size_t)fmin(fmax(pieces, 1), (double)t->most_pieces);
}

static void add_curve(tracer *t, const double *from, const double *to)
{
    const rb_drawing_ops *drawing = t->problem->drawing;
    const stroke chord = {drawing->locate(t->problem, from), drawing->locate(t->problem, to)};
    const size_t pieces = pieces_needed(t, from, to, chord);
    rb_point at = chord.from;
    for (size_t i = 1; i <= pieces; i++) {
        const rb_point next = i < pieces ? locate_between(t, from, to, (double)i / (double)pieces) : chord.to;
        strokes_add(&t->result, t->store, at, next);
        at = next;
    }
}

/* The wrapping number that first leaves [-pi, pi] on the way, and at what share of it; or the size. */
static size_t first_to_wrap(const rb_space *space, const double *at, const double *end, double *share)
{
    size_t first = space->size;
    for (size_t i = 0; i < space->size && space->wraps; i++) {
        if (!space->wraps[i] || fabs(end[i]) <= M_PI)
            continue;
        const double reached = (copysign(M_PI, end[i]) - at[i]) / (end[i] - at[i]);
        if (first == space->size || reached < *share) {
            first = i;
            *share = reached;
        }
    }
    return first;
}

static void add_wrapped(tracer *t, const double *from, const double *to)
{
    const rb_space *space = &t->problem->space;
    double at[3] = {0}, end[3] = {0}, share = 0;
    for (size_t i = 0; i < space->size; i++) {
        const bool short_way_wraps = space->wraps && space->wraps[i] && fabs(to[i] - from[i]) > M_PI;
        at[i] = from[i];
        end[i] = short_way_wraps ? to[i] - copysign(2 * M_PI, to[i] - from[i]) : to[i];
    }
    for (size_t crossings = 0; crossings < space->size; crossings++) {
        const size_t wrapping = first_to_wrap(space, at, end, &share);
        if (wrapping == space->size)
            break;
        const rb_point before = state_as_point(space, at);
        for (size_t i = 0; i < space->size; i++)
            at[i] += share * (end[i] - at[i]);
        strokes_add(&t->result, t->store, before, state_as_point(space, at));
        at[wrapping] = -at[wrapping];
        end[wrapping] = to[wrapping];
    }
    strokes_add(&t->result, t->store, state_as_point(space, at), state_as_point(space, end));
}

static void add_edge(tracer *t, const double *from, const double *to)
{
    const rb_space *space = &t->problem->space;
    if (t->where == TRACE_WORKSPACE) {
        add_curve(t, from, to);
        return;
    }
    /* Only a state space of up to 3 numbers is drawn, and a curve in it as a chain of straight pieces. */
    const size_t pieces = space->curves && t->most_pieces > 1 ? t->most_pieces : 1;
    double ends[2][3];
    const double *at = from;
    for (size_t i = 1; i < pieces; i++) {
        rb_space_interpolate(space, from, to, (double)i / (double)pieces, ends[i % 2]);
        add_wrapped(t, at, ends[i % 2]);
        at = ends[i % 2];
    }
    add_wrapped(t, at, to);
}

/* A node whose state is only an estimate is not where its control leads, which shows as a gap. */
static void add_motion(tracer *t, const simulator *s, const double *from, const rb_control *control)
{
    const size_t steps = simulator_run(s, from, control);
    const size_t allowed = t->most_pieces > 0 ? t->most_pieces : 1,
                 pieces = steps < allowed ? steps : allowed;
    rb_point at = t->problem->drawing->locate(t->problem, from);
    for (size_t i = 1; i <= pieces; i++) {
        const double *state = s->states + (i * steps / pieces - 1) * t->problem->space.size;
        const rb_point next = t->problem->drawing->locate(t->problem, state);
        strokes_add(&t->result, t->store, at, next);
        at = next;
    }
}

static void add_tree(tracer *t, const rb_tree *tree)
{
    simulator s;
    const bool simulated =
        tree->controls.count > 0 && t->where == TRACE_WORKSPACE && simulator_open(&s, t->store, t->problem);
    for (rb_node node = 0; (size_t)node < rb_tree_size(tree); node++) {
        const rb_node parent = rb_tree_parent(tree, node);
        if (parent == RB_NO_NODE || rb_tree_is_cut(tree, node))
            continue;
        if (simulated && (size_t)node < tree->controls.count) {
            const rb_stored_control *stored = rb_array_at(&tree->controls, (size_t)node);
            add_motion(t, &s, rb_tree_state(tree, parent), &(rb_control){stored->value, stored->steps});
        } else if (tree->reversed && t->problem->space.asymmetric) {
            add_edge(t, rb_tree_state(tree, node), rb_tree_state(tree, parent));
        } else {
            add_edge(t, rb_tree_state(tree, parent), rb_tree_state(tree, node));
        }
    }
    if (simulated)
        simulator_close(&s);
}

/* An edge that goes both ways is drawn once. */
static bool is_drawn(const rb_graph *graph, rb_node from, rb_node to)
{
    return graph->vertices.space->asymmetric || from < to;
}

static size_t edge_count(const rb_graph *graph)
{
    size_t ends = 0;
    for (rb_node node = 0; (size_t)node < rb_vertices_count(&graph->vertices); node++)
        ends += rb_graph_degree(graph, node);
    return graph->vertices.space->asymmetric ? ends : ends / 2;
}

static void add_graph(tracer *t, const rb_graph *graph)
{
    const rb_vertices *vertices = &graph->vertices;
    for (rb_node from = 0; (size_t)from < rb_vertices_count(vertices); from++) {
        for (size_t i = 0; i < rb_graph_degree(graph, from); i++) {
            const rb_node to = rb_graph_neighbour(graph, from, i);
            if (is_drawn(graph, from, to))
                add_edge(t, rb_vertex_state(vertices, from), rb_vertex_state(vertices, to));
        }
    }
}

strokes trace_search(rb_store *store, const rb_problem *problem, const rb_outcome *outcome, trace_space where)
{
    size_t edges = 0;
    for (const rb_tree *tree = outcome->first_tree; tree; tree = tree->next)
        edges += rb_tree_size(tree);
    for (const rb_graph *graph = outcome->first_graph; graph; graph = graph->next)
        edges += edge_count(graph);
    tracer t = tracer_for(store, problem, where, edges);
    for (const rb_tree *tree = outcome->first_tree; tree; tree = tree->next)
        add_tree(&t, tree);
    for (const rb_graph *graph = outcome->first_graph; graph; graph = graph->next)
        add_graph(&t, graph);
    return t.result;
}

const char *search_title(const rb_outcome *outcome)
{
    return outcome->first_graph ? "graph" : "tree";
}

strokes trace_path(rb_store *store, const rb_problem *problem, const rb_path *path, trace_space where)
{
    tracer t = tracer_for(store, problem, where, path->count);
    for (size_t i = 1; i < path->count; i++)
        add_edge(&t, rb_path_row(path, i - 1), rb_path_row(path, i));
    return t.result;
}
