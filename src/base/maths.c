#include "base/maths.h"

#include <stdint.h>

/* ln 2 in two parts, split as pi/2 is. */
static const double LN2_HIGH = 0x1.62e42feep-1;
static const double LN2_LOW = 0x1.a39ef35793c76p-33;

/* Cody and Waite's reduction to [-pi/4, pi/4], then Taylor series. */
rb_sin_cos rb_sincos(double angle)
{
    const double quarters = (angle * (2 / RB_PI) + RB_ROUNDER) - RB_ROUNDER;
    const double r = (angle - quarters * RB_HALF_PI_HIGH) - quarters * RB_HALF_PI_LOW;
    const double z = r * r;
    const double s = RB_SIN_SERIES(r, z);
    const double c = RB_COS_SERIES(z);
    const int64_t quadrant = fabs(quarters) < 0x1p62 ? (int64_t)quarters : 0;
    const rb_sin_cos turned = quadrant & 1 ? (rb_sin_cos){c, -s} : (rb_sin_cos){s, c};
    return quadrant & 2 ? (rb_sin_cos){-turned.sin, -turned.cos} : turned;
}

/* 1 + z/3 + z^2/5 + ..., the series of atanh(x)/x at z = x^2 and of atan(x)/x at z = -x^2; |z| < 0.04. */
static double odd_series(double z)
{
    static const double reciprocal[] = {1.0 / 21, 1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11,
                                        1.0 / 9,  1.0 / 7,  1.0 / 5,  1.0 / 3,  1.0};
    double sum = 0;
    for (unsigned i = 0; i < sizeof reciprocal / sizeof *reciprocal; i++)
        sum = sum * z + reciprocal[i];
    return sum;
}

/* atan(y / x) for 0 <= y <= x, by turning the vector to the nearest multiple of pi/8. */
static double atan_first_octant(double y, double x)
{
    static const double tangent[] = {0, 0.41421356237309504880, 1}; /* of 0, pi/8 and pi/4 */
    const double tan_pi_16 = 0.19891236737965800691, tan_3_pi_16 = 0.66817863791929891999;
    const int eighths = (y > tan_pi_16 * x) + (y > tan_3_pi_16 * x);
    const double t = (y - tangent[eighths] * x) / (x + tangent[eighths] * y);
    return eighths * (RB_PI / 8) + t * odd_series(-t * t);
}

double rb_atan2(double y, double x)
{
    const double up = fabs(y);
    const double across = fabs(x);
    if (up == 0 && across == 0)
        return 0;
    const double acute =
        up <= across ? atan_first_octant(up, across) : RB_PI / 2 - atan_first_octant(across, up);
    return copysign(x < 0 ? RB_PI - acute : acute, y);
}

double rb_acos(double cosine)
{
    const double c = rb_clamp(cosine, -1, 1);
    return rb_atan2(sqrt((1 - c) * (1 + c)), c);
}

/* exp(k ln 2 + r) = 2^k exp(r), with a Taylor series for exp(r). Beyond 800 either way, it is 0 or infinite.
 */
double rb_exp(double x)
{
    const double bounded = rb_clamp(x, -800, 800);
    const double doublings = (bounded / LN2_HIGH + RB_ROUNDER) - RB_ROUNDER;
    const double r = (bounded - doublings * LN2_HIGH) - doublings * LN2_LOW;
    double sum = 1;
    for (int term = 13; term > 0; term--)
        sum = 1 + sum * r / term;
    return ldexp(sum, (int)doublings);
}

/* With x = m 2^k and m near 1, ln x = k ln 2 + 2 atanh((m - 1) / (m + 1)). */
double rb_log(double x)
{
    int exponent = 0;
    double mantissa = frexp(x, &exponent);
    if (mantissa < M_SQRT1_2) {
        mantissa *= 2;
        exponent--;
    }
    const double t = (mantissa - 1) / (mantissa + 1);
    return exponent * LN2_HIGH + (2 * t * odd_series(t * t) + exponent * LN2_LOW);
}
