/* Bringing an experiment's problems and planners to one form: each a mapping with a `name` and a `type`,
 * with what its `file` holds in place. */
#ifndef BENCH_EXPERIMENT_ENTRIES_H
#define BENCH_EXPERIMENT_ENTRIES_H

#include "io/loader.h"

/* Afterwards `problems`, and each `planners` that is given, is a list of such mappings. */
bool entries_normalise(rb_loader *loader, rb_yaml *root);

#endif
