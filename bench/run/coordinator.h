/* A supervisor's source of trials and sink for results: the results folder, or rank 0 of an MPI job. */
#ifndef BENCH_RUN_COORDINATOR_H
#define BENCH_RUN_COORDINATOR_H

#include "run/machine/machine.h"
#include "run/machine/speed_probe.h"
#include "run/team/message.h"

/* Long enough that the supervisor does not disturb the workers, and short enough that a kill loses little. */
enum { USUAL_TICK_MILLISECONDS = 20 };

/* Its owner embeds it as the first member. A false from any function ends the run. */
typedef struct coordinator {
    /* Optional. Called first, when the workers are ready. OpenMP may start fewer than were asked for. */
    bool (*begin)(struct coordinator *c, const binding *bindings, size_t worker_count, rb_error *error);
    /* Gives up to `room` trials, without waiting. */
    size_t (*fetch)(struct coordinator *c, task *tasks, size_t room);
    bool (*deliver)(struct coordinator *c, const message *m, rb_error *error);
    /* Optional. Called after each round of delivering and fetching, and at least every tick. */
    bool (*tick)(struct coordinator *c, rb_error *error);

    int tick_milliseconds;
    bool exhausted;       /* no more trials will come */
    bool shared;          /* other supervisors draw on the same trials, so none should fetch far ahead */
    const bool *given_up; /* for each cell, whether to drop its trials; may be NULL */
    speed_probe probe;    /* the supervisor pools its workers' readings here */
} coordinator;

#endif
