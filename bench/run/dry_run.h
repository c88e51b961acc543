/* `run --dry-run`: prints what a run would do. */
#ifndef BENCH_RUN_DRY_RUN_H
#define BENCH_RUN_DRY_RUN_H

#include "run/plan.h"

/* Writes nothing. False where the run would be refused. */
bool run_describe(rb_store *store, const run_plan *plan, rb_error *error);

#endif
