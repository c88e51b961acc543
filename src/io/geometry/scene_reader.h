/* What the readers of several problem types share: vectors, boxes and obstacles. */
#ifndef RB_IO_GEOMETRY_SCENE_READER_H
#define RB_IO_GEOMETRY_SCENE_READER_H

#include "collision/shapes/shape.h"
#include "io/loader.h"

/* Wide enough for any unit of length, and narrow enough that squares fit in a float. */
#define RB_COORDINATE ((rb_range){-1e9, 1e9, false})
#define RB_EXTENT ((rb_range){0, 1e9, true})
#define RB_EXTENT_OR_ZERO ((rb_range){0, 1e9, false})
#define RB_LENGTH ((rb_range){1e-6, 1e9, false}) /* an extent that others are divided by */

/* A list of `count` numbers, or one number that stands for them all. NULL on failure, or for a NULL node. */
const double *rb_read_vector(rb_loader *loader, const rb_yaml *node, rb_range range, size_t count);
/* A mapping of `min` and `max`, as two points in a row. */
const double *rb_read_box(rb_loader *loader, const rb_yaml *node, size_t dimensions);
/* The same, but each side must be at least RB_THINNEST long. */
#define RB_THINNEST 1e-9
bool rb_read_open_box(rb_loader *loader, const rb_yaml *node, size_t dimensions, double *lower,
                      double *upper);
/* If `key` is absent and `vector` is a list, sets the key to the length of that list. */
void rb_infer_count(rb_store *store, rb_yaml *map, const char *key, const rb_yaml *vector);
/* A shape's node itself, or its `points` if it is a mapping. NULL on failure. */
const rb_yaml *rb_point_list(const rb_yaml *shape, rb_error *error);
/* The problem's `obstacles`, which may be absent. */
bool rb_read_obstacles(rb_loader *loader, const rb_yaml *problem, size_t dimensions, rb_shapes *shapes);

#endif
