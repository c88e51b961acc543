/* An experiment's `published` tables and its `claims`, as docs/claims.md describes them. */
#ifndef BENCH_EXPERIMENT_CLAIMS_H
#define BENCH_EXPERIMENT_CLAIMS_H

#include "experiment/experiment.h"

/* For the loader: reads both sections of `root`, the whole file, and refuses what is malformed or names a
 * problem, planner or metric that these cells lack. With `cells_removed`, as after --planner or --set and in
 * a recorded experiment, what names absent cells is let through, and the report skips it. */
bool claims_check(rb_store *store, const struct rb_yaml *root, const cell *cells, size_t cell_count,
                  bool cells_removed, rb_error *error);

#endif
