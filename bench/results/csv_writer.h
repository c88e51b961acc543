/* Writing RFC 4180 rows in which users' text stays text, in a spreadsheet too. */
#ifndef BENCH_RESULTS_CSV_WRITER_H
#define BENCH_RESULTS_CSV_WRITER_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Start from {.stream = ...}. Whoever closes the stream checks it for errors. */
typedef struct csv_writer {
    FILE *stream;
    bool mid_row;
} csv_writer;

/* Text that a spreadsheet would take for a formula gets an apostrophe before it, which csv_text removes. */
void csv_put_text(csv_writer *writer, const char *text);
/* The same, except that a plain number such as -0.5 is left a number. */
void csv_put_value(csv_writer *writer, const char *text);
/* Whole numbers in full, others to nine digits. NaN is an empty field. */
void csv_put_number(csv_writer *writer, double number);
/* Finite numbers in one field, separated by spaces. */
void csv_put_numbers(csv_writer *writer, const double *numbers, size_t count);
void csv_put_count(csv_writer *writer, uint64_t count);
/* A seed or digest, as 0x and 16 hexadecimal digits: a spreadsheet would round a number that long. */
void csv_put_bits(csv_writer *writer, uint64_t bits);
void csv_end_row(csv_writer *writer);

/* Whether csv_put_text puts an apostrophe before this text. */
bool csv_needs_guard(const char *text);

#endif
