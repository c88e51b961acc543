/* What a reader must know before trusting a summary: an unfinished run, invalid paths, crashes. */
#ifndef BENCH_REPORT_CAUTIONS_H
#define BENCH_REPORT_CAUTIONS_H

#include "report/summary.h"
#include "report/text_list.h"

text_list cautions_about(rb_store *store, const summary *s);

#endif
