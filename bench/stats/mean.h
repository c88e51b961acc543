/* The mean of skewed values, as planning times are. */
#ifndef BENCH_STATS_MEAN_H
#define BENCH_STATS_MEAN_H

#include <stddef.h>

#include "stats/estimate.h"

/* The interval spans Student's and its correction for skewness (Hall 1992, with Student's quantile).
 * It is approximate, and absent for a single value. The values must be finite. */
estimate mean_estimate(const double *values, size_t count);
/* The sum of `top` over that of `bottom`, where the two were measured in pairs. None if `bottom` sums to 0.
 */
estimate ratio_of_paired_means(const double *top, const double *bottom, size_t count);
/* The standard deviation, with an interval that allows for heavy tails (Bonett 2006) given five values. */
estimate deviation_estimate(const double *ascending, size_t count);

#endif
