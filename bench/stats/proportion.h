/* A success rate. */
#ifndef BENCH_STATS_PROPORTION_H
#define BENCH_STATS_PROPORTION_H

#include <stddef.h>

#include "stats/estimate.h"

/* With Clopper and Pearson's interval, which covers at least 95% at every rate and count. */
estimate proportion_estimate(size_t successes, size_t trials);

#endif
