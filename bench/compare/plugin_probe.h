/* Finding out what a plug-in offers, and what an experiment runs, in a child process. Two builds in one
 * process would share any library of one name that they link, and an initialiser that crashed would end the
 * duel. */
#ifndef BENCH_COMPARE_PLUGIN_PROBE_H
#define BENCH_COMPARE_PLUGIN_PROBE_H

#include "base/text/suggest.h"
#include "experiment/experiment.h"

/* Both give planners' names in a list that ends with NULL, or NULL on bad input. The path must be absolute.
 */
const char *const *planners_offered_by(rb_store *store, const char *path, rb_error *error);
const char *const *planners_run_by(rb_store *store, const char *file, const experiment_overrides *overrides,
                                   rb_error *error);

#endif
