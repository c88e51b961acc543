#include "compare/measure.h"

#include <math.h>

static const struct {
    const char *key, *title;
    unit unit;
} measures[MEASURE_COUNT] = {
    [MEASURE_SUCCESS] = {"success", "success", UNIT_SHARE},
    [MEASURE_CRASHED] = {"crashed", "crashed", UNIT_SHARE},
    [MEASURE_INVALID] = {"invalid", "invalid paths", UNIT_SHARE},
    [MEASURE_ITERATIONS] = {"iterations", "iterations", UNIT_COUNT},
    [MEASURE_CHECKS] = {"checks", "checks", UNIT_COUNT},
    [MEASURE_PATH_LENGTH] = {"path_length", "path length", UNIT_PLAIN},
    [MEASURE_TIME] = {"time", "time", UNIT_SECONDS},
    [MEASURE_INSTRUCTIONS] = {"instructions", "instructions", UNIT_COUNT},
};

const char *measure_key(measure m)
{
    return measures[m].key;
}

const char *measure_title(measure m)
{
    return measures[m].title;
}

unit unit_of_measure(measure m)
{
    return measures[m].unit;
}

bool measure_is_share(measure m)
{
    return measures[m].unit == UNIT_SHARE;
}

bool measure_is_fault(measure m)
{
    return m == MEASURE_CRASHED || m == MEASURE_INVALID;
}

bool change_is_worse(double change, measure m)
{
    return m == MEASURE_SUCCESS ? change < 0 : change > 0;
}

const char *format_change(rb_store *store, double change, measure m)
{
    if (isnan(change))
        return "unknown";
    /* One crash in a thousand trials is a finding, and must not round to nothing. */
    if (measure_is_fault(m) && fabs(change) < 0.01)
        return rb_store_format(store, "%+.1g points", 100 * change);
    if (measure_is_share(m))
        return rb_store_format(store, "%+.0f points", 100 * change);
    if (change > log(1e6))
        return "any";
    if (change >= log(3))
        return rb_store_format(store, change < log(10) ? "x%.1f" : "x%.0f", exp(change));
    const bool is_one_digit = fabs(change) < 0.095; /* just under log(1.1) */
    return rb_store_format(store, is_one_digit ? "%+.1f%%" : "%+.0f%%", 100 * expm1(change));
}
