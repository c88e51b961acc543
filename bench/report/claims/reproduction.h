/* The claims of many results folders, judged: one folder for each experiment, the fullest that was given. */
#ifndef BENCH_REPORT_CLAIMS_REPRODUCTION_H
#define BENCH_REPORT_CLAIMS_REPRODUCTION_H

#include "report/claims/judge.h"

/* What the names of the papers' bundled experiments start with. */
#define PAPERS_PREFIX "papers/"

/* How much of a bundled experiment a folder holds, so that a quick run never passes for a full one. */
typedef struct completeness {
    size_t fewest_trials, most_trials; /* in one cell */
    /* The rest compares the folder with the bundled experiment of its name. */
    bool compared; /* false if there is none, or it does not load here */
    uint64_t full_trials;
    size_t missing_cells;
    bool budget_cut;
    bool altered; /* in more than its trials and budgets, as by --set or --seed */
} completeness;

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
/* "full", or what it falls short by: "fewer trials, smaller budgets". */
const char *describe_completeness(rb_store *store, const completeness *c);

#endif
