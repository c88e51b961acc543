#include "search/neighbours.h"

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

void rb_neighbours_keep(rb_neighbour_query *query, rb_neighbour offered)
{
    if (query->count == query->most) {
        if (is_farther(query->found[0], offered))
            sift_down(query->found, query->count, 0, offered);
    } else {
        if (query->count == query->capacity) {
            query->capacity *= 2;
            query->found = rb_arena_regrow(query->points->arena, query->found, query->count, query->capacity,
                                           sizeof *query->found);
        }
        query->found[query->count++] = offered;
        if (query->count < query->most)
            return;
        make_heap(query->found, query->count);
    }
    query->radius = query->found[0].distance;
}

/* Heapsort. */
void rb_neighbours_sort(rb_neighbour_query *query)
{
    rb_neighbour *found = query->found;
    if (query->count < query->most)
        make_heap(found, query->count);
    for (size_t end = query->count; end > 1; end--) {
        const rb_neighbour last = found[end - 1];
        found[end - 1] = found[0];
        sift_down(found, end - 1, 0, last);
    }
}
