/* The process that holds the workers, as its supervisor sees it. It dies with the supervisor. */
#ifndef BENCH_RUN_TEAM_TEAM_H
#define BENCH_RUN_TEAM_TEAM_H

#include <sys/types.h>

#include "run/plan.h"
#include "run/team/shared_memory.h"

typedef struct team {
    shared_memory *shared;
    size_t shared_bytes;
    pid_t process;
    int wake_pipe, memory_file; /* descriptors; the second is of /proc/PID/statm */
    bool ended;
    int wait_status; /* once it has ended */
} team;

/* The caller must have no OpenMP threads: a forked child would wait for them for ever. */
bool team_start(team *t, const run_plan *plan, rb_error *error);
/* Sleeps until a worker wakes it, a signal comes, the process ends or the time is up. */
void team_wait(team *t, int milliseconds);
/* The resident bytes that no file backs; 0 if the system will not say. */
size_t team_memory(const team *t);
/* Returns once the process has ended. The shared memory can still be read. */
void team_kill(team *t);
/* Closes the queue, and gives idle workers a moment to end by themselves. */
void team_dismiss(team *t);
/* Kills the process if need be. */
void team_close(team *t);

#endif
