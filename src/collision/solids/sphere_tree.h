/* A sphere tree over a rigid set of objects. Each leaf stands for one convex piece of them, and
 * every sphere holds all the leaves below it. */
#ifndef RB_COLLISION_SOLIDS_SPHERE_TREE_H
#define RB_COLLISION_SOLIDS_SPHERE_TREE_H

#include "collision/solids/object.h"

typedef struct rb_sphere_node {
    float centre[3], radius;
    /* Of a leaf: the most by which a gap to the sphere can fall short of the gap to the piece. 0 for a
     * sphere. */
    float shell;
    uint32_t child_count; /* 0 in a leaf */
    union {
        const struct rb_sphere_node *children;
        const rb_solid *piece;
    };
} rb_sphere_node;

/* The root, in the coordinates that `frame` leads to. There must be an object. */
rb_sphere_node rb_sphere_tree_build(rb_store *store, rb_objects objects, const rb_frame *frame);

#endif
