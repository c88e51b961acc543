#include "stats/sample.h"

#include <stdlib.h>

#include "stats/distributions.h"
#include "stats/mean.h"

static int ascending(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

sample sample_of(rb_store *store, const observation *observations, size_t count)
{
    double *least = RB_NEW(store, double, count);
    double *solved = RB_NEW(store, double, count);
    size_t solved_count = 0;
    for (size_t i = 0; i < count; i++) {
        least[i] = observations[i].end == END_NEVER ? INFINITY : observations[i].spent;
        if (observations[i].end == END_SOLVED)
            solved[solved_count++] = observations[i].spent;
    }
    qsort(solved, solved_count, sizeof *solved, ascending);
    if (solved_count == count)
        return (sample){solved, count, solved, count};
    qsort(least, count, sizeof *least, ascending);
    return (sample){least, count, solved, solved_count};
}

/* The most that the need of this rank (from 0) can be. */
static double most_at(const sample *s, size_t rank)
{
    return rank < s->solved_count ? s->solved[rank] : INFINITY;
}

static amount need_at(const sample *s, size_t rank)
{
    return (amount){s->least[rank], s->least[rank] < most_at(s, rank)};
}

amount sample_quantile(const sample *s, double share)
{
    if (s->count == 0)
        return (amount){NAN, false};
    const double position = share * (double)(s->count - 1);
    const amount below = need_at(s, (size_t)floor(position));
    const amount above = need_at(s, (size_t)ceil(position));
    if (isinf(above.value))
        return above;
    return (amount){below.value + (position - floor(position)) * (above.value - below.value),
                    below.is_bound || above.is_bound};
}

/* The largest r such that, but for one tail's chance, r or more of the trials fall below the quantile. */
static size_t surely_below(size_t count, double share)
{
    size_t low = 0;
    size_t high = count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (binomial_cdf(middle, count, share) <= INTERVAL_TAIL)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static amount interval_top(const sample *s, double share)
{
    const size_t above = surely_below(s->count, 1 - share);
    if (above == 0) {
        const double largest = s->least[s->count - 1];
        return (amount){largest, isfinite(largest)};
    }
    const size_t rank = s->count - above;
    return rank < s->solved_count ? (amount){s->solved[rank], false} : need_at(s, rank);
}

estimate sample_quantile_estimate(const sample *s, double share)
{
    if (s->count == 0)
        return no_estimate();
    const size_t below = surely_below(s->count, share);
    return (estimate){sample_quantile(s, share), below ? need_at(s, below - 1) : (amount){0, false},
                      interval_top(s, share)};
}

estimate sample_mean_of_solved(const sample *s)
{
    return mean_estimate(s->solved, s->solved_count);
}

estimate sample_mean_of_all(const sample *s)
{
    if (s->count > 0 && isinf(s->least[s->count - 1]))
        return estimate_of(INFINITY, INFINITY, INFINITY);
    estimate mean = mean_estimate(s->least, s->count);
    mean.point.is_bound = mean.low.is_bound = mean.high.is_bound = s->solved_count < s->count;
    return mean;
}
