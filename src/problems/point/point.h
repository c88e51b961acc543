/* A point among obstacles, in any number of dimensions. */
#ifndef RB_PROBLEMS_POINT_POINT_H
#define RB_PROBLEMS_POINT_POINT_H

#include "collision/shapes/shape.h"
#include "trial/problem.h"

enum { RB_POINT_MAX_DIMENSIONS = 10000 };

typedef struct rb_point_settings {
    size_t dimensions;
    const double *lower, *upper;
    const double *start, *goal;
    double tolerance; /* may be 0 */
    rb_shapes obstacles;
    rb_edges edges;
} rb_point_settings;

/* The settings' arrays must last as long as the store. Check the start and goal with rb_verify_endpoint. */
const rb_problem *rb_point_create(rb_store *store, const rb_point_settings *settings);

#endif
