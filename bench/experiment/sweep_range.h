/* A swept key's values given as {from: 1, to: 100, step: 1}. */
#ifndef BENCH_EXPERIMENT_SWEEP_RANGE_H
#define BENCH_EXPERIMENT_SWEEP_RANGE_H

#include "io/loader.h"

bool sweep_is_range(const rb_yaml *values);
/* Turns the range into the list of its values, of which there may be `most`. */
bool sweep_range_write_out(rb_loader *loader, rb_yaml *values, size_t most);

#endif
