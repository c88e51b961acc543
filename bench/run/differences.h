/* Whether a resumed run, an MPI rank or a shard is the same experiment and build as a folder's record. */
#ifndef BENCH_RUN_DIFFERENCES_H
#define BENCH_RUN_DIFFERENCES_H

#include "results/run_record.h"

/* NULL if the second record's rows may join the first's. Otherwise an indented line for each of the first few
 * differences, each after a line break. The number of trials and what only shapes the report may differ. */
const char *record_differences(rb_store *store, const run_record *before, const run_record *now);

#endif
