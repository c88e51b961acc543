/* Sorting trials.csv by cell and trial, holding only each row's place in memory. */
#ifndef BENCH_RESULTS_TRIAL_SORT_H
#define BENCH_RESULTS_TRIAL_SORT_H

#include "results/label_index.h"
#include "results/trial_reader.h"

typedef struct row_place {
    uint32_t cell, size;
    uint64_t trial, start;
} row_place;

/* Tells one state of a file from another. */
typedef struct file_stamp {
    uint64_t inode, size, modified_nanoseconds;
} file_stamp;

/* Where a file's rows lie, in the file's order. Start from {.store = ...}. */
typedef struct row_map {
    rb_store *store;
    uint64_t header_size;
    row_place *rows;
    size_t count;
    file_stamp stamp; /* of the file that the places are true of; all zeros if it was not taken */
} row_map;

row_place place_of_row(const trial_row *row, size_t cell_index);
void row_map_add(row_map *map, row_place place);
/* Of the last row, or of the header. */
uint64_t row_map_end(const row_map *map);
/* Call it before reading the rows, or after writing them. */
void row_map_stamp(row_map *map, const char *path);
/* False if another program has changed the file since its stamp was taken. */
bool row_map_check_stamp(const row_map *map, const char *path, rb_error *error);

/* Both keep the rows' text, and replace the file in one step or not at all. */

/* For a file whose rows are known. It spoils the map. */
bool trials_sort_mapped(const char *path, row_map *map, rb_error *error);
/* `cells` numbers the pairs of problem and planner; rows of any other pair go last. */
bool trials_sort(const char *path, const label_index *cells, rb_error *error);

#endif
