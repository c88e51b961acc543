/* The outlines of planar shapes as segments with a radius, which is the only form that the planar checkers
 * test. A circle is a segment of no length. */
#ifndef RB_COLLISION_SHAPES_WALLS_H
#define RB_COLLISION_SHAPES_WALLS_H

#include "collision/shapes/shape.h"

typedef struct rb_wall {
    double ax, ay, bx, by;
    double radius;
    double inverse_length_squared; /* 0 for a circle */
    size_t shape;                  /* which obstacle it belongs to */
} rb_wall;

typedef struct rb_walls {
    const rb_wall *items;
    size_t count;
    /* Their bounding boxes, padded to whole vectors with boxes that nothing overlaps. */
    const double *min_x, *min_y, *max_x, *max_y;
} rb_walls;

rb_walls rb_walls_of(rb_store *store, const rb_shapes *shapes);

#endif
