/* The row of titles that a file of states may start with. */
#ifndef RB_PROBLEMS_STATE_TITLES_H
#define RB_PROBLEMS_STATE_TITLES_H

#include "base/store.h"
#include "trial/problem.h"

/* Which number of a row stands under each title. Titles that are the problem's own names for its numbers may
 * come in any order, and the others keep theirs. NULL if that is ambiguous; the error names no place. */
const size_t *rb_state_order(rb_store *store, const rb_problem *problem, const char *const *titles,
                             size_t count, rb_error *error);

#endif
