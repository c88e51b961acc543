#include "experiment/sweep_range.h"

/* Ranges count in whole billionths at the finest, so that 0.1 + 2 * 0.1 is labelled 0.3. */
#define FINEST_SCALE 1e9
#define LARGEST_SCALED 1e15

typedef struct range {
    double from, to, step;
} range;

bool sweep_is_range(const rb_yaml *values)
{
    return rb_yaml_get(values, "from") || rb_yaml_get(values, "to");
}

static bool read_range(rb_loader *loader, rb_yaml *map, range *r)
{
    rb_error *error = loader->error;
    if (!rb_yaml_keys(map, RB_NAMES("from", "to", "step"), error) ||
        !rb_yaml_real(rb_yaml_need(map, "from", error), RB_ANY_NUMBER, &r->from, error) ||
        !rb_yaml_real(rb_yaml_need(map, "to", error), RB_ANY_NUMBER, &r->to, error) ||
        !rb_yaml_real(rb_yaml_default(loader->store, map, "step", "1"), RB_ANY_NUMBER, &r->step, error))
        return false;
    return (r->step != 0 && (r->to == r->from || (r->to > r->from) == (r->step > 0))) ||
           rb_yaml_fail(map, error, "sweep: the 'step' of '%s' does not lead from 'from' to 'to'", map->key);
}

static bool is_whole_at(double value, double scale)
{
    return fabs(value * scale) <= LARGEST_SCALED && round(value * scale) / scale == value;
}

/* The power of ten that makes the range's numbers whole, or 0 if there is none. */
static double decimal_scale(range r)
{
    for (uint64_t power = 1; (double)power <= FINEST_SCALE; power *= 10) {
        const double scale = (double)power;
        if (is_whole_at(r.from, scale) && is_whole_at(r.to, scale) && is_whole_at(r.step, scale))
            return scale;
    }
    return 0;
}

bool sweep_range_write_out(rb_loader *loader, rb_yaml *values, size_t most)
{
    range r;
    if (!read_range(loader, values, &r))
        return false;
    const double scale = decimal_scale(r);
    if (scale == 0)
        return rb_yaml_fail(values, loader->error,
                            "sweep: a range's numbers may have at most 15 digits, 9 of them decimals");
    const double first = round(r.from * scale), step = round(r.step * scale);
    const double steps = floor((round(r.to * scale) - first) / step);
    if (steps >= (double)most)
        return rb_yaml_fail(values, loader->error, "sweep: '%s' passes the limit of %zu values", values->key,
                            most);
    if (!rb_loader_spend(loader, values, (size_t)steps + 1))
        return false;
    values->kind = RB_YAML_LIST;
    values->items = NULL;
    values->count = 0;
    for (size_t i = 0; i <= (size_t)steps; i++)
        rb_yaml_append(loader->store, values,
                       rb_yaml_new_real(loader->store, (first + (double)i * step) / scale));
    return true;
}
