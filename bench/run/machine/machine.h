/* The machine as this process may use it, and binding threads to its CPUs. */
#ifndef BENCH_RUN_MACHINE_MACHINE_H
#define BENCH_RUN_MACHINE_MACHINE_H

#include <hwloc.h>

#include "base/store.h"

typedef struct machine {
    hwloc_topology_t topology;
    hwloc_bitmap_t allowed; /* what taskset, a cpuset or a launcher left to this process */
    double cpu_quota;       /* in CPUs; 0 for none */
    size_t thread_request;  /* OMP_NUM_THREADS; 0 if unset */
    size_t thread_limit;    /* OMP_THREAD_LIMIT; 0 for none */
    const char *host, *cpu, *system;
} machine;

/* Close the machine whether or not this succeeds. */
bool machine_open(machine *m, rb_store *store, rb_error *error);
void machine_close(machine *m);

size_t machine_count(const machine *m, hwloc_obj_type_t type);
/* Such as "0-3,8". */
const char *cpus_text(rb_store *store, hwloc_const_bitmap_t cpus);

enum { CPUS_TEXT_SIZE = 256 };

typedef struct binding {
    char cpus[CPUS_TEXT_SIZE]; /* as the system reports them afterwards; "" if it will not say */
    const char *failure;       /* why the thread is not where it was asked to be, or NULL */
} binding;

/* Binds the calling thread to a list such as cpus_text gives. */
binding machine_bind(const machine *m, const char *cpus);
/* Lets the calling thread, and any that it starts, run on every allowed CPU. */
void machine_release(const machine *m);

#endif
