/* Tells `duel --instructions` which trials a worker ran, in which order, and how many instructions the CPU's
 * own counter saw in each. It does nothing unless the environment names a file to append to:
 *
 *     format 1                  when a worker starts
 *     CELL TRIAL INSTRUCTIONS   after each trial that returns; 0 instructions if they were not counted
 *
 * CELL is an index into the cells of run.yaml. The lines of several workers would mix, so run one. */
#ifndef BENCH_RUN_MACHINE_INSTRUCTION_LOG_H
#define BENCH_RUN_MACHINE_INSTRUCTION_LOG_H

#include <stdint.h>
#include <stdio.h>

#include "base/error.h"

#define INSTRUCTION_LOG_VARIABLE "RRTBENCH_INSTRUCTION_LOG"
/* Slow trials read the clock more often, so load would change valgrind's counts. Setting this stops that. */
#define FIXED_STRIDE_VARIABLE "RRTBENCH_FIXED_STRIDE"
#define INSTRUCTION_LOG_HEADING "format 1"

/* What read(2) gives for the counter. It misses instructions while it is enabled but not running. */
typedef struct counter_reading {
    uint64_t count, time_enabled, time_running;
} counter_reading;

/* All zeros is a log that records nothing. */
typedef struct instruction_log {
    FILE *file;
    int counter; /* -1 if the machine has none */
    counter_reading at_begin;
    bool fixed_stride; /* for each trial's spec */
} instruction_log;

/* Call these on the thread that runs the trials. */
bool instruction_log_open(instruction_log *log, rb_error *error);
void instruction_log_begin(instruction_log *log);
void instruction_log_end(instruction_log *log, size_t cell, uint64_t trial);
void instruction_log_close(instruction_log *log);

#endif
