/* CSV rows in which each field names its column. The first row that is put becomes the header, so the same
 * calls write the header and the data, and the two cannot drift apart. */
#ifndef BENCH_REPORT_CSV_ROWS_H
#define BENCH_REPORT_CSV_ROWS_H

#include "base/store.h"
#include "results/csv_writer.h"

/* Start from {.csv.stream = ...}. */
typedef struct csv_rows {
    csv_writer csv;
    bool past_header;
    rb_store scratch; /* freed after each row */
} csv_rows;

void row_put_text(csv_rows *w, const char *column, const char *suffix, const char *text);
void row_put_number(csv_rows *w, const char *column, const char *suffix, double number);
void row_end(csv_rows *w);

#endif
