/* From a cell's column of values to the sample that statistics are taken of. */
#ifndef BENCH_REPORT_CELL_SAMPLES_H
#define BENCH_REPORT_CELL_SAMPLES_H

#include "results/results.h"
#include "stats/sample.h"

/* What an unsolved trial stands for. */
typedef enum failure_rule {
    FAILURES_BY_STATUS, /* what it spent or more; infinity if no budget would have helped */
    FAILURES_CENSORED,  /* what it spent or more, however it ended */
    FAILURES_INFINITE,  /* infinity, as the length of a path that was not found */
    FAILURES_OMITTED,   /* it is left out */
} failure_rule;

/* The rule for a metric's estimates over all trials. */
failure_rule failure_rule_of_metric(const char *name);
/* The metric's column, or NULL. For the time to a first path, an unsolved trial has the time that it
 * searched. */
const double *cell_values(rb_store *store, const results *r, const result_cell *c, size_t metric);
/* `values` has one for each trial. If it is NULL, or none was recorded, the sample is empty. */
sample cell_sample_of(rb_store *store, const result_cell *c, const double *values, failure_rule rule);
/* As budget_limit_on. Where the folder gives no time limit, its shortest timeout shows it. */
double cell_limit(const result_cell *c, const char *metric);
/* Whether some trial went on after its first path, to improve or post-process it. */
bool cell_works_past_first_path(const results *r, const result_cell *c);
bool cell_records(const result_cell *c, size_t metric);
size_t cell_solved_count(const result_cell *c);

#endif
