/* Scalar maths that gives the same bits on every machine. libm picks its sine, exp and log by CPU, so
 * trials use these, which are made of + - * / and sqrt alone. Errors are a few units in the last place. */
#ifndef RB_BASE_MATHS_H
#define RB_BASE_MATHS_H

#include <math.h>

#define RB_PI 3.14159265358979323846
#define RB_TAU (2 * RB_PI)

/* Adding this and taking it away again rounds to a whole number, which is left in the low bits between. */
#define RB_ROUNDER 0x1.8p52

/* pi/2 in two parts; the first has 33 bits, so its product with a count of quarter turns is exact. */
#define RB_HALF_PI_HIGH 0x1.921fb544p0
#define RB_HALF_PI_LOW 0x1.0b4611a626331p-34

/* Taylor series on [-pi/4, pi/4] with z = r * r. Macros, so that vector kernels share them. */
#define RB_SIN_SERIES(r, z) \
    ((r) + \
     (r) * (z) * \
         (-1.0 / 6 + \
          (z) * (1.0 / 120 + (z) * (-1.0 / 5040 + \
                                    (z) * (1.0 / 362880 + (z) * (-1.0 / 39916800 + \
                                                                 (z) * (1.0 / 6227020800 + \
                                                                        (z) * (-1.0 / 1307674368000))))))))
#define RB_COS_SERIES(z) \
    (1.0 + \
     (z) * (-1.0 / 2 + \
            (z) * (1.0 / 24 + \
                   (z) * (-1.0 / 720 + (z) * (1.0 / 40320 + (z) * (-1.0 / 3628800 + \
                                                                   (z) * (1.0 / 479001600 + \
                                                                          (z) * (-1.0 / 87178291200))))))))

typedef struct rb_sin_cos {
    double sin, cos;
} rb_sin_cos;

/* For angles up to about a million radians. */
rb_sin_cos rb_sincos(double angle);
double rb_atan2(double y, double x);
/* The argument is clamped to [-1, 1]. */
double rb_acos(double cosine);
double rb_exp(double x);
/* For x > 0. */
double rb_log(double x);

static inline double rb_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double rb_max(double a, double b)
{
    return a > b ? a : b;
}

static inline double rb_clamp(double x, double low, double high)
{
    return rb_min(rb_max(x, low), high);
}

/* The same angle in [-pi, pi], but for rounding. It has no branch, which random angles would mispredict. */
static inline double rb_less_whole_turns(double angle)
{
    const double turns = (angle * (1 / RB_TAU) + RB_ROUNDER) - RB_ROUNDER;
    return angle - turns * RB_TAU;
}

static inline double rb_wrap_angle(double angle)
{
    return rb_clamp(rb_less_whole_turns(angle), -RB_PI, RB_PI);
}

#endif
