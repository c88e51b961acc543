/* Giving each trial of a run on one worker the number of instructions that it executed. */
#ifndef BENCH_COMPARE_INSTRUCTION_COUNTS_H
#define BENCH_COMPARE_INSTRUCTION_COUNTS_H

#include "compare/difference.h"

/* In counted results, this takes the place of the planners' counters. NaN for a trial that never returned. */
#define METRIC_INSTRUCTIONS METRIC_FIRST_COUNTER

/* `log` is the path of the run's instruction log, which release 0.1.0 does not write. `counts` has one for
 * each trial that returned, in running order; if it is NULL, they are the log's own. Gives a copy of the
 * results, or NULL unless every trial that returned has a count. */
const results *with_instruction_counts(rb_store *store, const results *r, const char *log,
                                       const number_list *counts, rb_error *error);

#endif
