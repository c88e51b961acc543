/* What a reader must know before trusting a summary: an unfinished run, invalid paths, crashes. */
#ifndef BENCH_REPORT_CAUTIONS_H
#define BENCH_REPORT_CAUTIONS_H

#include "report/summary.h"

typedef struct cautions {
    const char **sentences; /* plain text, which may hold users' labels */
    size_t count;
} cautions;

cautions cautions_about(rb_store *store, const summary *s);

#endif
