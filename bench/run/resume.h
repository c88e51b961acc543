/* Finding out, without changing it, whether a folder may take a run and which trials it already holds. */
#ifndef BENCH_RUN_RESUME_H
#define BENCH_RUN_RESUME_H

#include "results/label_index.h"
#include "results/trial_sort.h"
#include "run/plan.h"
#include "run/schedule.h"

typedef struct folder_state {
    const run_record *record; /* NULL for a new run */
    label_index cells;        /* the experiment's, by their labels */
    row_map rows;             /* the whole ones of trials.csv; all zeros if there is no such file */
    size_t torn_line;         /* of a last row that must be dropped, or 0 */
    const char *advice;       /* for a trials.csv that cannot be used */
} folder_state;

/* Marks the trials that have rows as done. Fails if the folder holds anything but this run. */
bool folder_survey(rb_store *store, const run_plan *plan, schedule *s, folder_state *state, rb_error *error);
/* The part of folder_survey that reads trials.csv. The state must have its record, cells and advice. */
bool folder_survey_rows(rb_store *store, const char *folder, const column_layout *columns, schedule *s,
                        folder_state *state, rb_error *error);
label_index index_cells(rb_store *store, const experiment *e);

#endif
