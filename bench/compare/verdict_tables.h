/* A comparison as people read it: three answers, then a row for each finding, and notes. */
#ifndef BENCH_COMPARE_VERDICT_TABLES_H
#define BENCH_COMPARE_VERDICT_TABLES_H

#include "compare/comparison.h"
#include "report/table.h"

typedef struct verdict_tables {
    table items[2];
    size_t count;
} verdict_tables;

/* Without `every_row`, what is unchanged is only counted, and the rest is cut to fit a pull request. */
verdict_tables verdict_tables_of(rb_store *store, const comparison *c, bool every_row);

#endif
