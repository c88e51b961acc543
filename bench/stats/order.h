/* Putting numbers in order. */
#ifndef BENCH_STATS_ORDER_H
#define BENCH_STATS_ORDER_H

#include <stdbool.h>
#include <stddef.h>

/* None may be NaN. */
void sort_ascending(double *values, size_t count);
bool is_ascending(const double *values, size_t count);
/* NaN if there are none. */
double median_of_sorted(const double *ascending, size_t count);

#endif
