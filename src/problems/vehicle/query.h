/* A trial's scratch for a vehicle, and the checker's queries on its body at a state or between two. */
#ifndef RB_PROBLEMS_VEHICLE_QUERY_H
#define RB_PROBLEMS_VEHICLE_QUERY_H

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

/* The displacement bound in the plane: no point of the body moves farther than this along a chord. */
static inline double rb_vehicle_planar_displacement(const rb_vehicle *vehicle, const double *from,
                                                    const double *to)
{
    const rb_point shift = {to[0] - from[0], to[1] - from[1], 0};
    const double turn = rb_model_has_yaw(vehicle->model) ? fabs(rb_wrap_angle(to[RB_YAW] - from[RB_YAW])) : 0;
    return rb_vec_length(shift) + vehicle->settings.body->reach * turn;
}

static inline bool rb_vehicle_within(const rb_vehicle_checker *c, const double *state, double distance)
{
    double scratch[3];
    return c->query.body->ops->within(&c->query, rb_vehicle_pose(c->vehicle, state, scratch), distance);
}

static inline bool rb_vehicle_state_free(const rb_vehicle_checker *c, const double *state)
{
    return !rb_vehicle_within(c, state, c->query.margin);
}

static inline bool rb_vehicle_chord_free(const rb_vehicle *vehicle, const rb_body_query *query,
                                         const double *from, const double *to)
{
    double scratch[2][3];
    return query->body->ops->step_free(query, rb_vehicle_pose(vehicle, from, scratch[0]),
                                       rb_vehicle_pose(vehicle, to, scratch[1]));
}

#endif
