/* The memory that a supervisor shares with its workers' process. It outlives their crash, and so tells what
 * each was doing. */
#ifndef BENCH_RUN_TEAM_SHARED_MEMORY_H
#define BENCH_RUN_TEAM_SHARED_MEMORY_H

#include "run/machine/machine.h"
#include "run/machine/speed_probe.h"
#include "run/team/job_queue.h"

/* In place of a signal's number. */
enum { NO_FAULT = 0, FAULT_CALLED_EXIT = -1, FAULT_WROTE_TO_PROBLEM = -2 };

/* What one worker is doing, and its outgoing messages. */
typedef struct worker_slot {
    atomic_bool busy;     /* with planning or verifying `job` */
    atomic_bool planning; /* since `began`, by rb_wall_clock */
    atomic_uint job;
    _Atomic double began;
    atomic_int fault; /* the signal that this worker's own code raised */
    binding binding;
    speed_probe probe; /* read once the process has ended */
    ring messages;
} worker_slot;

typedef struct shared_memory {
    atomic_size_t ready_workers; /* 0 until all that OpenMP gave are bound and set up */
    job_queue queue;
    worker_slot slots[];
} shared_memory;

#endif
