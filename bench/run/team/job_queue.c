#include "run/team/job_queue.h"

#include <assert.h>
#include <limits.h>
#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

/* A bare futex: unlike a condition variable, it has no lock that a dying worker could leave held. */
static void wake_sleepers(job_queue *q)
{
    q->version++;
    syscall(SYS_futex, &q->version, FUTEX_WAKE, INT_MAX, NULL, NULL, 0);
}

void job_queue_add(job_queue *q, uint32_t job, task t)
{
    assert(job < MOST_JOBS);
    q->tasks[job] = t;
    atomic_store_explicit(&q->order[q->added++ % MOST_JOBS], job, memory_order_relaxed);
}

void job_queue_publish(job_queue *q)
{
    if (q->published == q->added)
        return;
    q->published = q->added;
    wake_sleepers(q);
}

void job_queue_close(job_queue *q)
{
    q->closed = true;
    wake_sleepers(q);
}

uint32_t job_queue_try(job_queue *q)
{
    for (uint_fast64_t next = q->taken; next < q->published;) {
        /* The job is read before `taken` moves on, since the supervisor may then reuse its place. */
        const uint32_t job = q->order[next % MOST_JOBS];
        if (atomic_compare_exchange_weak(&q->taken, &next, next + 1))
            return job;
    }
    return NO_JOB;
}

uint32_t job_queue_wait(job_queue *q)
{
    for (;;) {
        const unsigned seen = q->version;
        const uint32_t job = job_queue_try(q);
        if (job != NO_JOB || q->closed)
            return job;
        syscall(SYS_futex, &q->version, FUTEX_WAIT, seen, NULL, NULL, 0);
    }
}
