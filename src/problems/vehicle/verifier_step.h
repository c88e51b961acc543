/* The verifier's own integration and check of one step, in scalar doubles and libm. */
#ifndef RB_PROBLEMS_VEHICLE_VERIFIER_STEP_H
#define RB_PROBLEMS_VEHICLE_VERIFIER_STEP_H

#include "problems/vehicle/vehicle.h"

/* For the planar models. */
void rb_verifier_step(const rb_physics *physics, const double *from, const double *control, double *to);
/* Whether the straight step between two states is clear, to this tolerance. */
bool rb_verifier_chord_clear(const rb_vehicle *vehicle, const double *from, const double *to,
                             double tolerance, rb_error *why);
/* Whether a Runge-Kutta step is within bounds and clear: along the exact solution from its start, and then
 * straight across the integrator's error. Both states must be within bounds. */
bool rb_verifier_arc_clear(const rb_vehicle *vehicle, const double *from, const double *control,
                           const double *to, rb_error *why);

#endif
