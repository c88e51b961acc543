#include "planners/continuum/model/profile.h"

#include "base/maths.h"

/* The peak is bounded on this many intervals, since shorter ones give a tighter bound. */
enum { LAST = RB_PROFILE_POINTS - 1, PEAK_INTERVALS = 16 };

/* Points that are nearer than this share of the length make the quartic swing wildly. */
static const double LEAST_GAP = 0.1;

rb_profile rb_profile_constant(double value)
{
    return (rb_profile){{0, 0.25, 0.5, 0.75, 1}, {value, value, value, value, value}};
}

/* Newton's divided differences, multiplied out. */
rb_quartic rb_profile_quartic(const rb_profile *profile)
{
    rb_quartic q;
    for (int i = 0; i <= LAST; i++)
        q.of[i] = profile->value[i];
    for (int order = 1; order <= LAST; order++)
        for (int i = LAST; i >= order; i--)
            q.of[i] = (q.of[i] - q.of[i - 1]) / (profile->at[i] - profile->at[i - order]);
    for (int point = LAST - 1; point >= 0; point--)
        for (int i = point; i < LAST; i++)
            q.of[i] -= profile->at[point] * q.of[i + 1];
    return q;
}

/* A quartic lies within its Bezier control values, which follow from five evenly spaced samples. */
static double largest_control_value(const double v[RB_PROFILE_POINTS])
{
    const double second = (-13 * v[0] + 48 * v[1] - 36 * v[2] + 16 * v[3] - 3 * v[4]) / 12;
    const double third = (13 * (v[0] + v[4]) - 64 * (v[1] + v[3]) + 120 * v[2]) / 18;
    const double fourth = (-13 * v[4] + 48 * v[3] - 36 * v[2] + 16 * v[1] - 3 * v[0]) / 12;
    const double ends = rb_max(fabs(v[0]), fabs(v[4]));
    return rb_max(rb_max(ends, fabs(third)), rb_max(fabs(second), fabs(fourth)));
}

double rb_profile_peak(const rb_profile *profile)
{
    if (rb_profile_is_constant(profile))
        return fabs(profile->value[0]);
    const rb_quartic q = rb_profile_quartic(profile);
    double peak = 0;
    for (int interval = 0; interval < PEAK_INTERVALS; interval++) {
        double values[RB_PROFILE_POINTS];
        for (int i = 0; i <= LAST; i++)
            values[i] = rb_quartic_at(&q, (interval + (double)i / LAST) / PEAK_INTERVALS);
        peak = rb_max(peak, largest_control_value(values));
    }
    return peak;
}

bool rb_profile_is_constant(const rb_profile *profile)
{
    for (int i = 1; i <= LAST; i++)
        if (profile->value[i] != profile->value[0])
            return false;
    return true;
}

bool rb_profile_slide(rb_profile *profile, int point, double by)
{
    if (point <= 0 || point >= LAST)
        return false;
    const double at = profile->at[point] + by;
    if (at - profile->at[point - 1] < LEAST_GAP || profile->at[point + 1] - at < LEAST_GAP)
        return false;
    profile->at[point] = at;
    return true;
}
