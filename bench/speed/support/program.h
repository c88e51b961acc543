/* Whole runs of the rrtbench program as sides to be measured. */
#ifndef BENCH_SPEED_SUPPORT_PROGRAM_H
#define BENCH_SPEED_SUPPORT_PROGRAM_H

#include "speed/support/side_by_side.h"

/* `rrtbench run FILE -j WORKERS --no-report` into a new temporary folder, timed from start to exit. */
typedef struct program_run {
    const char *file;
    unsigned workers;
} program_run;

speed_side program_side(program_run *run);
/* A new temporary folder, for the caller to remove. */
const char *speed_folder(rb_store *store);

#endif
