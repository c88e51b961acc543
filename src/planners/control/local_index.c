#include "planners/control/local_index.h"

#include <math.h>

/* The most points in a leaf, and about how many are looked at to choose a split's axis. */
enum { LEAF = 16, SAMPLED = 32 };

typedef struct split {
    float value;
    uint32_t axis;
} split;

/* Where the three arrays begin: each leaf's scaled numbers, axis by axis; the splits, with the children of
 * node n at 2n and 2n + 1; and the points in the order of the leaves. */
typedef struct layout {
    size_t leaves;
    size_t splits, order, end;
} layout;

static layout layout_of(size_t count, size_t dimensions)
{
    layout l = {.leaves = 1};
    while (l.leaves * LEAF < count)
        l.leaves *= 2;
    l.splits = l.leaves * dimensions * LEAF * sizeof(float);
    l.order = l.splits + l.leaves * sizeof(split);
    l.end = l.order + count * sizeof(uint32_t);
    return l;
}

size_t rb_local_index_size(size_t count, size_t dimensions)
{
    return layout_of(count, dimensions).end;
}

static size_t first_of_leaf(size_t leaf, size_t leaves, size_t count)
{
    return (size_t)((uint64_t)leaf * count / leaves);
}

/* ---- Building ---- */

typedef struct builder {
    const rb_local_points *points;
    size_t leaves;
    float *numbers;
    split *splits;
    uint32_t *order;
} builder;

static float scaled(const builder *b, size_t place, size_t axis)
{
    return b->points->numbers[b->order[place] * b->points->stride + axis] * (float)b->points->scales[axis];
}

/* A sample of the points is enough to tell, since they are in no particular order. */
static uint32_t widest_axis(const builder *b, size_t first, size_t end)
{
    uint32_t widest = 0;
    float most = 0;
    for (uint32_t axis = 0; axis < b->points->dimensions; axis++) {
        float low = INFINITY, high = -INFINITY;
        for (size_t i = first; i < end; i += 1 + (end - first) / SAMPLED) {
            const float number = scaled(b, i, axis);
            low = number < low ? number : low;
            high = number > high ? number : high;
        }
        widest = high - low > most ? axis : widest;
        most = high - low > most ? high - low : most;
    }
    return widest;
}

/* Hoare's selection: nothing before `middle` is above it, and nothing after it is below. */
static void select_median(const builder *b, ptrdiff_t low, ptrdiff_t middle, ptrdiff_t high, size_t axis)
{
    while (low < high) {
        const float pivot = scaled(b, (size_t)middle, axis);
        ptrdiff_t up = low, down = high;
        while (up <= down) {
            while (scaled(b, (size_t)up, axis) < pivot)
                up++;
            while (scaled(b, (size_t)down, axis) > pivot)
                down--;
            if (up > down)
                break;
            const uint32_t kept = b->order[up];
            b->order[up++] = b->order[down];
            b->order[down--] = kept;
        }
        low = down < middle ? up : low;
        high = middle < up ? down : high;
    }
}

static void fill_leaf(const builder *b, size_t leaf, size_t first, size_t end)
{
    float *numbers = b->numbers + leaf * b->points->dimensions * LEAF;
    for (size_t axis = 0; axis < b->points->dimensions; axis++)
        for (size_t i = first; i < end; i++)
            numbers[axis * LEAF + i - first] = scaled(b, i, axis);
}

static void build_node(const builder *b, size_t node, size_t leaf, size_t leaves)
{
    const size_t first = first_of_leaf(leaf, b->leaves, b->points->count);
    const size_t end = first_of_leaf(leaf + leaves, b->leaves, b->points->count);
    if (leaves == 1) {
        fill_leaf(b, leaf, first, end);
        return;
    }
    const size_t middle = first_of_leaf(leaf + leaves / 2, b->leaves, b->points->count);
    const uint32_t axis = widest_axis(b, first, end);
    select_median(b, (ptrdiff_t)first, (ptrdiff_t)middle, (ptrdiff_t)end - 1, axis);
    b->splits[node] = (split){scaled(b, middle, axis), axis};
    build_node(b, 2 * node, leaf, leaves / 2);
    build_node(b, 2 * node + 1, leaf + leaves / 2, leaves / 2);
}

void rb_local_index_build(unsigned char *index, const rb_local_points *points)
{
    const layout l = layout_of(points->count, points->dimensions);
    const builder b = {points, l.leaves, (float *)index, (split *)(index + l.splits),
                       (uint32_t *)(index + l.order)};
    for (size_t i = 0; i < points->count; i++)
        b.order[i] = (uint32_t)i;
    /* With no axes the splits stay zero, and a search takes both sides of each. */
    if (points->dimensions > 0)
        build_node(&b, 1, 0, l.leaves);
}

/* ---- Searching ---- */

typedef struct index_query {
    const float *numbers;
    const split *splits;
    const uint32_t *order;
    size_t leaves, dimensions, point_count;
    const float *centre;
    float *offsets;           /* from the centre to the present cell */
    float reach, loose_reach; /* squared; cells are pruned with room for rounding */
    uint64_t sides;           /* a bit for each level says which child is first */
    uint32_t *found;
    size_t count, most;
} index_query;

static void scan_leaf(index_query *s, size_t leaf)
{
    const float *numbers = s->numbers + leaf * s->dimensions * LEAF;
    float squares[LEAF] = {0};
    for (size_t axis = 0; axis < s->dimensions; axis++) {
#pragma omp simd
        for (size_t i = 0; i < LEAF; i++) {
            const float gap = numbers[axis * LEAF + i] - s->centre[axis];
            squares[i] += gap * gap;
        }
    }
    unsigned near = 0;
    for (unsigned i = 0; i < LEAF; i++)
        near |= (unsigned)(squares[i] <= s->reach) << i;
    if (!near)
        return;
    const size_t first = first_of_leaf(leaf, s->leaves, s->point_count);
    near &= (1U << (first_of_leaf(leaf + 1, s->leaves, s->point_count) - first)) - 1;
    for (; near && s->count < s->most; near &= near - 1)
        s->found[s->count++] = s->order[first + (size_t)__builtin_ctz(near)];
}

/* `gap` is the squared distance to the node's cell. Stopping early favours one corner of the ball, which does
 * not bias the controls: they were drawn without regard to the states. */
static void visit(index_query *s, size_t node, unsigned level, float gap)
{
    if (node >= s->leaves) {
        scan_leaf(s, node - s->leaves);
        return;
    }
    const split at = s->splits[node];
    const float offset = s->centre[at.axis] - at.value, before = s->offsets[at.axis];
    const float far_gap = gap + (offset * offset - before * before);
    for (size_t turn = 0; turn < 2 && s->count < s->most; turn++) {
        const size_t side = (turn ^ s->sides >> level) & 1;
        if (side == (offset > 0)) {
            visit(s, 2 * node + side, level + 1, gap);
        } else if (far_gap <= s->loose_reach) {
            s->offsets[at.axis] = offset;
            visit(s, 2 * node + side, level + 1, far_gap);
            s->offsets[at.axis] = before;
        }
    }
}

size_t rb_local_index_find(const unsigned char *index, const rb_local_points *points, rb_local_query query,
                           float *scratch, uint32_t *found)
{
    const layout l = layout_of(points->count, points->dimensions);
    const float reach = (float)(query.radius * query.radius);
    index_query s = {.numbers = (const float *)index,
                     .splits = (const split *)(index + l.splits),
                     .order = (const uint32_t *)(index + l.order),
                     .leaves = l.leaves,
                     .dimensions = points->dimensions,
                     .point_count = points->count,
                     .centre = scratch,
                     .offsets = scratch + points->dimensions + 1,
                     .reach = reach,
                     .loose_reach = reach * 1.0001F,
                     .sides = query.random_bits,
                     .found = found,
                     .most = query.most};
    /* With no axes, the splits are all 0 and name axis 0. */
    scratch[0] = s.offsets[0] = 0;
    for (size_t axis = 0; axis < points->dimensions; axis++) {
        scratch[axis] = (float)(query.centre[axis] * points->scales[axis]);
        s.offsets[axis] = 0;
    }
    visit(&s, 1, 0, 0);
    return s.count;
}
