#include "stats/units.h"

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

enum { MOST_DIGITS = 7, MOST_DECIMALS = 12 };

/* Allows for the rounding error of a division, so that 0.003 s is not rounded down to 2.99 ms. */
#define ALMOST_ONE (1 - 1e-12)
#define ROUNDS_TO_ONE 0.9995 /* in three digits */

const char *counted(rb_store *store, size_t count, const char *noun)
{
    return rb_store_format(store, "%zu %s%s", count, noun, count == 1 ? "" : "s");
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

/* The decimal places that show so many significant digits. */
static int decimals_in(double shown, int digits, double slack)
{
    return (int)fmin(MOST_DECIMALS, fmax(0, digits - 1 - floor(log10(fabs(shown) / slack))));
}

static int decimals_for(double shown, bool is_bound, const scale *s, unit u)
{
    const bool is_whole = fabs(shown - round(shown)) < 1e-9;
    if (shown == 0 || (is_whole && (u == UNIT_SHARE || (s->size == 1 && u != UNIT_SECONDS))))
        return 0;
    /* A share just short of all must not read 100%. */
    if (u == UNIT_SHARE && shown > 99.9 && shown < 100)
        return -(int)floor(log10(100 - shown));
    return decimals_in(shown, USUAL_DIGITS, is_bound ? ALMOST_ONE : ROUNDS_TO_ONE);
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
    if (isnan(a.value))
        return "-";
    if (isinf(a.value))
        return u == UNIT_PLAIN ? "inf" : "never";
    return rb_store_format(store, "%s%s%s", a.is_bound ? "> " : "", digits_of(store, a, s, u),
                           with_suffix ? s->suffix : "");
}

const char *format_amount(rb_store *store, amount a, unit u)
{
    return format_in(store, a, scale_of(a, u), u, true);
}

/* Whether the amount reads well on this scale: from 0.1 to 9999. */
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

/* ---- Brackets. Their ends are rounded outward, so that they stay true. ---- */

typedef enum rounding { ROUND_DOWN, ROUND_NEAREST, ROUND_UP } rounding;

/* To so many digits, or to a whole number. */
static double rounded(double value, rounding how, unit u, int digits)
{
    if (value == 0 || !isfinite(value))
        return value;
    const double size = scale_for(value, u)->size,
                 step = size / pow(10, decimals_in(value / size, digits, ALMOST_ONE));
    const double steps = value / step, slack = fabs(steps) * (1 - ALMOST_ONE);
    if (how == ROUND_NEAREST)
        return step * round(steps);
    return step * (how == ROUND_DOWN ? floor(steps + slack) : ceil(steps - slack));
}

/* Only a number that was whole before rounding loses its decimals: "1" is 1, and "1.00" is near it. */
static const char *format_rounded(rb_store *store, double value, rounding how, unit u, int digits)
{
    if (isinf(value))
        return "inf";
    const bool is_small_whole = value == round(value) && fabs(value) < 1000;
    if (isnan(value) || is_small_whole || (how == ROUND_NEAREST && digits == USUAL_DIGITS))
        return format_amount(store, exactly(value), u);
    value = rounded(value, how, u, digits);
    const scale *s = scale_for(value, u);
    return rb_store_format(store, "%.*f%s", decimals_in(value / s->size, digits, ALMOST_ONE), value / s->size,
                           s->suffix);
}

static bool keeps_its_side(double end, rounding how, double limit, unit u, int digits)
{
    if (!isfinite(end) || !isfinite(limit) || end == limit)
        return true;
    const double gap = rounded(end, how, u, digits) - rounded(limit, ROUND_NEAREST, u, digits);
    return (end > limit ? gap : -gap) > fabs(limit) * (1 - ALMOST_ONE);
}

int digits_to_separate(bracket b, double limit, unit u)
{
    int digits = USUAL_DIGITS;
    while (digits < MOST_DIGITS && !(keeps_its_side(b.low, ROUND_DOWN, limit, u, digits) &&
                                     keeps_its_side(b.high, ROUND_UP, limit, u, digits)))
        digits++;
    return digits;
}

const char *format_number(rb_store *store, double value, unit u, int digits)
{
    return format_rounded(store, value, ROUND_NEAREST, u, digits);
}

const char *format_bracket(rb_store *store, bracket b, unit u, int digits)
{
    if (bracket_is_absent(b) || b.least == b.most || isinf(b.least))
        return format_number(store, b.least, u, digits);
    if (bracket_says_nothing(b))
        return "unknown";
    const char *least = format_rounded(store, b.least, ROUND_DOWN, u, digits);
    const char *most = format_rounded(store, b.most, ROUND_UP, u, digits);
    if (isinf(b.most))
        return rb_store_format(store, "> %s", least);
    return b.least == 0 ? rb_store_format(store, "< %s", most)
                        : rb_store_format(store, "%s to %s", least, most);
}

const char *format_bracket_interval(rb_store *store, bracket b, unit u, int digits)
{
    if (!isfinite(b.low) || (b.low <= 0 && isinf(b.high)))
        return "";
    return rb_store_format(store, "[%s, %s]", format_rounded(store, b.low, ROUND_DOWN, u, digits),
                           format_rounded(store, b.high, ROUND_UP, u, digits));
}

const char *format_tick(rb_store *store, double value, unit u)
{
    const scale *s = scale_for(value, u);
    return rb_store_format(store, "%g%s", value / s->size, s->suffix);
}
