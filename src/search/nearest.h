/* Exact nearest neighbours in any rb_space, with ties broken by the lower number.
 *
 * A scan serves while it is the faster, then a k-d tree. Both only rule points out, and the rest are measured
 * by rb_space_distance, so the answer does not depend on which is in use.
 */
#ifndef RB_SEARCH_NEAREST_H
#define RB_SEARCH_NEAREST_H

#include "search/array.h"
#include "space/space.h"

typedef struct rb_nearest rb_nearest;

typedef struct rb_neighbour {
    rb_node node;
    double distance;
} rb_neighbour;

/* An empty index. Point number n is the start of item n of the pool; the space and pool must outlast it.
 * A state has at most 65,535 numbers. */
rb_nearest *rb_nearest_new(rb_trial *trial, const rb_space *space, const rb_array *points);
void rb_nearest_add(rb_nearest *index, rb_node node);
/* The point must be as it was when added: remove it before moving it. */
void rb_nearest_remove(rb_nearest *index, rb_node node);

/* RB_NO_NODE if the index is empty. */
rb_node rb_nearest_one(rb_nearest *index, const double *query);
/* The nearest `most` points within the radius, nearest first. Gives their number. */
size_t rb_nearest_several(rb_nearest *index, const double *query, double radius, size_t most,
                          rb_neighbour *found);

#endif
