#include "search/kd_tree.h"

#include <float.h>
#include <string.h>

#include "base/maths.h"
#include "search/kd_tree_kernels.h"

enum { FEWEST_CHILDREN = 3 };

static float *new_numbers(const rb_kd_tree *index)
{
    const size_t count = index->space->size * RB_KD_SLOTS;
    /* Unused slots are computed with too, and must not hold slow denormals. */
    return memset(RB_TAKE(index->arena, float, count), 0, count * sizeof(float));
}

static rb_kd_node *new_node(const rb_kd_tree *index, bool leaf)
{
    rb_kd_node *node =
        rb_arena_take(index->arena, 1, sizeof *node + (leaf ? RB_KD_SLOTS * sizeof(rb_node) : 0));
    node->count = 0;
    node->children = leaf ? NULL : RB_TAKE(index->arena, rb_kd_node *, RB_KD_SLOTS);
    node->planes = leaf ? NULL : RB_TAKE(index->arena, rb_kd_plane, RB_KD_SLOTS);
    node->low = new_numbers(index);
    node->high = leaf ? node->low : new_numbers(index);
    return node;
}

static const rb_kd_part *parts_of(rb_arena *arena, const rb_space *space)
{
    rb_kd_part *parts = RB_TAKE(arena, rb_kd_part, space->part_count);
    size_t at = 0;
    for (size_t i = 0; i < space->part_count; at += space->parts[i++].size) {
        const rb_part *part = &space->parts[i];
        parts[i] = (rb_kd_part){.kind = part->kind,
                                .wraps = space->wraps && memchr(space->wraps + at, true, part->size),
                                .first = at,
                                .end = at + part->size,
                                .weight = (float)part->weight,
                                .rounding = 4 * FLT_EPSILON * sqrtf((float)part->size)};
    }
    return parts;
}

rb_kd_tree *rb_kd_tree_new(rb_arena *arena, const rb_space *space, rb_simd simd)
{
    rb_kd_tree *index = RB_TAKE(arena, rb_kd_tree, 1);
    *index = (rb_kd_tree){
        .arena = arena,
        .space = space,
        .kernels = RB_PICK_KERNELS(rb_kd_tree_kernels, simd),
        .parts = parts_of(arena, space),
        .kept = 1 - (float)(space->size + 16) * FLT_EPSILON,
        .point = RB_TAKE(arena, float, space->size),
    };
    if (space->wraps) {
        index->periods = RB_TAKE(arena, float, space->size);
        for (size_t i = 0; i < space->size; i++)
            index->periods[i] = space->wraps[i] ? (float)(RB_TAU * rb_space_scale(space, i)) : INFINITY;
    }
    index->root = new_node(index, true);
    return index;
}

/* The tree holds each number times its scale, so that the kernels need know nothing of scales. */
static void scale_point(rb_kd_tree *index)
{
    for (size_t i = 0; i < index->space->size; i++) {
        index->point[i] = (float)(index->point[i] * index->space->scales[i]);
        index->largest = fmaxf(index->largest, 2 * fabsf(index->point[i])); /* it was rounded twice */
    }
}

/* Of a rotation's two quaternions takes the one with w >= 0, which keeps the boxes small. */
static void set_point(rb_kd_tree *index, const double *state)
{
    const rb_space *space = index->space;
    float largest = index->largest;
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        const double sign = part->kind == RB_PART_ROTATION && state[at + 3] < 0 ? -1 : 1;
        for (size_t i = at; i < at + part->size; i++) {
            const float number = (float)(sign * state[i]);
            index->point[i] = number;
            largest = fabsf(number) > largest ? fabsf(number) : largest;
        }
    }
    index->largest = largest;
    /* The bounds allow for one turn only, and a plug-in may not have wrapped its angles. */
    for (size_t i = 0; space->wraps && i < space->size; i++)
        if (space->wraps[i] && fabs(state[i]) > RB_PI)
            index->point[i] = (float)rb_wrap_angle(state[i]);
    if (space->scales)
        scale_point(index);
}

static void copy_slot(size_t size, const rb_kd_node *from, size_t from_slot, rb_kd_node *to, size_t to_slot)
{
    for (size_t i = 0; i < size; i++) {
        to->low[i * RB_KD_SLOTS + to_slot] = from->low[i * RB_KD_SLOTS + from_slot];
        to->high[i * RB_KD_SLOTS + to_slot] = from->high[i * RB_KD_SLOTS + from_slot];
    }
    if (from->children)
        to->children[to_slot] = from->children[from_slot];
    else
        to->points[to_slot] = from->points[from_slot];
}

typedef struct key_range {
    float low, high;
} key_range;

static key_range extent(const rb_kd_node *node, size_t number)
{
    const float *low = node->low + number * RB_KD_SLOTS;
    const float *high = node->high + number * RB_KD_SLOTS;
    key_range all = {low[0], high[0]};
    for (size_t slot = 1; slot < node->count; slot++) {
        all.low = low[slot] < all.low ? low[slot] : all.low;
        all.high = high[slot] > all.high ? high[slot] : all.high;
    }
    return all;
}

static void set_child(size_t size, rb_kd_node *parent, size_t slot, rb_kd_node *child)
{
    parent->children[slot] = child;
    for (size_t i = 0; i < size; i++) {
        const key_range all = extent(child, i);
        parent->low[i * RB_KD_SLOTS + slot] = all.low;
        parent->high[i * RB_KD_SLOTS + slot] = all.high;
    }
}

/* The number along which the node is longest in the space's metric. */
static size_t longest_side(const rb_space *space, const rb_kd_node *node)
{
    size_t longest = 0;
    double most = -1;
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        const double scale = space->metric == RB_METRIC_SUM ? part->weight : sqrt(part->weight);
        for (size_t i = at; i < at + part->size; i++) {
            const key_range all = extent(node, i);
            const double length = scale * (all.high - all.low);
            longest = length > most ? i : longest;
            most = rb_max(length, most);
        }
    }
    return longest;
}

/* Splits a full leaf at its median. Bit s of `upper` is set if point s lies above. */
static rb_kd_plane median_plane(const rb_space *space, const rb_kd_node *leaf, unsigned *upper)
{
    rb_kd_plane plane = {.number = (uint16_t)longest_side(space, leaf)};
    const float *numbers = leaf->low + (size_t)plane.number * RB_KD_SLOTS;
    for (unsigned slot = 0; slot < RB_KD_SLOTS; slot++) {
        unsigned rank = 0;
        for (unsigned other = 0; other < RB_KD_SLOTS; other++)
            rank += (unsigned)((numbers[other] < numbers[slot]) |
                               ((numbers[other] == numbers[slot]) & (other < slot)));
        *upper |= (unsigned)(rank >= RB_KD_SLOTS / 2) << slot;
        plane.at += rank == RB_KD_SLOTS / 2 || rank == RB_KD_SLOTS / 2 - 1 ? numbers[slot] / 2 : 0;
    }
    return plane;
}

/* The slots on one side of a plane, as bits. */
static unsigned slots_on(const rb_kd_plane *planes, uint8_t side)
{
    if (side < RB_KD_SLOTS)
        return 1U << side;
    return slots_on(planes, planes[side - RB_KD_SLOTS].sides[0]) |
           slots_on(planes, planes[side - RB_KD_SLOTS].sides[1]);
}

/* Copies the planes on one side for a node that keeps only these slots, and gives the side as renumbered. */
static uint8_t copy_planes(const rb_kd_plane *from, uint8_t side, unsigned slots, rb_kd_plane *to,
                           uint8_t *count)
{
    if (side < RB_KD_SLOTS)
        return (uint8_t)__builtin_popcount(slots & ((1U << side) - 1));
    const uint8_t place = (*count)++;
    to[place] = from[side - RB_KD_SLOTS];
    for (size_t i = 0; i < 2; i++)
        to[place].sides[i] = copy_planes(from, from[side - RB_KD_SLOTS].sides[i], slots, to, count);
    return RB_KD_SLOTS + place;
}

/* Splits a full inner node along its first plane. Each half keeps the planes on its side. */
static rb_kd_plane first_plane(rb_kd_node *node, rb_kd_node *sibling, unsigned *upper)
{
    rb_kd_plane planes[RB_KD_SLOTS - 1];
    memcpy(planes, node->planes, sizeof planes);
    *upper = slots_on(planes, planes[0].sides[1]);
    copy_planes(planes, planes[0].sides[0], ~*upper, node->planes, &(uint8_t){0});
    copy_planes(planes, planes[0].sides[1], *upper, sibling->planes, &(uint8_t){0});
    return planes[0];
}

/* An inner node is split only if both halves get a few children. Otherwise points that arrive along a line
 * would make a deep chain of nearly empty nodes. */
static bool worth_splitting(const rb_kd_node *node)
{
    if (node->count < RB_KD_SLOTS || !node->children)
        return node->count == RB_KD_SLOTS;
    const int above = __builtin_popcount(slots_on(node->planes, node->planes[0].sides[1]));
    return above >= FEWEST_CHILDREN && RB_KD_SLOTS - above >= FEWEST_CHILDREN;
}

/* Halves a full child of a parent that has room. `side` is what leads to its slot. */
static void split_child(const rb_kd_tree *index, rb_kd_node *parent, uint8_t *side)
{
    const size_t size = index->space->size;
    const uint8_t slot = *side;
    rb_kd_node *child = parent->children[slot];
    rb_kd_node *sibling = new_node(index, !child->children);
    unsigned upper = 0;
    rb_kd_plane plane =
        child->children ? first_plane(child, sibling, &upper) : median_plane(index->space, child, &upper);
    child->count = 0;
    for (size_t s = 0; s < RB_KD_SLOTS; s++) {
        rb_kd_node *home = upper >> s & 1 ? sibling : child;
        copy_slot(size, child, s, home, home->count++);
    }
    plane.sides[0] = slot;
    plane.sides[1] = (uint8_t)parent->count;
    parent->planes[parent->count - 1] = plane;
    *side = (uint8_t)(RB_KD_SLOTS + parent->count - 1);
    set_child(size, parent, slot, child);
    set_child(size, parent, parent->count++, sibling);
}

/* A new node whose children are the halves of a full one. */
static rb_kd_node *split_in_place(const rb_kd_tree *index, rb_kd_node *full)
{
    rb_kd_node *parent = new_node(index, false);
    parent->children[parent->count++] = full;
    split_child(index, parent, &(uint8_t){0});
    return parent;
}

/* Follows the planes from this one down to the side that is the point's slot. */
static uint8_t *side_of_point(const rb_kd_tree *index, const rb_kd_node *node, rb_kd_plane *plane)
{
    for (;;) {
        uint8_t *side = &plane->sides[index->point[plane->number] >= plane->at];
        if (*side < RB_KD_SLOTS)
            return side;
        plane = &node->planes[*side - RB_KD_SLOTS];
    }
}

/* Grows the child's box to hold the point. A full child is split first, so splits never climb. */
static rb_kd_node *descend(const rb_kd_tree *index, rb_kd_node *node)
{
    uint8_t *side = side_of_point(index, node, node->planes);
    rb_kd_node *child = node->children[*side];
    if (node->count < RB_KD_SLOTS && worth_splitting(child)) {
        split_child(index, node, side);
        side = side_of_point(index, node, &node->planes[*side - RB_KD_SLOTS]);
    } else if (!child->children && child->count == RB_KD_SLOTS) {
        node->children[*side] = split_in_place(index, child);
    }
    for (size_t i = 0; i < index->space->size; i++) {
        float *low = &node->low[i * RB_KD_SLOTS + *side];
        float *high = &node->high[i * RB_KD_SLOTS + *side];
        *low = index->point[i] < *low ? index->point[i] : *low;
        *high = index->point[i] > *high ? index->point[i] : *high;
    }
    return node->children[*side];
}

static rb_kd_node *leaf_with_room(rb_kd_tree *index)
{
    if (worth_splitting(index->root))
        index->root = split_in_place(index, index->root);
    rb_kd_node *node = index->root;
    while (node->children)
        node = descend(index, node);
    return node;
}

void rb_kd_tree_add(rb_kd_tree *index, rb_node node, const double *state)
{
    set_point(index, state);
    rb_kd_node *leaf = leaf_with_room(index);
    for (size_t i = 0; i < index->space->size; i++)
        leaf->low[i * RB_KD_SLOTS + leaf->count] = index->point[i];
    leaf->points[leaf->count++] = node;
}

/* Boxes are left as they are: too large is still correct. */
static bool remove_below(const rb_kd_tree *index, rb_kd_node *node, rb_node point)
{
    float bounds[RB_KD_SLOTS];
    index->kernels->bound(index, node, bounds);
    for (size_t slot = 0; slot < node->count; slot++) {
        if (node->children && bounds[slot] == 0 && remove_below(index, node->children[slot], point))
            return true;
        if (!node->children && node->points[slot] == point) {
            copy_slot(index->space->size, node, --node->count, node, slot);
            return true;
        }
    }
    return false;
}

void rb_kd_tree_remove(rb_kd_tree *index, rb_node node, const double *state)
{
    set_point(index, state);
    remove_below(index, index->root, node);
}

void rb_kd_tree_search(rb_kd_tree *index, rb_neighbour_query *query)
{
    set_point(index, query->state);
    index->kernels->search(index, query);
}
