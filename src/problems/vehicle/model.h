/* The vehicle models: what their states and controls are, and the constants of their motion. */
#ifndef RB_PROBLEMS_VEHICLE_MODEL_H
#define RB_PROBLEMS_VEHICLE_MODEL_H

#include "trial/dynamics.h"

/* The most numbers in the state and in the control of any of these models. */
enum { RB_MAX_DYNAMIC_STATE = 13, RB_MAX_CONTROL_SIZE = 3 };

typedef enum rb_model_kind {
    RB_UNICYCLE1,         /* x y yaw */
    RB_UNICYCLE2,         /* x y yaw, speed, turn rate */
    RB_KINEMATIC_CAR,     /* x y yaw */
    RB_DYNAMIC_CAR,       /* x y yaw, speed, steering angle */
    RB_DOUBLE_INTEGRATOR, /* x y, velocity */
    RB_SHUTTLE,           /* x y z, qx qy qz qw, velocity, angular velocity; both in the world's frame */
    RB_MODEL_COUNT,
} rb_model_kind;

typedef enum rb_integrator { RB_EULER, RB_RUNGE_KUTTA } rb_integrator;

/* What a model does not use is zero. */
typedef struct rb_physics {
    rb_model_kind kind;
    rb_integrator integrator;
    double step;
    double wheelbase;
    double mass, inertia[3];
} rb_physics;

enum { RB_MAX_MODEL_PARTS = 4, RB_MAX_PLANAR_STATE = 5, RB_YAW = 2 };

typedef struct rb_model {
    const char *name;
    size_t dimensions;            /* of the position */
    size_t pose_size, state_size; /* a pose of three numbers ends in a yaw */
    size_t part_count, part_sizes[RB_MAX_MODEL_PARTS];
    size_t control_size;
    const char *control_names[RB_MAX_CONTROL_SIZE];
} rb_model;

const rb_model *rb_model_of(rb_model_kind kind);

static inline bool rb_model_has_yaw(const rb_model *model)
{
    return model->pose_size == RB_YAW + 1;
}

#endif
