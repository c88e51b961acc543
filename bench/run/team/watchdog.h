/* Decides when to kill the workers' process, and which trial to blame once it has ended too soon. */
#ifndef BENCH_RUN_TEAM_WATCHDOG_H
#define BENCH_RUN_TEAM_WATCHDOG_H

#include "run/team/pending_jobs.h"
#include "run/team/team.h"

typedef enum stop_cause { STOP_NONE, STOP_DIED, STOP_OVERDUE, STOP_MEMORY } stop_cause;

/* Watches one process of workers. Set the first four members, and leave the rest zero. */
typedef struct watchdog {
    const run_plan *plan;
    const team *team;
    const pending_jobs *pending;
    uint32_t lone_job; /* the only trial that this process gets, or NO_JOB */

    size_t memory_limit;                  /* 0 for none */
    double last_check, no_timeouts_until; /* by rb_wall_clock */
    stop_cause cause;
} watchdog;

/* Call it when the workers are ready, and before they have trials. */
void watchdog_begin(watchdog *w);
/* Call it every round. True, with `cause` set, if the process has died or must be killed. */
bool watchdog_check(watchdog *w);

typedef enum blame_level { BLAME_NONE, BLAME_SUSPECTED, BLAME_CERTAIN } blame_level;

/* For the trial that a worker was busy with. A suspect is run again alone, to make certain. */
typedef struct blame {
    blame_level level;
    uint32_t job;
    rb_status status; /* this and the rest are for BLAME_CERTAIN */
    double seconds;
    char cause[160];
} blame;

/* Fills in an item for each worker. The process must have ended, and its messages must have been read. */
void watchdog_assign_blame(const watchdog *w, blame *blames);
/* How the process ended, such as "was killed by SIGKILL". */
const char *watchdog_describe_stop(const watchdog *w, rb_store *store);

#endif
