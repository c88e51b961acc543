/* Shows tables as GitHub's Markdown, in which users' text stays text. */
#ifndef BENCH_REPORT_TABLE_MARKDOWN_H
#define BENCH_REPORT_TABLE_MARKDOWN_H

#include <stdio.h>

#include "report/table.h"

/* Ends with a blank line. A table without rows is only its title and notes. */
void table_print_markdown(const table *t, FILE *out);
void print_markdown_text(const char *text, FILE *out);

#endif
