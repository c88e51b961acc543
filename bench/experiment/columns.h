/* The columns of trials.csv: those that every file has, then an experiment's swept keys and counters. */
#ifndef BENCH_EXPERIMENT_COLUMNS_H
#define BENCH_EXPERIMENT_COLUMNS_H

#include "experiment/types.h"

typedef enum fixed_column {
    COLUMN_PROBLEM,
    COLUMN_PLANNER,
    COLUMN_DOF,
    COLUMN_TRIAL,
    COLUMN_SEED,
    COLUMN_STATUS,
    COLUMN_SECONDS,
    COLUMN_CPU_SECONDS,
    COLUMN_ITERATIONS,
    COLUMN_NODES,
    COLUMN_CHECKS,
    COLUMN_PATH_LENGTH,
    COLUMN_MEMORY_BYTES,
    COLUMN_DIGEST,
    COLUMN_PATH_FILE,
    COLUMN_HOST,
    FIXED_COLUMN_COUNT,
} fixed_column;

extern const char *const fixed_column_names[FIXED_COLUMN_COUNT];

/* A metric without a column of its own: whether the trial was solved. */
#define SUCCESS_METRIC "success"
/* For every planner. It is no fixed column, since a file that is read may lack it. */
#define FIRST_PATH_SECONDS "first_path_seconds"
/* Only where a planner keeps improving. The last two hold lists of numbers, separated by spaces. */
#define FIRST_PATH_LENGTH "first_path_length"
#define IMPROVEMENT_SECONDS "improvement_seconds"
#define IMPROVEMENT_LENGTHS "improvement_lengths"
/* Only where paths are post-processed. */
#define RAW_PATH_LENGTH "raw_path_length"
#define SEARCH_SECONDS "search_seconds"
#define POST_SECONDS "post_seconds"

typedef enum column_source {
    FROM_PROBLEM_SWEEP,
    FROM_PLANNER_SWEEP,
    FROM_COUNTER,
    FROM_FIRST_PATH_SECONDS,
    FROM_FIRST_PATH_LENGTH,
    FROM_IMPROVEMENT_SECONDS,
    FROM_IMPROVEMENT_LENGTHS,
    FROM_RAW_PATH_LENGTH,
    FROM_SEARCH_SECONDS,
    FROM_POST_SECONDS,
} column_source;

typedef struct extra_column {
    column_source source;
    const char *key;  /* the swept key, or the counter's name */
    const char *name; /* the key, behind `problem_`, `planner_` or `counter_` if that name was taken */
} extra_column;

typedef struct column_layout {
    const extra_column *extras; /* the swept keys come first */
    size_t extra_count;
} column_layout;

column_layout columns_of_experiment(rb_store *store, const experiment *e);
/* The metrics that any of these cells records: `success` first, and NULL last. */
const char *const *metric_names_of(rb_store *store, const cell *cells, size_t cell_count);

/* The most of this metric that a trial may spend: infinity if this budget sets no limit, NaN if none can. */
double budget_limit_on(const rb_budget *budget, const char *metric);
bool metric_is_budgeted(const char *metric);
/* Whether it is `path_length` or one of its kind, which an unsolved trial lacks. */
bool metric_is_length(const char *metric);

bool column_is_swept(const extra_column *column);
bool column_is_list(const extra_column *column);
/* The cell's value for a swept column, or NULL. */
const char *column_swept_value(const extra_column *column, const cell *c);
/* The index of a counter column in the table of the cell's planner, or RB_MAX_COUNTERS. */
size_t column_counter_index(const extra_column *column, const cell *c);

#endif
