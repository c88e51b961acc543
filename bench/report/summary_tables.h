/* The tables of a report. */
#ifndef BENCH_REPORT_SUMMARY_TABLES_H
#define BENCH_REPORT_SUMMARY_TABLES_H

#include "report/curves.h"
#include "report/pairwise.h"
#include "report/table.h"

/* "400 trials of 2 planners on 2 problems". */
const char *summary_extent(rb_store *store, const summary *s);
/* Success, median time and median nodes of each cell. With `pairs`, also its time over that of the fastest,
 * which is the ratio that findings quote. */
table comparison_table(rb_store *store, const summary *s, const problem_pairs *pairs);
/* Each cell's median path length, by itself and over the best known. No rows if no path has a length. */
table cost_table(rb_store *store, const summary *s);
table restricted_mean_table(rb_store *store, const summary *s);
/* A row for each cell with a solved trial. */
table mean_table(rb_store *store, const summary *s);
/* It has no rows if no series has two points. */
table exponent_table(rb_store *store, const curve_list *curves);

#endif
