#include "draw/axis.h"

#include <assert.h>

#include "stats/order.h"

#define SLACK 1e-9 /* for the rounding of logarithms and powers */

typedef struct axis_range {
    double min, max;
    bool is_log;
} axis_range;

/* A gnuplot tick list in the making. */
typedef struct tick_list {
    rb_store *store;
    unit unit;
    const char *text;
} tick_list;

void axis_include(rb_store *store, axis *a, double value)
{
    if (isfinite(value))
        *RB_APPEND(store, a->values, a->count) = value;
}

/* ---- The range ---- */

/* The numbers 1, 2, 5, 10, 20 and so on, for steps 0, 1, 2, 3, 4. */
static double round_number(int step)
{
    static const double digits[] = {1, 2, 5};
    const int decade = (int)floor(step / 3.0);
    return digits[step - 3 * decade] * pow(10, decade);
}

static int step_at_or_below(double value)
{
    assert(value > 0);
    int step = 3 * (int)floor(log10(value)) + 3;
    while (round_number(step) > value * (1 + SLACK))
        step--;
    return step;
}

static axis_range range_of(const axis *a)
{
    if (a->unit == UNIT_SHARE)
        return (axis_range){-0.02, 1.02, false};
    if (a->count == 0)
        return (axis_range){1, 10, true};
    double min = INFINITY;
    double max = -INFINITY;
    for (size_t i = 0; i < a->count; i++) {
        min = fmin(min, a->values[i]);
        max = fmax(max, a->values[i]);
    }
    if (min <= 0 || (a->linear_if_narrow && max < 10 * min)) {
        const double margin_of_one_value = max > 0 ? 0.1 * max : 1;
        const double margin = max > min ? 0.06 * (max - min) : margin_of_one_value;
        return (axis_range){min - margin, max + margin, false};
    }
    /* The margin leaves room for markers, and for the arrow of a bound. */
    const double margin = fmax(1.05, pow(max / min, 0.05));
    if (a->ticks_at_values)
        return (axis_range){min / margin, max * margin, true};
    return (axis_range){round_number(step_at_or_below(min)),
                        fmax(round_number(step_at_or_below(max) + 1), max * pow(margin, 2.5)), true};
}

static double fraction_along(axis_range s, double value)
{
    return s.is_log ? log(value / s.min) / log(s.max / s.min) : (value - s.min) / (s.max - s.min);
}

/* ---- Ticks ---- */

static void add_tick(tick_list *t, double value, bool labelled)
{
    /* A label is a format, in which the percent sign that ends a share must be doubled. */
    t->text = rb_store_format(t->store, "%s%s\"%s%s\" %.9g %d", t->text, *t->text ? ", " : "",
                              labelled ? format_tick(t->store, value, t->unit) : "",
                              labelled && t->unit == UNIT_SHARE ? "%" : "", value, !labelled);
}

/* Labels every step of 1, 2, 5 if there is room, and otherwise powers of ten, which lie three steps apart. */
static void add_log_ticks(tick_list *t, axis_range s, double room)
{
    const double decades_apart = log10(s.max / s.min) / room;
    const int stride = decades_apart <= log10(2) ? 1 : 3 * (int)ceil(decades_apart);
    const int first_decade = 3 * (int)ceil(log10(s.min) - SLACK);
    for (int step = step_at_or_below(s.min); step <= step_at_or_below(s.max); step++) {
        if (round_number(step) < s.min * (1 - SLACK) || (stride > 3 && step % 3 != 0))
            continue;
        /* A range with under two powers of ten has its ends labelled instead. */
        const bool is_short = stride > 1 && round_number(first_decade + 3) > s.max * (1 + SLACK);
        const bool is_end = step == step_at_or_below(s.min) || step == step_at_or_below(s.max);
        add_tick(t, round_number(step), is_short ? is_end : (step - first_decade) % stride == 0);
    }
}

static void add_linear_ticks(tick_list *t, axis_range s, double room)
{
    const double stride = round_number(step_at_or_below((s.max - s.min) / (room + 1)) + 1);
    for (int i = (int)ceil(s.min / stride); i * stride <= s.max; i++)
        add_tick(t, i * stride, true);
}

/* Goes down from the highest, and skips a label that would overlap the last one or the lowest. */
static void add_value_ticks(tick_list *t, const axis *a, axis_range s, double room)
{
    double *values = rb_store_copy(t->store, a->values, a->count, sizeof *values);
    sort_ascending(values, a->count);
    double last_label = INFINITY;
    const double lowest = fraction_along(s, values[0]);
    for (size_t i = a->count; i-- > 0;) {
        const double place = fraction_along(s, values[i]);
        const bool hides_lowest = i + 1 < a->count && place > lowest && place - lowest < 1 / room;
        if (last_label - place >= 1 / room && !hides_lowest) {
            add_tick(t, values[i], true);
            last_label = place;
        }
    }
}

const char *axis_commands(rb_store *store, const axis *a, char name, double room)
{
    const axis_range s = range_of(a);
    tick_list ticks = {.store = store, .unit = a->unit, .text = ""};
    if (a->ticks_at_values && a->count > 0)
        add_value_ticks(&ticks, a, s, room);
    else if (s.is_log)
        add_log_ticks(&ticks, s, room);
    else
        add_linear_ticks(&ticks, s, room);
    return rb_store_format(
        store, "%c_min = %.9e; %c_max = %.9e; set %crange [%c_min:%c_max]; %s logscale %c; set %ctics (%s)",
        name, s.min, name, s.max, name, name, name, s.is_log ? "set" : "unset", name, name, ticks.text);
}
