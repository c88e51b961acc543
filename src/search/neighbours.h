/* The running answer to a nearest-neighbour query, which either index offers its candidates to. */
#ifndef RB_SEARCH_NEIGHBOURS_H
#define RB_SEARCH_NEIGHBOURS_H

#include "search/nearest.h"

typedef struct rb_neighbours {
    const rb_space *space;
    const rb_array *points;
    const double *query;
    double radius;       /* shrinks once `found` is full */
    rb_neighbour *found; /* nearest first */
    size_t count, most;
} rb_neighbours;

static inline bool rb_neighbour_precedes(rb_neighbour a, rb_neighbour b)
{
    return a.distance < b.distance || (a.distance == b.distance && a.node < b.node);
}

/* Measures the point exactly, and keeps it if it is among the best so far. */
static inline void rb_neighbours_offer(rb_neighbours *best, rb_node node)
{
    const double *point = rb_array_at(best->points, (size_t)node);
    const rb_neighbour offered = {node, rb_space_distance(best->space, point, best->query)};
    const bool full = best->count == best->most;
    if (full ? !rb_neighbour_precedes(offered, best->found[best->count - 1])
             : offered.distance > best->radius)
        return;
    size_t at = full ? best->count - 1 : best->count++;
    for (; at > 0 && rb_neighbour_precedes(offered, best->found[at - 1]); at--)
        best->found[at] = best->found[at - 1];
    best->found[at] = offered;
    if (best->count == best->most)
        best->radius = best->found[best->count - 1].distance;
}

#endif
