/* What a benchmark concludes from its rounds. Each figure is made of medians, with a 95% percentile bootstrap
 * interval. Whole rounds are resampled, which keeps together what was measured together. */
#ifndef BENCH_SPEED_SUPPORT_FIGURES_H
#define BENCH_SPEED_SUPPORT_FIGURES_H

#include "speed/support/side_by_side.h"

/* Fewer rounds cannot bracket a median with 95% confidence, and leave the interval's ends NaN. */
enum { MIN_ROUNDS_FOR_INTERVAL = 6 };

typedef struct speed_figure {
    double value, low, high;
} speed_figure;

/* For a quantity that is the same in every round, such as a size in memory. */
speed_figure exact_figure(double value);
/* The samples given to one call must be equally many. */
speed_figure median_figure(samples of);
speed_figure ratio_figure(samples above, samples below);
/* The slope of log(median) against log(size), by least squares. */
speed_figure exponent_figure(const double sizes[], const samples at_size[], size_t size_count);

#endif
