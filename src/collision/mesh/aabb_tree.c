#include "collision/mesh/aabb_tree.h"

typedef struct aabb_leaf {
    rb_point centre;
    size_t triangle;
} aabb_leaf;

typedef struct aabb_builder {
    rb_mesh mesh;
    rb_aabb_node *nodes;
    rb_bounds *boxes;
    size_t node_count;
} aabb_builder;

/* Past this depth a range is halved without sorting, which bounds the recursion. */
enum { DEEPEST_SPATIAL_SPLIT = 60 };

/* A midpoint split of the centres along their longest axis. Gives the number that it moved to the front. */
static size_t partition(aabb_leaf *leaves, size_t count)
{
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (size_t i = 0; i < count; i++)
        bounds = rb_bounds_with(bounds, leaves[i].centre);
    const rb_point size = rb_vec_sub(bounds.upper, bounds.lower);
    rb_point axis = {1, 0, 0};
    if (size.x < rb_max(size.y, size.z))
        axis = size.y >= size.z ? (rb_point){0, 1, 0} : (rb_point){0, 0, 1};
    const double middle = rb_vec_dot(axis, rb_bounds_centre(bounds));
    size_t left = 0;
    for (size_t i = 0; i < count; i++)
        if (rb_vec_dot(axis, leaves[i].centre) < middle) {
            const aabb_leaf moved = leaves[i];
            leaves[i] = leaves[left];
            leaves[left++] = moved;
        }
    return left > 0 && left < count ? left : count / 2;
}

static void build(aabb_builder *b, aabb_leaf *leaves, size_t count, int depth)
{
    const size_t at = b->node_count++;
    if (count == 1) {
        b->nodes[at].triangle = leaves->triangle;
        b->boxes[at] = rb_mesh_bounds((rb_mesh){&b->mesh.triangles[leaves->triangle], 1});
        return;
    }
    const size_t left = depth < DEEPEST_SPATIAL_SPLIT ? partition(leaves, count) : count / 2;
    build(b, leaves, left, depth + 1);
    b->nodes[at].right = b->node_count;
    build(b, leaves + left, count - left, depth + 1);
    b->boxes[at] = rb_bounds_join(b->boxes[at + 1], b->boxes[b->nodes[at].right]);
}

const rb_aabb_tree *rb_aabb_tree_build(rb_store *store, rb_mesh mesh)
{
    rb_store scratch = {0};
    aabb_leaf *leaves = RB_NEW(&scratch, aabb_leaf, mesh.count);
    for (size_t i = 0; i < mesh.count; i++)
        leaves[i] = (aabb_leaf){rb_bounds_centre(rb_mesh_bounds((rb_mesh){&mesh.triangles[i], 1})), i};
    aabb_builder b = {.mesh = mesh,
                      .nodes = RB_NEW(store, rb_aabb_node, 2 * mesh.count),
                      .boxes = RB_NEW(store, rb_bounds, 2 * mesh.count)};
    if (mesh.count)
        build(&b, leaves, mesh.count, 0);
    rb_store_free(&scratch);

    rb_aabb_tree *tree = RB_NEW(store, rb_aabb_tree, 1);
    *tree = (rb_aabb_tree){mesh, b.nodes, b.boxes, b.node_count, rb_mesh_reach(mesh, (rb_point){0, 0, 0})};
    return tree;
}
