/* A figure's axis: a range that holds the data, and ticks labelled in their unit. */
#ifndef BENCH_REPORT_AXIS_H
#define BENCH_REPORT_AXIS_H

#include "report/gnuplot.h"
#include "report/units.h"

/* Start from {.unit = ..., .title = ...}. It is logarithmic unless it holds a share, or a value that has no
 * logarithm. */
typedef struct axis {
    unit unit;
    const char *title;
    bool marks_values; /* put the ticks at the values themselves, as suits a swept key */
    double *values;
    size_t count;
} axis;

/* Passes over what is not finite. */
void axis_include(rb_store *store, axis *a, double value);
/* Sets gnuplot's axis `x` or `y`, and the variables x_min, x_max and x_title (or y_...). `room` is the number
 * of tick labels that fit. */
void axis_write(const axis *a, figure *f, char name, int room);

#endif
