#include "run/team/job_book.h"

#include <stdlib.h>

job_book job_book_new(rb_store *store, size_t capacity)
{
    const job_book book = {.entries = RB_NEW(store, job_entry, capacity),
                           .capacity = capacity,
                           .free_jobs = RB_NEW(store, uint32_t, capacity)};
    for (size_t i = 0; i < capacity; i++)
        book.free_jobs[i] = (uint32_t)(capacity - 1 - i);
    return book;
}

uint32_t job_book_open(job_book *book, task t)
{
    const uint32_t job = book->free_jobs[book->capacity - ++book->open_count];
    book->entries[job] = (job_entry){.task = t, .arrival = book->arrivals++, .open = true};
    return job;
}

bool job_book_is_open(const job_book *book, uint32_t job)
{
    return job < book->capacity && book->entries[job].open;
}

void job_book_close(job_book *book, uint32_t job)
{
    book->entries[job].open = book->entries[job].suspect = false;
    book->free_jobs[book->capacity - book->open_count--] = job;
}

void job_book_drop_cells(job_book *book, const bool *dropped)
{
    for (uint32_t job = 0; job < book->capacity; job++)
        if (book->entries[job].open && dropped[book->entries[job].task.cell])
            job_book_close(book, job);
}

uint32_t job_book_first_suspect(const job_book *book)
{
    uint32_t first = NO_JOB;
    for (uint32_t job = 0; job < book->capacity; job++)
        if (book->entries[job].suspect &&
            (first == NO_JOB || book->entries[job].arrival < book->entries[first].arrival))
            first = job;
    return first;
}

static int by_arrival(const void *left, const void *right)
{
    const uint64_t a = (*(const job_entry *const *)left)->arrival;
    const uint64_t b = (*(const job_entry *const *)right)->arrival;
    return (a > b) - (a < b);
}

void job_book_requeue(const job_book *book, job_queue *queue)
{
    rb_store scratch = {0};
    const job_entry **open = RB_NEW(&scratch, const job_entry *, book->open_count);
    size_t count = 0;
    for (const job_entry *entry = book->entries; entry < book->entries + book->capacity; entry++)
        if (entry->open)
            open[count++] = entry;
    qsort(open, count, sizeof *open, by_arrival);
    for (size_t i = 0; i < count; i++)
        job_queue_add(queue, (uint32_t)(open[i] - book->entries), open[i]->task);
    rb_store_free(&scratch);
}
