/* The tables of planners against one another. */
#ifndef BENCH_REPORT_PAIR_TABLES_H
#define BENCH_REPORT_PAIR_TABLES_H

#include "report/pairwise.h"
#include "report/table.h"

/* Adds a ratio and its interval, in as many digits as show their side of 1. */
void table_add_ratio(rb_store *store, table *t, bracket ratio);

/* The ratios of the estimates in the summary's tables. */
table pair_table(rb_store *store, const summary *s, const problem_pairs *problems);
/* It has no rows unless scenes are pooled. */
table scene_pair_table(rb_store *store, const summary *s, const problem_pairs *problems);
table length_pair_table(rb_store *store, const summary *s, const problem_pairs *problems);

#endif
