#include "run/team/pending_jobs.h"

#include <assert.h>
#include <stdlib.h>

pending_jobs pending_jobs_new(rb_store *store, size_t capacity)
{
    assert(capacity <= MOST_JOBS);
    const pending_jobs pending = {.entries = RB_NEW(store, job_entry, capacity),
                                  .capacity = capacity,
                                  .free_jobs = RB_NEW(store, uint32_t, capacity)};
    for (size_t i = 0; i < capacity; i++)
        pending.free_jobs[i] = (uint32_t)(capacity - 1 - i);
    return pending;
}

uint32_t pending_jobs_add(pending_jobs *pending, task t)
{
    assert(pending->count < pending->capacity);
    pending->count++;
    const uint32_t job = pending->free_jobs[pending->capacity - pending->count];
    pending->entries[job] = (job_entry){.task = t, .arrival = pending->arrivals++, .is_pending = true};
    return job;
}

bool job_is_pending(const pending_jobs *pending, uint32_t job)
{
    return job < pending->capacity && pending->entries[job].is_pending;
}

void pending_jobs_remove(pending_jobs *pending, uint32_t job)
{
    assert(job_is_pending(pending, job));
    pending->entries[job].is_pending = pending->entries[job].suspect = false;
    pending->free_jobs[pending->capacity - pending->count--] = job;
}

void pending_jobs_drop_cells(pending_jobs *pending, const bool *dropped)
{
    for (uint32_t job = 0; job < pending->capacity; job++)
        if (pending->entries[job].is_pending && dropped[pending->entries[job].task.cell])
            pending_jobs_remove(pending, job);
}

uint32_t pending_jobs_first_suspect(const pending_jobs *pending)
{
    uint32_t first = NO_JOB;
    for (uint32_t job = 0; job < pending->capacity; job++)
        if (pending->entries[job].suspect &&
            (first == NO_JOB || pending->entries[job].arrival < pending->entries[first].arrival))
            first = job;
    return first;
}

static int by_arrival(const void *left, const void *right)
{
    const uint64_t a = (*(const job_entry *const *)left)->arrival;
    const uint64_t b = (*(const job_entry *const *)right)->arrival;
    return (a > b) - (a < b);
}

void pending_jobs_requeue(const pending_jobs *pending, job_queue *queue)
{
    rb_store scratch = {0};
    const job_entry **sorted = RB_NEW(&scratch, const job_entry *, pending->count);
    size_t count = 0;
    for (const job_entry *entry = pending->entries; entry < pending->entries + pending->capacity; entry++)
        if (entry->is_pending)
            sorted[count++] = entry;
    qsort(sorted, count, sizeof *sorted, by_arrival);
    for (size_t i = 0; i < count; i++)
        job_queue_add(queue, (uint32_t)(sorted[i] - pending->entries), sorted[i]->task);
    rb_store_free(&scratch);
}
