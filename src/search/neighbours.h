/* The running answer to a nearest-neighbour query, to which either index offers its candidates. */
#ifndef RB_SEARCH_NEIGHBOURS_H
#define RB_SEARCH_NEIGHBOURS_H

#include "rrtbench/vertices.h"
#include "search/containers.h"
#include "space/space.h"

typedef struct rb_neighbour_query {
    const rb_space *space;
    const rb_array *points;
    const double *state;
    bool reversed; /* distances are from the state to the points */
    double radius; /* shrinks to the farthest of those found, once there are `most` */
    size_t most;
    rb_neighbour *found;
    size_t count, capacity;
} rb_neighbour_query;

/* For rb_neighbours_offer. */
void rb_neighbours_keep(rb_neighbour_query *query, rb_neighbour offered);
/* Puts those found in order, nearest first. */
void rb_neighbours_sort(rb_neighbour_query *query);

/* Measures the point exactly, and keeps it if it is among the best so far. */
static inline void rb_neighbours_offer(rb_neighbour_query *query, rb_node node)
{
    const double *point = rb_array_at(query->points, (size_t)node);
    const double distance = query->reversed ? rb_space_distance(query->space, query->state, point)
                                            : rb_space_distance(query->space, point, query->state);
    if (distance > query->radius)
        return;
    if (query->most > 1) {
        rb_neighbours_keep(query, (rb_neighbour){node, distance});
    } else if (query->count == 0 || distance < query->radius || node < query->found->node) {
        *query->found = (rb_neighbour){node, distance};
        query->count = 1;
        query->radius = distance;
    }
}

#endif
