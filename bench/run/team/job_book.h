/* A supervisor's own list of the trials that it was given and that have no row yet. Workers cannot touch it,
 * so after a crash it says exactly what to run again. */
#ifndef BENCH_RUN_TEAM_JOB_BOOK_H
#define BENCH_RUN_TEAM_JOB_BOOK_H

#include "run/team/job_queue.h"

typedef struct job_entry {
    task task;
    uint64_t arrival; /* how many came before it */
    bool open;
    bool suspect; /* it was running when the workers died of no known cause */
} job_entry;

typedef struct job_book {
    job_entry *entries; /* by job */
    size_t capacity, open_count;
    uint32_t *free_jobs; /* the first capacity - open_count of them */
    uint64_t arrivals;
} job_book;

job_book job_book_new(rb_store *store, size_t capacity);
/* There must be room. */
uint32_t job_book_open(job_book *book, task t);
bool job_book_is_open(const job_book *book, uint32_t job);
void job_book_close(job_book *book, uint32_t job);
/* Closes the jobs of the cells that are marked. */
void job_book_drop_cells(job_book *book, const bool *dropped);
/* The one that arrived first, or NO_JOB. */
uint32_t job_book_first_suspect(const job_book *book);
/* Adds every open job to a new queue, in the order of arrival. */
void job_book_requeue(const job_book *book, job_queue *queue);

#endif
