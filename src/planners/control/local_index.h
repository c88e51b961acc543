/* A k-d tree over the local states of stored motions, laid out in a block of bytes with no pointers.
 * It is balanced by count, so its shape follows from the number of points alone. */
#ifndef RB_PLANNERS_CONTROL_LOCAL_INDEX_H
#define RB_PLANNERS_CONTROL_LOCAL_INDEX_H

#include "rrtbench.h"

typedef struct rb_local_points {
    const float *numbers; /* point i begins at numbers[i * stride] */
    size_t stride, dimensions, count;
    const double *scales;
} rb_local_points;

size_t rb_local_index_size(size_t count, size_t dimensions);
/* The numbers must be finite. */
void rb_local_index_build(unsigned char *index, const rb_local_points *points);

typedef struct rb_local_query {
    const double *centre;
    double radius;
    size_t most;
    uint64_t random_bits; /* choose among the points, if more than `most` are within the radius */
} rb_local_query;

/* Writes the numbers of the points within the radius, as floats measure it, and gives their count.
 * `scratch` has room for 2 * (dimensions + 1) floats. */
size_t rb_local_index_find(const unsigned char *index, const rb_local_points *points, rb_local_query query,
                           float *scratch, uint32_t *found);

#endif
