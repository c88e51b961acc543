/* The OpenMP team: each worker binds itself, takes trials until none is left, and hands each one on. */
#ifndef BENCH_RUN_WORKERS_H
#define BENCH_RUN_WORKERS_H

#include "run/plan.h"
#include "run/runner.h"

/* Where the team's work goes. The owner embeds this as its first member. A false stops the team. */
typedef struct trial_sink {
    /* Once, when every worker is ready and before any trial. OpenMP may give fewer workers than were asked.
     */
    bool (*begin)(struct trial_sink *sink, const binding *bindings, size_t worker_count, rb_error *error);
    /* From all workers at once: a trial's row of trials.csv, and the cause if its path is invalid. */
    bool (*take)(struct trial_sink *sink, const finished_trial *t, const char *row, size_t row_size,
                 const char *cause, rb_error *error);
} trial_sink;

/* Returns when the schedule is empty or `stop` is set. A failure sets it too, and the first one is told. */
bool workers_run(const run_plan *plan, schedule *s, trial_sink *sink, atomic_bool *stop, rb_error *error);

#endif
