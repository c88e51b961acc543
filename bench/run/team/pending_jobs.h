/* A supervisor's own list of the trials that it was given and that have no row yet. Workers cannot touch it,
 * so after a crash it says exactly what to run again. */
#ifndef BENCH_RUN_TEAM_PENDING_JOBS_H
#define BENCH_RUN_TEAM_PENDING_JOBS_H

#include "run/team/job_queue.h"

typedef struct job_entry {
    task task;
    uint64_t arrival; /* how many came before it */
    bool is_pending;
    bool suspect; /* it was running when the workers died of no known cause */
} job_entry;

typedef struct pending_jobs {
    job_entry *entries; /* by job */
    size_t capacity, count;
    uint32_t *free_jobs; /* a stack of the capacity - count numbers that are not in use */
    uint64_t arrivals;
} pending_jobs;

pending_jobs pending_jobs_new(rb_store *store, size_t capacity);
/* Returns the job's number. There must be room. */
uint32_t pending_jobs_add(pending_jobs *pending, task t);
bool job_is_pending(const pending_jobs *pending, uint32_t job);
void pending_jobs_remove(pending_jobs *pending, uint32_t job);
/* Removes the jobs of the cells that are marked. */
void pending_jobs_drop_cells(pending_jobs *pending, const bool *dropped);
/* The one that arrived first, or NO_JOB. */
uint32_t pending_jobs_first_suspect(const pending_jobs *pending);
/* Adds every pending job to a new queue, in the order of arrival. */
void pending_jobs_requeue(const pending_jobs *pending, job_queue *queue);

#endif
