/* A fixed loop that a worker times between trials. It slows down when another thread shares the core or the
 * clock rate falls, and so reveals load that /proc/stat cannot: another virtual machine on the same host. */
#ifndef BENCH_RUN_MACHINE_SPEED_PROBE_H
#define BENCH_RUN_MACHINE_SPEED_PROBE_H

#include <stdint.h>

/* Start from all zeros. */
typedef struct speed_probe {
    double log_sum; /* of the readings, in seconds */
    uint64_t count;
    double due_in; /* seconds of trials until the next */
} speed_probe;

/* Call after each trial, with its time. It takes a reading now and then; only on x86-64. */
void speed_probe_follow(speed_probe *probe, double trial_seconds);
void speed_probe_pool(speed_probe *into, const speed_probe *probe);
/* The geometric mean of the readings, or 0 if there are none. */
double speed_probe_seconds(const speed_probe *probe);

#endif
