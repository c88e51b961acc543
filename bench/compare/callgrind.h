/* Counting the instructions of each trial with valgrind's callgrind, which needs no help from the program: it
 * writes out a profile whenever rb_run_trial returns. */
#ifndef BENCH_COMPARE_CALLGRIND_H
#define BENCH_COMPARE_CALLGRIND_H

#include "compare/difference.h"

/* The words that go before a program's own, ending with NULL. The profiles go into `folder`. */
const char *const *callgrind_launcher(rb_store *store, const char *folder);
/* The count of each trial that returned, in the order in which they ran. */
bool callgrind_read(rb_store *store, const char *folder, number_list *counts, rb_error *error);

#endif
