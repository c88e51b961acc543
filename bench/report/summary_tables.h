/* The tables of a report. */
#ifndef BENCH_REPORT_SUMMARY_TABLES_H
#define BENCH_REPORT_SUMMARY_TABLES_H

#include "report/curves.h"
#include "report/table.h"

/* Success, median time and median nodes of each cell. */
table comparison_table(rb_store *store, const summary *s);
/* It has no rows if no series has two points. */
table exponent_table(rb_store *store, const curve_list *curves);

#endif
