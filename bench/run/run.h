/* A run from start to end: claims the folder, runs the trials that it lacks, and leaves it sorted. */
#ifndef BENCH_RUN_RUN_H
#define BENCH_RUN_RUN_H

#include "run/folder_lock.h"
#include "run/plan.h"

/* The caller releases the lock, once it has written its report. `rows` gets how many the folder holds.
 * Progress goes to standard error. */
exit_status run_trials(rb_store *store, const run_plan *plan, folder_lock *lock, uint64_t *rows,
                       rb_error *error);
/* For an MPI rank other than 0, once rank 0 has said that there are trials to run. */
bool run_as_remote_rank(rb_store *store, const run_plan *plan, rb_error *error);

#endif
