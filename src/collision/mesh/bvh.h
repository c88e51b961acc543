/* The fast side's hierarchy: oriented boxes, sixteen to a node, laid out so that one box is tested against
 * all of a node's at once. Each triangle has a flat box of its own. Immutable once built. */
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
    uint32_t used, triangles;      /* a bit for each slot */
    _Alignas(64) float corner[3][3][RB_MESH_SLOTS];
} rb_mesh_node;

/* The only slot of node 0 holds the whole mesh. */
typedef struct rb_mesh_bvh {
    rb_mesh mesh;
    const rb_mesh_node *nodes;
    size_t node_count;
    rb_point centre; /* the nodes' floats are measured from here, to keep their precision */
    double radius;   /* of the mesh about the centre */
    double reach;    /* of the mesh about its own origin, round which it turns */
} rb_mesh_bvh;

/* The mesh must pass rb_mesh_check or be empty, and must outlive the hierarchy. */
const rb_mesh_bvh *rb_mesh_bvh_build(rb_store *store, rb_mesh mesh);

#endif
