/* What a comparison judges in each cell. */
#ifndef BENCH_COMPARE_MEASURE_H
#define BENCH_COMPARE_MEASURE_H

#include "stats/units.h"

typedef enum measure {
    MEASURE_SUCCESS,
    MEASURE_CRASHED,
    MEASURE_INVALID,
    MEASURE_ITERATIONS,
    MEASURE_CHECKS,
    MEASURE_PATH_LENGTH,
    MEASURE_TIME,
    MEASURE_INSTRUCTIONS,
    MEASURE_COUNT,
} measure;

/* For CSV files and file names. */
const char *measure_key(measure m);
const char *measure_title(measure m);
unit unit_of_measure(measure m);
/* A share of the trials changes by a difference. Any other measure changes by a log ratio. */
bool measure_is_share(measure m);
/* The share of trials that crashed, or that gave an invalid path. */
bool measure_is_fault(measure m);
bool change_is_worse(double change, measure m);
/* "+5.2%", "x3.1" or "-12 points". */
const char *format_change(rb_store *store, double change, measure m);

#endif
