/* The closest point of a segment, for the contacts of planar robots. */
#ifndef RB_COLLISION_SHAPES_CLOSEST_H
#define RB_COLLISION_SHAPES_CLOSEST_H

#include "base/vec3.h"

/* The ends may coincide. */
static inline rb_point rb_closest_on_segment(rb_point p, rb_point a, rb_point b)
{
    const rb_point along = rb_vec_sub(b, a);
    const double square = rb_vec_dot(along, along);
    return rb_vec_along(a, along,
                        square > 0 ? rb_clamp(rb_vec_dot(rb_vec_sub(p, a), along) / square, 0, 1) : 0);
}

#endif
