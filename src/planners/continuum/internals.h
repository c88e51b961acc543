/* All that the continuum planner needs of a trial beyond the public headers. No other file here sees inside a
 * trial or a problem. */
#ifndef RB_PLANNERS_CONTINUUM_INTERNALS_H
#define RB_PLANNERS_CONTINUUM_INTERNALS_H

#include "problems/scene.h"
#include "rrtbench.h"

/* RB_SCENE: the robot and the present goal, and the obstacles between two heights. */
rb_scene rb_scene_of(const rb_trial *trial);
rb_shapes rb_scene_slice(rb_trial *trial, double low, double high);

/* True as the planner is first called in a trial. That need not be for goal 0, since it is not called for a
 * goal at which the robot already is. */
bool rb_continuum_first_call(const rb_trial *trial);
/* A counter itself, for a value that is no sum and so cannot go through rb_count. */
double *rb_continuum_counter_at(rb_trial *trial, size_t counter);
/* Makes the next test of the budget read the clock. After many cheap steps a trial reads it seldom, so the
 * slow steps of a long arm would overrun. */
void rb_continuum_reset_clock_stride(rb_trial *trial);
/* Hands in an array of states whose edges are all certified. rb_path_solves would check them again. */
void rb_continuum_hand_in(rb_trial *trial, const rb_array *states);

#endif
