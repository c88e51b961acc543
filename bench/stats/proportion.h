/* Binomial proportions, such as a success rate, on one scene or over several. */
#ifndef BENCH_STATS_PROPORTION_H
#define BENCH_STATS_PROPORTION_H

#include <stddef.h>

#include "stats/bracket.h"

/* The exact binomial interval, which leaves out at most `tail` on each side. */
estimate clopper_pearson(double hits, double trials, double tail);
/* With Clopper and Pearson's interval, which covers at least 95% at every rate and count. */
estimate proportion_estimate(size_t successes, size_t trials);
/* The same for an effective number of trials, which need not be whole. */
estimate rate_estimate(double rate, double trials);

typedef struct binomial_count {
    size_t hits, trials;
} binomial_count;

/* These take the scene as the sampling unit, with Gaffke's bound, so that a failure never raises an end of an
 * interval. If each scene's trials all end the same way, a scene is worth one trial. */
estimate proportion_over_scenes(const binomial_count *scenes, size_t count);
/* Whether that interval lies above a rate that is positive. */
bool proportion_exceeds(const binomial_count *scenes, size_t count, double rate);
/* One overall rate over another, on the same scenes in the same order. */
bracket proportion_ratio_over_scenes(const binomial_count *top, const binomial_count *bottom, size_t count);

#endif
