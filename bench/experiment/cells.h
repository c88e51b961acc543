/* Pairing an experiment's problems with their planners. */
#ifndef BENCH_EXPERIMENT_CELLS_H
#define BENCH_EXPERIMENT_CELLS_H

#include "experiment/catalogue.h"
#include "experiment/types.h"

/* Fills in the experiment's problems and cells from normalised entries, and replaces those in the tree with
 * what was kept of them, sweeps written out and defaults filled in. */
bool cells_build(rb_loader *loader, const catalogue *known, rb_yaml *root,
                 const experiment_overrides *overrides, bool needs_planners, experiment *e);

#endif
