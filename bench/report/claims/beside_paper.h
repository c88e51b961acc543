/* A paper's table in its own shape, with our number and its interval under each of its values. */
#ifndef BENCH_REPORT_CLAIMS_BESIDE_PAPER_H
#define BENCH_REPORT_CLAIMS_BESIDE_PAPER_H

#include "experiment/published.h"
#include "report/table.h"
#include "results/results.h"

table table_beside_paper(rb_store *store, const results *r, const published_table *paper);

#endif
