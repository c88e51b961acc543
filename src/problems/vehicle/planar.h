/* The checker's integration of the planar models, with a control in each lane. */
#ifndef RB_PROBLEMS_VEHICLE_PLANAR_H
#define RB_PROBLEMS_VEHICLE_PLANAR_H

#include "problems/vehicle/model.h"

/* As the members of rb_dynamics_ops with these names. */
typedef struct rb_planar_kernels {
    size_t (*simulate)(const rb_physics *physics, const double *from, const rb_control *control,
                       double *states);
    size_t (*best_control)(const rb_physics *physics, const rb_space *space, const double *from,
                           const rb_control *controls, size_t count, const double *target,
                           rb_deadline *deadline);
} rb_planar_kernels;

RB_DECLARE_KERNELS(rb_planar_kernels, rb_planar_kernels);

#endif
