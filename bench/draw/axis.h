/* A figure's axis: a range that holds the data, and ticks labelled in their unit. */
#ifndef BENCH_DRAW_AXIS_H
#define BENCH_DRAW_AXIS_H

#include "stats/units.h"

/* A clock too coarse for a trial reads 0, which has no place on a log axis. */
#define SHORTEST_SECONDS 1e-7

/* Start from {.unit = ...}. It is logarithmic unless it holds a share, or a value of 0 or less. */
typedef struct axis {
    unit unit;
    bool ticks_at_values;  /* as suits a swept key */
    bool linear_if_narrow; /* if the values lie within a factor of ten, as path lengths do */
    double *values;
    size_t count;
} axis;

/* Passes over what is not finite. */
void axis_include(rb_store *store, axis *a, double value);
/* One line of gnuplot that sets up axis `x` or `y`, and x_min and x_max (or y_...). It holds no text of the
 * user's, and no single quote. `room` is the axis's length over the least distance between two labels. */
const char *axis_commands(rb_store *store, const axis *a, char name, double room);

#endif
