/* Maths that gives the same bits on every machine. libm picks its sine, exp and log by CPU, so a trial that
 * calls them may not repeat elsewhere. These are made of + - * / and sqrt alone, and their errors are a few
 * units in the last place. Compile with -ffp-contract=off. */
#ifndef RRTBENCH_MATHS_H
#define RRTBENCH_MATHS_H

#include "common.h"

RB_BEGIN_API

#define RB_PI 3.14159265358979323846
#define RB_TAU (2 * RB_PI)

typedef struct rb_sin_cos {
    double sin, cos;
} rb_sin_cos;

/* For angles up to about a million radians. */
rb_sin_cos rb_sincos(double angle);
/* In [-pi, pi], as libm's. */
double rb_atan2(double y, double x);
/* The argument is clamped to [-1, 1]. */
double rb_acos(double cosine);
/* e to the power x. */
double rb_exp(double x);
/* The natural logarithm, for x > 0. */
double rb_log(double x);

/* Each of these two gives b if either is NaN. */
static inline double rb_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double rb_max(double a, double b)
{
    return a > b ? a : b;
}

/* The number in [low, high] that is nearest x. */
static inline double rb_clamp(double x, double low, double high)
{
    return rb_min(rb_max(x, low), high);
}

/* The same angle in [-pi, pi]. Adding 1.5 * 2^52 and taking it away again rounds to a whole number of turns
 * without a branch, which random angles would mispredict. */
static inline double rb_wrap_angle(double angle)
{
    const double rounder = 6755399441055744.0;
    const double turns = (angle * (1 / RB_TAU) + rounder) - rounder;
    return rb_clamp(angle - turns * RB_TAU, -RB_PI, RB_PI);
}

/* ---- Vectors in the workspace ---- */

/* a - b */
static inline rb_point rb_vec_sub(rb_point a, rb_point b)
{
    const rb_point difference = {a.x - b.x, a.y - b.y, a.z - b.z};
    return difference;
}

/* from + t * direction */
static inline rb_point rb_vec_along(rb_point from, rb_point direction, double t)
{
    const rb_point end = {from.x + direction.x * t, from.y + direction.y * t, from.z + direction.z * t};
    return end;
}

/* The scalar product. */
static inline double rb_vec_dot(rb_point a, rb_point b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* The vector product. */
static inline rb_point rb_vec_cross(rb_point a, rb_point b)
{
    const rb_point product = {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    return product;
}

/* The Euclidean length. */
static inline double rb_vec_length(rb_point a)
{
    return __builtin_sqrt(rb_vec_dot(a, a));
}

/* The length of a - b. */
static inline double rb_vec_distance(rb_point a, rb_point b)
{
    return rb_vec_length(rb_vec_sub(a, b));
}

/* A rotation matrix, as the images of the three unit vectors: its columns. */
typedef struct rb_basis {
    rb_point axis[3];
} rb_basis;

/* A pose: it rotates by the basis, and then moves to the origin. */
typedef struct rb_frame {
    rb_point origin;
    rb_basis basis;
} rb_frame;

RB_END_API

#endif
