/* Gaffke's lower bound for a mean, or for a ratio of totals, of amounts that are not negative.
 *
 * It is the Bayesian bootstrap, computed without resampling, of the units that were seen and one more that is
 * as bad as can be. So it never rises when a unit gets worse, it allows for a kind of unit that the sample
 * missed, and for amounts of 0 or 1 it is Clopper and Pearson's bound. */
#ifndef BENCH_STATS_GAFFKE_H
#define BENCH_STATS_GAFFKE_H

#include <stdbool.h>
#include <stddef.h>

/* Independent units, such as scenes, each with a part of both totals. */
typedef struct unit_totals {
    const double *top, *bottom;
    size_t count;
    double largest_bottom; /* that a unit could have; positive */
} unit_totals;

/* Whether the true ratio of top to bottom exceeds this positive one, but for one tail's chance. */
bool gaffke_exceeds(const unit_totals *units, double ratio);
/* The lower end of the ratio's 95% interval. */
double gaffke_lower_bound(const unit_totals *units);

#endif
