/* A duel on instructions, which load cannot change, so that one run of each build is enough.
 *
 * Each build first runs as usual, reading the CPU's own counter if there is one. Unless both could, each runs
 * again under valgrind. */
#ifndef BENCH_COMPARE_INSTRUCTION_DUEL_H
#define BENCH_COMPARE_INSTRUCTION_DUEL_H

#include "compare/duel_plan.h"

/* Works in `folder`, which must be empty. */
exit_status instruction_duel_run(rb_store *store, const duel_plan *plan, const char *folder,
                                 comparison **outcome, rb_error *error);

#endif
