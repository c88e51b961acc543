/* The statistics of every cell of a results folder: all that tables and figures are made from. */
#ifndef BENCH_REPORT_SUMMARY_H
#define BENCH_REPORT_SUMMARY_H

#include "results/results.h"
#include "stats/sample.h"

enum { STATUS_COUNT = RB_CRASHED + 1 };

typedef struct metric_summary {
    estimate median, lower_quartile, upper_quartile;
    estimate mean_of_solved, mean_of_all;
    amount whisker_low, whisker_high; /* the 5% and 95% quantiles */
} metric_summary;

typedef struct cell_summary {
    const result_cell *cell;
    size_t planner; /* its place among the folder's planners, which fixes its look in every figure */
    size_t ended[STATUS_COUNT];
    estimate success;
    const metric_summary *metrics; /* for each of the folder's; all NaN for one that the cell lacks */
} cell_summary;

typedef struct problem_summary {
    const cell_summary *cells;
    size_t cell_count;
} problem_summary;

typedef struct summary {
    const results *results;
    const cell_summary *cells;
    size_t cell_count;
    const problem_summary *problems;
    size_t problem_count;
    size_t planner_count;
} summary;

summary summarise(rb_store *store, const results *r);

/* What each of the cell's trials needed of this metric. Path length is sampled from solved trials alone, and
 * a metric that the cell never recorded gives an empty sample. */
sample cell_sample(rb_store *store, const result_cell *c, size_t metric);

#endif
