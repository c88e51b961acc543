/* A lock-free queue of trials in shared memory, with one producer, the supervisor, and the workers as its
 * consumers. Taking a job needs no system call unless the queue is empty. */
#ifndef BENCH_RUN_TEAM_JOB_QUEUE_H
#define BENCH_RUN_TEAM_JOB_QUEUE_H

#include "run/schedule.h"
#include "run/team/ring.h"

/* Jobs are numbered from 0 to below this. A number is used again once its trial has a row. */
enum { MOST_JOBS = 1 << 18 };
#define NO_JOB UINT32_MAX

/* All zeros is empty. */
typedef struct job_queue {
    alignas(CACHE_LINE) atomic_uint_fast64_t taken;
    alignas(CACHE_LINE) atomic_uint_fast64_t published;
    atomic_uint version; /* the futex that idle workers wait on; it changes with each publication */
    atomic_bool closed;
    alignas(CACHE_LINE) uint64_t added;
    atomic_uint order[MOST_JOBS]; /* a ring of job numbers, which the three counts index */
    task tasks[MOST_JOBS];        /* by job */
} job_queue;

/* For the supervisor. Workers see a job once it is published. */
void job_queue_add(job_queue *q, uint32_t job, task t);
void job_queue_publish(job_queue *q);
void job_queue_close(job_queue *q);

/* For workers. NO_JOB if the queue is empty. */
uint32_t job_queue_try(job_queue *q);
/* Sleeps until there is a job. NO_JOB once the queue is closed. */
uint32_t job_queue_wait(job_queue *q);

#endif
