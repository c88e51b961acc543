/* Puts measurements and claims into words. */
#ifndef BENCH_REPORT_CLAIMS_WORDING_H
#define BENCH_REPORT_CLAIMS_WORDING_H

#include "report/claims/judge.h"
#include "stats/units.h"

/* Fills in the claim's texts from the rest of it. */
void word_claim(rb_store *store, judged_claim *j, const provenance *already_said);
/* Leaves out what `already_said` has; that may be NULL. */
const char *word_provenance(rb_store *store, const provenance *from, const provenance *already_said);
/* What a reader must know beside its number: scenes left out, trials unsolved, and the claim's own notes. */
const char *word_caveats(rb_store *store, const judged_claim *j);
/* "rrt solved 0 of 100 on hard within 200000 nodes." Empty if it solved all. */
const char *word_unsolved(rb_store *store, const quantity *q, const measured_side *side);
/* The planner's label, and the problem's or family's. */
const char *side_planner(const quantity *q, const measured_side *side);
const char *side_problem(rb_store *store, const quantity *q, const measured_side *side);
unit unit_of_quantity(const quantity *q);
size_t scenes_won(const judged_claim *j);

#endif
