/* Running trials on one thread: its memory, its state for each problem, and the check of each path. */
#ifndef BENCH_RUN_RUNNER_H
#define BENCH_RUN_RUNNER_H

#include "results/trial_writer.h"
#include "run/plan.h"
#include "run/schedule.h"

typedef struct runner {
    const experiment *experiment;
    const preparations *prepared;
    rb_simd simd;
    const atomic_bool *interrupt;
    rb_store store;
    rb_arena arena;
    struct rb_worker_state **states; /* for each cell; those of one problem share one */
} runner;

/* Call it on the thread that will run the trials, once that is bound, so that its memory is near. Close the
 * runner whether or not this succeeds. */
bool runner_open(runner *r, const run_plan *plan, const atomic_bool *interrupt, rb_error *error);
void runner_close(runner *r);

/* Plans, then verifies off the clock; `why` explains an invalid path. The result has no host or path file
 * yet, and its path holds until the next trial. */
finished_trial runner_run(runner *r, task t, rb_error *why);

#endif
