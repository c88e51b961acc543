/* The claims of many results folders, judged: one folder for each experiment, the fullest that was given. */
#ifndef BENCH_REPORT_CLAIMS_REPRODUCTION_H
#define BENCH_REPORT_CLAIMS_REPRODUCTION_H

#include "report/claims/completeness.h"
#include "report/claims/judge.h"

typedef struct judged_run {
    const results *results;
    completeness completeness;
    claim_report claim_report;
} judged_run;

/* All zeros is empty. */
typedef struct reproduction {
    judged_run *runs; /* in the order in which their experiments first came */
    size_t run_count;
} reproduction;

/* A folder with no trial yet adds nothing. False on bad input, with file and line. */
bool reproduction_add(rb_store *store, reproduction *all, const char *folder, rb_error *error);
/* The run of the experiment with this name, or NULL. */
judged_run *reproduction_find(const reproduction *all, const char *name);

#endif
