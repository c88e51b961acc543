/* Sorting trials.csv by cell and trial, holding only each row's place in memory. */
#ifndef BENCH_RESULTS_TRIAL_SORT_H
#define BENCH_RESULTS_TRIAL_SORT_H

#include <stdint.h>

#include "base/store.h"

typedef struct row_place {
    uint32_t cell, size;
    uint64_t trial, start;
} row_place;

/* Enough of a file's status to see that another program has changed it. */
typedef struct file_stamp {
    uint64_t inode, size, modified_nanoseconds;
} file_stamp;

/* Where a file's rows lie, in the file's order. Start from {.store = ...}. */
typedef struct row_map {
    rb_store *store;
    uint64_t header_size;
    row_place *rows;
    size_t count;
    file_stamp stamp; /* of the file when the rows were mapped; all zeros if it was not taken */
} row_map;

void row_map_add(row_map *map, row_place place);
/* The offset just past the last row, or past the header if there are no rows. */
uint64_t row_map_end(const row_map *map);
/* Call it before reading the rows, or after writing them. */
void row_map_stamp(row_map *map, const char *path);
/* False if another program has changed the file since its stamp was taken. */
bool row_map_check_stamp(const row_map *map, const char *path, rb_error *error);

/* Keeps the rows' text, and replaces the file in one step or not at all. The map is of no use afterwards. */
bool trials_sort(const char *path, row_map *map, rb_error *error);

#endif
