/* A canvas that keeps the marks that a problem or planner draws on it. */
#ifndef BENCH_DRAW_SKETCH_H
#define BENCH_DRAW_SKETCH_H

#include "base/store.h"
#include "trial/problem.h"

typedef struct sketch {
    rb_canvas canvas;
    rb_store *store;
    rb_mark *marks; /* each has a title, perhaps "", and at least one point */
    size_t count;
    size_t point_count;
    size_t refused; /* marks that came after the sketch was full */
} sketch;

sketch sketch_new(rb_store *store);
sketch sketch_of_world(rb_store *store, const rb_problem *problem);
sketch sketch_of_robot(rb_store *store, const rb_problem *problem, const double *state);
/* The marks with this role and, unless it is NULL, this title. They share their points with the whole. */
sketch sketch_part(const sketch *whole, rb_mark_role role, const char *title);

#endif
