/* The OpenMP team: each worker binds itself, runs jobs until the queue closes, and sends their results. */
#ifndef BENCH_RUN_TEAM_WORKERS_H
#define BENCH_RUN_TEAM_WORKERS_H

#include "run/plan.h"
#include "run/team/shared_memory.h"

/* Needs a process of its own. A byte written to `wake_pipe` wakes the supervisor before its next round. */
void workers_run(const run_plan *plan, shared_memory *shared, int wake_pipe);

#endif
