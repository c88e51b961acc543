/* The value of a quantity in some cells. */
#ifndef BENCH_REPORT_CLAIMS_VALUES_H
#define BENCH_REPORT_CLAIMS_VALUES_H

#include "experiment/quantity.h"
#include "report/pooling.h"
#include "stats/bracket.h"

/* Over all the trials of these scenes. Absent if they do not record the metric. */
bracket quantity_value(const results *r, const quantity *q, cell_group scenes);

#endif
