
/* OMPL.app's cars. Declared in omplapp.h. */
#include "io/omplapp/omplapp.h"

/* The wheelbase, bounds and weights are OMPL.app's: steering within 30 degrees, and at 2 degrees a second. */
static const char *const cars[] = {
    "{model: kinematic-car, wheelbase: 1, integrator: rk4, step: 0.05, steps: {min: 2, max: 20},"
    "control_bounds: {min: [-5, -0.5235987755982988], max: [5, 0.5235987755982988]}, weights: [1, 0.5]}",
    "{model: dynamic-car, wheelbase: 1, integrator: rk4, step: 0.25, steps: {min: 2, max: 20},"
    "state_bounds: {min: [-1, -0.5235987755982988], max: [1, 0.5235987755982988]},"
    "control_bounds: {min: [-0.5, -0.03490658503988659], max: [0.5, 0.03490658503988659]}, weights: [1, 0.5, "
    "0.3]}",
};

/* OMPL.app's own default is a millionth, which no random control ever meets. */
#define DEFAULT_TOLERANCE "1"

/* Rewrites a mapping of `position` and `yaw` as the list [x, y, yaw]. */
static void flatten_pose(rb_store *store, rb_yaml *problem, const char *key)
{
    const rb_yaml *pose = rb_yaml_get(problem, key);
    rb_yaml *list = rb_yaml_get(pose, "position");
    rb_yaml_append(store, list, rb_yaml_get(pose, "yaw"));
    rb_yaml_set(store, problem, key, list);
}

bool rb_ompl_make_vehicle(rb_loader *loader, rb_yaml *problem, const rb_yaml *control)
{
    rb_store *store = loader->store;
    size_t car;
    if (!rb_yaml_choice(control, RB_NAMES("kinematic_car", "dynamic_car"), &car, loader->error))
        return false;
    if (!rb_yaml_get(rb_yaml_get(problem, "start"), "yaw"))
        return rb_yaml_fail(control, loader->error,
                            "a car drives in the plane: leave out the z and axis keys");
    rb_yaml *threshold = rb_yaml_get(rb_yaml_get(problem, "goal"), "tolerance");
    if (threshold)
        rb_yaml_set(store, problem, "goal_tolerance", threshold);
    rb_yaml_default(store, problem, "goal_tolerance", DEFAULT_TOLERANCE);
    flatten_pose(store, problem, "start");
    flatten_pose(store, problem, "goal");
    rb_yaml_set(store, problem, "type", rb_yaml_new_text(store, "vehicle"));
    rb_yaml_add_defaults(store, problem, rb_yaml_literal(store, cars[car]));
    return true;
}
