/* The `vehicle` problem: a model's dynamics, within bounds, carrying a body among obstacles to a goal region.
 */
#ifndef RB_PROBLEMS_VEHICLE_VEHICLE_H
#define RB_PROBLEMS_VEHICLE_VEHICLE_H

#include "base/store.h"
#include "problems/vehicle/body.h"
#include "problems/vehicle/model.h"

typedef struct rb_vehicle_settings {
    rb_physics physics;
    size_t min_steps, max_steps;
    double lower[RB_MAX_DYNAMIC_STATE], upper[RB_MAX_DYNAMIC_STATE]; /* an orientation's are filled in */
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

/* Its default_step is the mean distance that a random control covers. NULL if ODE cannot be started. */
const rb_problem *rb_vehicle_create(rb_store *store, const rb_vehicle_settings *settings, rb_error *error);

static inline const rb_vehicle *rb_vehicle_of(const rb_problem *problem)
{
    return (const rb_vehicle *)problem;
}

/* The body's pose in this state. `room` is used for a model that has no orientation. */
static inline const double *rb_vehicle_pose(const rb_vehicle *vehicle, const double *state, double room[3])
{
    if (vehicle->model->pose_size > 2)
        return state;
    room[0] = state[0];
    room[1] = state[1];
    room[RB_YAW] = 0;
    return room;
}

/* The fast side (checker.c, simulation.c). The last two set the functions of the dynamics. */
const rb_checker_ops *rb_vehicle_planning(rb_model_kind kind);
void rb_vehicle_connect_checks(rb_dynamics_ops *ops);
void rb_vehicle_connect_simulator(rb_model_kind kind, rb_dynamics_ops *ops);
/* The plain side (reference.c), and the pictures (drawing.c). */
extern const rb_verifier_ops rb_vehicle_verifier;
extern const rb_drawing_ops rb_vehicle_drawing;

#endif
