/* Many runs in order: each cell's measures over them, and where those stepped. */
#ifndef BENCH_COMPARE_HISTORY_H
#define BENCH_COMPARE_HISTORY_H

#include "compare/comparison.h"

typedef struct history_run {
    const char *folder, *commit, *date; /* "" if unknown */
    const char *label;
    bool on_new_machine;
    bool was_loaded;
} history_run;

/* Each array has an item for each run. */
typedef struct history_cell {
    const char *problem, *planner;
    double *values[MEASURE_COUNT]; /* as evidence.typical; NaN for none */
    double *steps[MEASURE_COUNT];  /* the change since the run before if it is a step, else 0 */
    bool *changed;                 /* its behaviour, since the run before */
    double *time_moves; /* log ratio to the run before; NaN unless of the same work on one quiet machine */
} history_cell;

typedef struct history {
    history_run *runs;
    size_t run_count;
    const char *labelled_by; /* "commit", "date" or "folder" */
    history_cell *cells;
    size_t cell_count;
} history;

/* Runs go by date if `by_date` and all have one. Only two are in memory at a time. NULL on bad input. */
const history *history_read(rb_store *store, const char *const *folders, size_t count, bool by_date,
                            const comparison_settings *settings, rb_error *error);

#endif
