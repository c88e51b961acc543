/* When to stop the workers' process, and which trial pays once it has ended too soon. */
#ifndef BENCH_RUN_TEAM_WATCHDOG_H
#define BENCH_RUN_TEAM_WATCHDOG_H

#include "run/team/pending_jobs.h"
#include "run/team/team.h"

typedef enum stop_cause { STOP_NONE, STOP_DIED, STOP_OVERDUE, STOP_MEMORY } stop_cause;

/* What is known of one process of workers. Start with the first four members. */
typedef struct watchdog {
    const run_plan *plan;
    const team *team;
    const pending_jobs *pending;
    uint32_t lone_job; /* the only trial that this process gets, or NO_JOB */

    size_t memory_limit; /* 0 for none */
    double last_check, calm_until;
    stop_cause cause;
} watchdog;

/* Call it when the workers are ready, and before they have trials. */
void watchdog_begin(watchdog *w);
/* Call it every round. True, with `cause` set, if the process has died or must be killed. */
bool watchdog_check(watchdog *w);

typedef enum blame_level { BLAME_NONE, BLAME_SUSPECTED, BLAME_CERTAIN } blame_level;

/* Of the trial that a worker was busy with. */
typedef struct blame {
    blame_level level;
    uint32_t job;
    rb_status status; /* the rest is for a guilty one */
    double seconds;
    char cause[160];
} blame;

/* Once the process has ended and its messages are read, gives a blame for each worker. */
void watchdog_assign_blame(const watchdog *w, blame *blames);
/* How the process ended, such as "was killed by SIGKILL". */
const char *watchdog_describe_stop(const watchdog *w, rb_store *store);

#endif
