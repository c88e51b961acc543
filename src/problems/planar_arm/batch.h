/* What the float kernels for a short arm's sampled edges work on. Lengths are in units of the arm's. */
#ifndef RB_PROBLEMS_PLANAR_ARM_BATCH_H
#define RB_PROBLEMS_PLANAR_ARM_BATCH_H

#include "base/dispatch.h"
#include "rrtbench.h"

enum {
    RB_ARM_BATCH = 16, /* poses */
    RB_ARM_SHORT = 48  /* the most links */
};

/* Each runs from its middle by its half, both ways. */
typedef struct rb_arm_segments {
    float *x, *y, *half_x, *half_y;
} rb_arm_segments;

typedef struct rb_arm_circle {
    float x, y, radius;
    uint32_t first_link; /* that can reach it */
} rb_arm_circle;

/* The arm's walls, in the order in which its links can reach them. */
typedef struct rb_arm_fences {
    size_t links;
    float half_link;
    bool self_collision;
    rb_arm_segments lines; /* padded to whole batches with ones that have no length */
    uint32_t lines_in_reach[RB_ARM_SHORT];
    rb_arm_circle *circles; /* ending with one that no link reaches */
} rb_arm_fences;

/* `headings` are the links' at the edge's far end, padded to whole batches. */
typedef struct rb_arm_batch_kernels {
    /* A quick refusal of the far end, which leaves circles out. */
    bool (*pose_crosses)(const rb_arm_fences *fences, const float *headings);
    /* Whether the poses at these shares of the way back along the edge are all free. */
    bool (*batch_free)(const rb_arm_fences *fences, const float *headings, const float *turns,
                       const float *shares);
} rb_arm_batch_kernels;

RB_DECLARE_KERNELS(rb_arm_batch_kernels, rb_arm_batch_kernels);

#endif
