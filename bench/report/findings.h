/* What a run found, in a few sentences for the top of the page. */
#ifndef BENCH_REPORT_FINDINGS_H
#define BENCH_REPORT_FINDINGS_H

#include "report/contents.h"

text_list findings_of(rb_store *store, const report_contents *r);

#endif
