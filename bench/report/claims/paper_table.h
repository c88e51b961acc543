/* A paper's table in its own shape, with our number and its interval under each of its values. */
#ifndef BENCH_REPORT_CLAIMS_PAPER_TABLE_H
#define BENCH_REPORT_CLAIMS_PAPER_TABLE_H

#include "experiment/published.h"
#include "report/table.h"
#include "results/results.h"

table paper_table(rb_store *store, const results *r, const published_table *paper);

#endif
