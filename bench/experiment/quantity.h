/* One of our numbers, as a table or claim names it: a problem, a planner, a metric and an estimator. */
#ifndef BENCH_EXPERIMENT_QUANTITY_H
#define BENCH_EXPERIMENT_QUANTITY_H

#include "base/yaml/yaml.h"
#include "experiment/label.h"

#define QUANTITY_KEYS "problem", "planner", "metric", "estimator"

typedef enum estimator {
    ESTIMATOR_MEDIAN,
    ESTIMATOR_MEAN_SOLVED,
    ESTIMATOR_MEAN_ALL,
    ESTIMATOR_SUCCESS_RATE,
    ESTIMATOR_SD_SOLVED,
    ESTIMATOR_MAX,
    ESTIMATOR_MAX_SOLVED,
    ESTIMATOR_MEAN_RESTRICTED,
    ESTIMATOR_MEDIAN_SOLVED,
    ESTIMATOR_COUNT,
} estimator;

/* Ends with NULL. */
extern const char *const estimator_names[ESTIMATOR_COUNT + 1];

typedef struct metric_term {
    const char *name;
    double sign;
} metric_term;

typedef struct metric_sum {
    metric_term *terms;
    size_t count;
} metric_sum;

typedef struct quantity {
    const rb_yaml *place;
    const rb_yaml *problem, *planner, *over; /* scalars; NULL if not given */
    const rb_yaml *metric;
    metric_sum top, bottom; /* only a share has a bottom */
    estimator estimator;
} quantity;

/* A quantity, or its ratio to another. */
typedef struct measurement {
    quantity subject, baseline;
    bool has_baseline;
} measurement;

/* Mappings from the most specific to the least: a baseline, a claim or row, a column, a table. The first that
 * has a key gives its value. */
typedef struct key_layers {
    const rb_yaml *maps[4]; /* NULL ones are passed over */
} key_layers;

const rb_yaml *layered_value(const key_layers *layers, const char *key);
/* Reads the quantity's keys, `over` and `baseline`. The first of the maps must be left NULL. */
bool measurement_read(rb_store *store, key_layers layers, measurement *m, rb_error *error);

/* False, with a message that has no place yet, if the estimator cannot be taken of this metric. */
bool estimator_suits(estimator e, const char *metric, rb_error *error);

static inline bool estimator_is_maximum(estimator e)
{
    return e == ESTIMATOR_MAX || e == ESTIMATOR_MAX_SOLVED;
}

#endif
