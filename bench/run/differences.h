/* What stands between a folder's record and a run that would add to it. */
#ifndef BENCH_RUN_DIFFERENCES_H
#define BENCH_RUN_DIFFERENCES_H

#include "run/plan.h"

/* NULL if the plan's rows may join the record's. Otherwise an indented line for each of the first few
 * differences, each after a line break. The number of trials and what only shapes the report may differ. */
const char *run_differences(rb_store *store, const run_record *before, const run_plan *plan);

#endif
