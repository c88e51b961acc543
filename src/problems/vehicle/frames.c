#include "problems/vehicle/frames.h"

#include <string.h>

#include "base/vec3.h"
#include "problems/vehicle/shuttle.h"
#include "problems/vehicle/vehicle.h"
#include "trial/trial.h"

/* ---- A pose of x, y and yaw ---- */

static void pose_relative(const double *anchor, const double *state, double *seen)
{
    const rb_sin_cos turn = rb_sincos(anchor[RB_YAW]);
    const double dx = state[0] - anchor[0], dy = state[1] - anchor[1];
    seen[0] = turn.cos * dx + turn.sin * dy;
    seen[1] = turn.cos * dy - turn.sin * dx;
    seen[RB_YAW] = rb_wrap_angle(state[RB_YAW] - anchor[RB_YAW]);
}

static void pose_absolute(const double *anchor, const double *seen, double *state)
{
    const rb_sin_cos turn = rb_sincos(anchor[RB_YAW]);
    state[0] = anchor[0] + (turn.cos * seen[0] - turn.sin * seen[1]);
    state[1] = anchor[1] + (turn.sin * seen[0] + turn.cos * seen[1]);
    state[RB_YAW] = rb_wrap_angle(anchor[RB_YAW] + seen[RB_YAW]);
}

/* ---- The same with a speed, and a turn rate or a steering angle ---- */

static void driven_relative(const double *anchor, const double *state, double *seen)
{
    pose_relative(anchor, state, seen);
    memcpy(seen + 3, state + 3, 2 * sizeof *state);
}

static void driven_absolute(const double *anchor, const double *seen, double *state)
{
    pose_absolute(anchor, seen, state);
    memcpy(state + 3, seen + 3, 2 * sizeof *state);
}

static double turn_rate(const rb_physics *physics, const double *local)
{
    if (physics->kind == RB_UNICYCLE2)
        return local[1];
    const rb_sin_cos steering = rb_sincos(local[1]);
    return local[0] * steering.sin / (steering.cos * physics->wheelbase);
}

static void driven_refit(const rb_trial *trial, const double *recorded, const double *actual, double seconds,
                         double *seen)
{
    const rb_physics *physics = &rb_vehicle_of(trial->spec.problem)->settings.physics;
    const double farther = (actual[0] - recorded[0]) * seconds;
    const double turn = (turn_rate(physics, actual) - turn_rate(physics, recorded)) * seconds;
    /* The chord of an arc turns by half of what the heading does. */
    const rb_sin_cos chord = rb_sincos(seen[RB_YAW] / 2);
    const double x = seen[0] + farther * chord.cos, y = seen[1] + farther * chord.sin;
    seen[0] = x - y * turn / 2;
    seen[1] = y + x * turn / 2;
    seen[RB_YAW] = rb_wrap_angle(seen[RB_YAW] + turn);
    seen[3] += actual[0] - recorded[0];
    seen[4] += actual[1] - recorded[1];
}

/* ---- The double integrator, whose frame does not turn ---- */

static void integrator_relative(const double *anchor, const double *state, double *seen)
{
    memcpy(seen, (const double[]){state[0] - anchor[0], state[1] - anchor[1], state[2], state[3]},
           4 * sizeof *seen);
}

static void integrator_absolute(const double *anchor, const double *seen, double *state)
{
    memcpy(state, (const double[]){anchor[0] + seen[0], anchor[1] + seen[1], seen[2], seen[3]},
           4 * sizeof *state);
}

static void integrator_refit(const rb_trial *trial, const double *recorded, const double *actual,
                             double seconds, double *seen)
{
    (void)trial;
    for (size_t i = 0; i < 2; i++) {
        seen[i] += (actual[i] - recorded[i]) * seconds;
        seen[2 + i] += actual[i] - recorded[i];
    }
}

/* ---- The shuttle ---- */

typedef struct shuttle_state {
    rb_point position;
    rb_quat rotation;
    rb_point velocity, spin;
} shuttle_state;

_Static_assert(sizeof(shuttle_state) == RB_SHUTTLE_SIZE * sizeof(double), "a state is copied into it whole");

static shuttle_state shuttle_state_of(const double *state)
{
    shuttle_state f;
    memcpy(&f, state, sizeof f);
    return f;
}

static shuttle_state turned(rb_quat by, shuttle_state f)
{
    return (shuttle_state){rb_quat_rotate(by, f.position), rb_quat_multiply(by, f.rotation),
                           rb_quat_rotate(by, f.velocity), rb_quat_rotate(by, f.spin)};
}

static void shuttle_relative(const double *anchor, const double *state, double *seen)
{
    const shuttle_state origin = shuttle_state_of(anchor);
    shuttle_state f = shuttle_state_of(state);
    f.position = rb_vec_sub(f.position, origin.position);
    f = turned(rb_quat_inverse(origin.rotation), f);
    memcpy(seen, &f, sizeof f);
}

static void shuttle_absolute(const double *anchor, const double *seen, double *state)
{
    const shuttle_state origin = shuttle_state_of(anchor);
    shuttle_state f = turned(origin.rotation, shuttle_state_of(seen));
    f.position = rb_vec_add(f.position, origin.position);
    f.rotation = rb_quat_unit(f.rotation);
    memcpy(state, &f, sizeof f);
}

/* Rotates v, to first order, by a share of a turn that is given as an axis times an angle. */
static rb_point slightly_turned(rb_point v, rb_point turn, double share)
{
    return rb_vec_along(v, rb_vec_cross(turn, v), share);
}

/* Extra velocity simply adds its drift. Extra spin is assumed to last for the whole motion. It turns the
 * body, and so turns the velocity that thrust adds by half as much, and the displacement that thrust adds by
 * a third. */
static void shuttle_refit(const rb_trial *trial, const double *recorded, const double *actual, double seconds,
                          double *seen)
{
    (void)trial;
    const rb_point before = {recorded[0], recorded[1], recorded[2]}, now = {actual[0], actual[1], actual[2]};
    const rb_point spin = {actual[3] - recorded[3], actual[4] - recorded[4], actual[5] - recorded[5]};
    const rb_point turn = rb_vec_scale(spin, seconds);
    shuttle_state f = shuttle_state_of(seen);
    f.position = rb_vec_along(slightly_turned(rb_vec_along(f.position, before, -seconds), turn, 1.0 / 3), now,
                              seconds);
    f.velocity = rb_vec_add(slightly_turned(rb_vec_sub(f.velocity, before), turn, 0.5), now);
    f.rotation = rb_quat_unit(rb_quat_multiply((rb_quat){turn.x / 2, turn.y / 2, turn.z / 2, 1}, f.rotation));
    f.spin = rb_vec_add(f.spin, spin);
    memcpy(seen, &f, sizeof f);
}

rb_local_frame rb_model_frame(rb_model_kind kind)
{
    const rb_model *model = rb_model_of(kind);
    const size_t pose = model->pose_size, local = model->state_size - pose;
    if (kind == RB_SHUTTLE)
        return (rb_local_frame){pose, local, NULL, shuttle_relative, shuttle_absolute, shuttle_refit};
    if (kind == RB_DOUBLE_INTEGRATOR)
        return (rb_local_frame){
            pose, local, NULL, integrator_relative, integrator_absolute, integrator_refit};
    if (local == 0)
        return (rb_local_frame){pose, local, NULL, pose_relative, pose_absolute, NULL};
    return (rb_local_frame){pose, local, NULL, driven_relative, driven_absolute, driven_refit};
}
