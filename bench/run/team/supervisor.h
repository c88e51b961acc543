/* Keeps a process of workers fed with trials, and passes their results on. When a planner crashes or hangs,
 * it gives that trial a row, and starts new workers on those that were running beside it. */
#ifndef BENCH_RUN_TEAM_SUPERVISOR_H
#define BENCH_RUN_TEAM_SUPERVISOR_H

#include "run/coordinator.h"
#include "run/plan.h"

/* Returns when every trial that the coordinator gave has a row, or soon after a deferred interrupt. No worker
 * is left running. The caller must have no OpenMP threads. */
bool supervise(const run_plan *plan, coordinator *c, rb_error *error);

#endif
