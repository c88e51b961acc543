/* A path as a motion in time. */
#ifndef BENCH_DRAW_MOTION_H
#define BENCH_DRAW_MOTION_H

#include "base/store.h"
#include "trial/verify.h"

typedef struct motion {
    const rb_problem *problem;
    const rb_path *path;
    const double *times; /* when each row is reached, from 0 */
} motion;

/* An edge takes its duration if the path has controls, and otherwise its travel, which makes the pace even.
 * The path must have a row. */
motion motion_of(rb_store *store, const rb_problem *problem, const rb_path *path);
/* The state when this share of the time, from 0 to 1, has passed. */
void motion_state(const motion *m, double share, double *state);

#endif
