/* What the runs of a planner in an OMPL log mean, as rows of trials.csv. */
#ifndef BENCH_OMPL_LOG_RUNS_H
#define BENCH_OMPL_LOG_RUNS_H

#include "ompl/log_reader.h"
#include "results/csv_writer.h"
#include "results/label_index.h"

/* The columns that follow the fixed ones. Start from {.counters.store = ...}. */
typedef struct imported_columns {
    label_index counters;
    bool has_progress;
} imported_columns;

void imported_columns_add(imported_columns *columns, const log_planner *planner);
void imported_header_write(csv_writer *out, const imported_columns *columns);

/* One planner's runs in one log. */
typedef struct log_part {
    const ompl_log *log;
    const log_planner *planner;
    label problem_label, planner_label;
    uint64_t first_trial; /* for runs that have no number of their own */
} log_part;

/* The loader takes the error and the warnings. */
bool imported_rows_write(csv_writer *out, const imported_columns *columns, const log_part *part,
                         rb_loader *loader);

#endif
