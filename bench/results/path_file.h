/* Saving a trial's path in a results folder: a state a line, in numbers that read back exactly. */
#ifndef BENCH_RESULTS_PATH_FILE_H
#define BENCH_RESULTS_PATH_FILE_H

#include "results/trial_writer.h"

/* Writes paths/PROBLEM/PLANNER/TRIAL.txt, and gives that name. NULL on failure. */
const char *path_file_save(rb_store *store, const char *folder, const finished_trial *t, rb_error *error);

#endif
