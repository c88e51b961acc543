/* Shows tables as LaTeX, in which users' text stays text. The document needs the booktabs package. */
#ifndef BENCH_REPORT_TABLE_LATEX_H
#define BENCH_REPORT_TABLE_LATEX_H

#include <stdio.h>

#include "report/table.h"

void table_print_latex(const table *t, FILE *out);
void print_latex_text(const char *text, FILE *out);

#endif
