/* The layout of the k-d tree, shared by the code that builds it and the kernels that read it. */
#ifndef RB_SEARCH_KD_TREE_KERNELS_H
#define RB_SEARCH_KD_TREE_KERNELS_H

#include "base/dispatch.h"
#include "search/kd_tree.h"

enum { RB_KD_SLOTS = 16 };

/* A splitting plane between a node's children. Each side is a slot, or RB_KD_SLOTS plus the index of a
 * further plane. */
typedef struct rb_kd_plane {
    float at;
    uint16_t number; /* of the state, which is compared with `at` */
    uint8_t sides[2];
} rb_kd_plane;

/* Number i of slot s is at [i * RB_KD_SLOTS + s]. In a leaf, whose slots are points, `low` and `high` are one
 * array. */
typedef struct rb_kd_node {
    float *low, *high;
    struct rb_kd_node **children; /* NULL in a leaf */
    rb_kd_plane *planes;          /* one fewer than the children; the first splits them all */
    size_t count;
    rb_node points[];
} rb_kd_node;

/* Both read the query from the index's `point`. */
typedef struct rb_kd_tree_kernels {
    void (*search)(const rb_kd_tree *index, rb_neighbour_query *query);
    /* For each slot, a distance that no point in its box is nearer than. */
    void (*bound)(const rb_kd_tree *index, const rb_kd_node *node, float bounds[RB_KD_SLOTS]);
} rb_kd_tree_kernels;

RB_DECLARE_KERNELS(rb_kd_tree_kernels, rb_kd_tree_kernels);

/* A part of the space, as the kernels want it. */
typedef struct rb_kd_part {
    rb_part_kind kind;
    bool wraps;
    size_t first, end;
    float weight;
    float rounding; /* the most that rounding to floats takes from a distance, as a share of `largest` */
} rb_kd_part;

struct rb_kd_tree {
    rb_arena *arena;
    const rb_space *space;
    const rb_kd_tree_kernels *kernels;
    const rb_kd_part *parts;
    float kept; /* the share of a distance that is sure to survive the rounding of its sum */
    rb_kd_node *root;
    float *point;   /* the state being added, removed or sought, as the tree holds states */
    float *periods; /* a turn where a number wraps, else infinity; NULL if none does */
    float largest;  /* of any number seen, which sets the allowance for rounding */
};

#endif
