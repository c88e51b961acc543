/* The folder of files that an experiment needs but does not ship with: `data` and `needs_data`. */
#ifndef BENCH_EXPERIMENT_OUTSIDE_DATA_H
#define BENCH_EXPERIMENT_OUTSIDE_DATA_H

#include "io/loader.h"

/* Tells the loader where $data leads. Fails if the experiment needs a folder and none is named. */
bool outside_data_find(rb_loader *loader, rb_yaml *root);

#endif
