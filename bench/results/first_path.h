/* When each solved trial had its first path, also in folders whose trials.csv does not say. */
#ifndef BENCH_RESULTS_FIRST_PATH_H
#define BENCH_RESULTS_FIRST_PATH_H

#include "results/results.h"

/* A value for each trial, NaN unless it is solved. Where the column is absent or empty, the time is that of
 * the first improvement, or else that of the search without post-processing, or else the whole trial's. */
const double *first_path_times(rb_store *store, const results *r, const result_cell *c);

#endif
