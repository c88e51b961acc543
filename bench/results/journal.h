/* Appending rows to trials.csv as trials end, from any thread. The file only ever gains whole rows, unless
 * the process dies within a write. */
#ifndef BENCH_RESULTS_JOURNAL_H
#define BENCH_RESULTS_JOURNAL_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>

#include "core/error.h"

typedef struct journal {
    const char *path;
    int descriptor;
    pthread_mutex_t lock;
    uint64_t size;
    int failure; /* the errno of a failed write, after which nothing more is written */
    atomic_uint_fast64_t rows_added;
} journal;

/* Keeps the first `size` bytes of the file, which must exist, and drops the rest. */
bool journal_open(journal *j, const char *path, uint64_t size, rb_error *error);
/* One row's text. When this returns, the row survives the death of the process. */
bool journal_append(journal *j, const char *row, size_t size, rb_error *error);
/* Makes the rows so far survive a power cut too. A failure shows in the next append, or the close. */
void journal_sync(journal *j);
bool journal_close(journal *j, rb_error *error);

#endif
