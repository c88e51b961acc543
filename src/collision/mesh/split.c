#include "collision/mesh/split.h"

#include <assert.h>

/* Triangles are binned by one of four keys: their place along each of the box's axes, or their size, which
 * separates walls from small things. Bins are filled from a sample. Past HEURISTIC_DEPTH a range is simply
 * halved, which bounds the depth. */
enum { KEYS = 4, BINS = 12, SAMPLE = 256, HEURISTIC_DEPTH = RB_SPLIT_MAX_DEPTH - 26 };
_Static_assert(RB_MESH_MAX_TRIANGLES <= 1 << (RB_SPLIT_MAX_DEPTH - HEURISTIC_DEPTH),
               "halving must end in time");

typedef struct splitter {
    rb_triangle *triangles; /* reordered, so that each node's are together */
    uint32_t *indices;      /* of each in the mesh */
    rb_split *nodes;
    uint32_t node_count;
} splitter;

typedef struct keyed_box {
    rb_bounds bounds;
    double key[KEYS];
} keyed_box;

typedef struct bin {
    rb_bounds bounds;
    double count;
} bin;

/* Triangles whose key falls in a bin up to `last` go left. */
typedef struct split_plane {
    int key, last;
    double low, scale, cost;
} split_plane;

static keyed_box keyed_box_of(const rb_triangle *triangle, const rb_basis *basis)
{
    const rb_bounds bounds = rb_triangle_bounds_along(triangle, basis);
    const rb_point middle = rb_bounds_centre(bounds), size = rb_vec_sub(bounds.upper, bounds.lower);
    return (keyed_box){bounds, {middle.x, middle.y, middle.z, size.x + size.y + size.z}};
}

static int bin_of(const split_plane *c, const keyed_box *it)
{
    return (int)rb_clamp((it->key[c->key] - c->low) * c->scale, 0, BINS - 1);
}

static bin bins_joined(bin a, bin b)
{
    return (bin){rb_bounds_join(a.bounds, b.bounds), a.count + b.count};
}

static void choose_bin(split_plane *c, const bin bins[BINS])
{
    bin above[BINS], below = {RB_BOUNDS_EMPTY, 0};
    above[BINS - 1] = bins[BINS - 1];
    for (int i = BINS - 2; i > 0; i--)
        above[i] = bins_joined(above[i + 1], bins[i]);
    for (int i = 0; i + 1 < BINS; i++) {
        if (bins[i].count == 0 || above[i + 1].count == 0)
            continue;
        below = bins_joined(below, bins[i]);
        const double cost =
            below.count * rb_sah_area(below.bounds) + above[i + 1].count * rb_sah_area(above[i + 1].bounds);
        if (cost < c->cost) {
            c->cost = cost;
            c->last = i;
        }
    }
}

static split_plane best_plane_for_key(const keyed_box *items, size_t count, int key)
{
    split_plane c = {.key = key, .low = INFINITY, .cost = INFINITY};
    double high = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        c.low = rb_min(c.low, items[i].key[key]);
        high = rb_max(high, items[i].key[key]);
    }
    if (high <= c.low)
        return c;
    c.scale = BINS / (high - c.low);
    bin bins[BINS];
    for (int i = 0; i < BINS; i++)
        bins[i] = (bin){RB_BOUNDS_EMPTY, 0};
    for (size_t i = 0; i < count; i++) {
        bin *b = &bins[bin_of(&c, &items[i])];
        *b = bins_joined(*b, (bin){items[i].bounds, 1});
    }
    choose_bin(&c, bins);
    return c;
}

static split_plane best_plane(rb_mesh mesh, const rb_basis *basis)
{
    keyed_box items[SAMPLE];
    size_t count = 0;
    for (size_t i = 0; i < mesh.count; i += mesh.count / SAMPLE + 1)
        items[count++] = keyed_box_of(&mesh.triangles[i], basis);
    split_plane best = {.cost = INFINITY};
    for (int key = 0; key < KEYS; key++) {
        const split_plane c = best_plane_for_key(items, count, key);
        if (c.cost < best.cost)
            best = c;
    }
    return best;
}

static void swap_triangles(splitter *s, size_t a, size_t b)
{
    const rb_triangle triangle = s->triangles[a];
    const uint32_t index = s->indices[a];
    s->triangles[a] = s->triangles[b];
    s->indices[a] = s->indices[b];
    s->triangles[b] = triangle;
    s->indices[b] = index;
}

/* Moves the left child's triangles to the front, and counts them. */
static size_t partition(splitter *s, size_t first, size_t count, const rb_basis *basis)
{
    const split_plane c = best_plane((rb_mesh){s->triangles + first, count}, basis);
    if (isinf(c.cost))
        return count / 2;
    size_t left = 0;
    for (size_t i = first; i < first + count; i++) {
        const keyed_box it = keyed_box_of(&s->triangles[i], basis);
        if (bin_of(&c, &it) <= c.last)
            swap_triangles(s, i, first + left++);
    }
    return left;
}

static void split_range(splitter *s, size_t first, size_t count, int depth)
{
    rb_split *node = &s->nodes[s->node_count++];
    node->box = rb_box_fit((rb_mesh){s->triangles + first, count});
    if (count == 1) {
        node->triangle = s->indices[first];
        return;
    }
    const bool halve = count == 2 || depth >= HEURISTIC_DEPTH;
    const size_t left = halve ? count / 2 : partition(s, first, count, &node->box.basis);
    split_range(s, first, left, depth + 1);
    node->right = s->node_count;
    split_range(s, first + left, count - left, depth + 1);
}

const rb_split *rb_split_mesh(rb_store *store, rb_mesh mesh)
{
    assert(mesh.count > 0);
    rb_store scratch = {0};
    splitter s = {.triangles = rb_store_copy(&scratch, mesh.triangles, mesh.count, sizeof *mesh.triangles),
                  .indices = RB_NEW(&scratch, uint32_t, mesh.count),
                  .nodes = RB_NEW(store, rb_split, 2 * mesh.count - 1)};
    for (uint32_t i = 0; i < mesh.count; i++)
        s.indices[i] = i;
    split_range(&s, 0, mesh.count, 0);
    rb_store_free(&scratch);
    return s.nodes;
}
