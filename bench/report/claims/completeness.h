/* How much of a paper's bundled experiment a results folder holds, so that a quick run never passes for a
 * full one. */
#ifndef BENCH_REPORT_CLAIMS_COMPLETENESS_H
#define BENCH_REPORT_CLAIMS_COMPLETENESS_H

#include "results/results.h"

/* What the names of the papers' bundled experiments start with. */
#define PAPERS_PREFIX "papers/"

typedef struct completeness {
    size_t fewest_trials, most_trials; /* in one cell */
    /* The rest compares the folder with the bundled experiment of its name. */
    bool compared; /* false if there is none, or it does not load here */
    uint64_t full_trials;
    size_t missing_cells;
    bool budget_cut;
    bool altered; /* in more than its trials and budgets, as by --set or --seed */
} completeness;

/* The folder has at least one cell. */
completeness completeness_of(const results *r);
/* Whether `a` is the better evidence: the experiment as bundled, then all of its cells, then more trials,
 * then uncut budgets. */
bool completeness_exceeds(const completeness *a, const completeness *b);
/* "full", or what it falls short by: "fewer trials, smaller budgets". */
const char *describe_completeness(rb_store *store, const completeness *c);

#endif
