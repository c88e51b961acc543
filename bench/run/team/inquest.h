/* When to stop the workers' process, and which trial pays once it has ended too soon. */
#ifndef BENCH_RUN_TEAM_INQUEST_H
#define BENCH_RUN_TEAM_INQUEST_H

#include "run/team/job_book.h"
#include "run/team/team.h"

typedef enum stop_cause { STOP_NONE, STOP_DIED, STOP_OVERDUE, STOP_MEMORY } stop_cause;

/* What is known of one process of workers. Start with the first four members. */
typedef struct inquest {
    const run_plan *plan;
    const team *team;
    const job_book *book;
    uint32_t lone_job; /* the only trial that this process gets, or NO_JOB */

    size_t memory_limit; /* 0 for none */
    double last_look, calm_until;
    stop_cause cause;
} inquest;

/* Call it when the workers are ready, and before they have trials. */
void inquest_begin(inquest *q);
/* Call it every round. True, with `cause` set, if the process has died or must be killed. */
bool inquest_look(inquest *q);

typedef enum finding { FOUND_INNOCENT, FOUND_SUSPECT, FOUND_GUILTY } finding;

/* Of the trial that a worker was busy with. */
typedef struct verdict {
    finding finding;
    uint32_t job;
    rb_status status; /* the rest is for a guilty one */
    double seconds;
    char cause[160];
} verdict;

/* Once the process has ended and its messages are read, gives a verdict for each worker. */
void inquest_judge(const inquest *q, verdict *verdicts);
/* How the process ended, such as "was killed by SIGKILL". */
const char *inquest_ending(const inquest *q, rb_store *store);

#endif
