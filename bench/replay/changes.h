/* What differs between now and a recorded run, and might explain a mismatch. */
#ifndef BENCH_REPLAY_CHANGES_H
#define BENCH_REPLAY_CHANGES_H

#include <stdio.h>

#include "results/run_record.h"

/* `reloaded` is the record's experiment. Each prints a line for each difference. */
void mention_changed_inputs(const run_record *record, const experiment *reloaded, FILE *out);
void mention_other_build(const run_record *record, FILE *out);

#endif
