/* Points as vectors. */
#ifndef BENCH_REPLAY_POINT_MATHS_H
#define BENCH_REPLAY_POINT_MATHS_H

#include "rrtbench.h"

static inline rb_point point_add(rb_point a, rb_point b)
{
    return (rb_point){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline rb_point point_sub(rb_point a, rb_point b)
{
    return (rb_point){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline rb_point point_scale(rb_point a, double factor)
{
    return (rb_point){a.x * factor, a.y * factor, a.z * factor};
}

static inline double point_dot(rb_point a, rb_point b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline rb_point point_cross(rb_point a, rb_point b)
{
    return (rb_point){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

#endif
