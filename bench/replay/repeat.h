/* Running a recorded trial again, and judging whether it came out the same. */
#ifndef BENCH_REPLAY_REPEAT_H
#define BENCH_REPLAY_REPEAT_H

#include <stdio.h>

#include "draw/sketch.h"
#include "results/results.h"
#include "trial/worker.h"

/* A trial's row of trials.csv. */
typedef struct recorded_trial {
    bool exists;
    rb_status status;
    double seconds;
    uint64_t iterations, nodes, digest;
} recorded_trial;

typedef struct repeated_trial {
    const cell *cell;
    rb_pages *read_only; /* the experiment's; may be NULL */
    recorded_trial recorded;
    rb_worker worker;
    rb_outcome outcome;
    rb_error flaw; /* what the planner did wrong, if anything */
    sketch notes;
} repeated_trial;

recorded_trial recorded_trial_find(const results *r, const cell *c, uint64_t trial);

/* Fills in the outcome and the notes of a trial whose cell and row are set. Whatever the result, they hold
 * until repeat_close. */
bool repeat_run(repeated_trial *t, rb_store *store, rb_trial_spec spec, rb_error *error);
void repeat_close(repeated_trial *t);

/* Says what came out and how it compares with the row. False if the two differ. */
bool repeat_judge(const repeated_trial *t, FILE *out);

#endif
