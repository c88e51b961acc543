/* Velocities on a state space. A vector part has a rate for each of its numbers. A rotation has three: an
 * axis in the world's frame times an angle in radians. No weights enter. */
#ifndef RB_SPACE_VELOCITY_H
#define RB_SPACE_VELOCITY_H

#include "space/space.h"

size_t rb_velocity_size(const rb_space *space);
/* The velocity that follows rb_space_interpolate from one state to the other in unit time. */
void rb_velocity_between(const rb_space *space, const double *from, const double *to, double *velocity);
/* Follows the velocity for this time, whatever the bounds. `state` may be `from`. */
void rb_velocity_step(const rb_space *space, const double *from, const double *velocity, double time,
                      double *state);
/* The distance that a unit of each of a velocity's numbers covers alone, under RB_METRIC_SUM. */
void rb_velocity_scales(const rb_space *space, double *scales);

#endif
