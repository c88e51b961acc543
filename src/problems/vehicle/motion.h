/* The checker's test of a simulated motion, step by step. */
#ifndef RB_PROBLEMS_VEHICLE_MOTION_H
#define RB_PROBLEMS_VEHICLE_MOTION_H

#include "problems/vehicle/query.h"

/* As rb_free_steps. */
size_t rb_vehicle_free_steps(rb_checker *checker, const double *from, const rb_control *control,
                             const double *states, size_t count);

#endif
