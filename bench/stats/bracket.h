/* An estimate that unsolved trials may leave open on either side, and the ratio of two. */
#ifndef BENCH_STATS_BRACKET_H
#define BENCH_STATS_BRACKET_H

#include "stats/estimate.h"

/* The estimate lies from `least` to `most`, whatever the censored trials need; the two are equal if it is
 * known. Its 95% interval runs from `low` to `high`. An open end is 0 or infinity. All NaN: there is none. */
typedef struct bracket {
    double low, least, most, high;
} bracket;

bracket bracket_of(estimate e);
/* A range becomes a bound at its lower end. */
estimate bracket_as_estimate(bracket b);
bracket bracket_scaled(bracket b, double factor);
/* One over it. */
bracket bracket_inverted(bracket b);
/* For amounts that are not negative, from separate trials. The interval is recovered from their own
 * intervals (Donner and Zou's MOVER for ratios, 2012), each end from the case that is worst for it. */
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
