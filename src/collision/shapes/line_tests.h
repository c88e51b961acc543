/* A moving point against shapes, in closed form and in any number of dimensions. */
#ifndef RB_COLLISION_SHAPES_LINE_TESTS_H
#define RB_COLLISION_SHAPES_LINE_TESTS_H

#include "collision/shapes/shape.h"

/* Whether the segment keeps the margin from every shape. `from` may equal `to`. */
bool rb_line_clears(const rb_shapes *shapes, const double *from, const double *to, double margin);

#endif
