/* The continuous manipulator: a chain of segments, each shaped by its curvature and torsion. Only the base
 * has a position and an orientation of its own, so both are continuous along the chain. */
#ifndef RB_PLANNERS_CONTINUUM_MODEL_BACKBONE_H
#define RB_PLANNERS_CONTINUUM_MODEL_BACKBONE_H

#include "planners/continuum/model/profile.h"
#include "rrtbench.h"

typedef struct rb_backbone_segment {
    double length;
    rb_profile curvature; /* signed: positive bends toward the normal, which in the plane is to the left */
    rb_profile torsion;
} rb_backbone_segment;

/* It leaves the base level, with its binormal along z. Without torsion it stays in that plane. */
typedef struct rb_backbone {
    rb_point base;
    double heading;
    rb_backbone_segment *segments;
    size_t count, capacity;
} rb_backbone;

rb_backbone_segment rb_backbone_arc(double length, double curvature);
/* One straight segment, with room for `capacity` in the trial's memory. */
rb_backbone rb_backbone_straight(rb_trial *trial, size_t capacity, rb_point base, double heading,
                                 double length);
double rb_backbone_length(const rb_backbone *backbone);

/* Cuts the segment that holds this arc length in two, and leaves the shape as it was. False if there is no
 * room, or the point is not inside a segment. */
bool rb_backbone_decompose(rb_backbone *backbone, double along);
/* Moves the point between segments `index` and `index + 1` toward the tip. Length, and the continuity of
 * curvature and torsion, are kept. The segment that grows is refitted at five points, so the shape is kept
 * only if the two came from one. False if either would vanish. */
bool rb_backbone_move_decomposition(rb_backbone *backbone, size_t index, double by);

#endif
