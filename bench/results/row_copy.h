/* A second copy of trials.csv in a file with no name, which no editor can save over. */
#ifndef BENCH_RESULTS_ROW_COPY_H
#define BENCH_RESULTS_ROW_COPY_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* A copy closes itself if a write to it fails, which frees its room on the disk. */
typedef struct row_copy {
    int descriptor; /* -1 once closed */
    uint64_t size;
} row_copy;

/* Starts, beside the file, as a copy of its first `size` bytes. */
row_copy row_copy_open(const char *path, uint64_t size);
void row_copy_append(row_copy *copy, const char *bytes, size_t size);
/* Whether the file holds just these bytes. */
bool row_copy_matches(const row_copy *copy, const char *path);
/* False if it cannot be read. */
bool row_copy_write(const row_copy *copy, FILE *out);
void row_copy_close(row_copy *copy);

#endif
