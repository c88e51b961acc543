/* What every statistic yields: a number that may be only a bound, and its 95% interval. */
#ifndef BENCH_STATS_ESTIMATE_H
#define BENCH_STATS_ESTIMATE_H

#include <math.h>
#include <stdbool.h>

/* The chance that an interval leaves out on each side. */
#define INTERVAL_TAIL 0.025
#define NORMAL_QUANTILE 1.959963984540054 /* of the standard normal distribution, at 1 - INTERVAL_TAIL */

/* A value that may be right-censored. */
typedef struct amount {
    double value;  /* NaN: there is none. Infinity: no budget would be enough. */
    bool is_bound; /* the true amount was not reached, and is `value` or more */
} amount;

typedef struct estimate {
    amount point, low, high;
} estimate;

static inline amount exactly(double value)
{
    return (amount){.value = value};
}

static inline estimate estimate_of(double point, double low, double high)
{
    return (estimate){exactly(point), exactly(low), exactly(high)};
}

static inline estimate no_estimate(void)
{
    return estimate_of(NAN, NAN, NAN);
}

static inline bool amount_is_known(amount a)
{
    return isfinite(a.value) && !a.is_bound;
}

#endif
