/* The unit and the title of a metric, which is known by its column name in trials.csv. */
#ifndef BENCH_REPORT_METRICS_H
#define BENCH_REPORT_METRICS_H

#include "experiment/quantity.h"
#include "stats/units.h"

unit unit_of_metric(const char *name);
/* For a heading or an axis: "time" for `seconds`. */
const char *metric_title(const char *name);
/* "median time", "mean nodes of solved trials". */
const char *estimate_title(rb_store *store, estimator e, const char *metric);

#endif
