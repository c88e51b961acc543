#include "search/neighbours.h"

/* Up to this many neighbours are kept in order, which is much faster than a heap. */
enum { MOST_IN_ORDER = 256 };

/* Ties go to the lower number, so the answer does not depend on the order in which points are offered. */
static bool is_farther(rb_neighbour a, rb_neighbour b)
{
    return a.distance > b.distance || (a.distance == b.distance && a.node > b.node);
}

static void sift_down(rb_neighbour *heap, size_t count, size_t hole, rb_neighbour item)
{
    for (size_t child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count && is_farther(heap[child + 1], heap[child]);
        if (!is_farther(heap[child], item))
            break;
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = item;
}

static void make_heap(rb_neighbour *items, size_t count)
{
    for (size_t i = count / 2; i-- > 0;)
        sift_down(items, count, i, items[i]);
}

static void append(rb_neighbour_query *query, rb_neighbour offered)
{
    if (query->count == query->capacity) {
        query->capacity *= 2;
        query->found = rb_arena_regrow(query->points->arena, query->found, query->count, query->capacity,
                                       sizeof *query->found);
    }
    query->found[query->count++] = offered;
}

/* Insertion sort. */
static void keep_in_order(rb_neighbour_query *query, rb_neighbour offered)
{
    if (query->count < query->most)
        append(query, offered);
    else if (!is_farther(query->found[query->count - 1], offered))
        return;
    rb_neighbour *const found = query->found, *at = found + query->count - 1;
    for (; at > found && is_farther(at[-1], offered); at--)
        at[0] = at[-1];
    *at = offered;
    if (query->count == query->most)
        query->radius = found[query->count - 1].distance;
}

static void keep_in_heap(rb_neighbour_query *query, rb_neighbour offered)
{
    if (query->count < query->most) {
        append(query, offered);
        if (query->count < query->most)
            return;
        make_heap(query->found, query->count);
    } else if (is_farther(query->found[0], offered)) {
        sift_down(query->found, query->count, 0, offered);
    }
    query->radius = query->found[0].distance;
}

void rb_neighbours_keep(rb_neighbour_query *query, rb_neighbour offered)
{
    if (query->count < MOST_IN_ORDER || query->most <= MOST_IN_ORDER)
        keep_in_order(query, offered);
    else
        keep_in_heap(query, offered);
}

/* Heapsort. */
void rb_neighbours_sort(rb_neighbour_query *query)
{
    if (query->count <= MOST_IN_ORDER)
        return;
    rb_neighbour *found = query->found;
    if (query->count < query->most)
        make_heap(found, query->count);
    for (size_t end = query->count; end > 1; end--) {
        const rb_neighbour last = found[end - 1];
        found[end - 1] = found[0];
        sift_down(found, end - 1, 0, last);
    }
}
