/* Shows tables and sentences in a terminal of 100 columns. */
#ifndef BENCH_REPORT_TABLE_TEXT_H
#define BENCH_REPORT_TABLE_TEXT_H

#include <stdio.h>

#include "report/table.h"

enum { TEXT_WIDTH = 100 };

/* No label is cut short. Where the keys do not fit beside the numbers, they get lines of their own. */
void table_print_text(const table *t, FILE *out);
void table_print_notes(const table *t, FILE *out);
/* Escapes control characters, breaks the text at spaces, and ends the line. */
void print_wrapped(const char *text, FILE *out);

#endif
