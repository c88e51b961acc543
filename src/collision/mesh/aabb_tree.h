/* A binary BVH of axis-aligned boxes, with one triangle in each leaf. It is the verifier's BVH, and also
 * indexes the solids in interior.h. */
#ifndef RB_COLLISION_MESH_AABB_TREE_H
#define RB_COLLISION_MESH_AABB_TREE_H

#include "collision/mesh/mesh.h"

/* The root is first, and a branch's left child follows it. */
typedef struct rb_aabb_node {
    size_t right;    /* 0 in a leaf */
    size_t triangle; /* of a leaf */
} rb_aabb_node;

typedef struct rb_aabb_tree {
    rb_mesh mesh;
    const rb_aabb_node *nodes;
    const rb_bounds *boxes; /* of each node */
    size_t node_count;
    double reach; /* about the mesh's origin */
} rb_aabb_tree;

/* The mesh must pass rb_mesh_check or be empty, and must outlive the tree. */
const rb_aabb_tree *rb_aabb_tree_build(rb_store *store, rb_mesh mesh);

#endif
