#include "search/vertices.h"

#include <math.h>
#include <string.h>

#include "search/kd_tree.h"
#include "search/linear_scan.h"

enum { FIRST_FOUND_CAPACITY = 32 };

rb_vertices rb_vertices_start(const rb_search_context *context, const rb_space *space)
{
    assert(space->size <= UINT16_MAX);
    return (rb_vertices){.context = context,
                         .space = space,
                         .states = rb_array_in(context->arena, space->size * sizeof(double)),
                         .hidden = rb_array_in(context->arena, sizeof(bool))};
}

rb_node rb_vertices_add(rb_vertices *vertices, const double *state)
{
    const size_t node = vertices->states.count;
    if (node == INT32_MAX)
        longjmp(*vertices->context->arena->out_of_memory, 1);
    memcpy(rb_array_append(&vertices->states), state, vertices->states.item_size);
    return (rb_node)node;
}

size_t rb_vertices_count(const rb_vertices *vertices)
{
    return vertices->states.count;
}

const double *rb_vertex_state(const rb_vertices *vertices, rb_node node)
{
    return rb_vertex_at(vertices, node);
}

bool rb_vertex_is_hidden(const rb_vertices *vertices, rb_node node)
{
    assert(node >= 0 && (size_t)node < vertices->states.count);
    return (size_t)node < vertices->hidden.count &&
           *(const bool *)rb_array_at(&vertices->hidden, (size_t)node);
}

/* ---- Keeping the index ---- */

static void change_to_kd_tree(rb_vertices *v)
{
    v->kd_tree = rb_kd_tree_new(v->context->arena, v->space, v->context->simd);
    for (rb_node node = 0; (size_t)node < v->scan_limit; node++)
        if (rb_linear_scan_holds(v->scan, node))
            rb_kd_tree_add(v->kd_tree, node, rb_vertex_at(v, node));
    v->scan = NULL;
}

static void add_to_index(rb_vertices *v, rb_node node)
{
    if (v->scan && (size_t)node >= v->scan_limit)
        change_to_kd_tree(v);
    if (v->scan)
        rb_linear_scan_add(v->scan, node, rb_vertex_at(v, node));
    else
        rb_kd_tree_add(v->kd_tree, node, rb_vertex_at(v, node));
}

static void remove_from_index(rb_vertices *v, rb_node node)
{
    if (v->scan)
        rb_linear_scan_remove(v->scan, node);
    else
        rb_kd_tree_remove(v->kd_tree, node, rb_vertex_at(v, node));
}

static void start_index(rb_vertices *v)
{
    v->scan_limit = rb_linear_scan_limit(v->space);
    if (v->scan_limit > 0)
        v->scan = rb_linear_scan_new(v->context->arena, v->space, v->context->simd);
    else
        change_to_kd_tree(v);
}

void rb_vertex_hide(rb_vertices *vertices, rb_node node, bool hidden)
{
    if (rb_vertex_is_hidden(vertices, node) == hidden)
        return;
    *(bool *)rb_array_extend_to(&vertices->hidden, (size_t)node) = hidden;
    if ((size_t)node >= vertices->indexed)
        return;
    if (hidden)
        remove_from_index(vertices, node);
    else
        add_to_index(vertices, node);
}

void rb_vertex_move(rb_vertices *vertices, rb_node node, const double *state)
{
    const bool indexed = (size_t)node < vertices->indexed && !rb_vertex_is_hidden(vertices, node);
    if (indexed)
        remove_from_index(vertices, node);
    memmove(rb_vertex_at(vertices, node), state, vertices->states.item_size);
    if (indexed)
        add_to_index(vertices, node);
}

/* ---- Searching ---- */

static void search(rb_vertices *v, rb_neighbour_query *query)
{
    if (!v->scan && !v->kd_tree)
        start_index(v);
    for (; v->indexed < v->states.count; v->indexed++)
        if (!rb_vertex_is_hidden(v, (rb_node)v->indexed))
            add_to_index(v, (rb_node)v->indexed);
    if (v->scan)
        rb_linear_scan_search(v->scan, query);
    else
        rb_kd_tree_search(v->kd_tree, query);
}

static rb_neighbour_query query_of(const rb_vertices *v, const double *state, double radius, size_t most)
{
    assert(radius >= 0);
    return (rb_neighbour_query){.space = v->space,
                                .points = &v->states,
                                .state = state,
                                .reversed = v->reversed,
                                .radius = radius,
                                .most = most};
}

rb_neighbour rb_vertices_nearest(rb_vertices *vertices, const double *state, double radius)
{
    rb_neighbour nearest = {.node = RB_NO_NODE, .distance = INFINITY};
    rb_neighbour_query query = query_of(vertices, state, radius, 1);
    query.found = &nearest;
    search(vertices, &query);
    /* Member by member: a load of the node with its padding would have to wait for the whole search to
     * retire. */
    return (rb_neighbour){nearest.node, nearest.distance};
}

rb_neighbours rb_vertices_near(rb_vertices *vertices, const double *state, double radius, size_t most)
{
    if (!vertices->found) {
        vertices->found = RB_TAKE(vertices->context->arena, rb_neighbour, FIRST_FOUND_CAPACITY);
        vertices->found_capacity = FIRST_FOUND_CAPACITY;
    }
    rb_neighbour_query query = query_of(vertices, state, radius, most);
    query.found = vertices->found;
    query.capacity = vertices->found_capacity;
    if (most > 0)
        search(vertices, &query);
    rb_neighbours_sort(&query);
    vertices->found = query.found;
    vertices->found_capacity = query.capacity;
    return (rb_neighbours){query.found, query.count};
}
