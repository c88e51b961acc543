/* An obstacle, or one shape of a robot's link: a convex solid, or a BVH of many small parts. */
#ifndef RB_COLLISION_SOLIDS_OBJECT_H
#define RB_COLLISION_SOLIDS_OBJECT_H

#include "collision/solids/part_bvh.h"

typedef struct rb_object {
    const char *name;                   /* as messages call it */
    rb_solid solid;                     /* with a BVH, only the frame and the radius count */
    const rb_part_bvh *bvh;             /* NULL for a solid */
    double growth;                      /* added to the half size of each of a BVH's cubes */
    const struct rb_interior *interior; /* the solids that a BVH's triangles enclose, or NULL */
} rb_object;

typedef struct rb_objects {
    rb_object *items;
    size_t count;
} rb_objects;

rb_object rb_object_of_bvh(const rb_part_bvh *bvh, double radius);
rb_object rb_object_placed(const rb_object *object, const rb_frame *frame);
rb_object rb_object_enlarged(const rb_object *object, double by);
/* Its convex parts: one for a solid. */
size_t rb_object_part_count(const rb_object *object);
rb_solid rb_object_part(const rb_object *object, size_t index);
/* An upright box round all its parts. */
rb_bounds rb_object_bounds(const rb_object *object);

#endif
