/* Obstacles as users write them. */
#ifndef RB_COLLISION_SHAPES_SHAPE_H
#define RB_COLLISION_SHAPES_SHAPE_H

#include <stddef.h>

#include "base/canvas.h"
#include "base/store.h"

typedef enum rb_shape_kind {
    RB_SHAPE_BOX,     /* two points: min and max */
    RB_SHAPE_BALL,    /* one point and a radius; a circle in the plane */
    RB_SHAPE_POLYGON, /* in the plane: three or more points in either order, convex or not */
    RB_SHAPE_SEGMENT, /* in the plane: two points, a wall with no thickness */
} rb_shape_kind;

/* Shapes are solid. Each point has as many numbers as the scene has dimensions. */
typedef struct rb_shape {
    rb_shape_kind kind;
    const double *points;
    size_t point_count;
    double radius;
} rb_shape;

typedef struct rb_shapes {
    const rb_shape *items;
    size_t count;
    size_t dimensions;
} rb_shapes;

const char *rb_shape_name(rb_shape_kind kind);

/* A shape's outline in its first two dimensions. Side i joins corners i and i + 1, which wrap round. A ball
 * has one corner, its centre, and one side of no length. */
size_t rb_shape_side_count(const rb_shape *shape);
rb_point rb_shape_corner(const rb_shape *shape, size_t dimensions, size_t corner);

/* Finds two sides that cut through each other. Sides that only touch, as round a keyhole, do not count. */
bool rb_polygon_crosses_itself(const rb_shape *polygon, size_t sides[2]);

/* Draws the shapes' first two dimensions. */
void rb_shapes_draw(const rb_shapes *shapes, rb_canvas *canvas);

#endif
