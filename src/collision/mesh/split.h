/* A binary tree of oriented boxes, split by the binned surface-area heuristic. bvh.c collapses it. */
#ifndef RB_COLLISION_MESH_SPLIT_H
#define RB_COLLISION_MESH_SPLIT_H

#include "collision/mesh/box_fit.h"

enum { RB_SPLIT_MAX_DEPTH = 56 };

/* The root is first, and a branch's left child follows it. */
typedef struct rb_split {
    rb_oriented_box box;
    uint32_t right;    /* 0 in a leaf */
    uint32_t triangle; /* of a leaf */
} rb_split;

/* Gives 2 * mesh.count - 1 nodes. The mesh must not be empty. */
const rb_split *rb_split_mesh(rb_store *store, rb_mesh mesh);

#endif
