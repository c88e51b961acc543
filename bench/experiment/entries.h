/* Bringing an experiment's problems and planners to one form: each a mapping with a `name` and a `type`,
 * with what its `file` holds in place. */
#ifndef BENCH_EXPERIMENT_ENTRIES_H
#define BENCH_EXPERIMENT_ENTRIES_H

#include "io/loader.h"

enum { FILE_VERSION = 1, MAX_INCLUDE_DEPTH = 16 };

/* Refuses a file whose optional `version` is newer than this release reads. */
bool check_file_version(const rb_yaml *root, rb_error *error);
/* Afterwards `problems`, and each `planners` that is given, is a list of such mappings. */
bool entries_normalise(rb_loader *loader, rb_yaml *root);

#endif
