/* What one thread needs in order to run trials on one problem. */
#ifndef RB_TRIAL_WORKER_H
#define RB_TRIAL_WORKER_H

#include "base/arena.h"
#include "trial/problem.h"

typedef struct rb_worker {
    const rb_problem *problem;
    rb_arena arena;
    struct rb_worker_state *state; /* for rb_trial_spec */
} rb_worker;

/* On failure, nothing is left open. */
bool rb_worker_open(rb_worker *worker, const rb_problem *problem, size_t memory_bytes, rb_error *error);
/* Does nothing to a worker that is all zeros. */
void rb_worker_close(rb_worker *worker);

#endif
