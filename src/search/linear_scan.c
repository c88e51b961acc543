#include "search/linear_scan.h"

#include <string.h>

#include "base/maths.h"

/* The number of units that 16 bits can tell apart. */
enum { RANGE = 1 << 16 };
enum { LEAST_LIMIT = 256, MOST_DOUBLINGS = 10 };

/* The longest side of the bounds, among numbers that do not wrap. */
static double longest_straight_side(const rb_space *space)
{
    double longest = 0;
    for (size_t i = 0; i < space->size; i++)
        if (!space->wraps || !space->wraps[i])
            longest = rb_max(longest, space->upper[i] - space->lower[i]);
    return longest;
}

/* Whether every number times the scale stays far below 2^52, past which doubles are no longer whole units. */
static bool holds_precision(const rb_space *space, double scale)
{
    for (size_t i = 0; i < space->size; i++)
        if (!(rb_max(fabs(space->lower[i]), fabs(space->upper[i])) * scale < 0x1p40))
            return false;
    return true;
}

static double scale_of(const rb_space *space)
{
    return space->wraps ? RANGE / RB_TAU : (RANGE / 2.0 - 1) / longest_straight_side(space);
}

size_t rb_linear_scan_limit(const rb_space *space)
{
    if (space->part_count != 1 || space->parts->kind != RB_PART_VECTOR || !(space->parts->weight > 0) ||
        !space->lower || space->scales || !holds_precision(space, scale_of(space)))
        return 0;
    if (space->wraps && longest_straight_side(space) > RB_PI)
        return 0;
    /* Measured on RRT's trees: about 512 in the plane and 8,192 at 8 dimensions. At 20, the scan always won.
     */
    const size_t doublings = 2 * space->size / 3;
    return (size_t)LEAST_LIMIT << (doublings < MOST_DOUBLINGS ? doublings : MOST_DOUBLINGS);
}

rb_linear_scan *rb_linear_scan_new(rb_arena *arena, const rb_space *space, rb_simd simd)
{
    rb_linear_scan *scan = RB_TAKE(arena, rb_linear_scan, 1);
    *scan = (rb_linear_scan){
        .arena = arena,
        .space = space,
        .kernels = RB_PICK_KERNELS(rb_linear_scan_kernels, simd),
        .scale = scale_of(space),
        .slack = 1.01 * sqrt((double)space->size), /* a unit in each number, and a little for doubles */
        .pairs = (space->size + 1) / 2};
    const double weight = space->parts->weight;
    scan->weighted_scale = scan->scale / (space->metric == RB_METRIC_SUM ? weight : sqrt(weight));
    /* A pair adds at most 2^31 before the shift. */
    while (scan->pairs << 31 >> scan->shift >= RB_LINEAR_SCAN_ABSENT)
        scan->shift++;
    scan->point = RB_TAKE(arena, rb_linear_scan_pair, scan->pairs);
    return scan;
}

static uint16_t units_of(double number, double scale)
{
    const double rounded = number * scale + RB_ROUNDER;
    uint64_t bits = 0;
    memcpy(&bits, &rounded, sizeof bits);
    return (uint16_t)bits;
}

static void set_point(rb_linear_scan *scan, const double *state)
{
    const size_t size = scan->space->size;
    const double scale = scan->scale;
    for (size_t pair = 0; pair < size / 2; pair++)
        scan->point[pair] = units_of(state[2 * pair], scale) | (uint32_t)units_of(state[2 * pair + 1], scale)
                                                                   << 16;
    if (size % 2)
        scan->point[size / 2] = units_of(state[size - 1], scale);
}

static size_t block_words(const rb_linear_scan *scan)
{
    return (1 + scan->pairs) * RB_LINEAR_SCAN_BLOCK;
}

static void add_block(rb_linear_scan *scan)
{
    const size_t words = block_words(scan);
    if (scan->blocks == scan->capacity) {
        const size_t capacity = scan->capacity ? 2 * scan->capacity : 1;
        uint32_t *rows = RB_TAKE(scan->arena, uint32_t, capacity * words);
        scan->scores = RB_TAKE(scan->arena, int32_t, capacity * RB_LINEAR_SCAN_BLOCK);
        scan->rows = scan->blocks ? memcpy(rows, scan->rows, scan->blocks * words * sizeof *rows) : rows;
        scan->capacity = capacity;
    }
    uint32_t *block = memset(scan->rows + scan->blocks++ * words, 0, words * sizeof *block);
    for (size_t i = 0; i < RB_LINEAR_SCAN_BLOCK; i++)
        block[i] = RB_LINEAR_SCAN_ABSENT;
}

/* The point's word in its block's first row. */
static uint32_t *column_of(const rb_linear_scan *scan, rb_node node)
{
    return scan->rows + (size_t)node / RB_LINEAR_SCAN_BLOCK * block_words(scan) +
           (size_t)node % RB_LINEAR_SCAN_BLOCK;
}

void rb_linear_scan_add(rb_linear_scan *scan, rb_node node, const double *state)
{
    while ((size_t)node >= scan->blocks * RB_LINEAR_SCAN_BLOCK)
        add_block(scan);
    set_point(scan, state);
    uint32_t *column = column_of(scan, node);
    column[0] = 0;
    for (size_t pair = 0; pair < scan->pairs; pair++)
        column[(1 + pair) * RB_LINEAR_SCAN_BLOCK] = scan->point[pair];
}

bool rb_linear_scan_holds(const rb_linear_scan *scan, rb_node node)
{
    return (size_t)node < scan->blocks * RB_LINEAR_SCAN_BLOCK && *column_of(scan, node) == 0;
}

void rb_linear_scan_remove(rb_linear_scan *scan, rb_node node)
{
    if (rb_linear_scan_holds(scan, node))
        *column_of(scan, node) = RB_LINEAR_SCAN_ABSENT;
}

/* No point with a higher score is within the radius. */
static int32_t highest_score(const rb_linear_scan *scan, double radius)
{
    const double units =
        (scan->space->metric == RB_METRIC_SUM ? radius : sqrt(radius)) * scan->weighted_scale + scan->slack;
    const int64_t score = (int64_t)rb_min(units * units, 0x1p62) >> scan->shift;
    return score < RB_LINEAR_SCAN_ABSENT ? (int32_t)score : RB_LINEAR_SCAN_ABSENT - 1;
}

/* A score that `most` points meet and few more, by doubling and then bisection; or else `highest`. */
static int32_t score_of_about(const rb_linear_scan *scan, size_t most, int32_t least, int32_t highest)
{
    enum { BISECTIONS = 4 };
    int32_t low = least, high = least;
    while (high < highest && scan->kernels->count(scan, high) < most) {
        low = high;
        high = high < highest / 4 ? 4 * high + 1 : highest;
    }
    for (int i = 0; i < BISECTIONS; i++) {
        const int32_t middle = low + (high - low) / 2;
        if (scan->kernels->count(scan, middle) < most)
            low = middle;
        else
            high = middle;
    }
    return high;
}

/* Offers the points that score at most this, and takes them out of the rest of the search. */
static void offer_up_to(const rb_linear_scan *scan, rb_neighbour_query *query, int32_t score)
{
    for (rb_node node = scan->kernels->find(scan, 0, score); node != RB_NO_NODE;
         node = scan->kernels->find(scan, node + 1, score)) {
        scan->scores[node] = RB_LINEAR_SCAN_ABSENT;
        rb_neighbours_offer(query, node);
    }
}

void rb_linear_scan_search(rb_linear_scan *scan, rb_neighbour_query *query)
{
    set_point(scan, query->state);
    const rb_linear_scan_kernels *kernels = scan->kernels;
    const rb_node likeliest = kernels->score(scan);
    if (likeliest == RB_NO_NODE)
        return;
    /* The points with the least scores go first. Their distances mostly rule all the others out. */
    if (query->most == 1) {
        scan->scores[likeliest] = RB_LINEAR_SCAN_ABSENT;
        rb_neighbours_offer(query, likeliest);
    } else if (query->most < scan->blocks * RB_LINEAR_SCAN_BLOCK) {
        offer_up_to(
            scan, query,
            score_of_about(scan, query->most, scan->scores[likeliest], highest_score(scan, query->radius)));
    }
    for (rb_node node = 0;; node++) {
        node = kernels->find(scan, node, highest_score(scan, query->radius));
        if (node == RB_NO_NODE)
            return;
        rb_neighbours_offer(query, node);
    }
}
