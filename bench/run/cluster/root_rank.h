/* Rank 0 of an MPI job: shares its recorder between its own workers and the other ranks. */
#ifndef BENCH_RUN_CLUSTER_ROOT_RANK_H
#define BENCH_RUN_CLUSTER_ROOT_RANK_H

#include "run/recorder.h"

/* Like supervise, but returns only when every rank is done. */
bool root_rank_supervise(recorder *r, rb_error *error);

#endif
