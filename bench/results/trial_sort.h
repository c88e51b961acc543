/* Sorting trials.csv by cell and trial, holding only each row's place in memory. */
#ifndef BENCH_RESULTS_TRIAL_SORT_H
#define BENCH_RESULTS_TRIAL_SORT_H

#include "results/label_index.h"

typedef struct row_place {
    uint32_t cell, size;
    uint64_t trial, start;
} row_place;

/* Where a file's rows lie, in the file's order. Start from {.store = ...}. */
typedef struct row_map {
    rb_store *store;
    uint64_t header_size;
    row_place *rows;
    size_t count;
} row_map;

void row_map_add(row_map *map, row_place place);
/* Of the last row, or of the header. */
uint64_t row_map_end(const row_map *map);

/* Both keep the rows' text, and replace the file in one step or not at all. */

/* For a file whose rows are known. It spoils the map. */
bool trials_sort_mapped(const char *path, row_map *map, rb_error *error);
/* `cells` numbers the pairs of problem and planner; rows of any other pair go last. */
bool trials_sort(const char *path, const label_index *cells, rb_error *error);

#endif
