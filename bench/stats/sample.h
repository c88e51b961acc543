/* What the trials of one cell would need in order to solve, as far as that is known.
 *
 * A solved trial's need is what it spent. One that ran out of budget needs what it spent or more, and one
 * that can never solve needs infinity. So the k-th smallest need lies between the k-th smallest of the least
 * needs and the k-th smallest solved one. Nothing is assumed about why a trial stopped: Kaplan-Meier would
 * take the stop to be independent of the need, which is false when iterations are capped and time measured.
 */
#ifndef BENCH_STATS_SAMPLE_H
#define BENCH_STATS_SAMPLE_H

#include "base/store.h"
#include "stats/bracket.h"

typedef enum trial_end {
    END_SOLVED,
    END_CENSORED, /* stopped by a budget */
    END_NEVER,    /* no budget would have helped */
} trial_end;

typedef struct observation {
    double spent;
    trial_end end;
} observation;

typedef struct sample {
    const double *least; /* each trial's least need, ascending */
    size_t count;
    const double *solved; /* ascending */
    size_t solved_count;
    /* If it pools several scenes: their own samples. Its intervals then take the scene as the unit. */
    const struct sample *scenes;
    size_t scene_count;
} sample;

sample sample_of(rb_store *store, const observation *observations, size_t count);
/* `scenes` must outlive it. */
sample sample_pooled(rb_store *store, const sample *scenes, size_t count);

/* `level` is from 0 to 1. Interpolates between order statistics, as NumPy and R do by default. It is a bound
 * unless it is the same whatever the censored trials need. */
amount sample_quantile(const sample *s, double level);
/* Adds the distribution-free interval between two order statistics. With too few trials for those, the
 * interval starts at 0 (minus infinity if a value is negative), or its upper end is a bound. */
estimate sample_quantile_estimate(const sample *s, double level);

/* Adds to the estimate of the median the most that it can be. */
bracket sample_median_range(const sample *s, estimate median);
/* The median of values that are each known only to lie in a range, with the sign test's interval. Their own
 * intervals play no part. */
bracket median_of_brackets(const bracket *values, size_t count);

estimate sample_mean_of_solved(const sample *s);
/* A bound if any trial is censored, and infinite if any can never solve. */
estimate sample_mean_of_all(const sample *s);
/* The mean of each need or the limit, whichever is less: the restricted mean of survival analysis. It is a
 * range only if a trial was censored below the limit. Its lower end is Gaffke's bound, which one trial at a
 * distant limit does not drag to 0 as it does Student's. The limit may be infinite. */
bracket sample_mean_restricted(const sample *s, double limit);

#endif
