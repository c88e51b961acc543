#include "run/monitor.h"

#include <string.h>
#include <time.h>

#include "core/budget.h"
#include "run/interrupt.h"

enum { TICK_NANOSECONDS = 200000000, SECOND_NANOSECONDS = 1000000000, GRACE_TICKS = 3, SYNC_TICKS = 25 };

/* False once the monitor is to stop. */
static bool sleep_a_tick(monitor *m)
{
    struct timespec until;
    clock_gettime(CLOCK_MONOTONIC, &until);
    until.tv_nsec += TICK_NANOSECONDS;
    until.tv_sec += until.tv_nsec / SECOND_NANOSECONDS;
    until.tv_nsec %= SECOND_NANOSECONDS;
    pthread_mutex_lock(&m->lock);
    while (!m->stopping && pthread_cond_timedwait(&m->wake, &m->lock, &until) == 0)
        continue;
    const bool go_on = !m->stopping;
    pthread_mutex_unlock(&m->lock);
    return go_on;
}

static void *watch(void *context)
{
    monitor *m = context;
    machine_release(m->machine); /* or it would share the core of the worker that started it */
    const double began = rb_wall_clock();
    uint64_t rows_synced = 0;
    unsigned ticks_interrupted = 0;
    for (uint64_t tick = 1; sleep_a_tick(m); tick++) {
        const uint64_t rows = m->journal->rows_added;
        if (interrupt_received()) {
            progress_clear(&m->progress);
            if (++ticks_interrupted == GRACE_TICKS)
                interrupt_exit();
            continue;
        }
        progress_show(&m->progress, rows, rb_wall_clock() - began);
        if (tick % SYNC_TICKS == 0 && rows > rows_synced) {
            journal_sync(m->journal);
            rows_synced = rows;
        }
    }
    progress_clear(&m->progress);
    return NULL;
}

bool monitor_start(monitor *m, journal *j, progress shown, const machine *host, rb_error *error)
{
    *m = (monitor){.journal = j, .progress = shown, .machine = host, .lock = PTHREAD_MUTEX_INITIALIZER};
    pthread_condattr_t attributes;
    pthread_condattr_init(&attributes);
    pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
    pthread_cond_init(&m->wake, &attributes);
    pthread_condattr_destroy(&attributes);
    const int failure = pthread_create(&m->thread, NULL, watch, m);
    return !failure || rb_fail(error, "cannot start a thread: %s", strerror(failure));
}

void monitor_stop(monitor *m)
{
    pthread_mutex_lock(&m->lock);
    m->stopping = true;
    pthread_cond_signal(&m->wake);
    pthread_mutex_unlock(&m->lock);
    pthread_join(m->thread, NULL);
    pthread_cond_destroy(&m->wake);
    pthread_mutex_destroy(&m->lock);
}
