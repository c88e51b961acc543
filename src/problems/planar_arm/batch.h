/* Sampled edges of short arms, checked in floats and a batch of poses at a time. Lengths are in units of the
 * arm's length. */
#ifndef RB_PROBLEMS_PLANAR_ARM_BATCH_H
#define RB_PROBLEMS_PLANAR_ARM_BATCH_H

#include "problems/planar_arm/arm.h"

/* The poses in a batch, and the most links that an arm may have. */
enum { RB_ARM_BATCH = 16, RB_ARM_BATCH_LINKS = 48 };

/* Each segment runs from (x, y) - half to (x, y) + half. */
typedef struct rb_arm_segments {
    float *x, *y, *half_x, *half_y;
} rb_arm_segments;

/* A wall clipped to the part near the base, so that floats hold it accurately however long it is. */
typedef struct rb_arm_clipped_wall {
    float x, y, half_x, half_y, radius;
    uint32_t first_link; /* that can reach it */
} rb_arm_clipped_wall;

/* The arm's walls, in the order in which its links can reach them. */
typedef struct rb_arm_batch_scene {
    size_t links;
    float half_link;
    bool self_collision;
    rb_arm_segments segments; /* padded to whole batches with ones that have no length */
    uint32_t segments_in_reach[RB_ARM_BATCH_LINKS];
    rb_arm_clipped_wall *circles; /* ending with one that no link reaches */
} rb_arm_batch_scene;

/* NULL if the arm is too long, or floats are too coarse for its obstacles. */
const rb_arm_batch_scene *rb_arm_batch_scene_of(rb_store *store, const rb_arm *arm);
/* Whether the poses between an edge's ends are free, with no margin. It may also refuse the far end. */
bool rb_arm_batches_free(rb_arm_checker *checker, const double *from, const double *to);

/* `headings` are the links' at the edge's far end, padded to whole batches. */
typedef struct rb_arm_batch_kernels {
    /* Whether a link crosses a segment or another link. Circles are left out, so false proves nothing. */
    bool (*pose_crosses)(const rb_arm_batch_scene *scene, const float *headings);
    /* Whether the poses at these shares of the way back along the edge are all free. */
    bool (*batch_free)(const rb_arm_batch_scene *scene, const float *headings, const float *turns,
                       const float *shares);
} rb_arm_batch_kernels;

RB_DECLARE_KERNELS(rb_arm_batch_kernels, rb_arm_batch_kernels);

#endif
