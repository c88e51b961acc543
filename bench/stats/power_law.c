#include "stats/power_law.h"

#include "stats/distributions.h"

/* Of log y on log x. */
typedef struct regression {
    double mean_x, mean_y;
    double squares_x; /* the sum of squared offsets from mean_x */
    double slope;
} regression;

static bool is_fitted(const growth_point *p)
{
    return p->x > 0 && amount_is_known(p->y.point) && p->y.point.value > 0;
}

static regression least_squares(const growth_point *points, size_t count)
{
    /* Welford's updates leave squares_x exactly 0 when all sizes are the same. */
    regression l = {0};
    double n = 0;
    double products = 0;
    for (const growth_point *p = points; p < points + count; p++) {
        if (!is_fitted(p))
            continue;
        const double x = log(p->x);
        const double y = log(p->y.point.value);
        const double offset = x - l.mean_x;
        n++;
        l.mean_x += offset / n;
        l.mean_y += (y - l.mean_y) / n;
        l.squares_x += offset * (x - l.mean_x);
        products += offset * (y - l.mean_y);
    }
    l.slope = products / l.squares_x;
    return l;
}

/* MOVER: the slope is a weighted sum of the points' logarithms, so their own margins add in quadrature. */
static double sampling_margin(const growth_point *points, size_t count, const regression *l, bool upward)
{
    double squares = 0;
    for (const growth_point *p = points; p < points + count; p++) {
        const double offset = is_fitted(p) ? log(p->x) - l->mean_x : 0;
        if (fabs(offset) < 1e-12)
            continue;
        const bool toward_high = (offset > 0) == upward;
        const amount end = toward_high ? p->y.high : p->y.low;
        if (!(end.value > 0) || (toward_high && end.is_bound))
            return INFINITY;
        squares += pow(offset / l->squares_x * log(end.value / p->y.point.value), 2);
    }
    return sqrt(squares);
}

/* Student's margin for the slope, from the residuals. */
static double scatter_margin(const growth_point *points, size_t count, const regression *l, size_t fitted)
{
    if (fitted < 3)
        return 0;
    double squares = 0;
    for (const growth_point *p = points; p < points + count; p++)
        if (is_fitted(p))
            squares += pow(log(p->y.point.value) - l->mean_y - l->slope * (log(p->x) - l->mean_x), 2);
    const double degrees = (double)(fitted - 2);
    return student_quantile(1 - INTERVAL_TAIL, degrees) * sqrt(squares / degrees / l->squares_x);
}

power_law power_law_fit(const growth_point *points, size_t count)
{
    power_law law = {.exponent = no_estimate()};
    for (const growth_point *p = points; p < points + count; p++) {
        if (is_fitted(p))
            law.fitted++;
        else if (p->y.point.is_bound || isinf(p->y.point.value))
            law.censored++;
        else
            law.unusable++;
    }
    const regression l = least_squares(points, count);
    if (l.squares_x > 0) {
        const double scatter = scatter_margin(points, count, &l, law.fitted);
        law.exponent =
            estimate_of(l.slope, l.slope - fmax(scatter, sampling_margin(points, count, &l, false)),
                        l.slope + fmax(scatter, sampling_margin(points, count, &l, true)));
    }
    return law;
}
