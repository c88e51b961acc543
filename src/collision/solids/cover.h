/* A tree of spheres that covers a rigid set of objects. Each leaf stands for one convex piece of them, and
 * every sphere holds all the leaves below it. */
#ifndef RB_COLLISION_SOLIDS_COVER_H
#define RB_COLLISION_SOLIDS_COVER_H

#include "collision/solids/object.h"

typedef struct rb_cover {
    float centre[3], radius;
    /* Of a leaf: the piece fills the sphere at least up to this far from its surface. 0 for a sphere. */
    float shell;
    uint32_t child_count; /* 0 in a leaf */
    union {
        const struct rb_cover *children;
        const rb_solid *piece;
    };
} rb_cover;

/* The root, in the coordinates that `frame` leads to. There must be an object. */
rb_cover rb_cover_of(rb_store *store, rb_objects objects, const rb_frame *frame);

#endif
