/* Shows tables as LaTeX, in which users' text stays text. */
#ifndef BENCH_REPORT_TABLE_LATEX_H
#define BENCH_REPORT_TABLE_LATEX_H

#include <stdio.h>

#include "report/table.h"

/* Goes once before the tables, and names the packages that they need. */
void print_latex_preface(FILE *out);
void table_print_latex(const table *t, FILE *out);
void print_latex_text(const char *text, FILE *out);

#endif
