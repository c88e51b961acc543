#include "search/kd_tree.h"

#include <float.h>
#include <string.h>

#include "base/maths.h"
#include "search/kd_tree_kernels.h"
#include "trial/trial.h"

enum { FEWEST_CHILDREN = 3 };

static float *new_numbers(const rb_kd_tree *index)
{
    const size_t count = index->space->size * RB_FAN;
    /* Unused slots are computed with too, and must not hold slow denormals. */
    return memset(RB_ALLOC(index->trial, float, count), 0, count * sizeof(float));
}

static rb_kd_node *new_node(const rb_kd_tree *index, bool leaf)
{
    rb_kd_node *node = rb_trial_alloc(index->trial, 1, sizeof *node + (leaf ? RB_FAN * sizeof(rb_node) : 0));
    node->count = 0;
    node->children = leaf ? NULL : RB_ALLOC(index->trial, rb_kd_node *, RB_FAN);
    node->cuts = leaf ? NULL : RB_ALLOC(index->trial, rb_cut, RB_FAN);
    node->low = new_numbers(index);
    node->high = leaf ? node->low : new_numbers(index);
    return node;
}

static const rb_kd_part *parts_of(rb_trial *trial, const rb_space *space)
{
    rb_kd_part *parts = RB_ALLOC(trial, rb_kd_part, space->part_count);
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

rb_kd_tree *rb_kd_tree_new(rb_trial *trial, const rb_space *space)
{
    rb_kd_tree *index = RB_ALLOC(trial, rb_kd_tree, 1);
    *index = (rb_kd_tree){
        .trial = trial,
        .space = space,
        .kernels = RB_PICK_KERNELS(rb_kd_tree_kernels, trial->spec.simd),
        .parts = parts_of(trial, space),
        .kept = 1 - (float)(space->size + 16) * FLT_EPSILON,
        .probe = RB_ALLOC(trial, float, space->size),
    };
    if (space->wraps) {
        index->periods = RB_ALLOC(trial, float, space->size);
        for (size_t i = 0; i < space->size; i++)
            index->periods[i] = space->wraps[i] ? (float)(RB_TAU * rb_space_scale(space, i)) : INFINITY;
    }
    index->root = new_node(index, true);
    return index;
}

/* The tree holds each number times its scale, so that the kernels need know nothing of scales. */
static void scale_probe(rb_kd_tree *index)
{
    for (size_t i = 0; i < index->space->size; i++) {
        index->probe[i] = (float)(index->probe[i] * index->space->scales[i]);
        index->largest = fmaxf(index->largest, 2 * fabsf(index->probe[i])); /* it was rounded twice */
    }
}

/* Of a rotation's two quaternions takes the one with w >= 0, which keeps the boxes small. */
static void set_probe(rb_kd_tree *index, const double *state)
{
    const rb_space *space = index->space;
    float largest = index->largest;
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        const double sign = part->kind == RB_PART_ROTATION && state[at + 3] < 0 ? -1 : 1;
        for (size_t i = at; i < at + part->size; i++) {
            const float number = (float)(sign * state[i]);
            index->probe[i] = number;
            largest = fabsf(number) > largest ? fabsf(number) : largest;
        }
    }
    index->largest = largest;
    /* The bounds allow for one turn only, and a plug-in may not have wrapped its angles. */
    for (size_t i = 0; space->wraps && i < space->size; i++)
        if (space->wraps[i] && fabs(state[i]) > RB_PI)
            index->probe[i] = (float)rb_wrap_angle(state[i]);
    if (space->scales)
        scale_probe(index);
}

static void copy_slot(size_t size, const rb_kd_node *from, size_t from_slot, rb_kd_node *to, size_t to_slot)
{
    for (size_t i = 0; i < size; i++) {
        to->low[i * RB_FAN + to_slot] = from->low[i * RB_FAN + from_slot];
        to->high[i * RB_FAN + to_slot] = from->high[i * RB_FAN + from_slot];
    }
    if (from->children)
        to->children[to_slot] = from->children[from_slot];
    else
        to->points[to_slot] = from->points[from_slot];
}

typedef struct interval {
    float low, high;
} interval;

static interval extent(const rb_kd_node *node, size_t number)
{
    const float *low = node->low + number * RB_FAN;
    const float *high = node->high + number * RB_FAN;
    interval all = {low[0], high[0]};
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
        const interval all = extent(child, i);
        parent->low[i * RB_FAN + slot] = all.low;
        parent->high[i * RB_FAN + slot] = all.high;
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
            const interval all = extent(node, i);
            const double length = scale * (all.high - all.low);
            longest = length > most ? i : longest;
            most = rb_max(length, most);
        }
    }
    return longest;
}

/* Cuts a full leaf at its median. Bit s of `upper` is set if point s lies above. */
static rb_cut median_cut(const rb_space *space, const rb_kd_node *leaf, unsigned *upper)
{
    rb_cut cut = {.number = (uint16_t)longest_side(space, leaf)};
    const float *numbers = leaf->low + (size_t)cut.number * RB_FAN;
    for (unsigned slot = 0; slot < RB_FAN; slot++) {
        unsigned rank = 0;
        for (unsigned other = 0; other < RB_FAN; other++)
            rank += (unsigned)((numbers[other] < numbers[slot]) |
                               ((numbers[other] == numbers[slot]) & (other < slot)));
        *upper |= (unsigned)(rank >= RB_FAN / 2) << slot;
        cut.at += rank == RB_FAN / 2 || rank == RB_FAN / 2 - 1 ? numbers[slot] / 2 : 0;
    }
    return cut;
}

/* The slots on one side of a cut, as bits. */
static unsigned slots_on(const rb_cut *cuts, uint8_t side)
{
    if (side < RB_FAN)
        return 1U << side;
    return slots_on(cuts, cuts[side - RB_FAN].sides[0]) | slots_on(cuts, cuts[side - RB_FAN].sides[1]);
}

/* Copies the cuts on one side, for a node that has only these slots, and gives the side's new name. */
static uint8_t copy_cuts(const rb_cut *from, uint8_t side, unsigned slots, rb_cut *to, uint8_t *count)
{
    if (side < RB_FAN)
        return (uint8_t)__builtin_popcount(slots & ((1U << side) - 1));
    const uint8_t place = (*count)++;
    to[place] = from[side - RB_FAN];
    for (size_t i = 0; i < 2; i++)
        to[place].sides[i] = copy_cuts(from, from[side - RB_FAN].sides[i], slots, to, count);
    return RB_FAN + place;
}

/* Cuts a full inner node along its first cut, which leaves each half the rest of its own. */
static rb_cut first_cut(rb_kd_node *node, rb_kd_node *sibling, unsigned *upper)
{
    rb_cut cuts[RB_FAN - 1];
    memcpy(cuts, node->cuts, sizeof cuts);
    *upper = slots_on(cuts, cuts[0].sides[1]);
    copy_cuts(cuts, cuts[0].sides[0], ~*upper, node->cuts, &(uint8_t){0});
    copy_cuts(cuts, cuts[0].sides[1], *upper, sibling->cuts, &(uint8_t){0});
    return cuts[0];
}

/* Splitting off a sliver again and again, as points along a line would, makes a tower of empty nodes. */
static bool worth_splitting(const rb_kd_node *node)
{
    if (node->count < RB_FAN || !node->children)
        return node->count == RB_FAN;
    const int above = __builtin_popcount(slots_on(node->cuts, node->cuts[0].sides[1]));
    return above >= FEWEST_CHILDREN && RB_FAN - above >= FEWEST_CHILDREN;
}

/* Halves a full child of a parent that has room. `side` is what leads to its slot. */
static void split_child(const rb_kd_tree *index, rb_kd_node *parent, uint8_t *side)
{
    const size_t size = index->space->size;
    const uint8_t slot = *side;
    rb_kd_node *child = parent->children[slot];
    rb_kd_node *sibling = new_node(index, !child->children);
    unsigned upper = 0;
    rb_cut cut =
        child->children ? first_cut(child, sibling, &upper) : median_cut(index->space, child, &upper);
    child->count = 0;
    for (size_t s = 0; s < RB_FAN; s++) {
        rb_kd_node *home = upper >> s & 1 ? sibling : child;
        copy_slot(size, child, s, home, home->count++);
    }
    cut.sides[0] = slot;
    cut.sides[1] = (uint8_t)parent->count;
    parent->cuts[parent->count - 1] = cut;
    *side = (uint8_t)(RB_FAN + parent->count - 1);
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

/* Follows the cuts from this one to the side that names the probe's slot. */
static uint8_t *side_of_probe(const rb_kd_tree *index, const rb_kd_node *node, rb_cut *cut)
{
    for (;;) {
        uint8_t *side = &cut->sides[index->probe[cut->number] >= cut->at];
        if (*side < RB_FAN)
            return side;
        cut = &node->cuts[*side - RB_FAN];
    }
}

/* Grows the child's box to hold the probe. A full child is split first, so splits never climb. */
static rb_kd_node *descend(const rb_kd_tree *index, rb_kd_node *node)
{
    uint8_t *side = side_of_probe(index, node, node->cuts);
    rb_kd_node *child = node->children[*side];
    if (node->count < RB_FAN && worth_splitting(child)) {
        split_child(index, node, side);
        side = side_of_probe(index, node, &node->cuts[*side - RB_FAN]);
    } else if (!child->children && child->count == RB_FAN) {
        node->children[*side] = split_in_place(index, child);
    }
    for (size_t i = 0; i < index->space->size; i++) {
        float *low = &node->low[i * RB_FAN + *side];
        float *high = &node->high[i * RB_FAN + *side];
        *low = index->probe[i] < *low ? index->probe[i] : *low;
        *high = index->probe[i] > *high ? index->probe[i] : *high;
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
    set_probe(index, state);
    rb_kd_node *leaf = leaf_with_room(index);
    for (size_t i = 0; i < index->space->size; i++)
        leaf->low[i * RB_FAN + leaf->count] = index->probe[i];
    leaf->points[leaf->count++] = node;
}

/* Boxes are left as they are: too large is still correct. */
static bool remove_below(const rb_kd_tree *index, rb_kd_node *node, rb_node point)
{
    float bounds[RB_FAN];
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
    set_probe(index, state);
    remove_below(index, index->root, node);
}

void rb_kd_tree_search(rb_kd_tree *index, rb_neighbours *best)
{
    set_probe(index, best->query);
    index->kernels->search(index, best);
}
