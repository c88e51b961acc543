/* The checker's closed-form tests of points and straight lines against shapes. */
#ifndef RB_COLLISION_SHAPES_LINE_TESTS_H
#define RB_COLLISION_SHAPES_LINE_TESTS_H

#include "base/vec3.h"
#include "collision/shapes/shape.h"

/* Whether the segment keeps the margin from every shape, in any dimension. `from` may equal `to`. */
bool rb_line_clears(const rb_shapes *shapes, const double *from, const double *to, double margin);

/* The ends may coincide. */
static inline rb_point rb_closest_on_segment(rb_point p, rb_point a, rb_point b)
{
    const rb_point along = rb_vec_sub(b, a);
    const double square = rb_vec_dot(along, along);
    return rb_vec_along(a, along,
                        square > 0 ? rb_clamp(rb_vec_dot(rb_vec_sub(p, a), along) / square, 0, 1) : 0);
}

#endif
