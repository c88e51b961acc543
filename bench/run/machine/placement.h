/* How many workers to start, and on which CPUs. */
#ifndef BENCH_RUN_MACHINE_PLACEMENT_H
#define BENCH_RUN_MACHINE_PLACEMENT_H

#include "run/machine/machine.h"

enum { MOST_WORKERS = 4096 };

typedef enum pin_mode { PIN_CORES, PIN_THREADS, PIN_NONE } pin_mode;

typedef struct placement_request {
    pin_mode pin;
    size_t workers; /* 0 leaves it to the machine */
    /* The MPI ranks that have the same allowed CPUs and divide them, and this one's index among them. */
    size_t sharers, share_index;
    size_t ranks_on_host; /* 0 without MPI */
} placement_request;

typedef struct worker_place {
    const char *cpus;    /* the system's numbers, such as "3,67" */
    int core, numa_node; /* hwloc's logical indices; -1 when not pinned */
} worker_place;

typedef struct placement {
    pin_mode pin;
    const worker_place *places; /* one for each worker */
    size_t worker_count;
    size_t allowed_cores;
    const char *const *warnings;
    size_t warning_count;
} placement;

/* Takes the fastest kind of core first, spreads over NUMA nodes and caches, and gives a core a second worker
 * only when every core has one. */
placement placement_plan(rb_store *store, const machine *m, placement_request request);

/* The placement of the workers that OpenMP really started, with warnings for any missing or unbound. */
placement placement_as_bound(rb_store *store, placement planned, const binding *bindings, size_t count);

const char *pin_mode_name(pin_mode pin);
bool pin_mode_parse(const char *text, pin_mode *pin, rb_error *error);

#endif
