/* The nearest-neighbour index for few points, or many dimensions, in a Euclidean space: a scan of them all.
 *
 * Each number is rounded to 16 bits, in which a turn is the whole range, so angles wrap for free. Any other
 * difference that wraps only comes out smaller, so a score can always rule a point out. */
#ifndef RB_SEARCH_LINEAR_SCAN_H
#define RB_SEARCH_LINEAR_SCAN_H

#include "base/dispatch.h"
#include "search/neighbours.h"

enum {
    RB_LINEAR_SCAN_BLOCK = 32, /* points */
    RB_LINEAR_SCAN_ABSENT =
        1 << 30 /* added to the score of a point that is not there; real scores are less */
};

/* Two of a state's numbers, the first in the low half. */
typedef uint32_t rb_linear_scan_pair;

/* A block has a row of RB_LINEAR_SCAN_BLOCK words that are 0 or RB_LINEAR_SCAN_ABSENT, then a row for each
 * pair. */
typedef struct rb_linear_scan {
    rb_arena *arena;
    const rb_space *space;
    const struct rb_linear_scan_kernels *kernels;
    double scale;          /* 16-bit units in 1 of a number */
    double weighted_scale; /* the same in 1 of the space's length */
    double slack;          /* the most that rounding adds to a distance, in units */
    unsigned shift;        /* a score is a squared distance in units, over 2^shift */
    size_t pairs;
    size_t blocks, capacity; /* in use, and allocated */
    uint32_t *rows;
    int32_t *scores; /* of each point, in the latest query */
    rb_linear_scan_pair *point;
} rb_linear_scan;

typedef struct rb_linear_scan_kernels {
    /* Scores every point against the point, and gives one with the least score, or RB_NO_NODE. */
    rb_node (*score)(const rb_linear_scan *scan);
    /* The first point from this one on whose score is at most `highest`, or RB_NO_NODE. */
    rb_node (*find)(const rb_linear_scan *scan, rb_node first, int32_t highest);
    /* How many points score at most `highest`. */
    size_t (*count)(const rb_linear_scan *scan, int32_t highest);
} rb_linear_scan_kernels;

RB_DECLARE_KERNELS(rb_linear_scan_kernels, rb_linear_scan_kernels);

/* Up to how many points a scan of this space beats a k-d tree. 0 if it cannot be scanned. */
size_t rb_linear_scan_limit(const rb_space *space);
rb_linear_scan *rb_linear_scan_new(rb_arena *arena, const rb_space *space, rb_simd simd);
void rb_linear_scan_add(rb_linear_scan *scan, rb_node node, const double *state);
void rb_linear_scan_remove(rb_linear_scan *scan, rb_node node);
bool rb_linear_scan_holds(const rb_linear_scan *scan, rb_node node);
void rb_linear_scan_search(rb_linear_scan *scan, rb_neighbour_query *query);

#endif
