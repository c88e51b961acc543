/* The mean of skewed values, as planning times are. */
#ifndef BENCH_STATS_MEAN_H
#define BENCH_STATS_MEAN_H

#include <stddef.h>

#include "stats/estimate.h"

/* The interval spans Student's and its correction for skewness (Hall 1992, with Student's quantile).
 * It is approximate, and absent for a single value. The values must be finite. */
estimate mean_estimate(const double *values, size_t count);

#endif
