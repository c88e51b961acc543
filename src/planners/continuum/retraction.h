/* Drawing the arm back along a track into its fold. Played backward, this feeds it out. */
#ifndef RB_PLANNERS_CONTINUUM_RETRACTION_H
#define RB_PLANNERS_CONTINUUM_RETRACTION_H

#include "planners/continuum/motion.h"
#include "planners/continuum/posture.h"

/* Moves to the pose whose tip is at the track's end, and from there until all is folded. `mapping_error` is
 * optional: it is raised to the largest, in links, that is measured outside the fold. */
bool rb_retract(rb_motion *motion, rb_posture *posture, double *mapping_error);
/* The same for an arm in the motion's last state, along its own shape. All within `room` of the base must be
 * free. It changes the posture's track. */
bool rb_retract_from_pose(rb_motion *motion, rb_posture *posture, double room);

#endif
