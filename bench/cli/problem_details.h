/* What `check` says a problem holds: enough for its author to see a slip in a file, such as a wrong unit. */
#ifndef BENCH_CLI_PROBLEM_DETAILS_H
#define BENCH_CLI_PROBLEM_DETAILS_H

#include "trial/problem.h"

void print_details(rb_store *store, const rb_problem *problem);

#endif
