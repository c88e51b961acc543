/* Whether a polygon has one inside. */
#ifndef RB_COLLISION_SHAPES_POLYGON_H
#define RB_COLLISION_SHAPES_POLYGON_H

#include "collision/shapes/shape.h"

/* Finds two sides that cut through each other. Sides that only touch, as round a keyhole, do not count. */
bool rb_polygon_crosses_itself(const rb_shape *polygon, size_t sides[2]);

#endif
