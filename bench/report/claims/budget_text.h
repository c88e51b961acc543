/* Budgets in words, and which of their limits stopped the trials behind a number. */
#ifndef BENCH_REPORT_CLAIMS_BUDGET_TEXT_H
#define BENCH_REPORT_CLAIMS_BUDGET_TEXT_H

#include "report/pooling.h"

/* "60 s or 200000 nodes". Empty if there is no limit. */
const char *describe_limits(rb_store *store, const rb_budget *budget);
/* The same, of only those limits that stopped a trial of these cells. */
const char *describe_limits_reached(rb_store *store, cell_group cells);

#endif
