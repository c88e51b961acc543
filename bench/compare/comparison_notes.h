/* Notes on what differed between two runs besides the code: machines, load, budgets, inputs and cells. */
#ifndef BENCH_COMPARE_COMPARISON_NOTES_H
#define BENCH_COMPARE_COMPARISON_NOTES_H

#include "compare/comparison.h"
#include "report/table.h"

#define ADD_NOTE(store, t, ...) table_add_note(store, t, rb_store_format(store, __VA_ARGS__))
/* Adds a sentence for each difference to the table's notes. */
void comparison_add_notes(rb_store *store, const comparison *c, table *t);

#endif
