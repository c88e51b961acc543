/* A comparison for programs: a row for each cell and measure. */
#ifndef BENCH_COMPARE_VERDICT_CSV_H
#define BENCH_COMPARE_VERDICT_CSV_H

#include <stdio.h>

#include "compare/comparison.h"

void verdict_print_csv(const comparison *c, FILE *out);

#endif
