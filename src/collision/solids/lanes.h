/* Points across the lanes of a float vector, and their squared distances to the cores of solids. */
#ifndef RB_COLLISION_SOLIDS_LANES_H
#define RB_COLLISION_SOLIDS_LANES_H

#include "base/simd.h"
#include "collision/solids/object.h"

typedef struct rb_points {
    rb_vf x, y, z;
} rb_points;

typedef struct rb_frames {
    rb_points axis[3], origin;
} rb_frames;

RB_INLINE rb_points rb_points_splat(const float p[3])
{
    return (rb_points){rb_vf_splat(p[0]), rb_vf_splat(p[1]), rb_vf_splat(p[2])};
}

RB_INLINE rb_points rb_points_all_at(rb_point p)
{
    return (rb_points){rb_vf_splat((float)p.x), rb_vf_splat((float)p.y), rb_vf_splat((float)p.z)};
}

/* GCC assigns a whole structure in narrow pieces, and a wide load of those must wait for the cache. */
RB_INLINE void rb_points_store(rb_points *to, rb_points p)
{
    to->x = p.x;
    to->y = p.y;
    to->z = p.z;
}

RB_INLINE rb_points rb_points_add(rb_points a, rb_points b)
{
    return (rb_points){a.x + b.x, a.y + b.y, a.z + b.z};
}

RB_INLINE rb_points rb_points_sub(rb_points a, rb_points b)
{
    return (rb_points){a.x - b.x, a.y - b.y, a.z - b.z};
}

RB_INLINE rb_points rb_points_scale(rb_points a, rb_vf factor)
{
    return (rb_points){a.x * factor, a.y * factor, a.z * factor};
}

RB_INLINE rb_vf rb_points_dot(rb_points a, rb_points b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

RB_INLINE rb_vf rb_points_apart(rb_points a, rb_points b)
{
    const rb_points offset = rb_points_sub(a, b);
    return rb_points_dot(offset, offset);
}

RB_INLINE rb_points rb_frames_rotate(const rb_frames *frames, const float p[3])
{
    const rb_points x = rb_points_scale(frames->axis[0], rb_vf_splat(p[0]));
    const rb_points y = rb_points_scale(frames->axis[1], rb_vf_splat(p[1]));
    return rb_points_add(rb_points_add(x, y), rb_points_scale(frames->axis[2], rb_vf_splat(p[2])));
}

RB_INLINE rb_points rb_frames_apply(const rb_frames *frames, const float p[3])
{
    return rb_points_add(rb_frames_rotate(frames, p), frames->origin);
}

/* The points in the frames' own coordinates. */
RB_INLINE rb_points rb_frames_undo(const rb_frames *frames, rb_points p)
{
    const rb_points offset = rb_points_sub(p, frames->origin);
    return (rb_points){rb_points_dot(offset, frames->axis[0]), rb_points_dot(offset, frames->axis[1]),
                       rb_points_dot(offset, frames->axis[2])};
}

/* The same for frames whose z is the world's. */
RB_INLINE rb_points rb_frames_undo_upright(const rb_frames *frames, rb_points p)
{
    const rb_points offset = rb_points_sub(p, frames->origin), *axis = frames->axis;
    return (rb_points){offset.x * axis[0].x + offset.y * axis[0].y,
                       offset.x * axis[1].x + offset.y * axis[1].y, offset.z};
}

/* The points are relative to the box's centre and axes. */
RB_INLINE rb_vf rb_points_to_box(rb_points p, rb_points half)
{
    const rb_vf zero = {0};
    const rb_points beyond = {rb_vf_max(rb_vf_abs(p.x) - half.x, zero),
                              rb_vf_max(rb_vf_abs(p.y) - half.y, zero),
                              rb_vf_max(rb_vf_abs(p.z) - half.z, zero)};
    return rb_points_dot(beyond, beyond);
}

RB_INLINE rb_vf rb_points_to_cylinder(rb_points p, rb_points half)
{
    const rb_vf zero = {0};
    const rb_vf across = rb_vf_max(rb_vf_sqrt(p.x * p.x + p.y * p.y) - half.x, zero);
    const rb_vf along = rb_vf_max(rb_vf_abs(p.z) - half.z, zero);
    return across * across + along * along;
}

/* In the plane through the axis: the nearer of the base and the slant, unless the point is inside. */
RB_INLINE rb_vf rb_points_to_cone(rb_points p, rb_points half)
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

/* Over the face, the height above it; elsewhere, the nearest side. Rounding blurs the outline of a sliver far
 * past its tip, so the ball round the triangle has a say too. */
RB_INLINE rb_vf rb_points_to_triangle(rb_points p, const rb_triangle *triangle)
{
    const rb_point normal = rb_vec_unit(rb_triangle_normal(triangle));
    const rb_vf zero = {0};
    rb_vf to_sides = rb_vf_splat(INFINITY), to_farthest_corner = zero;
    rb_vf_mask over_face = (rb_vf_mask)(zero == 0);
    double longest = 0;
    for (size_t i = 0; i < 3; i++) {
        const rb_point side = rb_vec_sub(triangle->corner[(i + 1) % 3], triangle->corner[i]);
        const double square = rb_vec_dot(side, side);
        const rb_points offset = rb_points_sub(p, rb_points_all_at(triangle->corner[i]));
        const rb_points sides = rb_points_all_at(side);
        const rb_vf along = rb_points_dot(offset, sides) * (float)(square > 1e-30 ? 1 / square : 0);
        const rb_vf t = rb_vf_min(rb_vf_max(along, zero), rb_vf_splat(1));
        to_sides = rb_vf_min(to_sides, rb_points_apart(offset, rb_points_scale(sides, t)));
        over_face &= (rb_vf_mask)(rb_points_dot(offset, rb_points_all_at(rb_vec_cross(normal, side))) > 0);
        to_farthest_corner = rb_vf_max(to_farthest_corner, rb_points_dot(offset, offset));
        longest = rb_max(longest, square);
    }
    const rb_vf height =
        rb_points_dot(rb_points_sub(p, rb_points_all_at(triangle->corner[0])), rb_points_all_at(normal));
    over_face &= (rb_vf_mask)(to_farthest_corner <= (height * height + (float)longest) * 1.00001F);
    return rb_vf_select(over_face, height * height, to_sides);
}

#endif
