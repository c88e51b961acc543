/* The layout of the nearest-neighbour index, shared by the code that builds it and the kernels that read it.
 */
#ifndef RB_SEARCH_NEAREST_KERNELS_H
#define RB_SEARCH_NEAREST_KERNELS_H

#include "core/dispatch.h"
#include "search/nearest.h"

enum { RB_FAN = 16 };

/* A plane that parts a node's children. A side names a slot, or from RB_FAN up, a further cut. */
typedef struct rb_cut {
    float at;
    uint16_t number;
    uint8_t sides[2];
} rb_cut;

/* Number i of slot s is at [i * RB_FAN + s]. In a leaf, whose slots are points, `low` and `high` are one
 * array. */
typedef struct rb_box_node {
    float *low, *high;
    struct rb_box_node **children; /* NULL in a leaf */
    rb_cut *cuts;                  /* one fewer than the children; the first parts them all */
    size_t count;
    rb_node points[];
} rb_box_node;

/* The best points so far, nearest first. */
typedef struct rb_nearest_query {
    const double *state;
    double radius; /* shrinks once `found` is full */
    rb_neighbour *found;
    size_t count, most;
} rb_nearest_query;

/* Both read the point of interest from the index's `probe`. */
typedef struct rb_nearest_kernels {
    void (*search)(const rb_nearest *index, rb_nearest_query *query);
    /* For each slot, a distance that no point in its box is nearer than. */
    void (*bound)(const rb_nearest *index, const rb_box_node *node, float bounds[RB_FAN]);
} rb_nearest_kernels;

RB_DECLARE_KERNELS(rb_nearest_kernels, rb_nearest_kernels);

struct rb_nearest {
    rb_trial *trial;
    const rb_space *space;
    const rb_pool *points;
    const rb_nearest_kernels *kernels;
    rb_box_node *root;
    float *probe;
    float *periods; /* a turn where a number wraps, else infinity; NULL if none does */
    float largest;  /* of any number seen, which sets the allowance for rounding */
};

#endif
