/* Two builds take turns at one experiment on one core, so that drift falls on both alike.
 *
 * A round is one shard of the experiment, run by each build. A pass is `rounds` of them. While a time looks
 * worse but is not significant, another pass is run; each of the passes that may be needed gets an equal
 * part of alpha, so that looking again raises no more false alarms. */
#ifndef BENCH_COMPARE_DUEL_H
#define BENCH_COMPARE_DUEL_H

#include "compare/duel_plan.h"

/* Prints its progress on standard error. A duel on time pins this process. */
exit_status duel_run(rb_store *store, const duel_plan *plan, const comparison **outcome, rb_error *error);

#endif
