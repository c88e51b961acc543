/* Branch and bound through the k-d tree, nearest box first. */
#include "base/simd.h"
#include "search/kd_tree_kernels.h"

enum { VECTORS = RB_KD_SLOTS / RB_LANES_F, CACHE_LINE = 64, MOST_PREFETCHED = 8 };

/* One float for each slot of a node. */
typedef struct slots {
    rb_vf vector[VECTORS];
} slots;

/* Squared distances from the point (times `sign`) to the boxes, over numbers [first, end). */
RB_INLINE slots squared_gaps(const rb_kd_tree *index, const rb_kd_node *node, size_t first, size_t end,
                             float sign, bool leaf, bool wraps)
{
    slots sum = {0};
    for (size_t i = first; i < end; i++) {
        const rb_vf point = rb_vf_splat(sign * index->point[i]);
        for (size_t v = 0; v < VECTORS; v++) {
            const rb_vf below = rb_vf_load(node->low + i * RB_KD_SLOTS + v * RB_LANES_F) - point;
            const rb_vf above =
                leaf ? -below : point - rb_vf_load(node->high + i * RB_KD_SLOTS + v * RB_LANES_F);
            rb_vf gap = leaf ? below : rb_vf_max(rb_vf_max(below, above), rb_vf_splat(0));
            if (wraps)
                gap = rb_vf_min(rb_vf_abs(gap), index->periods[i] + rb_vf_min(below, above));
            sum.vector[v] += gap * gap;
        }
    }
    return sum;
}

/* Lower bounds on a part's Euclidean distance (for a rotation, its shorter chord), rounding allowed for. */
RB_INLINE slots part_gaps(const rb_kd_tree *index, const rb_kd_node *node, const rb_kd_part *part, bool leaf)
{
    const size_t at = part->first, end = part->end;
    slots gaps = part->wraps ? squared_gaps(index, node, at, end, 1, leaf, true)
                             : squared_gaps(index, node, at, end, 1, leaf, false);
    if (part->kind == RB_PART_ROTATION) {
        const slots opposite = squared_gaps(index, node, at, end, -1, leaf, false);
        for (size_t v = 0; v < VECTORS; v++)
            gaps.vector[v] = rb_vf_min(gaps.vector[v], opposite.vector[v]);
    }
    const float lost = part->rounding * index->largest;
    for (size_t v = 0; v < VECTORS; v++)
        gaps.vector[v] = rb_vf_max(rb_vf_sqrt(gaps.vector[v]) * index->kept - lost, rb_vf_splat(0));
    return gaps;
}

RB_INLINE rb_vf part_term(rb_metric metric, rb_part_kind kind, rb_vf gap)
{
    const rb_vf square = gap * gap;
    if (metric == RB_METRIC_SQUARES)
        return kind == RB_PART_ROTATION ? 0.25F * square * square : square;
    /* The angle is 2 asin(chord / 2), whose series has only positive terms. */
    return kind == RB_PART_ROTATION ? gap + gap * square * (1.0F / 24 + square * (3.0F / 640)) : gap;
}

RB_INLINE slots lower_bounds(const rb_kd_tree *index, const rb_kd_node *node, bool leaf)
{
    const rb_space *space = index->space;
    slots bounds = {0};
    for (const rb_kd_part *part = index->parts; part < index->parts + space->part_count; part++) {
        const slots gaps = part_gaps(index, node, part, leaf);
        for (size_t v = 0; v < VECTORS; v++)
            bounds.vector[v] += part->weight * part_term(space->metric, part->kind, gaps.vector[v]);
    }
    return bounds;
}

static void bound(const rb_kd_tree *index, const rb_kd_node *node, float bounds[RB_KD_SLOTS])
{
    const slots all = node->children ? lower_bounds(index, node, false) : lower_bounds(index, node, true);
    memcpy(bounds, &all, sizeof all);
}

/* A key is a bound's bits with the slot in place of the lowest four, so that keys sort as bounds do. */
RB_INLINE void make_keys(const rb_kd_tree *index, const rb_kd_node *node, uint32_t keys[RB_KD_SLOTS])
{
    const slots bounds = node->children ? lower_bounds(index, node, false) : lower_bounds(index, node, true);
    memcpy(keys, &bounds, sizeof bounds);
    const uint32_t count = (uint32_t)node->count;
    for (uint32_t slot = 0; slot < RB_KD_SLOTS; slot++)
        keys[slot] = slot < count ? (keys[slot] & ~(uint32_t)(RB_KD_SLOTS - 1)) | slot : UINT32_MAX;
}

/* The least key from `floor` up. Keys below it wrap round to large differences. */
RB_INLINE uint32_t least_key(const uint32_t keys[RB_KD_SLOTS], uint32_t floor)
{
    uint32_t least = UINT32_MAX;
#pragma GCC unroll 1
    for (size_t slot = 0; slot < RB_KD_SLOTS; slot++)
        least = keys[slot] - floor < least ? keys[slot] - floor : least;
    return least + floor;
}

RB_INLINE double key_bound(uint32_t key)
{
    const uint32_t bits = key & ~(uint32_t)(RB_KD_SLOTS - 1);
    float value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* A node's numbers follow it in memory. In a large tree most are far from the cache. */
RB_INLINE void prefetch(const rb_kd_tree *index, const rb_kd_node *node)
{
    const size_t lines = 2 + (index->space->size < MOST_PREFETCHED ? index->space->size : MOST_PREFETCHED);
    for (size_t line = 0; line < lines; line++)
        __builtin_prefetch((const char *)node + line * CACHE_LINE);
}

static void visit(const rb_kd_tree *index, const rb_kd_node *node, rb_neighbour_query *query)
{
    uint32_t keys[RB_KD_SLOTS];
    make_keys(index, node, keys);
    uint32_t key = least_key(keys, 0);
    for (size_t left = node->count; left > 0 && key_bound(key) <= query->radius; left--) {
        const uint32_t next = least_key(keys, key + 1);
        if (!node->children) {
            rb_neighbours_offer(query, node->points[key % RB_KD_SLOTS]);
        } else {
            if (left > 1 && key_bound(next) <= query->radius)
                prefetch(index, node->children[next % RB_KD_SLOTS]);
            visit(index, node->children[key % RB_KD_SLOTS], query);
        }
        key = next;
    }
}

static void search(const rb_kd_tree *index, rb_neighbour_query *query)
{
    visit(index, index->root, query);
}

const rb_kd_tree_kernels RB_KERNELS(rb_kd_tree_kernels) = {.search = search, .bound = bound};
