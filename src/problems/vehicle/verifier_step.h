/* The planar models' equations once more, in scalar doubles and libm, for the verifier. */
#ifndef RB_PROBLEMS_VEHICLE_VERIFIER_STEP_H
#define RB_PROBLEMS_VEHICLE_VERIFIER_STEP_H

#include "problems/vehicle/model.h"

void rb_verifier_step(const rb_physics *physics, const double *from, const double *control, double *to);

#endif
