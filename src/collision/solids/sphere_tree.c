#include "collision/solids/sphere_tree.h"

#include <assert.h>
#include <stdlib.h>

enum { BRANCHES = 4, MOST_SLICES = 64, CENTRING_STEPS = 48 };

typedef struct sphere_leaf {
    const rb_solid *piece;
    rb_ball ball;
    double key;
} sphere_leaf;

typedef struct pieces {
    rb_solid *items;
    size_t count;
} pieces;

/* A sphere fits a long solid badly, so it is cut across into slices about as long as they are wide. */
static void add_slices(rb_store *store, pieces *list, const rb_solid *solid)
{
    if (solid->kind == RB_CORE_TRIANGLE || solid->kind == RB_CORE_CONE || rb_solid_is_sphere(solid)) {
        *RB_APPEND(store, list->items, list->count) = *solid;
        return;
    }
    const size_t axis = solid->kind == RB_CORE_BOX ? rb_vec_longest_axis(solid->half) : 2;
    double half[] = {solid->half.x, solid->half.y, solid->half.z};
    const double whole = half[axis];
    const double width = rb_max(half[(axis + 1) % 3], half[(axis + 2) % 3]) + solid->radius;
    const size_t count = (size_t)rb_clamp(ceil(1.5 * whole / width), 1, MOST_SLICES);
    half[axis] /= (double)count;
    for (size_t i = 0; i < count; i++) {
        rb_solid *slice = RB_APPEND(store, list->items, list->count);
        *slice = *solid;
        slice->half = (rb_point){half[0], half[1], half[2]};
        slice->frame.origin = rb_vec_along(solid->frame.origin, solid->frame.basis.axis[axis],
                                           (double)(2 * i + 1) * half[axis] - whole);
    }
}

static double reach_of(const sphere_leaf *l, rb_point from)
{
    return rb_vec_distance(from, l->ball.centre) + l->ball.radius;
}

/* An approximate minimum enclosing ball (Badoiu and Clarkson, 2003): ever shorter steps toward the farthest
 * leaf. */
static rb_ball ball_round(const sphere_leaf *leaves, size_t count, rb_point centre)
{
    rb_ball best = {centre, INFINITY};
    for (int step = 0; step < CENTRING_STEPS; step++) {
        const sphere_leaf *farthest = leaves;
        double reach = 0;
        for (const sphere_leaf *l = leaves; l < leaves + count; l++) {
            if (reach_of(l, centre) > reach) {
                farthest = l;
                reach = reach_of(l, centre);
            }
        }
        if (reach < best.radius)
            best = (rb_ball){centre, reach};
        centre =
            rb_vec_along(centre, rb_vec_unit(rb_vec_sub(farthest->ball.centre, centre)), reach / (step + 8));
    }
    return best;
}

static rb_bounds bounds_of(const sphere_leaf *leaves, size_t count)
{
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (size_t i = 0; i < count; i++)
        bounds = rb_bounds_with(bounds, leaves[i].ball.centre);
    return bounds;
}

static int by_key(const void *one, const void *other)
{
    const sphere_leaf *a = one, *b = other;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key)
                            : (a->piece > b->piece) - (a->piece < b->piece);
}

static void sort_lengthwise(sphere_leaf *leaves, size_t count)
{
    const rb_bounds bounds = bounds_of(leaves, count);
    const size_t axis = rb_vec_longest_axis(rb_vec_sub(bounds.upper, bounds.lower));
    for (size_t i = 0; i < count; i++)
        leaves[i].key = rb_vec_coordinate(leaves[i].ball.centre, axis);
    qsort(leaves, count, sizeof *leaves, by_key);
}

static rb_sphere_node node_at(rb_ball ball)
{
    return (rb_sphere_node){.centre = {(float)ball.centre.x, (float)ball.centre.y, (float)ball.centre.z},
                            .radius = (float)ball.radius};
}

/* The radius of the largest sphere about the centre of the piece's ball that fits in its core. */
static double inradius(const rb_solid *piece)
{
    if (piece->kind == RB_CORE_TRIANGLE)
        return 0;
    const rb_point half = piece->half;
    const double thinnest = rb_min(rb_min(half.x, half.y), half.z);
    if (piece->kind != RB_CORE_CONE || thinnest == 0)
        return thinnest;
    return half.x * half.z / sqrt(half.x * half.x + 4 * half.z * half.z);
}

static rb_sphere_node leaf_node(const sphere_leaf *l)
{
    const rb_solid *piece = l->piece;
    rb_sphere_node node = node_at(l->ball);
    node.shell = (float)(l->ball.radius - piece->radius - inradius(piece));
    node.piece = piece;
    return node;
}

/* Median splits along the longest axis, two levels at a time. */
static rb_sphere_node node_over(rb_store *store, sphere_leaf *leaves, size_t count)
{
    if (count == 1)
        return leaf_node(leaves);
    rb_sphere_node node = node_at(ball_round(leaves, count, rb_bounds_centre(bounds_of(leaves, count))));
    const size_t branches = count <= BRANCHES ? count : count <= 2 * BRANCHES ? 2 : BRANCHES;
    sort_lengthwise(leaves, count);
    if (branches == BRANCHES) {
        sort_lengthwise(leaves, count / 2);
        sort_lengthwise(leaves + count / 2, count - count / 2);
    }
    rb_sphere_node *children = RB_NEW(store, rb_sphere_node, branches);
    for (size_t i = 0; i < branches; i++) {
        const size_t first = count * i / branches, end = count * (i + 1) / branches;
        children[i] = node_over(store, leaves + first, end - first);
    }
    node.child_count = (uint32_t)branches;
    node.children = children;
    return node;
}

rb_sphere_node rb_sphere_tree_build(rb_store *store, rb_objects objects, const rb_frame *frame)
{
    assert(objects.count > 0);
    rb_store scratch = {0};
    pieces list = {0};
    for (size_t i = 0; i < objects.count; i++) {
        const rb_object placed = rb_object_placed(&objects.items[i], frame);
        for (size_t k = 0; k < rb_object_part_count(&placed); k++) {
            const rb_solid part = rb_object_part(&placed, k);
            add_slices(&scratch, &list, &part);
        }
    }
    const rb_solid *kept = rb_store_copy(store, list.items, list.count, sizeof *kept);
    sphere_leaf *leaves = RB_NEW(&scratch, sphere_leaf, list.count);
    for (size_t i = 0; i < list.count; i++)
        leaves[i] = (sphere_leaf){.piece = &kept[i], .ball = rb_solid_ball(&kept[i])};
    const rb_sphere_node root = node_over(store, leaves, list.count);
    rb_store_free(&scratch);
    return root;
}
