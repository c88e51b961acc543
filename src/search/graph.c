#include "search/graph.h"

#include <string.h>

#include "base/hash.h"

/* An edge is the number of its far vertex, which leaves the top bit free for this flag. */
#define CHECKED (UINT32_C(1) << 31)

/* This many edges fill the arena's least allocation. */
enum { FIRST_CAPACITY = 16 };

typedef struct edge_list {
    uint32_t *edges;
    uint32_t count, capacity;
} edge_list;

typedef struct rb_spare_list {
    struct rb_spare_list *next;
} spare_list;

rb_graph *rb_graph_in(rb_search_context *context)
{
    rb_graph *graph = RB_TAKE(context->arena, rb_graph, 1);
    *graph = (rb_graph){.vertices = rb_vertices_start(context, context->space),
                        .lists = rb_array_in(context->arena, sizeof(edge_list)),
                        .context = context};
    if (context->last_graph)
        context->last_graph->next = graph;
    else
        context->first_graph = graph;
    context->last_graph = graph;
    return graph;
}

/* The list is added first, so that every vertex has one when memory runs out. */
rb_node rb_graph_add(rb_graph *graph, const double *state)
{
    assert(graph->lists.count == rb_vertices_count(&graph->vertices));
    rb_array_extend_to(&graph->lists, graph->lists.count);
    const rb_node node = rb_vertices_add(&graph->vertices, state);
    graph->context->nodes++;
    return node;
}

rb_vertices *rb_graph_vertices(rb_graph *graph)
{
    return &graph->vertices;
}

static edge_list *list_of(const rb_graph *graph, rb_node node)
{
    assert(node >= 0 && (size_t)node < graph->lists.count);
    return rb_array_at(&graph->lists, (size_t)node);
}

static bool is_undirected(const rb_graph *graph)
{
    return !graph->vertices.space->asymmetric;
}

/* NULL if there is none. */
static uint32_t *find_edge(const rb_graph *graph, rb_node from, rb_node to)
{
    const edge_list *list = list_of(graph, from);
    for (uint32_t i = 0; i < list->count; i++)
        if ((list->edges[i] & ~CHECKED) == (uint32_t)to)
            return &list->edges[i];
    return NULL;
}

/* The arena frees nothing, so an outgrown list waits for another vertex to need one of its size. */
static void double_capacity(rb_graph *graph, edge_list *list)
{
    const uint32_t capacity = list->capacity ? 2 * list->capacity : FIRST_CAPACITY;
    spare_list **spares = &graph->spares[__builtin_ctz(capacity)];
    uint32_t *edges = *spares ? (uint32_t *)*spares : RB_TAKE(graph->context->arena, uint32_t, capacity);
    if (*spares)
        *spares = (*spares)->next;
    if (list->capacity) {
        memcpy(edges, list->edges, list->count * sizeof *edges);
        spare_list *outgrown = (spare_list *)list->edges;
        outgrown->next = spares[-1];
        spares[-1] = outgrown;
    }
    list->edges = edges;
    list->capacity = capacity;
}

static void add_edge(rb_graph *graph, rb_node from, rb_node to, bool checked)
{
    edge_list *list = list_of(graph, from);
    if (list->count == list->capacity)
        double_capacity(graph, list);
    list->edges[list->count++] = (uint32_t)to | (checked ? CHECKED : 0);
}

void rb_graph_connect(rb_graph *graph, rb_node from, rb_node to, bool checked)
{
    assert(from != to && to >= 0 && (size_t)to < graph->lists.count && !find_edge(graph, from, to));
    add_edge(graph, from, to, checked);
    if (is_undirected(graph))
        add_edge(graph, to, from, checked);
}

static bool remove_edge(const rb_graph *graph, rb_node from, rb_node to)
{
    uint32_t *edge = find_edge(graph, from, to);
    edge_list *list = list_of(graph, from);
    if (edge)
        *edge = list->edges[--list->count];
    return edge != NULL;
}

bool rb_graph_disconnect(rb_graph *graph, rb_node from, rb_node to)
{
    if (is_undirected(graph))
        remove_edge(graph, to, from);
    return remove_edge(graph, from, to);
}

size_t rb_graph_degree(const rb_graph *graph, rb_node node)
{
    return list_of(graph, node)->count;
}

rb_node rb_graph_neighbour(const rb_graph *graph, rb_node node, size_t index)
{
    assert(index < rb_graph_degree(graph, node));
    return (rb_node)(list_of(graph, node)->edges[index] & ~CHECKED);
}

rb_edge_status rb_graph_edge_status(const rb_graph *graph, rb_node from, rb_node to)
{
    const uint32_t *edge = find_edge(graph, from, to);
    if (!edge)
        return RB_EDGE_MISSING;
    return *edge & CHECKED ? RB_EDGE_CHECKED : RB_EDGE_UNCHECKED;
}

void rb_graph_mark_checked(rb_graph *graph, rb_node from, rb_node to)
{
    uint32_t *edge = find_edge(graph, from, to),
             *back = is_undirected(graph) ? find_edge(graph, to, from) : edge;
    assert(edge && back);
    *edge |= CHECKED;
    *back |= CHECKED;
}

uint64_t rb_graph_digest(const rb_graph *graph, uint64_t hash)
{
    for (rb_node node = 0; (size_t)node < rb_vertices_count(&graph->vertices); node++) {
        const edge_list *list = list_of(graph, node);
        hash = rb_hash_bytes(hash, rb_vertex_at(&graph->vertices, node), graph->vertices.states.item_size);
        hash = rb_hash_word(hash, list->count);
        for (uint32_t i = 0; i < list->count; i++)
            hash = rb_hash_word(hash, list->edges[i]);
    }
    return hash;
}
