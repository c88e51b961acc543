/* A results folder's claims with their verdicts, and its paper's tables with our numbers. */
#ifndef BENCH_REPORT_CLAIMS_JUDGE_H
#define BENCH_REPORT_CLAIMS_JUDGE_H

#include "report/claims/wording.h"
#include "report/table.h"

typedef struct claim_report {
    const published *published;
    judged_claim *claims;
    size_t claim_count;
    size_t verdicts[CLAIM_VERDICT_COUNT]; /* how many got each */
    table *tables;                        /* the paper's, beside ours */
    size_t table_count;
} claim_report;

/* All that a folder says of a paper, from results_read. It is empty if the experiment has no claims or
 * tables. False, with file and line, if run.yaml holds a malformed one. */
bool claims_judge(rb_store *store, const results *r, claim_report *report, rb_error *error);

/* "3 reproduced, 1 inconclusive". */
const char *describe_verdict_counts(rb_store *store, const claim_report *report);
table claims_table(rb_store *store, const claim_report *report);

#endif
