/* Puts measurements and claims into words. */
#ifndef BENCH_REPORT_CLAIMS_WORDING_H
#define BENCH_REPORT_CLAIMS_WORDING_H

#include "report/claims/measure.h"
#include "report/claims/verdict.h"
#include "stats/units.h"

typedef struct judged_claim {
    const claim *claim;
    measured ours;
    decision decision;
    /* As they are shown. */
    const char *statement; /* its own words, or else `measures` */
    const char *measures;  /* "median time, on hard: prot / ts-rrt" */
    const char *paper, *value, *interval;
    const char *evidence; /* sentences: the reason, both values, scenes won, budgets and the claim's notes */
} judged_claim;

/* Fills in the claim's texts from the rest of it. */
void describe_claim(rb_store *store, judged_claim *j, const provenance *already_said);
/* Leaves out what `already_said` has; that may be NULL. */
const char *describe_provenance(rb_store *store, const provenance *from, const provenance *already_said);
/* What a reader must know beside its number: scenes left out, trials unsolved, and the claim's own notes. */
const char *describe_caveats(rb_store *store, const judged_claim *j);
/* "rrt solved 0 of 100 on hard within 200000 nodes." Empty if it solved all. */
const char *describe_unsolved(rb_store *store, const quantity *q, const measured_side *side);
/* The planner's label, and the problem's or family's. */
const char *side_planner(const quantity *q, const measured_side *side);
const char *side_problem(rb_store *store, const quantity *q, const measured_side *side);
unit unit_of_quantity(const quantity *q);
size_t scenes_won(const judged_claim *j);

#endif
