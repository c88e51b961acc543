/* Sorting trials.csv by cell and trial, holding only each row's place in memory. */
#ifndef BENCH_RESULTS_TRIAL_SORT_H
#define BENCH_RESULTS_TRIAL_SORT_H

#include "results/label_index.h"

/* `cells` numbers the pairs of problem and planner; rows of any other pair go last. Rows keep their text,
 * and the file is replaced in one step or not at all. */
bool trials_sort(const char *path, const label_index *cells, rb_error *error);

#endif
