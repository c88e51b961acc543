/* A results folder's claims with their verdicts, and its paper's tables with our numbers. */
#ifndef BENCH_REPORT_CLAIMS_JUDGE_H
#define BENCH_REPORT_CLAIMS_JUDGE_H

#include "report/claims/measure.h"
#include "report/claims/verdict.h"
#include "report/table.h"

typedef struct judged_claim {
    const claim *claim;
    measured ours;
    ruling ruling;
    /* As they are shown. */
    const char *statement; /* its own words, or else `measures` */
    const char *measures;  /* "median time, on hard: prot / ts-rrt" */
    const char *paper, *value, *interval;
    const char *evidence; /* sentences: the reason, both values, scenes won, budgets and the claim's notes */
} judged_claim;

typedef struct judgement {
    const published *published;
    judged_claim *claims;
    size_t claim_count;
    size_t verdicts[CLAIM_VERDICT_COUNT]; /* how many got each */
    table *tables;                        /* the paper's, beside ours */
    size_t table_count;
} judgement;

/* All that a folder says of a paper, from results_read. It is empty if the experiment has no claims or
 * tables. False, with file and line, if run.yaml holds a malformed one. */
bool claims_judge(rb_store *store, const results *r, judgement *j, rb_error *error);

/* "3 reproduced, 1 inconclusive". */
const char *judgement_tally(rb_store *store, const judgement *j);
table claims_table(rb_store *store, const judgement *j);

#endif
