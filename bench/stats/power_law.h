/* How fast an estimate grows with a size: the slope of a straight line on log-log axes. */
#ifndef BENCH_STATS_POWER_LAW_H
#define BENCH_STATS_POWER_LAW_H

#include <stddef.h>

#include "stats/estimate.h"

typedef struct growth_point {
    double x;
    estimate y;
} growth_point;

typedef struct power_law {
    /* NaN without two different sizes to fit. An end of its interval may be infinite. */
    estimate exponent;
    size_t fitted;
    size_t censored; /* left out, because y is a bound or infinite */
    size_t unusable; /* left out, because x or y is absent or has no logarithm */
} power_law;

/* Least squares. The interval spans two: one carried over from the points' own intervals (Zou and Donner's
 * MOVER, 2008), and Student's from their scatter about the line, which widens where no power law fits. */
power_law power_law_fit(const growth_point *points, size_t count);

#endif
