/* How much parallel running inflated a folder's times: a random sample of its trials is repeated alone, and
 * the same seeds do the same work. */
#ifndef BENCH_RUN_INFLATION_H
#define BENCH_RUN_INFLATION_H

#include "run/plan.h"
#include "run/resume.h"

/* Repeats up to the plan's `repeat_alone` trials on one worker, and prints what it finds. `found->trials` is
 * 0, with a warning, if too few can be repeated. */
bool inflation_measure(rb_store *store, const run_plan *plan, const label_index *cells, time_inflation *found,
                       rb_error *error);
/* The geometric mean of the ratios of each trial's time beside others to its time alone. Needs two trials. */
time_inflation inflation_of(const double *together, const double *alone, size_t count);

#endif
