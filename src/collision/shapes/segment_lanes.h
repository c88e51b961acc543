/* Tests between planar segments, a pair in each lane. For *.simd.c files. */
#ifndef RB_COLLISION_SHAPES_SEGMENT_LANES_H
#define RB_COLLISION_SHAPES_SEGMENT_LANES_H

#include "base/simd.h"

typedef struct rb_segments {
    rb_vd ax, ay, bx, by;
} rb_segments;

/* The shortest vector between two segments that do not cross. */
typedef struct rb_offsets {
    rb_vd x, y, length_squared;
} rb_offsets;

RB_INLINE rb_segments rb_segments_splat(double ax, double ay, double bx, double by)
{
    return (rb_segments){rb_vd_splat(ax), rb_vd_splat(ay), rb_vd_splat(bx), rb_vd_splat(by)};
}

/* From the segment to the point, or the other way for a sign of -1. */
RB_INLINE rb_offsets rb_offsets_to_point(rb_segments s, double inverse_length_squared, rb_vd x, rb_vd y,
                                         double sign)
{
    const rb_vd dx = s.bx - s.ax, dy = s.by - s.ay;
    const rb_vd along = ((x - s.ax) * dx + (y - s.ay) * dy) * inverse_length_squared;
    const rb_vd t = rb_vd_min(rb_vd_max(along, rb_vd_splat(0)), rb_vd_splat(1));
    const rb_vd ox = (x - s.ax) - t * dx, oy = (y - s.ay) - t * dy;
    return (rb_offsets){sign * ox, sign * oy, ox * ox + oy * oy};
}

RB_INLINE rb_offsets rb_offsets_shorter(rb_offsets a, rb_offsets b)
{
    const rb_vd_mask first = (rb_vd_mask)(a.length_squared < b.length_squared);
    return (rb_offsets){rb_vd_select(first, a.x, b.x), rb_vd_select(first, a.y, b.y),
                        rb_vd_min(a.length_squared, b.length_squared)};
}

/* The shortest vector from q to p. Each inverse is that of the squared length of its segment. */
RB_INLINE rb_offsets rb_offsets_between(rb_segments p, double p_inverse, rb_segments q, double q_inverse)
{
    return rb_offsets_shorter(rb_offsets_shorter(rb_offsets_to_point(q, q_inverse, p.ax, p.ay, 1),
                                                 rb_offsets_to_point(q, q_inverse, p.bx, p.by, 1)),
                              rb_offsets_shorter(rb_offsets_to_point(p, p_inverse, q.ax, q.ay, -1),
                                                 rb_offsets_to_point(p, p_inverse, q.bx, q.by, -1)));
}

/* The lanes in which q's ends lie on both sides of p's line, each by more than `rounding`. */
RB_INLINE unsigned rb_segments_straddle(rb_segments p, rb_segments q, double rounding)
{
    const rb_vd dx = p.bx - p.ax, dy = p.by - p.ay;
    const rb_vd one = dx * (q.ay - p.ay) - dy * (q.ax - p.ax);
    const rb_vd other = dx * (q.by - p.ay) - dy * (q.bx - p.ax);
    const rb_vd nearer = rb_vd_min(-rb_vd_min(one, other), rb_vd_max(one, other));
    return rb_vd_bits((rb_vd_mask)(nearer > rounding * (rb_vd_abs(dx) + rb_vd_abs(dy))));
}

/* A crossing within `rounding` of an end is left to the distance, so that rounding cannot make collinear
 * segments cross. */
RB_INLINE unsigned rb_segments_cross(rb_segments p, rb_segments q, double rounding)
{
    return rb_segments_straddle(p, q, rounding) & rb_segments_straddle(q, p, rounding);
}

/* How far p lies beyond q along the axis, times the axis's length. */
RB_INLINE rb_vd rb_segments_gap_along(rb_segments p, rb_segments q, rb_offsets axis)
{
    return rb_vd_min(p.ax * axis.x + p.ay * axis.y, p.bx * axis.x + p.by * axis.y) -
           rb_vd_max(q.ax * axis.x + q.ay * axis.y, q.bx * axis.x + q.by * axis.y);
}

#endif
