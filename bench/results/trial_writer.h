/* The text of trials.csv: its header, and the row of one trial. */
#ifndef BENCH_RESULTS_TRIAL_WRITER_H
#define BENCH_RESULTS_TRIAL_WRITER_H

#include <stdio.h>

#include "experiment/columns.h"

typedef struct finished_trial {
    const cell *cell;
    uint64_t trial, seed;
    rb_outcome outcome;
    bool never_returned;   /* it crashed or was killed, so only its status and seconds are known */
    const char *path_file; /* relative to the folder, or "" */
    const char *host;
} finished_trial;

void trial_write_header(FILE *stream, const column_layout *layout);
void trial_write_row(FILE *stream, const column_layout *layout, const finished_trial *t);

#endif
