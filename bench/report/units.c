#include "report/units.h"

#include <string.h>

#include "experiment/report_settings.h"

typedef struct scale {
    double size;
    const char *suffix;
} scale;

/* Ascending, and ended by a size of 0. */
static const scale scales[][5] = {
    [UNIT_PLAIN] = {{1, ""}},
    [UNIT_COUNT] = {{1, ""}, {1e3, "k"}, {1e6, "M"}, {1e9, "G"}},
    [UNIT_SECONDS] = {{1e-9, " ns"}, {1e-6, " µs"}, {1e-3, " ms"}, {1, " s"}},
    [UNIT_BYTES] = {{1, " B"}, {1e3, " kB"}, {1e6, " MB"}, {1e9, " GB"}},
    [UNIT_SHARE] = {{0.01, "%"}},
};

/* Forgives the error of a division, so that 0.003 s is not rounded down to 2.99 ms. */
#define ALMOST_ONE (1 - 1e-12)
#define ROUNDS_TO_ONE 0.9995 /* in three digits */

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

unit unit_of_metric(const char *name)
{
    if (strcmp(name, SUCCESS_METRIC) == 0)
        return UNIT_SHARE;
    if (strcmp(name, "seconds") == 0 || ends_with(name, "_seconds"))
        return UNIT_SECONDS;
    if (ends_with(name, "_bytes"))
        return UNIT_BYTES;
    return strcmp(name, "path_length") == 0 ? UNIT_PLAIN : UNIT_COUNT;
}

const char *metric_title(const char *name)
{
    static const char *const titles[][2] = {{"seconds", "time"},
                                            {"cpu_seconds", "CPU time"},
                                            {"memory_bytes", "memory"},
                                            {"path_length", "path length"}};
    for (size_t i = 0; i < RB_COUNT_OF(titles); i++)
        if (strcmp(name, titles[i][0]) == 0)
            return titles[i][1];
    return name;
}

static const scale *scale_for(double value, unit u)
{
    const double size = value == 0 ? 1 : fabs(value);
    const scale *s = scales[u];
    while (s[1].size > 0 && size >= s[1].size * ALMOST_ONE)
        s++;
    return s;
}

/* 999.7 µs would round to 1000, and so is 1.00 ms. */
static const scale *scale_of(amount a, unit u)
{
    return scale_for(a.is_bound ? a.value : a.value / ROUNDS_TO_ONE, u);
}

static int decimals_for(double shown, bool is_bound, const scale *s, unit u)
{
    const bool is_whole = fabs(shown - round(shown)) < 1e-9;
    if (shown == 0 || (is_whole && (u == UNIT_SHARE || (s->size == 1 && u != UNIT_SECONDS))))
        return 0;
    /* A share just short of all must not read 100%. */
    if (u == UNIT_SHARE && shown > 99.9)
        return -(int)floor(log10(100 - shown));
    return (int)fmin(12, fmax(0, 2 - floor(log10(fabs(shown) / (is_bound ? ALMOST_ONE : ROUNDS_TO_ONE)))));
}

/* A bound is rounded down, so that it stays true. */
static const char *digits_of(rb_store *store, amount a, const scale *s, unit u)
{
    const double shown = a.value / s->size;
    const int decimals = decimals_for(shown, a.is_bound, s, u);
    const double power = pow(10, decimals);
    return rb_store_format(store, "%.*f", decimals,
                           a.is_bound ? floor(shown * power / ALMOST_ONE) / power : shown);
}

static const char *format_in(rb_store *store, amount a, const scale *s, unit u, bool with_suffix)
{
    if (!isfinite(a.value))
        return isnan(a.value) ? "-" : "never";
    return rb_store_format(store, "%s%s%s", a.is_bound ? "> " : "", digits_of(store, a, s, u),
                           with_suffix ? s->suffix : "");
}

const char *format_amount(rb_store *store, amount a, unit u)
{
    return format_in(store, a, scale_of(a, u), u, true);
}

static bool suits(const scale *s, amount a)
{
    return !isfinite(a.value) || a.value == 0 || (a.value >= 0.1 * s->size && a.value < 1e4 * s->size);
}

const char *format_interval(rb_store *store, estimate e, unit u)
{
    if (!isfinite(e.low.value))
        return "";
    const scale *s = scale_of(e.point, u);
    /* A count's prefix is part of its number. */
    if (u == UNIT_COUNT || u == UNIT_SHARE || !isfinite(e.point.value) || !suits(s, e.low) ||
        !suits(s, e.high))
        return rb_store_format(store, "[%s, %s]", format_amount(store, e.low, u),
                               format_amount(store, e.high, u));
    return rb_store_format(store, "[%s, %s]", format_in(store, e.low, s, u, false),
                           format_in(store, e.high, s, u, false));
}

const char *format_tick(rb_store *store, double value, unit u)
{
    const scale *s = scale_for(value, u);
    return rb_store_format(store, "%g%s", value / s->size, s->suffix);
}
