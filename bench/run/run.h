/* A run from start to end: claims the folder, runs the trials that it lacks, and leaves it sorted. */
#ifndef BENCH_RUN_RUN_H
#define BENCH_RUN_RUN_H

#include "run/folder_lock.h"
#include "run/plan.h"

typedef enum run_result {
    RUN_FINISHED,
    RUN_REFUSED, /* nothing was changed */
    RUN_FAILED,
    RUN_INTERRUPTED,
} run_result;

/* Makes and locks a folder that is nobody else's. RUN_FINISHED if that is done. */
run_result claim_folder(rb_store *store, const char *folder, folder_lock *lock, rb_error *error);
/* The caller releases the lock, once it has written its report. `rows` gets how many the folder holds.
 * Progress goes to standard error; the error is set for every result but the first. */
run_result run_trials(rb_store *store, const run_plan *plan, folder_lock *lock, uint64_t *rows,
                      rb_error *error);
/* For an MPI rank other than 0, once that has said to go. */
run_result run_as_remote_rank(rb_store *store, const run_plan *plan, rb_error *error);

#endif
