/* Running trials on one thread: its memory, and its state for each problem. */
#ifndef BENCH_RUN_TEAM_RUNNER_H
#define BENCH_RUN_TEAM_RUNNER_H

#include "results/trial_writer.h"
#include "run/machine/instruction_log.h"
#include "run/plan.h"
#include "run/schedule.h"

typedef struct runner {
    const run_plan *plan;
    rb_store store;
    rb_arena arena;
    struct rb_worker_state **states; /* for each cell; those of one problem share one */
    instruction_log instructions;
} runner;

/* Call it on the thread that will run the trials, once that is bound, so that its memory is near. Close the
 * runner whether or not this succeeds. */
bool runner_open(runner *r, const run_plan *plan, rb_error *error);
void runner_close(runner *r);

/* The path is not verified yet, and holds until the next trial. */
finished_trial runner_plan(runner *r, task t);

/* All of a row that is known before its trial runs. */
finished_trial trial_to_finish(const run_plan *plan, task t);
size_t largest_memory_budget(const experiment *e);

#endif
