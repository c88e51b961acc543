/* The checker's bounding-volume hierarchy (BVH), which is immutable. A node holds sixteen oriented boxes,
 * laid out so that one box is tested against all of them at once. Each triangle has a flat box. */
#ifndef RB_COLLISION_MESH_BVH_H
#define RB_COLLISION_MESH_BVH_H

#include "collision/mesh/mesh.h"

enum { RB_MESH_SLOTS = 16 };

/* In each array the last index is the slot, and the one before it is x, y or z. */
typedef struct rb_mesh_node {
    _Alignas(64) float centre[3][RB_MESH_SLOTS];
    float axis[3][3][RB_MESH_SLOTS];
    float half[3][RB_MESH_SLOTS];
    float radius[RB_MESH_SLOTS];   /* of the box about its centre */
    uint32_t child[RB_MESH_SLOTS]; /* a node's number, or a triangle's */
    uint32_t used, triangles;      /* bit masks of the slots that are filled, and that are triangles */
    _Alignas(64) float corner[3][3][RB_MESH_SLOTS]; /* of the slots that are triangles */
} rb_mesh_node;

/* The only slot of node 0 holds the whole mesh. */
typedef struct rb_mesh_bvh {
    rb_mesh mesh;
    const rb_mesh_node *nodes;
    rb_point centre; /* the nodes' floats are measured from here, to keep their precision */
    double radius;   /* of the mesh about the centre */
    double reach;    /* of the mesh about its own origin, round which it turns */
} rb_mesh_bvh;

/* The mesh must pass rb_mesh_check or be empty, and must outlive the BVH. */
const rb_mesh_bvh *rb_mesh_bvh_build(rb_store *store, rb_mesh mesh);

#endif
