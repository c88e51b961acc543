/* The layout of the k-d tree, shared by the code that builds it and the kernels that read it. */
#ifndef RB_SEARCH_KD_TREE_KERNELS_H
#define RB_SEARCH_KD_TREE_KERNELS_H

#include "base/dispatch.h"
#include "search/kd_tree.h"

enum { RB_FAN = 16 };

/* A plane that parts a node's children. A side names a slot, or from RB_FAN up, a further cut. */
typedef struct rb_cut {
    float at;
    uint16_t number;
    uint8_t sides[2];
} rb_cut;

/* Number i of slot s is at [i * RB_FAN + s]. In a leaf, whose slots are points, `low` and `high` are one
 * array. */
typedef struct rb_kd_node {
    float *low, *high;
    struct rb_kd_node **children; /* NULL in a leaf */
    rb_cut *cuts;                 /* one fewer than the children; the first parts them all */
    size_t count;
    rb_node points[];
} rb_kd_node;

/* Both read the point of interest from the index's `probe`. */
typedef struct rb_kd_tree_kernels {
    void (*search)(const rb_kd_tree *index, rb_neighbours *best);
    /* For each slot, a distance that no point in its box is nearer than. */
    void (*bound)(const rb_kd_tree *index, const rb_kd_node *node, float bounds[RB_FAN]);
} rb_kd_tree_kernels;

RB_DECLARE_KERNELS(rb_kd_tree_kernels, rb_kd_tree_kernels);

/* A part of the space, as the kernels want it. */
typedef struct rb_kd_part {
    rb_part_kind kind;
    bool wraps;
    size_t first, end;
    float weight;
    float rounding; /* the most that floats take from a gap, over the largest number */
} rb_kd_part;

struct rb_kd_tree {
    rb_trial *trial;
    const rb_space *space;
    const rb_kd_tree_kernels *kernels;
    const rb_kd_part *parts;
    float kept; /* of a gap, after rounding in its sum */
    rb_kd_node *root;
    float *probe;
    float *periods; /* a turn where a number wraps, else infinity; NULL if none does */
    float largest;  /* of any number seen, which sets the allowance for rounding */
};

#endif
