/* The ever shorter paths of a planner that keeps improving, read from the two list columns of a row. */
#ifndef BENCH_RESULTS_IMPROVEMENTS_H
#define BENCH_RESULTS_IMPROVEMENTS_H

#include "results/trial_reader.h"

typedef struct improvement {
    double seconds, length;
} improvement;

/* In the order of time, from the first path to the last. Empty for a trial that is not solved. */
typedef struct improvement_list {
    const improvement *items;
    size_t count;
} improvement_list;

/* Positions in a row, or COLUMN_ABSENT. */
typedef struct improvement_columns {
    size_t seconds, lengths;
} improvement_columns;

/* The list is empty if either column is absent. */
bool improvements_read(rb_store *store, const trial_reader *reader, improvement_columns columns,
                       const trial_row *row, improvement_list *list, rb_error *error);

#endif
