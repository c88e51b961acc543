/* A results folder cut down to what is the same on any machine, so that it can be committed. */
#ifndef BENCH_COMPARE_BASELINE_H
#define BENCH_COMPARE_BASELINE_H

#include "results/results.h"

/* Fails if a trial has no digest or was ended by the clock, or if `folder` holds a run's own results. */
bool baseline_check(rb_store *store, const results *r, const char *folder, rb_error *error);
/* Writes or replaces FOLDER/trials.csv, in which every time is 0. */
bool baseline_write(rb_store *store, const results *r, const char *folder, rb_error *error);

#endif
