/* Looking at the trials.csv of a results folder in end-to-end tests. */
#ifndef TESTS_SUPPORT_TRIALS_H
#define TESTS_SUPPORT_TRIALS_H

#include <stddef.h>

/* The folder's rows in the file's order, without the header and without the columns that hold times. */
const char *rows_without_times(const char *folder);
size_t count_of(const char *text, const char *part);

/* Writes an experiment of 4 cells of 6 trials each, all quick and none ended by the clock, and gives its
 * path. One of its problems is in scene.yaml beside it. */
const char *write_small_experiment(const char *folder);

#endif
