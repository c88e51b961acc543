/* Refusing an experiment that is too large from its entries alone, before any sweep is written out. */
#ifndef BENCH_EXPERIMENT_SIZE_CHECK_H
#define BENCH_EXPERIMENT_SIZE_CHECK_H

#include "io/loader.h"

enum { MAX_CELLS = 100000, MAX_TOTAL_DOF = 2000000 };

/* Takes normalised entries. */
bool size_check(rb_loader *loader, const rb_yaml *root);
/* Fails at the entry that brought the count past MAX_CELLS. */
bool size_check_cells(const rb_yaml *entry, size_t cells, rb_error *error);

#endif
