/* pairs.csv: a row for each pair of planners on each problem. docs/reference/reports.md lists its columns. */
#ifndef BENCH_REPORT_PAIRS_CSV_H
#define BENCH_REPORT_PAIRS_CSV_H

#include "report/pairwise.h"

#define PAIRS_FILE "pairs.csv"

bool pairs_csv_write(const char *path, const summary *s, const problem_pairs *problems, rb_error *error);

#endif
