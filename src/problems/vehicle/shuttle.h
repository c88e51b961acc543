/* The shuttle, a free rigid body without gravity, stepped by the Open Dynamics Engine. */
#ifndef RB_PROBLEMS_VEHICLE_SHUTTLE_H
#define RB_PROBLEMS_VEHICLE_SHUTTLE_H

#include "problems/vehicle/model.h"

/* Where the parts of its state begin. */
enum { RB_SHUTTLE_ROTATION = 3, RB_SHUTTLE_VELOCITY = 7, RB_SHUTTLE_SPIN = 10, RB_SHUTTLE_SIZE = 13 };

/* Call it before any world is opened, while no other thread uses ODE. It may be called again. */
bool rb_shuttle_start_engine(void);
/* A world for the calling thread alone, or NULL. */
struct rb_worker_state *rb_shuttle_open(const rb_physics *physics);
void rb_shuttle_close(struct rb_worker_state *world);
/* As rb_simulate. A state whose quaternion is zero, on which ODE would abort, takes no steps. */
size_t rb_shuttle_simulate(struct rb_worker_state *world, const double *from, const rb_control *control,
                           double *states);

#endif
