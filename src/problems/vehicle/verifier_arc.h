/* The verifier's check of a Runge-Kutta step: the exact solution from the step's start, and then the straight
 * line across the integrator's error. */
#ifndef RB_PROBLEMS_VEHICLE_VERIFIER_ARC_H
#define RB_PROBLEMS_VEHICLE_VERIFIER_ARC_H

#include "problems/vehicle/vehicle.h"

/* True if all of that motion is within bounds and clear. Both states must be within bounds. */
bool rb_verifier_arc_clear(const rb_vehicle *vehicle, const double *from, const double *control,
                           const double *to, rb_error *why);

#endif
