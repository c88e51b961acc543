/* A results folder in memory: its trials as columns, grouped by problem and planner. */
#ifndef BENCH_RESULTS_RESULTS_H
#define BENCH_RESULTS_RESULTS_H

#include "results/improvements.h"
#include "results/run_record.h"

/* The measured columns that every folder has. Planners' counters follow them. */
typedef enum metric_index {
    METRIC_SECONDS,
    METRIC_CPU_SECONDS,
    METRIC_ITERATIONS,
    METRIC_NODES,
    METRIC_CHECKS,
    METRIC_PATH_LENGTH,
    METRIC_MEMORY_BYTES,
    METRIC_FIRST_COUNTER,
} metric_index;

/* The trials of one planner on one problem. Each array has `count` items, in the order of `trial`. */
typedef struct result_cell {
    label problem, planner; /* with their swept values */
    rb_budget budget;       /* all zeros if unknown */
    size_t dof;
    size_t count; /* at least 1 */
    const uint64_t *trial;
    const uint64_t *seed, *digest; /* 0 for an empty field */
    const rb_status *status;
    const uint32_t *host; /* an index into the folder's hosts */
    /* One array for each of the folder's metrics, with NaN for an empty field. `seconds` is never NaN. Only
     * a counter that this cell lacks has NULL for its array. */
    const double *const *metrics;
    const improvement_list *improvements; /* NULL unless some trial of this cell has one */
} result_cell;

typedef struct results {
    const char *folder;
    const run_record *record; /* never NULL; see run_record_read for a folder without run.yaml */
    const result_cell *cells; /* in the experiment's order; those of one problem stand together */
    size_t cell_count;
    size_t trial_count;
    const char *const *metric_names; /* as in trials.csv */
    size_t metric_count;
    size_t first_path_metric; /* every cell has it, whether or not the file does */
    const char *const *hosts;
    size_t host_count;
    const char *const *warnings; /* about the reading itself, such as a torn last row that was left out */
    size_t warning_count;
} results;

/* All memory belongs to the store. NULL on bad input, with file and line. There may be no cells. */
const results *results_read(rb_store *store, const char *folder, rb_error *error);

/* By their labels' text. NULL if there is no such cell. */
const result_cell *results_find_cell(const results *r, const char *problem, const char *planner);
/* The index of the metric with this column name, or metric_count. */
size_t results_find_metric(const results *r, const char *name);

#endif
