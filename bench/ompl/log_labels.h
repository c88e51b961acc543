/* The labels of the problems and planners in logs, which decide whose runs are pooled. */
#ifndef BENCH_OMPL_LOG_LABELS_H
#define BENCH_OMPL_LOG_LABELS_H

#include "ompl/log_runs.h"

/* There must be a part. Each of `renames` is FROM=TO. The loader takes the error and the warnings. */
bool log_parts_label(rb_loader *loader, log_part *parts, size_t count, const char *const *renames,
                     size_t rename_count);

#endif
