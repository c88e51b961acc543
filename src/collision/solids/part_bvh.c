#include "collision/solids/part_bvh.h"

#include <assert.h>

/* Building reorders the parts in place. */
typedef struct bvh_builder {
    rb_cube *cubes;
    rb_triangle *triangles;
    rb_float_box *boxes;
    rb_ball *balls;
} bvh_builder;

static double key_of(const bvh_builder *b, ptrdiff_t i, size_t axis)
{
    if (b->cubes)
        return rb_vec_coordinate(b->cubes[i].centre, axis);
    const rb_point *c = b->triangles[i].corner;
    return rb_vec_coordinate(rb_vec_add(rb_vec_add(c[0], c[1]), c[2]), axis);
}

static void swap_items(const bvh_builder *b, ptrdiff_t i, ptrdiff_t j)
{
    if (b->cubes) {
        const rb_cube kept = b->cubes[i];
        b->cubes[i] = b->cubes[j];
        b->cubes[j] = kept;
        return;
    }
    const rb_triangle kept = b->triangles[i];
    b->triangles[i] = b->triangles[j];
    b->triangles[j] = kept;
}

/* Quickselect. Scanned data comes in patterns, so pivots are drawn by Knuth's MMIX generator. */
static void split_at_median(const bvh_builder *b, rb_node_range range, size_t axis)
{
    const ptrdiff_t middle = range.first + range.count / 2;
    uint64_t random = range.node;
    for (ptrdiff_t low = range.first, high = low + range.count - 1; low < high;) {
        random = random * 6364136223846793005U + 1442695040888963407U;
        const double pivot = key_of(b, low + (ptrdiff_t)(random >> 33) % (high - low + 1), axis);
        ptrdiff_t i = low, j = high;
        while (i <= j) {
            while (key_of(b, i, axis) < pivot)
                i++;
            while (key_of(b, j, axis) > pivot)
                j--;
            if (i <= j)
                swap_items(b, i++, j--);
        }
        if (j < middle)
            low = i;
        if (middle < i)
            high = j;
    }
}

static rb_bounds bounds_of(const bvh_builder *b, rb_node_range range)
{
    if (!b->cubes)
        return rb_mesh_bounds((rb_mesh){b->triangles + range.first, range.count});
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (const rb_cube *c = b->cubes + range.first; c < b->cubes + range.first + range.count; c++) {
        const rb_point half = {c->half, c->half, c->half};
        bounds =
            rb_bounds_join(bounds, (rb_bounds){rb_vec_sub(c->centre, half), rb_vec_add(c->centre, half)});
    }
    return bounds;
}

static rb_ball ball_round(const bvh_builder *b, rb_node_range range)
{
    if (!b->cubes) {
        const rb_mesh mesh = {b->triangles + range.first, range.count};
        const rb_point centre = rb_bounds_centre(rb_mesh_bounds(mesh));
        return (rb_ball){centre, rb_mesh_reach(mesh, centre)};
    }
    const rb_cube *cubes = b->cubes + range.first;
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (size_t i = 0; i < range.count; i++)
        bounds = rb_bounds_with(bounds, cubes[i].centre);
    rb_ball ball = {rb_bounds_centre(bounds), 0};
    for (size_t i = 0; i < range.count; i++)
        ball.radius =
            rb_max(ball.radius, rb_vec_distance(ball.centre, cubes[i].centre) + sqrt(3) * cubes[i].half);
    return ball;
}

static void build_node(const bvh_builder *b, rb_node_range range)
{
    const rb_bounds bounds = bounds_of(b, range);
    for (size_t axis = 0; axis < 3; axis++) {
        const double low = rb_vec_coordinate(bounds.lower, axis),
                     high = rb_vec_coordinate(bounds.upper, axis);
        const float centre = (float)((low + high) / 2);
        b->boxes[range.node].centre[axis] = centre;
        /* Rounded up, so that the box still holds its parts. */
        b->boxes[range.node].half[axis] = (float)(rb_max(high - centre, centre - low) * (1 + 0x1p-22));
    }
    b->balls[range.node] = ball_round(b, range);
    if (rb_range_is_leaf(range))
        return;
    split_at_median(b, range, rb_vec_longest_axis(rb_vec_sub(bounds.upper, bounds.lower)));
    build_node(b, rb_range_child(range, 0));
    build_node(b, rb_range_child(range, 1));
}

static const rb_part_bvh *build(rb_store *store, bvh_builder b, size_t count)
{
    assert(count > 0 && count <= UINT32_MAX);
    size_t nodes = 2;
    for (size_t longest = count; longest > RB_PART_BVH_LEAF; longest -= longest / 2)
        nodes *= 2;
    b.boxes = RB_NEW(store, rb_float_box, nodes);
    b.balls = RB_NEW(store, rb_ball, nodes);
    rb_part_bvh *bvh = RB_NEW(store, rb_part_bvh, 1);
    *bvh = (rb_part_bvh){
        .cubes = b.cubes, .triangles = b.triangles, .count = count, .boxes = b.boxes, .balls = b.balls};
    build_node(&b, rb_part_bvh_root(bvh));
    return bvh;
}

const rb_part_bvh *rb_part_bvh_of_cubes(rb_store *store, rb_cube *cubes, size_t count)
{
    return build(store, (bvh_builder){.cubes = cubes}, count);
}

const rb_part_bvh *rb_part_bvh_of_mesh(rb_store *store, rb_mesh mesh)
{
    rb_triangle *triangles = rb_store_copy(store, mesh.triangles, mesh.count, sizeof *triangles);
    return build(store, (bvh_builder){.triangles = triangles}, mesh.count);
}
