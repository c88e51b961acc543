/* A success rate. */
#ifndef BENCH_STATS_PROPORTION_H
#define BENCH_STATS_PROPORTION_H

#include <stddef.h>

#include "stats/estimate.h"

/* The interval leaves out at most `tail` on each side. */
estimate clopper_pearson(double hits, double trials, double tail);
/* With Clopper and Pearson's interval, which covers at least 95% at every rate and count. */
estimate proportion_estimate(size_t successes, size_t trials);

/* The same where the trials are worth this many, which need not be whole. */
estimate rate_estimate(double rate, double trials);

typedef struct tally {
    size_t hits, trials;
} tally;

/* How many independent trials these scenes are worth: all of them if the scenes are alike, and about one for
 * each scene if a scene's trials all end the same way (Korn and Graubard 1998). */
double effective_trials(const tally *scenes, size_t count);
/* The rate over all trials, with Clopper and Pearson's interval for that many. */
estimate proportion_over_scenes(const tally *scenes, size_t count);

#endif
