/* Writing a results folder as OMPL benchmark logs, one for each problem. */
#ifndef BENCH_OMPL_LOG_WRITER_H
#define BENCH_OMPL_LOG_WRITER_H

#include "results/results.h"

/* Makes the folder if need be, and replaces logs of the same names. */
bool logs_write(const results *r, const char *folder, size_t *log_count, rb_error *error);

#endif
