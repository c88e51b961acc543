/* Saving a trial's path in a results folder: a state a line, in numbers that read back exactly. */
#ifndef BENCH_RESULTS_PATH_FILE_H
#define BENCH_RESULTS_PATH_FILE_H

#include "results/trial_writer.h"

/* paths/PROBLEM/PLANNER/TRIAL.txt */
const char *path_file_name(rb_store *store, const cell *c, uint64_t trial);
void path_file_write(FILE *stream, const rb_path *path);
/* Puts that text under that name in the folder. */
bool path_file_save(const char *folder, const char *name, const char *text, size_t size, rb_error *error);

#endif
