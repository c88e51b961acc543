/* Worst-case bounds on an estimate that censored trials leave only partly identified, and their ratios. */
#ifndef BENCH_STATS_BRACKET_H
#define BENCH_STATS_BRACKET_H

#include "stats/estimate.h"

/* The estimate lies from `least` to `most`, whatever the censored trials need; the two are equal if it is
 * known. Its 95% interval runs from `low` to `high`. An open end is 0 or infinity. All NaN: there is none. */
typedef struct bracket {
    double low, least, most, high;
} bracket;

#define BRACKET_ABSENT ((bracket){NAN, NAN, NAN, NAN})
#define BRACKET_UNKNOWN ((bracket){0, 0, INFINITY, INFINITY})

bracket bracket_of(estimate e);
/* A range becomes a bound at its lower end. */
estimate bracket_as_estimate(bracket b);
bracket bracket_scaled(bracket b, double factor);
bracket bracket_inverted(bracket b);
/* The ratio of two independent estimates; absent if either is negative. Its interval is made from theirs by
 * the method of variance estimates recovery (MOVER; Donner and Zou 2012), each end from its own worst case.
 */
bracket bracket_ratio(bracket top, bracket bottom);

static inline bool bracket_is_absent(bracket b)
{
    return isnan(b.least);
}

/* Whether it is absent, or open on both sides. */
static inline bool bracket_says_nothing(bracket b)
{
    return isnan(b.least) || (b.least == 0 && isinf(b.most));
}

#endif
