/* Loading and checking an experiment file. */
#ifndef BENCH_EXPERIMENT_EXPERIMENT_H
#define BENCH_EXPERIMENT_EXPERIMENT_H

#include "experiment/types.h"

/* `file` is an experiment file, a problem file or a bundled experiment's name; `overrides` may be NULL.
 * All memory belongs to the store. NULL on bad input. */
const experiment *experiment_load(rb_store *store, const char *file, const experiment_overrides *overrides,
                                  rb_error *error);
/* Loads the experiment that a results folder's run.yaml holds under `experiment`. */
const experiment *experiment_load_recorded(rb_store *store, const char *run_yaml_path, rb_error *error);

/* By its label, or by its name if no other problem has that. NULL stands for the only problem. */
const labelled_problem *experiment_find_problem(const experiment *e, const char *wanted, rb_error *error);

/* All of a trial's spec but what belongs to the worker. */
rb_trial_spec experiment_trial(const experiment *e, const cell *c, uint64_t trial, rb_simd simd);

#endif
