/* Where a supervisor gets its trials and leaves their results: the results folder, or rank 0 of an MPI job.
 */
#ifndef BENCH_RUN_COORDINATOR_H
#define BENCH_RUN_COORDINATOR_H

#include "run/machine/machine.h"
#include "run/machine/speed_probe.h"
#include "run/team/message.h"

/* Long enough that the supervisor's rounds do not disturb the workers, and so short that kill -9 costs
 * little. */
enum { USUAL_TICK_MILLISECONDS = 20 };

/* Its owner embeds it as the first member. A false from any function ends the run. */
typedef struct coordinator {
    /* Once, when every worker is ready and before all else. OpenMP may give fewer workers than were asked. */
    bool (*begin)(struct coordinator *c, const binding *bindings, size_t worker_count, rb_error *error);
    /* Gives up to `room` trials, without waiting. */
    size_t (*fetch)(struct coordinator *c, task *tasks, size_t room);
    bool (*deliver)(struct coordinator *c, const message *m, rb_error *error);
    /* After each round of deliveries and fetching, and at least every `tick_milliseconds`. */
    bool (*tick)(struct coordinator *c, rb_error *error);

    int tick_milliseconds;
    bool exhausted;       /* no more trials will come */
    bool shared;          /* other supervisors draw on the same trials, so none should hoard them */
    const bool *given_up; /* for each cell, whether to drop its trials; may be NULL */
    speed_probe probe;    /* the supervisor pools its workers' readings here */
} coordinator;

#endif
