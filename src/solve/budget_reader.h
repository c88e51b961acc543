/* Reading the `budget` of an experiment or of one of its problems. */
#ifndef RB_SOLVE_BUDGET_READER_H
#define RB_SOLVE_BUDGET_READER_H

#include "base/clock.h"
#include "io/loader.h"
#include "rrtbench/solve.h"

enum { RB_DEFAULT_MEMORY_MB = 2048 };

/* Fills the limits that `owner` leaves out from `inherited`, a budget already read, or else with defaults. */
bool rb_budget_read(rb_loader *loader, rb_yaml *owner, const rb_yaml *inherited, rb_budget *budget);

#endif
