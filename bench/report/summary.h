/* The statistics of every cell of a results folder: all that tables and figures are made from. */
#ifndef BENCH_REPORT_SUMMARY_H
#define BENCH_REPORT_SUMMARY_H

#include "report/cell_samples.h"
#include "report/pooling.h"

enum { STATUS_COUNT = RB_CRASHED + 1 };

/* Quantiles cover all trials. An unsolved trial's path is infinitely long. */
typedef struct metric_summary {
    estimate median, lower_quartile, upper_quartile;
    bracket median_range; /* the median again, in the form that ratios take */
    estimate mean_of_solved, mean_of_all;
    amount whisker_low, whisker_high; /* the 5% and 95% quantiles */
    /* The lowest limit of any planner on the problem, so that their restricted means compare. NaN for a
     * metric that no budget limits, which has no such mean. */
    double limit;
    bracket mean_restricted;
    const struct metric_summary *of_solved; /* only for a length: the same over solved trials */
} metric_summary;

typedef struct cell_summary {
    const result_cell *cell;
    cell_group scenes; /* the cells that it pools, or just itself */
    size_t planner;    /* its place among the folder's planners, which fixes its line style in every figure */
    size_t ended[STATUS_COUNT];
    estimate success;
    const metric_summary *metrics; /* for each of the folder's; all NaN for one that the cell lacks */
    const metric_summary *time;    /* the one of those that planners are compared by: to a first path */
    metric_summary relative_cost;  /* path length over the best known for its scene */
    double best_length;            /* NaN if there is none, or several scenes */
} cell_summary;

typedef struct problem_summary {
    const cell_summary *cells;
    size_t cell_count;
} problem_summary;

typedef struct summary {
    const results *results;
    const results *unpooled; /* the same, unless scenes are pooled */
    const cell_summary *cells;
    size_t cell_count;
    const problem_summary *problems;
    size_t problem_count;
    size_t planner_count;
    bool works_past_first_path; /* some planner does, so `seconds` is not the time that is compared */
} summary;

/* Pools scenes by `keys` as results_pool does. NULL pools none. */
summary summarise(rb_store *store, const results *read, const char *const *keys);

#endif
