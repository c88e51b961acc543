#include "search/nearest.h"

#include <string.h>

#include "core/maths.h"
#include "core/trial.h"
#include "search/nearest_kernels.h"

static float *new_numbers(const rb_nearest *index)
{
    const size_t count = index->space->size * RB_FAN;
    /* Unused slots are computed with too, and must not hold slow denormals. */
    return memset(RB_ALLOC(index->trial, float, count), 0, count * sizeof(float));
}

static rb_box_node *new_node(const rb_nearest *index, bool leaf)
{
    rb_box_node *node = rb_trial_alloc(index->trial, 1, sizeof *node + (leaf ? RB_FAN * sizeof(rb_node) : 0));
    node->count = 0;
    node->children = leaf ? NULL : RB_ALLOC(index->trial, rb_box_node *, RB_FAN);
    node->low = new_numbers(index);
    node->high = leaf ? node->low : new_numbers(index);
    return node;
}

rb_nearest *rb_nearest_new(rb_trial *trial, const rb_space *space, const rb_pool *points)
{
    rb_nearest *index = RB_ALLOC(trial, rb_nearest, 1);
    *index = (rb_nearest){
        .trial = trial,
        .space = space,
        .points = points,
        .kernels = RB_PICK_KERNELS(rb_nearest_kernels, trial->spec.simd),
        .probe = RB_ALLOC(trial, float, space->size),
    };
    if (space->wraps) {
        index->periods = RB_ALLOC(trial, float, space->size);
        for (size_t i = 0; i < space->size; i++)
            index->periods[i] = space->wraps[i] ? (float)RB_TAU : INFINITY;
    }
    index->root = new_node(index, true);
    return index;
}

/* Of a rotation's two quaternions takes the one with w >= 0, which keeps the boxes small. */
static void set_probe(rb_nearest *index, const double *state)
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
}

static void copy_slot(size_t size, const rb_box_node *from, size_t from_slot, rb_box_node *to, size_t to_slot)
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

static interval extent(const rb_box_node *node, size_t number)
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

static void set_child(size_t size, rb_box_node *parent, size_t slot, rb_box_node *child)
{
    parent->children[slot] = child;
    for (size_t i = 0; i < size; i++) {
        const interval all = extent(child, i);
        parent->low[i * RB_FAN + slot] = all.low;
        parent->high[i * RB_FAN + slot] = all.high;
    }
}

/* The number along which the node is longest in the space's metric. */
static size_t longest_side(const rb_space *space, const rb_box_node *node)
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

/* Bit s is set if slot s of a full node is in the upper half along this number. */
static unsigned upper_half(const rb_box_node *node, size_t number)
{
    float centres[RB_FAN];
    for (size_t slot = 0; slot < RB_FAN; slot++)
        centres[slot] = node->low[number * RB_FAN + slot] + node->high[number * RB_FAN + slot];
    unsigned upper = 0;
    for (unsigned slot = 0; slot < RB_FAN; slot++) {
        unsigned rank = 0;
        for (unsigned other = 0; other < RB_FAN; other++)
            rank += (unsigned)((centres[other] < centres[slot]) |
                               ((centres[other] == centres[slot]) & (other < slot)));
        upper |= (unsigned)(rank >= RB_FAN / 2) << slot;
    }
    return upper;
}

/* Halves a full child of a parent that has room. */
static void split_child(const rb_nearest *index, rb_box_node *parent, size_t slot)
{
    const size_t size = index->space->size;
    rb_box_node *child = parent->children[slot];
    rb_box_node *sibling = new_node(index, !child->children);
    const unsigned upper = upper_half(child, longest_side(index->space, child));
    child->count = 0;
    for (size_t s = 0; s < RB_FAN; s++) {
        rb_box_node *home = upper >> s & 1 ? sibling : child;
        copy_slot(size, child, s, home, home->count++);
    }
    set_child(size, parent, slot, child);
    set_child(size, parent, parent->count++, sibling);
}

static float girth(size_t size, const rb_box_node *node, size_t slot)
{
    float sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += node->high[i * RB_FAN + slot] - node->low[i * RB_FAN + slot];
    return sum;
}

/* The box nearest the probe, and the smallest of those that hold it. */
static size_t best_slot(const rb_nearest *index, const rb_box_node *node)
{
    const size_t size = index->space->size;
    float bounds[RB_FAN];
    index->kernels->bound(index, node, bounds);
    float least = bounds[0];
    for (size_t slot = 1; slot < node->count; slot++)
        least = bounds[slot] < least ? bounds[slot] : least;
    unsigned nearest = 0;
    for (size_t slot = 0; slot < node->count; slot++)
        nearest |= (unsigned)!(bounds[slot] > least) << slot;

    size_t best = (size_t)__builtin_ctz(nearest);
    while ((nearest &= nearest - 1) != 0) {
        const size_t rival = (size_t)__builtin_ctz(nearest);
        best = girth(size, node, rival) < girth(size, node, best) ? rival : best;
    }
    return best;
}

/* Grows the best child's box to hold the probe. A full child is split first, so splits never climb. */
static rb_box_node *descend(const rb_nearest *index, rb_box_node *node)
{
    size_t slot = best_slot(index, node);
    if (node->children[slot]->count == RB_FAN) {
        split_child(index, node, slot);
        slot = best_slot(index, node);
    }
    for (size_t i = 0; i < index->space->size; i++) {
        float *low = &node->low[i * RB_FAN + slot];
        float *high = &node->high[i * RB_FAN + slot];
        *low = index->probe[i] < *low ? index->probe[i] : *low;
        *high = index->probe[i] > *high ? index->probe[i] : *high;
    }
    return node->children[slot];
}

static rb_box_node *leaf_with_room(rb_nearest *index)
{
    rb_box_node *node = index->root;
    if (node->count == RB_FAN) {
        index->root = new_node(index, false);
        set_child(index->space->size, index->root, index->root->count++, node);
        node = index->root;
    }
    while (node->children && node->count < RB_FAN)
        node = descend(index, node);
    /* A split can make another, full, child the best. Starting again splits that one too. */
    return node->count < RB_FAN ? node : leaf_with_room(index);
}

void rb_nearest_add(rb_nearest *index, rb_node node)
{
    set_probe(index, rb_pool_at(index->points, (size_t)node));
    rb_box_node *leaf = leaf_with_room(index);
    for (size_t i = 0; i < index->space->size; i++)
        leaf->low[i * RB_FAN + leaf->count] = index->probe[i];
    leaf->points[leaf->count++] = node;
}

/* Boxes are left as they are: too large is still correct. */
static bool remove_below(const rb_nearest *index, rb_box_node *node, rb_node point)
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

void rb_nearest_remove(rb_nearest *index, rb_node node)
{
    set_probe(index, rb_pool_at(index->points, (size_t)node));
    remove_below(index, index->root, node);
}

size_t rb_nearest_several(rb_nearest *index, const double *query, double radius, size_t most,
                          rb_neighbour *found)
{
    rb_nearest_query search = {.state = query, .radius = radius, .found = found, .most = most};
    set_probe(index, query);
    if (most > 0)
        index->kernels->search(index, &search);
    return search.count;
}

rb_node rb_nearest_one(rb_nearest *index, const double *query)
{
    rb_neighbour found = {.node = RB_NO_NODE};
    rb_nearest_several(index, query, INFINITY, 1, &found);
    return found.node;
}
