/* summary.csv: a row for each problem and planner. docs/reference/reports.md lists its columns. */
#ifndef BENCH_REPORT_SUMMARY_CSV_H
#define BENCH_REPORT_SUMMARY_CSV_H

#include "report/curves.h"

#define SUMMARY_FILE "summary.csv"
#define SCENE_SUMMARY_FILE "summary-by-scene.csv"

/* The summary must have a cell. */
bool summary_csv_write(const char *path, const summary *s, const curve_list *curves, rb_error *error);

#endif
