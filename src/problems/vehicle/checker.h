/* What planners call of a vehicle: its checks, its goal and its simulator. */
#ifndef RB_PROBLEMS_VEHICLE_CHECKER_H
#define RB_PROBLEMS_VEHICLE_CHECKER_H

#include "trial/dynamics.h"

extern const rb_checker_ops rb_planar_checker_ops, rb_shuttle_checker_ops;
extern const rb_dynamics_ops rb_planar_dynamics_ops, rb_shuttle_dynamics_ops;

#endif
