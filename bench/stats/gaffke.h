/* Gaffke's lower bound for a mean, or for a ratio of totals, of amounts that are not negative.
 *
 * It is a quantile of the Bayesian bootstrap (flat Dirichlet weights), computed without resampling, of the
 * observed units and one more worst-case unit. So it never rises when a unit gets worse, it allows for a kind
 * of unit that the sample missed, and for amounts of 0 or 1 it is Clopper and Pearson's bound. */
#ifndef BENCH_STATS_GAFFKE_H
#define BENCH_STATS_GAFFKE_H

#include <stdbool.h>
#include <stddef.h>

/* Independent units, such as scenes, each with its part of the numerator and of the denominator. */
typedef struct unit_totals {
    const double *numerators, *denominators;
    size_t count;
    double largest_denominator; /* that a unit could have; positive */
} unit_totals;

/* A one-sided test, at the level INTERVAL_TAIL, of whether the true ratio exceeds this positive one. */
bool gaffke_exceeds(const unit_totals *units, double ratio);
/* The lower end of the ratio's 95% interval. */
double gaffke_lower_bound(const unit_totals *units);

#endif
