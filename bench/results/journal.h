/* Appending rows to trials.csv, many to a write. The file only ever gains whole rows, unless the process dies
 * within a write. If another program replaces, rewrites or removes the file, the journal puts its own rows
 * back, and keeps that program's version beside them. */
#ifndef BENCH_RESULTS_JOURNAL_H
#define BENCH_RESULTS_JOURNAL_H

#include "results/row_copy.h"
#include "results/trial_sort.h"
#include "support/byte_buffer.h"

typedef struct journal {
    const char *path;
    int descriptor;
    row_map *map;
    uint64_t size, synced_size; /* of the file */
    byte_buffer unwritten;
    row_copy copy;
    int failure;         /* the errno of a failed write, after which nothing more is written */
    bool lost;           /* the file was changed, and there was no copy to put back */
    const char *warning; /* says that the file was put back; the owner prints and clears it */
} journal;

/* The file must exist. Keeps the header and rows that the map holds, and drops any rest. The map then gains
 * each row that is added. */
bool journal_open(journal *j, const char *path, row_map *map, rb_error *error);
void journal_add(journal *j, size_t cell_index, uint64_t trial, const char *row, size_t size);
/* Makes the rows so far survive the death of the process. */
bool journal_flush(journal *j, rb_error *error);
/* Makes them survive a power cut too. */
bool journal_sync(journal *j, rb_error *error);
/* Syncs first. */
bool journal_close(journal *j, rb_error *error);

#endif
