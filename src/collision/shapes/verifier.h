/* The verifier's distances to shapes, in scalar doubles. The checker uses none of them. */
#ifndef RB_COLLISION_SHAPES_VERIFIER_H
#define RB_COLLISION_SHAPES_VERIFIER_H

#include "collision/shapes/shape.h"

/* Each is 0 where the two touch or overlap. */
double rb_verifier_point_to_shape(const double *point, const rb_shape *shape, size_t dimensions);
/* These two are in the plane. */
double rb_verifier_segment_to_shape(rb_point a, rb_point b, const rb_shape *shape);
double rb_verifier_segment_to_segment(rb_point a, rb_point b, rb_point c, rb_point d);

#endif
