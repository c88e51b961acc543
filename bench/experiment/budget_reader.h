/* Reading the `budget` of an experiment or of one of its problems. */
#ifndef BENCH_EXPERIMENT_BUDGET_READER_H
#define BENCH_EXPERIMENT_BUDGET_READER_H

#include "io/loader.h"
#include "trial/budget.h"

/* Fills the limits that `owner` leaves out from `inherited`, a budget already read, or else with defaults. */
bool budget_read(rb_loader *loader, rb_yaml *owner, const rb_yaml *inherited, rb_budget *budget);

#endif
