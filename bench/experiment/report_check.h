/* Checks an experiment's `report` section against its cells, to find mistakes before any trial runs. */
#ifndef BENCH_EXPERIMENT_REPORT_CHECK_H
#define BENCH_EXPERIMENT_REPORT_CHECK_H

#include "experiment/types.h"

/* Refuses a metric or swept key that these cells lack. `section` may be NULL. */
bool report_section_check(rb_store *store, const rb_yaml *section, const cell *cells, size_t cell_count,
                          rb_error *error);

#endif
