/* Reading a CSV file a row at a time, in constant memory, with each row's line and place in the file. */
#ifndef BENCH_RESULTS_CSV_READER_H
#define BENCH_RESULTS_CSV_READER_H

#include <stdint.h>

#include "base/store.h"

typedef struct csv_reader csv_reader;

/* Its fields hold until the next row is read. */
typedef struct csv_row {
    const char *const *fields;
    size_t count;
    size_t line;         /* on which it starts, from 1 */
    uint64_t start, end; /* bytes of the file; the end is past the line break */
    bool unterminated;   /* the file ends within the row, or without a line break after it */
    bool open_quote;     /* it ends between quotes, and that field is missing from the row */
} csv_row;

typedef enum csv_step { CSV_ROW, CSV_END, CSV_FAILED } csv_step;

/* NULL on failure. Fields come as UTF-8. A byte-order mark and rows with nothing in them are skipped. */
csv_reader *csv_reader_open(const char *path, char separator, rb_error *error);
csv_step csv_reader_next(csv_reader *reader, csv_row *row, rb_error *error);
void csv_reader_close(csv_reader *reader);
/* Whether the file is UTF-16 or UTF-32, so that a row's `start` and `end` are not places in it. */
bool csv_reader_is_recoded(const csv_reader *reader);

/* The text that csv_put_text was given. */
const char *csv_text(const char *field);
/* An empty field is NaN. False if the field is no number. */
bool csv_number(const char *field, bool decimal_comma, double *number);

#endif
