/* A figure's axis: a range that holds the data, and ticks labelled in their unit. */
#ifndef BENCH_DRAW_AXIS_H
#define BENCH_DRAW_AXIS_H

#include "stats/units.h"

/* A clock too coarse for a trial reads 0, which has no place on a log axis. */
#define SHORTEST_SECONDS 1e-7

/* Start from {.unit = ...}. It is logarithmic unless it holds a share, or a value that has no
 * logarithm. */
typedef struct axis {
    unit unit;
    bool marks_values; /* put the ticks at the values themselves, as suits a swept key */
    bool hugs_values;  /* be linear if they lie within a factor of ten, as path lengths do */
    double *values;
    size_t count;
} axis;

/* Passes over what is not finite. */
void axis_include(rb_store *store, axis *a, double value);
/* One line of gnuplot that sets up axis `x` or `y`, and x_min and x_max (or y_...). It holds no text of the
 * user's, and no single quote. `room` is the axis's length over the least distance between two labels. */
const char *axis_commands(rb_store *store, const axis *a, char name, double room);

#endif
