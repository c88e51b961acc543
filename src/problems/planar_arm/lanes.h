/* The arm's links across the lanes of a vector, and the test of a pair of moving segments. */
#ifndef RB_PROBLEMS_PLANAR_ARM_LANES_H
#define RB_PROBLEMS_PLANAR_ARM_LANES_H

#include "collision/shapes/segment_lanes.h"
#include "problems/planar_arm/arm.h"

/* Segments at the two ends of a sweep. */
typedef struct rb_moving_segments {
    rb_segments from, to;
    double inverse_length_squared;
} rb_moving_segments;

RB_INLINE rb_segments rb_arm_links_at(const rb_arm_pose *pose, size_t first)
{
    return (rb_segments){rb_vd_load(pose->x + first), rb_vd_load(pose->y + first),
                         rb_vd_load(pose->x + first + 1), rb_vd_load(pose->y + first + 1)};
}

RB_INLINE rb_segments rb_arm_one_link(const rb_arm_pose *pose, size_t k)
{
    return rb_segments_splat(pose->x[k], pose->y[k], pose->x[k + 1], pose->y[k + 1]);
}

RB_INLINE rb_moving_segments rb_arm_moving_links(const rb_arm *arm, const rb_arm_sweep *sweep, size_t first)
{
    return (rb_moving_segments){rb_arm_links_at(sweep->from, first), rb_arm_links_at(sweep->to, first),
                                1 / (arm->link_length * arm->link_length)};
}

/* The lanes that hold links before `end`. */
RB_INLINE unsigned rb_arm_lanes_before(size_t first, size_t end)
{
    return end <= first ? 0 : (1U << (end - first < RB_LANES_D ? end - first : RB_LANES_D)) - 1;
}

/* A separating-axis test of the pairs in `lanes`, along their line of closest approach at the sweep's end. On
 * that axis the gap between two points changes linearly but for the sag, so a gap that exceeds the sag at
 * both ends never closes. The sag falls fourfold when a sweep is halved, so even a grazing edge needs few
 * halvings. */
RB_INLINE rb_arm_status rb_arm_test_pairs(const rb_arm *arm, rb_moving_segments p, rb_moving_segments q,
                                          rb_vd thickness, rb_vd sag, unsigned lanes, bool moving)
{
    const rb_offsets axis =
        rb_offsets_between(p.to, p.inverse_length_squared, q.to, q.inverse_length_squared);
    const rb_vd least = thickness + arm->margin;
    const unsigned touching = rb_vd_bits((rb_vd_mask)(axis.length_squared < least * least));
    if ((touching | rb_segments_cross(p.to, q.to, 1e-4 * arm->margin)) & lanes)
        return RB_ARM_BLOCKED;
    if (!moving)
        return RB_ARM_FREE;
    const rb_vd gap = rb_vd_min(axis.length_squared, rb_segments_gap_along(p.from, q.from, axis));
    const rb_vd needed = (thickness + sag + arm->margin / 2) * rb_vd_sqrt(axis.length_squared);
    return ~rb_vd_bits((rb_vd_mask)(gap > needed)) & lanes ? RB_ARM_UNPROVEN : RB_ARM_FREE;
}

/* The kernels that have files of their own, for the table in kernels.simd.c. */
rb_arm_status RB_KERNELS(rb_arm_against_self)(rb_arm_checker *checker, const rb_arm_sweep *sweep);
rb_side_obstacles RB_KERNELS(rb_arm_side_obstacles)(rb_arm_checker *checker, const rb_arm_pose *pose,
                                                    size_t first_link);

#endif
