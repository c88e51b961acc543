/* The value of a quantity in some cells. */
#ifndef BENCH_REPORT_CLAIMS_VALUES_H
#define BENCH_REPORT_CLAIMS_VALUES_H

#include "experiment/quantity.h"
#include "report/pooling.h"
#include "stats/bracket.h"

/* Over all the trials of these scenes. Absent if they do not record the metric. `rivals` are the cells that
 * it will be set against, if any: a restricted mean keeps to their budgets too. */
bracket quantity_value(const results *r, const quantity *q, cell_group scenes, cell_group rivals);
/* The limit that a restricted mean has there. */
double quantity_limit(const quantity *q, cell_group scenes, cell_group rivals);

#endif
