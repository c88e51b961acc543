/* Reading trials.csv a checked row at a time. Columns are found by name, in any order. */
#ifndef BENCH_RESULTS_TRIAL_READER_H
#define BENCH_RESULTS_TRIAL_READER_H

#include "experiment/columns.h"
#include "results/csv_reader.h"

#define COLUMN_ABSENT SIZE_MAX

typedef struct trial_reader {
    const char *path;
    csv_reader *csv;
    char separator;
    const char **names; /* the header */
    size_t name_count;
    size_t position[FIXED_COLUMN_COUNT]; /* in a row, or COLUMN_ABSENT */

    /* Set it if a writer may have been stopped: a last row with no line break then ends the reading. */
    bool may_be_torn;
    size_t torn_line;   /* of such a row, or 0 */
    uint64_t whole_end; /* of the last whole row read, or of the header */
} trial_reader;

enum { FIXED_METRIC_COUNT = COLUMN_MEMORY_BYTES - COLUMN_SECONDS + 1 };

/* Its text holds until the next row is read. */
typedef struct trial_row {
    const char *problem, *planner, *host;
    uint64_t dof, trial, seed, digest;
    rb_status status;
    double metrics[FIXED_METRIC_COUNT]; /* `seconds` to `memory_bytes`; NaN for an empty field */
    csv_row source;
} trial_row;

/* Reads up to the header. Close the reader whether or not this succeeds. */
bool trial_reader_open(trial_reader *reader, rb_store *store, const char *path, rb_error *error);
csv_step trial_reader_next(trial_reader *reader, trial_row *row, rb_error *error);
void trial_reader_close(trial_reader *reader);

/* The position of the column with this name in any case, or COLUMN_ABSENT. */
size_t trial_reader_find_column(const trial_reader *reader, const char *name);
/* The number at any position of the row. */
bool trial_reader_number(const trial_reader *reader, const trial_row *row, size_t position, double *number,
                         rb_error *error);

#endif
