/* What planners prepared before their trials, and after how many queries that has paid for itself. */
#ifndef BENCH_REPORT_BREAK_EVEN_H
#define BENCH_REPORT_BREAK_EVEN_H

#include "report/table.h"
#include "results/results.h"

/* A row for each preparation and each planner on its problem that has none. */
table break_even_table(rb_store *store, const results *r);

#endif
