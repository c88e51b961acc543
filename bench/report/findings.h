/* What a run found, in a few sentences for the top of the page. */
#ifndef BENCH_REPORT_FINDINGS_H
#define BENCH_REPORT_FINDINGS_H

#include "report/claims/judge.h"
#include "report/pairwise.h"
#include "report/text_list.h"

text_list findings_of(rb_store *store, const summary *s, const problem_pairs *pairs,
                      const claim_report *report);

#endif
