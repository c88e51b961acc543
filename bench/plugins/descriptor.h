/* Finding the mistakes in a planner's descriptor that would otherwise corrupt its settings or results. */
#ifndef BENCH_PLUGINS_DESCRIPTOR_H
#define BENCH_PLUGINS_DESCRIPTOR_H

#include "base/error.h"
#include "rrtbench.h"

enum { DESCRIPTOR_MAX_NAME = 64, DESCRIPTOR_MAX_PARAMS = 256, DESCRIPTOR_MAX_SETTINGS = 1 << 16 };

bool descriptor_check(const rb_planner *planner, rb_error *error);

#endif
