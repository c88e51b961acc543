/* The paper's retract schema, which draws the arm back along a track into its fold. Its reverse is the feed
 * schema. */
#ifndef RB_PLANNERS_CONTINUUM_RETRACTION_H
#define RB_PLANNERS_CONTINUUM_RETRACTION_H

#include "planners/continuum/posture.h"
#include "planners/continuum/trajectory.h"

/* Moves to the pose whose tip is at the track's end, and from there until all is folded. `mapping_error` is
 * optional: it is raised to the largest, in links, that is measured outside the fold. */
bool rb_retract(rb_trajectory *trajectory, rb_posture *posture, double *mapping_error);
/* Begins the trajectory at this state and does the same, with the arm's own shape as the posture's track. The
 * disc of `free_radius` round the base must be free. */
bool rb_retract_from_pose(rb_trajectory *trajectory, const double *state, rb_posture *posture,
                          double free_radius);

#endif
