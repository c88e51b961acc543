/* Vector types for *.simd.c files, as wide as the level being compiled.
 *
 * Every level must give the same bits. Work done lane by lane, minima and maxima always do. A sum across
 * lanes, or an early exit that shows in a result, must use a fixed number of logical lanes, covered by as
 * many native vectors as that takes. */
#ifndef RB_BASE_SIMD_H
#define RB_BASE_SIMD_H

#include <stdint.h>
#include <string.h>

#include "base/maths.h"

#ifndef RB_SIMD_LEVEL
#define RB_SIMD_LEVEL baseline
#endif
#define RB_JOIN_EXPANDED(name, level) name##_##level
#define RB_JOIN(name, level) RB_JOIN_EXPANDED(name, level)
#define RB_KERNELS(name) RB_JOIN(name, RB_SIMD_LEVEL)

#if defined(__AVX512F__)
#include <immintrin.h>
#define RB_VECTOR_BYTES 64
#define RB_X86(operation) _mm512_##operation
#elif defined(__AVX2__)
#include <immintrin.h>
#define RB_VECTOR_BYTES 32
#define RB_X86(operation) _mm256_##operation
#elif defined(__SSE2__)
#include <emmintrin.h>
#define RB_VECTOR_BYTES 16
#define RB_X86(operation) _mm_##operation
#else
#define RB_VECTOR_BYTES 16
#endif

enum { RB_LANES_F = RB_VECTOR_BYTES / sizeof(float), RB_LANES_D = RB_VECTOR_BYTES / sizeof(double) };

typedef float rb_vf __attribute__((vector_size(RB_VECTOR_BYTES)));
typedef double rb_vd __attribute__((vector_size(RB_VECTOR_BYTES)));
/* What comparisons give: all ones in each lane where they hold. */
typedef int32_t rb_vf_mask __attribute__((vector_size(RB_VECTOR_BYTES)));
typedef int64_t rb_vd_mask __attribute__((vector_size(RB_VECTOR_BYTES)));

#define RB_INLINE static inline __attribute__((always_inline))

/* For V in rb_vf and rb_vd: V_load, V_store (any alignment), V_splat, V_select, V_abs. */
#define RB_DEFINE_LANE_MOVES(V, scalar) \
    RB_INLINE V V##_load(const scalar from[]) \
    { \
        V v; \
        memcpy(&v, from, sizeof v); \
        return v; \
    } \
    RB_INLINE void V##_store(scalar to[], V v) \
    { \
        memcpy(to, &v, sizeof v); \
    } \
    RB_INLINE V V##_splat(scalar x) \
    { \
        return x - (V){0}; \
    } \
    RB_INLINE V V##_select(V##_mask where, V yes, V no) \
    { \
        return (V)((where & (V##_mask)yes) | (~where & (V##_mask)no)); \
    } \
    RB_INLINE V V##_abs(V v) \
    { \
        return (V)((V##_mask)v & ~(V##_mask)V##_splat((scalar)-0.0)); \
    }

/* V_min and V_max (the second argument wins against NaN), V_sqrt, and V_bits: bit i is lane i of a mask. */
#ifdef RB_X86
#define RB_DEFINE_LANE_MATHS(V, lanes, suffix, root, bits) \
    RB_INLINE V V##_min(V a, V b) \
    { \
        return RB_X86(min_##suffix)(a, b); \
    } \
    RB_INLINE V V##_max(V a, V b) \
    { \
        return RB_X86(max_##suffix)(a, b); \
    } \
    RB_INLINE V V##_sqrt(V v) \
    { \
        return RB_X86(sqrt_##suffix)(v); \
    } \
    RB_INLINE unsigned V##_bits(V##_mask mask) \
    { \
        return (unsigned)(bits); \
    }
#else
#define RB_DEFINE_LANE_MATHS(V, lanes, suffix, root, bits) \
    RB_INLINE V V##_min(V a, V b) \
    { \
        return V##_select((V##_mask)(a < b), a, b); \
    } \
    RB_INLINE V V##_max(V a, V b) \
    { \
        return V##_select((V##_mask)(a > b), a, b); \
    } \
    RB_INLINE V V##_sqrt(V v) \
    { \
        for (int i = 0; i < (lanes); i++) \
            v[i] = root(v[i]); \
        return v; \
    } \
    RB_INLINE unsigned V##_bits(V##_mask mask) \
    { \
        unsigned set = 0; \
        for (int i = 0; i < (lanes); i++) \
            set |= (unsigned)(mask[i] & 1) << i; \
        return set; \
    }
#endif

RB_DEFINE_LANE_MOVES(rb_vf, float)
RB_DEFINE_LANE_MOVES(rb_vd, double)
#if RB_VECTOR_BYTES == 64
RB_DEFINE_LANE_MATHS(rb_vf, RB_LANES_F, ps, sqrtf, _mm512_movepi32_mask((__m512i)mask))
RB_DEFINE_LANE_MATHS(rb_vd, RB_LANES_D, pd, sqrt, _mm512_movepi64_mask((__m512i)mask))
#else
RB_DEFINE_LANE_MATHS(rb_vf, RB_LANES_F, ps, sqrtf, RB_X86(movemask_ps)((rb_vf)mask))
RB_DEFINE_LANE_MATHS(rb_vd, RB_LANES_D, pd, sqrt, RB_X86(movemask_pd)((rb_vd)mask))
#endif

RB_INLINE double rb_vd_least(rb_vd v)
{
    double least = INFINITY;
    for (int lane = 0; lane < RB_LANES_D; lane++)
        least = rb_min(least, v[lane]);
    return least;
}

/* Gives the same bits as rb_sincos in each lane. The angle is reduced to within an eighth of a turn by Cody
 * and Waite's method. The low two bits of `rounded` are then its quadrant, which swaps and negates the
 * series. */
RB_INLINE void rb_vd_sincos(rb_vd angle, rb_vd *sine, rb_vd *cosine)
{
    const rb_vd rounded = angle * (2 / RB_PI) + RB_ROUNDER;
    const rb_vd quarters = rounded - RB_ROUNDER;
    const rb_vd r = (angle - quarters * RB_HALF_PI_HIGH) - quarters * RB_HALF_PI_LOW;
    const rb_vd z = r * r;
    const rb_vd s = RB_SIN_SERIES(r, z);
    const rb_vd c = RB_COS_SERIES(z);
    typedef uint64_t words __attribute__((vector_size(RB_VECTOR_BYTES)));
    const rb_vd_mask odd = -((rb_vd_mask)rounded & 1);
    const words sign = ((words)rounded & 2) << 62;
    *sine = (rb_vd)((words)rb_vd_select(odd, c, s) ^ sign);
    *cosine = (rb_vd)((words)rb_vd_select(odd, -s, c) ^ sign);
}

/* The same method in floats: 0x1.8p23 rounds, and 1.5703125 is the first 8 bits of pi/2. Good to 3e-7 for
 * angles up to a few hundred radians. */
RB_INLINE void rb_vf_sincos(rb_vf angle, rb_vf *sine, rb_vf *cosine)
{
    typedef uint32_t words __attribute__((vector_size(RB_VECTOR_BYTES)));
    const rb_vf rounded = angle * (float)(2 / RB_PI) + 0x1.8p23F;
    const rb_vf quarters = rounded - 0x1.8p23F;
    const rb_vf r = (angle - quarters * 1.5703125F) - quarters * (float)(RB_PI / 2 - 1.5703125);
    const rb_vf z = r * r;
    const rb_vf s =
        r + r * z * ((-1.0F / 6 + z * (1.0F / 120)) + z * z * (-1.0F / 5040 + z * (1.0F / 362880)));
    const rb_vf c = (1 - z * 0.5F) + z * z * ((1.0F / 24 - z * (1.0F / 720)) + z * z * (1.0F / 40320));
    const rb_vf_mask odd = (rb_vf_mask)(((rb_vf_mask)rounded & 1) != 0);
    const words sign = ((words)rounded & 2) << 30;
    *sine = (rb_vf)((words)rb_vf_select(odd, c, s) ^ sign);
    *cosine = (rb_vf)((words)rb_vf_select(odd, -s, c) ^ sign);
}

#endif
