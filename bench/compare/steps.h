/* Change points by binary segmentation: where a noisy series moved to a new level and stayed there. */
#ifndef BENCH_COMPARE_STEPS_H
#define BENCH_COMPARE_STEPS_H

#include <stddef.h>

/* Sets sizes[i] to the size of a step between levels[i - 1] and levels[i], and leaves the others alone.
 * The noise is measured from the series, so a step needs three values on each side. `tail` is the chance of
 * a false step each way. */
void steps_find(const double *levels, size_t count, double threshold, double tail, double *sizes);

#endif
