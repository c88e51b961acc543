/* The OpenMP team: each worker binds itself, takes jobs until the queue closes, and tells of each in
 * messages. */
#ifndef BENCH_RUN_TEAM_WORKERS_H
#define BENCH_RUN_TEAM_WORKERS_H

#include "run/plan.h"
#include "run/team/workshop.h"

/* For a process of their own. A byte written to `doorbell` wakes the supervisor before its next round. */
void workers_run(const run_plan *plan, workshop *shop, int doorbell);

#endif
