/* A thread that mostly sleeps beside the workers. It shows progress, has the rows put on the disk now and
 * then, and ends the process if a worker is too slow to heed an interrupt. */
#ifndef BENCH_RUN_MONITOR_H
#define BENCH_RUN_MONITOR_H

#include "results/journal.h"
#include "run/machine.h"
#include "run/progress.h"

typedef struct monitor {
    journal *journal;
    progress progress;
    const machine *machine;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t wake;
    bool stopping;
} monitor;

bool monitor_start(monitor *m, journal *j, progress shown, const machine *host, rb_error *error);
void monitor_stop(monitor *m);

#endif
