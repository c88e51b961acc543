#include "problems/vehicle/model.h"

#include <assert.h>

/* Each is a name; the sizes of a position, a pose and a state; the parts of the metric; and the controls. */
static const rb_model models[RB_MODEL_COUNT] = {
    [RB_UNICYCLE1] = {"unicycle1", 2, 3, 3, 2, {2, 1}, 2, {"speed", "turn rate"}},
    [RB_UNICYCLE2] = {"unicycle2", 2, 3, 5, 4, {2, 1, 1, 1}, 2, {"acceleration", "turn acceleration"}},
    [RB_KINEMATIC_CAR] = {"kinematic-car", 2, 3, 3, 2, {2, 1}, 2, {"speed", "steering angle"}},
    [RB_DYNAMIC_CAR] = {"dynamic-car", 2, 3, 5, 3, {2, 1, 2}, 2, {"acceleration", "steering rate"}},
    [RB_DOUBLE_INTEGRATOR] =
        {"double-integrator", 2, 2, 4, 2, {2, 2}, 2, {"x acceleration", "y acceleration"}},
    [RB_SHUTTLE] = {"shuttle", 3, 7, 13, 4, {3, 4, 3, 3}, 3, {"thrust", "pitch torque", "yaw torque"}},
};

const rb_model *rb_model_of(rb_model_kind kind)
{
    assert(kind < RB_MODEL_COUNT);
    return &models[kind];
}
