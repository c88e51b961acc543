/* A bounding-volume hierarchy (BVH) over the many small parts of a cloud, an occupancy map or a mesh. */
#ifndef RB_COLLISION_SOLIDS_PART_BVH_H
#define RB_COLLISION_SOLIDS_PART_BVH_H

#include "collision/solids/solid.h"

enum { RB_PART_BVH_LEAF = 8 };

/* A cell of an occupancy map; with no size, a point of a cloud. */
typedef struct rb_cube {
    rb_point centre;
    double half;
} rb_cube;

typedef struct rb_float_box {
    float centre[3], half[3];
} rb_float_box;

/* Each node is a range of the parts, split at its median, so the tree needs no pointers. The checker and the
 * verifier have bounds of their own, and share only the order. */
typedef struct rb_part_bvh {
    const rb_cube *cubes;
    const rb_triangle *triangles; /* one of the two is NULL */
    size_t count;
    const rb_float_box *boxes; /* by node, for the checker */
    const rb_ball *balls;      /* by node, for the verifier */
} rb_part_bvh;

/* The root is node 1, and node n has the children 2n and 2n + 1. */
typedef struct rb_node_range {
    uint32_t node, first, count;
} rb_node_range;

/* Takes over the cubes, and reorders them. Neither takes an empty list. */
const rb_part_bvh *rb_part_bvh_of_cubes(rb_store *store, rb_cube *cubes, size_t count);
const rb_part_bvh *rb_part_bvh_of_mesh(rb_store *store, rb_mesh mesh);

static inline rb_node_range rb_part_bvh_root(const rb_part_bvh *bvh)
{
    return (rb_node_range){1, 0, (uint32_t)bvh->count};
}

static inline bool rb_range_is_leaf(rb_node_range range)
{
    return range.count <= RB_PART_BVH_LEAF;
}

/* `side` is 0 or 1. */
static inline rb_node_range rb_range_child(rb_node_range range, uint32_t side)
{
    const uint32_t lower = range.count / 2;
    return (rb_node_range){2 * range.node + side, range.first + side * lower,
                           side ? range.count - lower : lower};
}

#endif
