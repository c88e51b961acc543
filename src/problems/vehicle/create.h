/* Assembles a `vehicle` problem from its model, checker, verifier and drawing. */
#ifndef RB_PROBLEMS_VEHICLE_CREATE_H
#define RB_PROBLEMS_VEHICLE_CREATE_H

#include "problems/vehicle/vehicle.h"

/* Its default_step is the mean distance that a random control covers. NULL if ODE cannot be started. */
const rb_problem *rb_vehicle_create(rb_store *store, const rb_vehicle_settings *settings, rb_error *error);

#endif
