/* Collapses a binary tree into wide nodes at the least SAH cost, by the dynamic programme of Ylitie, Karras
 * and Laine, "Efficient incoherent ray traversal on GPUs through compressed wide BVHs" (2017). */
#include "collision/mesh/bvh.h"

#include <assert.h>

#include "collision/mesh/split.h"

/* The best way to collapse one subtree. Entry i of `left` is for when it may take i + 1 slots of a node. */
typedef struct collapse_plan {
    uint8_t left[RB_MESH_SLOTS]; /* the slots that go to its left child; 0 if it stays whole, in one slot */
    uint8_t left_as_node;        /* likewise, when it is a node of its own */
} collapse_plan;

typedef struct collapser {
    const rb_split *splits;
    collapse_plan *plans;
    rb_mesh mesh; /* measured from the centre */
    rb_mesh_node *nodes;
    uint32_t node_count;
} collapser;

/* Fills in the subtree's plans, and its least cost in each number of slots. */
static void plan_subtree(collapser *c, uint32_t at, double cost[RB_MESH_SLOTS])
{
    const rb_split *split = &c->splits[at];
    for (int i = 0; i < RB_MESH_SLOTS; i++)
        cost[i] = split->right ? INFINITY : 0;
    if (!split->right)
        return;
    double left[RB_MESH_SLOTS], right[RB_MESH_SLOTS];
    plan_subtree(c, at + 1, left);
    plan_subtree(c, split->right, right);
    collapse_plan *p = &c->plans[at];
    for (int i = 1; i < RB_MESH_SLOTS; i++)
        for (int k = 0; k < i; k++)
            if (left[k] + right[i - 1 - k] < cost[i]) {
                cost[i] = left[k] + right[i - 1 - k];
                p->left[i] = (uint8_t)(k + 1);
            }
    p->left_as_node = p->left[RB_MESH_SLOTS - 1];
    cost[0] = cost[RB_MESH_SLOTS - 1] + rb_sah_area(split->box.bounds);
    for (int i = 1; i < RB_MESH_SLOTS; i++)
        if (cost[0] < cost[i]) {
            cost[i] = cost[0];
            p->left[i] = 0;
        }
}

static void put_point(float to[3][RB_MESH_SLOTS], int slot, rb_point p)
{
    to[0][slot] = (float)p.x;
    to[1][slot] = (float)p.y;
    to[2][slot] = (float)p.z;
}

/* Rounding to floats is covered by the slack that every traversal allows. */
static void fill_slot(const collapser *c, rb_mesh_node *node, const rb_split *split, uint32_t child)
{
    const int slot = __builtin_popcount(node->used);
    const rb_oriented_box *box = &split->box;
    const rb_point half = rb_vec_scale(rb_vec_sub(box->bounds.upper, box->bounds.lower), 0.5);
    node->used |= 1U << slot;
    node->child[slot] = child;
    node->radius[slot] = (float)rb_vec_length(half);
    put_point(node->centre, slot, rb_basis_apply(&box->basis, rb_bounds_centre(box->bounds)));
    put_point(node->half, slot, half);
    for (int k = 0; k < 3; k++)
        put_point(node->axis[k], slot, box->basis.axis[k]);
    if (split->right)
        return;
    node->triangles |= 1U << slot;
    for (int k = 0; k < 3; k++)
        put_point(node->corner[k], slot, c->mesh.triangles[child].corner[k]);
}

/* Puts a subtree into at most `slots` slots of a node. Until there are nodes to fill, it only counts them. */
static void place_subtree(collapser *c, uint32_t at, int slots, uint32_t node)
{
    const rb_split *split = &c->splits[at];
    int left = c->plans[at].left[slots - 1];
    if (!left) {
        const uint32_t child = split->right ? c->node_count++ : split->triangle;
        if (c->nodes)
            fill_slot(c, &c->nodes[node], split, child);
        if (!split->right)
            return;
        node = child;
        slots = RB_MESH_SLOTS;
        left = c->plans[at].left_as_node;
    }
    place_subtree(c, at + 1, left, node);
    place_subtree(c, split->right, slots - left, node);
}

static rb_mesh_node *aligned_nodes(rb_store *store, size_t count)
{
    const size_t alignment = _Alignof(rb_mesh_node);
    unsigned char *bytes = rb_store_alloc(store, count * sizeof(rb_mesh_node) + alignment, 1);
    return __builtin_assume_aligned(bytes + (alignment - (uintptr_t)bytes % alignment),
                                    _Alignof(rb_mesh_node));
}

static void build_nodes(rb_store *store, rb_mesh_bvh *bvh)
{
    rb_store scratch = {0};
    const rb_pose to_centre = {rb_vec_scale(bvh->centre, -1), RB_QUAT_IDENTITY};
    collapser c = {.mesh = rb_mesh_placed(&scratch, bvh->mesh, (rb_point){1, 1, 1}, &to_centre),
                   .plans = RB_NEW(&scratch, collapse_plan, 2 * bvh->mesh.count - 1),
                   .node_count = 1};
    c.splits = rb_split_mesh(&scratch, c.mesh);
    double cost[RB_MESH_SLOTS];
    plan_subtree(&c, 0, cost);
    place_subtree(&c, 0, 1, 0);
    bvh->nodes = c.nodes = aligned_nodes(store, c.node_count);
    c.node_count = 1;
    place_subtree(&c, 0, 1, 0);
    rb_store_free(&scratch);
}

const rb_mesh_bvh *rb_mesh_bvh_build(rb_store *store, rb_mesh mesh)
{
    assert(mesh.count <= RB_MESH_MAX_TRIANGLES);
    rb_mesh_bvh *bvh = RB_NEW(store, rb_mesh_bvh, 1);
    bvh->mesh = mesh;
    if (mesh.count == 0)
        return bvh;
    bvh->centre = rb_bounds_centre(rb_mesh_bounds(mesh));
    bvh->radius = rb_mesh_reach(mesh, bvh->centre);
    bvh->reach = rb_mesh_reach(mesh, (rb_point){0, 0, 0});
    build_nodes(store, bvh);
    return bvh;
}
