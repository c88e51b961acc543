#include "stats/bracket.h"

bracket bracket_of(estimate e)
{
    if (isnan(e.point.value))
        return BRACKET_ABSENT;
    const double high = amount_is_known(e.high) ? e.high.value : INFINITY;
    const double open_low = e.point.value < 0 ? -INFINITY : 0;
    return (bracket){.low = isnan(e.low.value) ? open_low : e.low.value,
                     .least = e.point.value,
                     .most = e.point.is_bound ? high : e.point.value,
                     .high = high};
}

estimate bracket_as_estimate(bracket b)
{
    const bool is_open = isinf(b.high) && isfinite(b.least);
    return (estimate){.point = {b.least, b.least < b.most},
                      .low = exactly(b.low),
                      .high = {is_open ? b.least : b.high, is_open}};
}

bracket bracket_scaled(bracket b, double factor)
{
    return (bracket){b.low * factor, b.least * factor, b.most * factor, b.high * factor};
}

bracket bracket_inverted(bracket b)
{
    return (bracket){1 / b.high, 1 / b.most, 1 / b.least, 1 / b.low};
}

/* 0 / 0 and infinity / infinity may be anything, so the caller gives the worst case. */
static double quotient(double top, double bottom, double if_undefined)
{
    return isnan(top / bottom) ? if_undefined : top / bottom;
}

/* MOVER's lower limit: the r at which a - r b equals its own margin of error. The root of that quadratic is
 * written in the form that allows a or b to be 0. */
static double lowest_ratio(bracket top, bracket bottom)
{
    const double a = top.least, b = bottom.most, low = fmax(top.low, 0);
    if (low == 0 || isinf(bottom.high))
        return 0;
    if (isinf(a))
        return low / bottom.high;
    const double a_term = low * (2 * a - low), b_term = bottom.high * (2 * b - bottom.high);
    return a_term / (a * b + sqrt(fmax(0, a * b * a * b - a_term * b_term)));
}

bracket bracket_ratio(bracket top, bracket bottom)
{
    if (!(top.least >= 0 && bottom.least >= 0))
        return BRACKET_ABSENT;
    const double least = quotient(top.least, bottom.most, 0);
    const double most = quotient(top.most, bottom.least, INFINITY);
    return (bracket){fmin(least, lowest_ratio(top, bottom)), least, most,
                     fmax(most, 1 / lowest_ratio(bottom, top))};
}
