/* What stands behind a problem that rrtbench/solve.h loaded. */
#ifndef RB_SOLVE_LOADED_PROBLEM_H
#define RB_SOLVE_LOADED_PROBLEM_H

#include "base/store.h"
#include "rrtbench/solve.h"

/* It lies in its own store. */
typedef struct rb_loaded_problem {
    rb_store store;
    const char *const *warnings;
    size_t warning_count;
    rb_budget budget;
} rb_loaded_problem;

#endif
