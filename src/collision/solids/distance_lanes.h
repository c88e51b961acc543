/* Squared distances from points, one in each vector lane, to the cores of solids. */
#ifndef RB_COLLISION_SOLIDS_DISTANCE_LANES_H
#define RB_COLLISION_SOLIDS_DISTANCE_LANES_H

#include "collision/solids/solid.h"
#include "collision/vec_lanes.h"

/* The points are relative to the box's centre and axes. */
RB_INLINE rb_vf rb_lanes_square_to_box(rb_vec_lanes p, rb_vec_lanes half)
{
    const rb_vf zero = {0};
    const rb_vec_lanes beyond = {rb_vf_max(rb_vf_abs(p.x) - half.x, zero),
                                 rb_vf_max(rb_vf_abs(p.y) - half.y, zero),
                                 rb_vf_max(rb_vf_abs(p.z) - half.z, zero)};
    return rb_lanes_dot(beyond, beyond);
}

RB_INLINE rb_vf rb_lanes_square_to_cylinder(rb_vec_lanes p, rb_vec_lanes half)
{
    const rb_vf zero = {0};
    const rb_vf across = rb_vf_max(rb_vf_sqrt(p.x * p.x + p.y * p.y) - half.x, zero);
    const rb_vf along = rb_vf_max(rb_vf_abs(p.z) - half.z, zero);
    return across * across + along * along;
}

/* In the plane through the axis: the nearer of the base and the slant, unless the point is inside. */
RB_INLINE rb_vf rb_lanes_square_to_cone(rb_vec_lanes p, rb_vec_lanes half)
{
    const rb_vf zero = {0}, radius = half.x, height = half.z + half.z;
    const rb_vf out = rb_vf_sqrt(p.x * p.x + p.y * p.y) - radius, up = p.z + half.z; /* from the rim */
    const rb_vf past_rim = rb_vf_max(out, zero), to_base = past_rim * past_rim + up * up;
    const rb_vf along = (up * height - out * radius) / (radius * radius + height * height + 1e-30F);
    const rb_vf t = rb_vf_min(rb_vf_max(along, zero), zero + 1);
    const rb_vf across = out + t * radius, above = up - t * height;
    const rb_vf_mask inside = (rb_vf_mask)(up > 0) & (rb_vf_mask)(out * height + up * radius < 0);
    return rb_vf_select(inside, zero, rb_vf_min(to_base, across * across + above * above));
}

/* Over the face, the height above it; elsewhere, the nearest side. Rounding can put a point far past the tip
 * of a sliver over its face, so that also takes being near every corner. */
RB_INLINE rb_vf rb_lanes_square_to_triangle(rb_vec_lanes p, const rb_triangle *triangle)
{
    const rb_point normal = rb_vec_unit(rb_triangle_normal(triangle));
    const rb_vf zero = {0};
    rb_vf to_sides = rb_vf_splat(INFINITY), to_farthest_corner = zero;
    rb_vf_mask over_face = (rb_vf_mask)(zero == 0);
    double longest = 0;
    for (size_t i = 0; i < 3; i++) {
        const rb_point side = rb_vec_sub(triangle->corner[(i + 1) % 3], triangle->corner[i]);
        const double square = rb_vec_dot(side, side);
        const rb_vec_lanes offset = rb_lanes_sub(p, rb_lanes_of_point(triangle->corner[i]));
        const rb_vec_lanes sides = rb_lanes_of_point(side);
        const rb_vf along = rb_lanes_dot(offset, sides) * (float)(square > 1e-30 ? 1 / square : 0);
        const rb_vf t = rb_vf_min(rb_vf_max(along, zero), rb_vf_splat(1));
        to_sides = rb_vf_min(to_sides, rb_lanes_square_distance(offset, rb_lanes_scale(sides, t)));
        over_face &= (rb_vf_mask)(rb_lanes_dot(offset, rb_lanes_of_point(rb_vec_cross(normal, side))) > 0);
        to_farthest_corner = rb_vf_max(to_farthest_corner, rb_lanes_dot(offset, offset));
        longest = rb_max(longest, square);
    }
    const rb_vf height =
        rb_lanes_dot(rb_lanes_sub(p, rb_lanes_of_point(triangle->corner[0])), rb_lanes_of_point(normal));
    over_face &= (rb_vf_mask)(to_farthest_corner <= (height * height + (float)longest) * 1.00001F);
    return rb_vf_select(over_face, height * height, to_sides);
}

#endif
