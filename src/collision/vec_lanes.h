/* Points and frames in floats, one in each vector lane. */
#ifndef RB_COLLISION_VEC_LANES_H
#define RB_COLLISION_VEC_LANES_H

#include "base/simd.h"

typedef struct rb_vec_lanes {
    rb_vf x, y, z;
} rb_vec_lanes;

typedef struct rb_frame_lanes {
    rb_vec_lanes axis[3], origin;
} rb_frame_lanes;

RB_INLINE rb_vec_lanes rb_lanes_splat(const float p[3])
{
    return (rb_vec_lanes){rb_vf_splat(p[0]), rb_vf_splat(p[1]), rb_vf_splat(p[2])};
}

RB_INLINE rb_vec_lanes rb_lanes_of_point(rb_point p)
{
    return (rb_vec_lanes){rb_vf_splat((float)p.x), rb_vf_splat((float)p.y), rb_vf_splat((float)p.z)};
}

/* GCC assigns a whole structure in narrow pieces, and a wide load of those must wait for the cache. */
RB_INLINE void rb_lanes_store(rb_vec_lanes *to, rb_vec_lanes p)
{
    to->x = p.x;
    to->y = p.y;
    to->z = p.z;
}

RB_INLINE rb_vec_lanes rb_lanes_add(rb_vec_lanes a, rb_vec_lanes b)
{
    return (rb_vec_lanes){a.x + b.x, a.y + b.y, a.z + b.z};
}

RB_INLINE rb_vec_lanes rb_lanes_sub(rb_vec_lanes a, rb_vec_lanes b)
{
    return (rb_vec_lanes){a.x - b.x, a.y - b.y, a.z - b.z};
}

RB_INLINE rb_vec_lanes rb_lanes_scale(rb_vec_lanes a, rb_vf factor)
{
    return (rb_vec_lanes){a.x * factor, a.y * factor, a.z * factor};
}

RB_INLINE rb_vf rb_lanes_dot(rb_vec_lanes a, rb_vec_lanes b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

RB_INLINE rb_vec_lanes rb_lanes_cross(rb_vec_lanes a, rb_vec_lanes b)
{
    return (rb_vec_lanes){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

RB_INLINE rb_vf rb_lanes_square_distance(rb_vec_lanes a, rb_vec_lanes b)
{
    const rb_vec_lanes offset = rb_lanes_sub(a, b);
    return rb_lanes_dot(offset, offset);
}

RB_INLINE rb_vec_lanes rb_lanes_rotate(const rb_frame_lanes *frames, const float p[3])
{
    const rb_vec_lanes x = rb_lanes_scale(frames->axis[0], rb_vf_splat(p[0]));
    const rb_vec_lanes y = rb_lanes_scale(frames->axis[1], rb_vf_splat(p[1]));
    return rb_lanes_add(rb_lanes_add(x, y), rb_lanes_scale(frames->axis[2], rb_vf_splat(p[2])));
}

RB_INLINE rb_vec_lanes rb_lanes_transform(const rb_frame_lanes *frames, const float p[3])
{
    return rb_lanes_add(rb_lanes_rotate(frames, p), frames->origin);
}

/* The points in the frames' own coordinates. */
RB_INLINE rb_vec_lanes rb_lanes_to_local(const rb_frame_lanes *frames, rb_vec_lanes p)
{
    const rb_vec_lanes offset = rb_lanes_sub(p, frames->origin);
    return (rb_vec_lanes){rb_lanes_dot(offset, frames->axis[0]), rb_lanes_dot(offset, frames->axis[1]),
                          rb_lanes_dot(offset, frames->axis[2])};
}

/* The same for frames whose z is the world's. */
RB_INLINE rb_vec_lanes rb_lanes_to_upright_local(const rb_frame_lanes *frames, rb_vec_lanes p)
{
    const rb_vec_lanes offset = rb_lanes_sub(p, frames->origin), *axis = frames->axis;
    return (rb_vec_lanes){offset.x * axis[0].x + offset.y * axis[0].y,
                          offset.x * axis[1].x + offset.y * axis[1].y, offset.z};
}

#endif
