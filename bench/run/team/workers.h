/* The OpenMP team: each worker binds itself, takes jobs until the queue closes, and tells of each in
 * messages. */
#ifndef BENCH_RUN_TEAM_WORKERS_H
#define BENCH_RUN_TEAM_WORKERS_H

#include "run/plan.h"
#include "run/team/shared_memory.h"

/* For a process of their own. A byte written to `wake_pipe` wakes the supervisor before its next round. */
void workers_run(const run_plan *plan, shared_memory *shared, int wake_pipe);

#endif
