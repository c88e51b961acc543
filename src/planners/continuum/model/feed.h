/* The schemas for cluttered space: feed and retract along a trajectory, and fold and unfold, which store and
 * supply the length for them. */
#ifndef RB_PLANNERS_CONTINUUM_MODEL_FEED_H
#define RB_PLANNERS_CONTINUUM_MODEL_FEED_H

#include "planners/continuum/model/backbone.h"
#include "planners/continuum/spiral.h"

/* Feed and retract: keeps the first `kept` segments, and follows them with the first `length` of the
 * trajectory, a segment for each piece. Only the pieces' lengths and deflections are read, so the kept part
 * must end where the trajectory starts. Needs room for kept + count segments. */
void rb_backbone_feed(rb_backbone *backbone, size_t kept, const rb_piece *pieces, size_t count,
                      double length);

/* Fold, or unfold if `by` is negative: lengthens segment `coil`, a circular arc, and turns all before it
 * about the arc's centre, so that all after it stays put. The base stays too if it is that centre. False,
 * with no change, if the coil is too short. */
bool rb_backbone_fold(rb_backbone *backbone, size_t coil, double by);

#endif
