/* The estimated change in each measure of one cell. Amounts are compared as logarithms, so that a difference
 * is a ratio and no long trial outweighs the rest. */
#ifndef BENCH_COMPARE_EVIDENCE_H
#define BENCH_COMPARE_EVIDENCE_H

#include "compare/difference.h"

typedef struct evidence {
    difference change;
    double typical[SIDE_COUNT]; /* the share solved, or the geometric mean of what trials spent */
    bool depends_on_clock;      /* so that it says nothing across machines */
    bool is_censored;           /* `change` covers some trials only up to the censoring point */
} evidence;

/* How far a timeout may be blamed on the search. */
typedef enum clock_trust {
    CLOCKS_QUIET,
    CLOCKS_LOADED, /* only the CPU time that the trial got counts, and with more leeway */
    CLOCKS_UNLIKE, /* of two machines: not at all */
} clock_trust;

evidence success_evidence(const matched_trials *t, clock_trust trust);
/* Iterations, checks or path length. */
evidence amount_evidence(const matched_trials *t, metric_index metric);
/* With `same_search`, the sums are compared exactly and `typical` is the mean. Otherwise it is an amount. */
evidence instruction_evidence(const matched_trials *t, bool same_search);

typedef struct timing {
    evidence evidence;
    /* For paired trials: the mean log ratio in each block of the run, NaN where there was none. */
    double *block_means;
} timing;

/* The blocks of a duel are its rounds, which are then the sampling units too. With `round_count` 1, the
 * blocks are RUN_BLOCKS equal parts of the run, and the trials are the units. */
enum { RUN_BLOCKS = 8 };
timing time_evidence(rb_store *store, const matched_trials *t, metric_index clock, bool same_search,
                     size_t round_count);

/* The share of rounds that is trimmed at each end, since a burst of noise spoils whole rounds. */
#define ROUNDS_TRIMMED 0.2

#endif
