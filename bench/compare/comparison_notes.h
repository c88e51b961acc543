/* What differed between two runs besides the code: machines, budgets, inputs and the cells that were run. */
#ifndef BENCH_COMPARE_COMPARISON_NOTES_H
#define BENCH_COMPARE_COMPARISON_NOTES_H

#include "compare/comparison.h"
#include "report/table.h"

/* False if the hosts or the CPU models are known to differ. */
bool ran_on_one_machine(const results *const of[SIDE_COUNT]);
/* Adds a sentence for each difference to the table's notes. */
void comparison_add_notes(rb_store *store, const comparison *c, table *t);

#endif
