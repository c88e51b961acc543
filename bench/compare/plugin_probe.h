/* Lists the planners that a plug-in offers or an experiment runs. A child process does the loading: two
 * builds in one process would share libraries of the same name, and an initialiser may crash. */
#ifndef BENCH_COMPARE_PLUGIN_PROBE_H
#define BENCH_COMPARE_PLUGIN_PROBE_H

#include "base/text/suggest.h"
#include "experiment/experiment.h"

/* Both return a list of names that ends with NULL, or NULL on bad input. `path` must be absolute. */
const char *const *planners_offered_by(rb_store *store, const char *path, rb_error *error);
const char *const *planners_run_by(rb_store *store, const char *file, const experiment_overrides *overrides,
                                   rb_error *error);

#endif
