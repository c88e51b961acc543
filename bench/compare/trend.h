/* A history as a table of its steps, trend.csv, and a figure for each measure. */
#ifndef BENCH_COMPARE_TREND_H
#define BENCH_COMPARE_TREND_H

#include "compare/history.h"
#include "draw/figure_set.h"
#include "report/table.h"

table trend_table(rb_store *store, const history *h);
bool trend_write_csv(const history *h, const char *path, rb_error *error);
bool trend_draw(figure_set *g, const history *h, rb_error *error);

#endif
