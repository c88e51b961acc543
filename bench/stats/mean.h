/* The mean of skewed values, as planning times are. */
#ifndef BENCH_STATS_MEAN_H
#define BENCH_STATS_MEAN_H

#include <stddef.h>

#include "stats/estimate.h"

/* The interval is the union of Student's t interval and Hall's (1992) transformation of it for skewness.
 * It is approximate, and absent for a single value. The values must be finite. */
estimate mean_estimate(const double *values, size_t count);
/* The ratio estimator: the sum of `top` over that of `bottom`, measured in pairs. None if the latter is 0. */
estimate ratio_of_paired_means(const double *top, const double *bottom, size_t count);
/* The standard deviation, with an interval that allows for heavy tails (Bonett 2006) given five values. */
estimate deviation_estimate(const double *ascending, size_t count);

#endif
