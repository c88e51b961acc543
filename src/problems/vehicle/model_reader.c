#include "problems/vehicle/model_reader.h"

#include <string.h>

#include "base/maths.h"
#include "io/geometry/scene_reader.h"

#define PLANAR "integrator: euler, step: 0.1, steps: {min: 1, max: 10}, goal_tolerance: 0.3, "

/* Each model's defaults; the unicycles' are Dynobench's. A model refuses the keys that its defaults lack. */
static const char *const defaults[RB_MODEL_COUNT] = {
    [RB_UNICYCLE1] = "{" PLANAR "control_bounds: {min: -0.5, max: 0.5}, weights: [1, 0.5]}",
    [RB_UNICYCLE2] =
        "{" PLANAR "state_bounds: {min: -0.5, max: 0.5}, control_bounds: {min: -0.25, max: 0.25},"
        "weights: [1, 0.5, 0.25, 0.25]}",
    [RB_KINEMATIC_CAR] =
        "{" PLANAR "wheelbase: 0.35, control_bounds: {min: -0.5, max: 0.5}, weights: [1, 0.5]}",
    [RB_DYNAMIC_CAR] = "{" PLANAR "wheelbase: 0.35, state_bounds: {min: -0.5, max: 0.5},"
                       "control_bounds: {min: -0.5, max: 0.5}, weights: [1, 0.5, 0.3]}",
    [RB_DOUBLE_INTEGRATOR] = "{" PLANAR "state_bounds: {min: -0.5, max: 0.5},"
                             "control_bounds: {min: -1, max: 1}, weights: [1, 0.5]}",
    [RB_SHUTTLE] =
        "{step: 0.05, steps: {min: 4, max: 12}, goal_tolerance: 1, mass: 1, inertia: [0.1, 0.3, 0.35],"
        "state_bounds: {min: [-3, -3, -3, -1.5, -1.5, -1.5], max: [3, 3, 3, 1.5, 1.5, 1.5]},"
        "control_bounds: {min: [-4, -0.6, -0.6], max: [4, 0.6, 0.6]}, weights: [1, 4, 0.5, 0.5]}",
};

#define PHYSICAL ((rb_range){1e-9, 1e12, false})
#define STEP_SECONDS ((rb_range){1e-9, 1e3, false})

static bool choose_model(rb_loader *loader, rb_yaml *map, rb_model_kind *kind)
{
    const char *names[RB_MODEL_COUNT + 1] = {0};
    for (rb_model_kind i = 0; i < RB_MODEL_COUNT; i++)
        names[i] = rb_model_of(i)->name;
    size_t choice;
    if (!rb_yaml_choice(rb_yaml_need(map, "model", loader->error), names, &choice, loader->error))
        return false;
    *kind = (rb_model_kind)choice;

    rb_yaml *own = rb_yaml_literal(loader->store, defaults[choice]);
    for (const char *const *key = RB_NAMES("integrator", "wheelbase", "mass", "inertia", "state_bounds");
         *key; key++)
        if (rb_yaml_get(map, *key) && !rb_yaml_get(own, *key))
            return rb_yaml_fail(rb_yaml_get(map, *key), loader->error, "the model %s has no `%s`",
                                names[choice], *key);
    rb_yaml_add_defaults(loader->store, map, own);
    return true;
}

static bool read_numbers(rb_loader *loader, const rb_yaml *node, rb_range range, size_t count, double *into)
{
    const double *numbers = rb_read_vector(loader, node, range, count);
    if (numbers)
        memcpy(into, numbers, count * sizeof *into);
    return numbers != NULL;
}

static bool read_mass(rb_loader *loader, const rb_yaml *map, rb_physics *physics)
{
    const rb_yaml *node = rb_yaml_get(map, "inertia");
    const double *i = physics->inertia;
    if (!rb_yaml_real(rb_yaml_get(map, "mass"), PHYSICAL, &physics->mass, loader->error) ||
        !read_numbers(loader, node, PHYSICAL, 3, physics->inertia))
        return false;
    /* The triangle inequality, with room for rounding. */
    if (2 * rb_max(i[0], rb_max(i[1], i[2])) > (i[0] + i[1] + i[2]) * (1 + 1e-9))
        return rb_yaml_fail(node, loader->error,
                            "inertia: no body has one moment above the sum of the other two");
    return true;
}

static bool read_physics(rb_loader *loader, const rb_yaml *map, rb_physics *physics)
{
    rb_error *error = loader->error;
    if (!rb_yaml_real(rb_yaml_get(map, "step"), STEP_SECONDS, &physics->step, error))
        return false;
    if (physics->kind == RB_SHUTTLE)
        return read_mass(loader, map, physics);
    size_t integrator;
    if (!rb_yaml_choice(rb_yaml_get(map, "integrator"), RB_NAMES("euler", "rk4"), &integrator, error))
        return false;
    physics->integrator = (rb_integrator)integrator;
    const rb_yaml *wheelbase = rb_yaml_get(map, "wheelbase");
    return !wheelbase || rb_yaml_real(wheelbase, PHYSICAL, &physics->wheelbase, error);
}

static bool read_steps(rb_loader *loader, const rb_yaml *node, rb_vehicle_settings *s)
{
    rb_error *error = loader->error;
    const bool fixed = node->kind == RB_YAML_SCALAR;
    uint64_t min, max;
    if ((!fixed && !rb_yaml_keys(node, RB_NAMES("min", "max"), error)) ||
        !rb_yaml_count(fixed ? node : rb_yaml_get(node, "min"), 1, RB_MAX_CONTROL_STEPS, &min, error) ||
        !rb_yaml_count(fixed ? node : rb_yaml_get(node, "max"), 1, RB_MAX_CONTROL_STEPS, &max, error))
        return false;
    s->min_steps = min;
    s->max_steps = max;
    if (min > max)
        return rb_yaml_fail(node, error, "steps: min is above max (%zu > %zu)", s->min_steps, s->max_steps);
    return true;
}

/* A control may be fixed, as a Dubins car's speed is, so long as another is not. */
static bool read_control_bounds(rb_loader *loader, const rb_yaml *node, size_t count, rb_vehicle_settings *s)
{
    const double *box = rb_read_box(loader, node, count);
    if (!box)
        return false;
    bool choice = false;
    for (size_t i = 0; i < count; i++) {
        s->control_lower[i] = box[i];
        s->control_upper[i] = box[count + i];
        choice |= box[i] < box[count + i];
    }
    if (!choice)
        return rb_yaml_fail(node, loader->error,
                            "control_bounds are empty: min equals max for every control");
    return true;
}

static bool read_weights(rb_loader *loader, rb_yaml *map, size_t count, rb_vehicle_settings *s)
{
    const rb_yaml *weights = rb_yaml_get(map, "weights");
    const rb_yaml *of_goal = rb_yaml_default(loader->store, map, "goal_weights", "same");
    if (!read_numbers(loader, weights, RB_EXTENT, count, s->weights) ||
        !read_numbers(loader, rb_yaml_is(of_goal, "same") ? weights : of_goal, RB_EXTENT_OR_ZERO, count,
                      s->goal_weights))
        return false;
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += s->goal_weights[i];
    if (sum == 0)
        return rb_yaml_fail(of_goal, loader->error,
                            "goal_weights are all zero, so every state would be the goal");
    return rb_yaml_real(rb_yaml_get(map, "goal_tolerance"), RB_EXTENT, &s->goal_tolerance, loader->error);
}

/* The checker takes a step's turn the short way round, so no step may come near half a turn. */
static bool check_turning(rb_loader *loader, const rb_yaml *map, const rb_model *model,
                          const rb_vehicle_settings *s)
{
    if (!rb_model_has_yaw(model))
        return true;
    const bool by_state = model->state_size > model->pose_size;
    const double *lower = by_state ? s->lower + model->pose_size : s->control_lower;
    const double *upper = by_state ? s->upper + model->pose_size : s->control_upper;
    const rb_yaml *node = rb_yaml_get(map, by_state ? "state_bounds" : "control_bounds");
    const double speed = rb_max(-lower[0], upper[0]), steering = rb_max(-lower[1], upper[1]);
    const bool car = s->physics.wheelbase > 0;
    if (car && steering >= RB_PI / 2)
        return rb_yaml_fail(node, loader->error,
                            "%s: a steering angle of %g radians is a right angle or more", node->key,
                            steering);
    const double turn = s->physics.step * (car ? speed * tan(steering) / s->physics.wheelbase : steering);
    if (turn > RB_PI / 2)
        return rb_yaml_fail(
            node, loader->error,
            "%s: the vehicle could turn by %g radians in one step of %g s; the most is a quarter "
            "turn, so lower `step`",
            node->key, turn, s->physics.step);
    return true;
}

bool rb_read_vehicle_model(rb_loader *loader, rb_yaml *map, rb_vehicle_settings *settings)
{
    if (!choose_model(loader, map, &settings->physics.kind))
        return false;
    const rb_model *model = rb_model_of(settings->physics.kind);
    const size_t pose = model->pose_size, rest = model->state_size - pose;
    return read_physics(loader, map, &settings->physics) &&
           read_steps(loader, rb_yaml_get(map, "steps"), settings) &&
           (rest == 0 || rb_read_open_box(loader, rb_yaml_get(map, "state_bounds"), rest,
                                          settings->lower + pose, settings->upper + pose)) &&
           read_control_bounds(loader, rb_yaml_get(map, "control_bounds"), model->control_size, settings) &&
           read_weights(loader, map, model->part_count, settings) &&
           check_turning(loader, map, model, settings);
}
