/* Amounts as people read them: three digits, in a unit that suits their size. */
#ifndef BENCH_REPORT_UNITS_H
#define BENCH_REPORT_UNITS_H

#include "core/store.h"
#include "stats/estimate.h"

typedef enum unit {
    UNIT_PLAIN,
    UNIT_COUNT,
    UNIT_SECONDS,
    UNIT_BYTES,
    UNIT_SHARE, /* from 0 to 1, shown in percent */
} unit;

/* From the name of a column of trials.csv. */
unit unit_of_metric(const char *name);
/* For a heading or an axis: "time" for `seconds`. */
const char *metric_title(const char *name);

/* "1.25 ms", "> 20.0k" for a bound, "never" for infinity, "-" for none. */
const char *format_amount(rb_store *store, amount a, unit u);
/* "[1.10, 1.45]", in the unit that the estimate itself is shown in if that suits both ends. */
const char *format_interval(rb_store *store, estimate e, unit u);
/* A round number on an axis, without trailing zeros: "2 ms". */
const char *format_tick(rb_store *store, double value, unit u);

#endif
