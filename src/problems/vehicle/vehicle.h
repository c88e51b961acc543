/* The data of a `vehicle` problem: a model's dynamics move a body among obstacles to a goal region. */
#ifndef RB_PROBLEMS_VEHICLE_VEHICLE_H
#define RB_PROBLEMS_VEHICLE_VEHICLE_H

#include "base/store.h"
#include "problems/vehicle/body.h"
#include "problems/vehicle/model.h"

typedef struct rb_vehicle_settings {
    rb_physics physics;
    size_t min_steps, max_steps;
    double lower[RB_MAX_DYNAMIC_STATE],
        upper[RB_MAX_DYNAMIC_STATE]; /* rb_vehicle_create fills in an orientation's */
    double control_lower[RB_MAX_CONTROL_SIZE], control_upper[RB_MAX_CONTROL_SIZE];
    double weights[RB_MAX_MODEL_PARTS], goal_weights[RB_MAX_MODEL_PARTS];
    double start[RB_MAX_DYNAMIC_STATE], goal[RB_MAX_DYNAMIC_STATE];
    double goal_tolerance;
    const rb_vehicle_body *body;
    rb_edges edges;
} rb_vehicle_settings;

typedef struct rb_vehicle {
    rb_problem problem;
    rb_vehicle_settings settings;
    const rb_model *model;
    rb_dynamics dynamics;
    rb_dynamics_ops dynamics_ops;
    rb_local_frame frame;
    rb_space goal_space; /* the same with the goal's weights */
    rb_part parts[RB_MAX_MODEL_PARTS], goal_parts[RB_MAX_MODEL_PARTS];
    bool wraps[RB_MAX_DYNAMIC_STATE];
    double local_scales[RB_MAX_DYNAMIC_STATE];
} rb_vehicle;

static inline const rb_vehicle *rb_vehicle_of(const rb_problem *problem)
{
    return (const rb_vehicle *)problem;
}

/* The body's pose in this state. It is made in `scratch` for a model that has no orientation. */
static inline const double *rb_vehicle_pose(const rb_vehicle *vehicle, const double *state, double scratch[3])
{
    if (vehicle->model->pose_size > 2)
        return state;
    scratch[0] = state[0];
    scratch[1] = state[1];
    scratch[RB_YAW] = 0;
    return scratch;
}

extern const rb_verifier_ops rb_vehicle_verifier;
extern const rb_drawing_ops rb_vehicle_drawing;

#endif
