/* Whether the times of two runs can be compared: whether they ran on one machine, and under what load. CPU
 * time does not hide load, since a program that shares a core or a cache slows cells unequally. */
#ifndef BENCH_COMPARE_LOAD_H
#define BENCH_COMPARE_LOAD_H

#include "compare/pairing.h"

/* The most that light load is taken to slow a trial: two threads on one core each get half of it. */
#define LIGHT_LOAD_SLOWDOWN 2.0

typedef enum load_level {
    LOAD_NONE,
    LOAD_LIGHT, /* others were busy, but trials mostly kept their CPUs */
    LOAD_HEAVY, /* trials queued for their CPUs */
} load_level;

typedef struct seen_load {
    load_level level;
    double waited; /* the share of the trials' wall time that they spent off the CPU */
    double others; /* the share of the machine's CPU time that other programs took; 0 if not recorded */
} seen_load;

/* False if either text is empty, which stands for unknown. */
bool known_to_differ(const char *a, const char *b);
/* A host that ran some of r's trials and none of the other's, or NULL. */
const char *host_of_only(const results *r, const results *other);
/* False if the hosts or the CPU models are known to differ. */
bool ran_on_one_machine(const results *const of[SIDE_COUNT]);

/* With `may_sleep`, a plug-in's waits are taken to be its own, unless other programs were busy. */
seen_load load_seen_in(const results *r, bool may_sleep);
/* How many times slower the speed probe was in its slowest start of the two runs than in its fastest, on one
 * model of CPU. 1 if that is within the probe's own noise, or unknown. */
double probe_slowdown(const results *const of[SIDE_COUNT]);

#endif
