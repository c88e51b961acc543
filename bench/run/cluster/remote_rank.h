/* A rank other than 0: gets its trials from rank 0 and sends it all their results, so it needs no folder. */
#ifndef BENCH_RUN_CLUSTER_REMOTE_RANK_H
#define BENCH_RUN_CLUSTER_REMOTE_RANK_H

#include "run/plan.h"

/* Like supervise. */
bool remote_rank_supervise(rb_store *store, const run_plan *plan, rb_error *error);

#endif
