/* From a cell's column of values to the sample that statistics are taken of. */
#ifndef BENCH_REPORT_CELL_SAMPLES_H
#define BENCH_REPORT_CELL_SAMPLES_H

#include "results/results.h"
#include "stats/sample.h"

/* What an unsolved trial stands for. */
typedef enum sampling {
    SAMPLE_NEEDS,  /* what it spent or more; infinity if no budget would have helped */
    SAMPLE_SPENT,  /* what it spent or more, however it ended */
    SAMPLE_SOLVED, /* nothing */
} sampling;

/* A path's length is sampled from solved trials alone. */
sampling sampling_of_metric(const char *name);
/* `values` has one for each trial. If it is NULL, or none was recorded, the sample is empty. */
sample cell_sample_of(rb_store *store, const result_cell *c, const double *values, sampling how);
bool cell_records(const result_cell *c, size_t metric);
size_t cell_solved_count(const result_cell *c);

#endif
