/* The experiments that ship with the program, known by their path under configs/ without .yaml. */
#ifndef BENCH_EXPERIMENT_BUNDLED_H
#define BENCH_EXPERIMENT_BUNDLED_H

#include "base/store.h"

typedef struct bundled_experiment {
    const char *name;
    const char *description; /* "" for none */
    bool needs_data;
} bundled_experiment;

/* Sorted by name, the top folder's first. Problem files are left out. */
const bundled_experiment *bundled_experiments(rb_store *store, size_t *count);
/* The path of what a user named: a file, or else something bundled. NULL if it is neither. */
const char *experiment_file_path(rb_store *store, const char *typed, rb_error *error);

#endif
