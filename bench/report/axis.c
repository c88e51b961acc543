#include "report/axis.h"

#include <stdlib.h>

typedef struct span {
    double min, max;
    bool is_log;
} span;

/* A gnuplot tick list in the making. */
typedef struct tick_list {
    FILE *script;
    unit unit;
    size_t count;
    rb_store scratch;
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
    int step = 3 * (int)floor(log10(value)) + 3;
    while (round_number(step) > value * (1 + 1e-9))
        step--;
    return step;
}

static span span_of(const axis *a)
{
    if (a->unit == UNIT_SHARE)
        return (span){-0.02, 1.02, false};
    if (a->count == 0)
        return (span){1, 10, true};
    double min = INFINITY;
    double max = -INFINITY;
    for (size_t i = 0; i < a->count; i++) {
        min = fmin(min, a->values[i]);
        max = fmax(max, a->values[i]);
    }
    if (min <= 0) {
        const double margin = max > min ? 0.06 * (max - min) : 1;
        return (span){min - margin, max + margin, false};
    }
    /* The margin leaves room for markers, and for the arrow of a bound. */
    const double margin = fmax(1.05, pow(max / min, 0.05));
    if (a->marks_values)
        return (span){min / margin, max * margin, true};
    return (span){round_number(step_at_or_below(min)),
                  fmax(round_number(step_at_or_below(max) + 1), max * margin * margin), true};
}

static double share_along(span s, double value)
{
    return s.is_log ? log(value / s.min) / log(s.max / s.min) : (value - s.min) / (s.max - s.min);
}

/* ---- Ticks ---- */

static void add_tick(tick_list *t, double value, bool labelled)
{
    /* A label is a format, in which the percent sign that ends a share must be doubled. */
    fprintf(t->script, "%s\"%s%s\" %.9g %d", t->count++ ? ", " : "",
            labelled ? format_tick(&t->scratch, value, t->unit) : "",
            labelled && t->unit == UNIT_SHARE ? "%" : "", value, !labelled);
}

static void add_log_ticks(tick_list *t, span s, int room)
{
    const int first = step_at_or_below(s.min);
    const int last = step_at_or_below(s.max);
    int stride = last - first < room ? 1 : 3;
    while ((last - first) / stride >= room)
        stride += stride == 6 ? 3 : stride;
    for (int step = first; step <= last; step++)
        if (round_number(step) >= s.min * (1 - 1e-9) && (stride <= 3 || step % 3 == 0))
            add_tick(t, round_number(step), step % stride == 0);
}

static void add_linear_ticks(tick_list *t, span s, int room)
{
    const double stride = round_number(step_at_or_below((s.max - s.min) / (room + 1)) + 1);
    for (int i = (int)ceil(s.min / stride); i * stride <= s.max; i++)
        add_tick(t, i * stride, true);
}

static int descending(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a < b) - (a > b);
}

static void add_value_ticks(tick_list *t, const axis *a, span s, int room)
{
    double *values = rb_store_copy(&t->scratch, a->values, a->count, sizeof *values);
    qsort(values, a->count, sizeof *values, descending);
    double last_label = INFINITY;
    for (size_t i = 0; i < a->count; i++) {
        if (i > 0 && values[i] == values[i - 1])
            continue;
        const bool labelled = last_label - share_along(s, values[i]) >= 1.0 / room;
        add_tick(t, values[i], labelled);
        if (labelled)
            last_label = share_along(s, values[i]);
    }
}

void axis_write(const axis *a, figure *f, char name, int room)
{
    const span s = span_of(a);
    tick_list t = {.script = f->script, .unit = a->unit};
    figure_set_text(f, rb_store_format(&t.scratch, "%c_title", name), a->title);
    fprintf(f->script, "%c_min = %.9e\n%c_max = %.9e\n", name, s.min, name, s.max);
    fprintf(f->script, "set %crange [%c_min:%c_max]\n", name, name, name);
    if (s.is_log)
        fprintf(f->script, "set logscale %c\n", name);
    fprintf(f->script, "set %ctics (", name);
    if (a->marks_values && a->count > 0)
        add_value_ticks(&t, a, s, room);
    else if (s.is_log)
        add_log_ticks(&t, s, room);
    else
        add_linear_ticks(&t, s, room);
    fputs(")\n", f->script);
    rb_store_free(&t.scratch);
}
