/* What one trial keeps of a vehicle. */
#ifndef RB_PROBLEMS_VEHICLE_CHECKER_H
#define RB_PROBLEMS_VEHICLE_CHECKER_H

#include "base/vec3.h"
#include "problems/vehicle/vehicle.h"

typedef struct rb_vehicle_checker {
    rb_checker checker;
    const rb_vehicle *vehicle;
    rb_body_query query;
} rb_vehicle_checker;

static inline const rb_vehicle_checker *rb_vehicle_checker_of(const rb_checker *checker)
{
    return (const rb_vehicle_checker *)checker;
}

/* No point of the body moves farther than this along a chord in the plane. */
static inline double rb_vehicle_planar_travel(const rb_vehicle *vehicle, const double *from, const double *to)
{
    const rb_point shift = {to[0] - from[0], to[1] - from[1], 0};
    const double turn = rb_model_has_yaw(vehicle->model) ? fabs(rb_wrap_angle(to[RB_YAW] - from[RB_YAW])) : 0;
    return rb_vec_length(shift) + vehicle->settings.body->reach * turn;
}

static inline bool rb_vehicle_chord_free(const rb_vehicle *vehicle, const rb_body_query *query,
                                         const double *from, const double *to)
{
    double rooms[2][3];
    return query->body->ops->step_free(query, rb_vehicle_pose(vehicle, from, rooms[0]),
                                       rb_vehicle_pose(vehicle, to, rooms[1]));
}

#endif
