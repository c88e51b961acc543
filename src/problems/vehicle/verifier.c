/* A vehicle's verifier. It replays a path's controls with its own integrator, or in an ODE world of its own.
 */
#include "problems/vehicle/shuttle.h"
#include "problems/vehicle/vehicle.h"
#include "problems/vehicle/verifier_step.h"
#include "trial/verify_controls.h"

typedef struct vehicle_replayer {
    rb_replayer replayer;
    struct rb_worker_state *world; /* the shuttle's */
} vehicle_replayer;

static bool state_clear(const rb_problem *problem, const double *state, double clearance, rb_error *why)
{
    const rb_vehicle *vehicle = rb_vehicle_of(problem);
    const rb_vehicle_body *body = vehicle->settings.body;
    double scratch[3];
    return body->ops->pose_clear(body, rb_vehicle_pose(vehicle, state, scratch), clearance, why);
}

static bool at_goal(const rb_problem *problem, size_t goal, const double *state)
{
    (void)goal;
    const rb_vehicle *vehicle = rb_vehicle_of(problem);
    return rb_space_distance(&vehicle->goal_space, state, vehicle->settings.goal) <=
           vehicle->settings.goal_tolerance * (1 + RB_VERIFY_TOLERANCE);
}

static size_t simulate(const rb_replayer *replayer, const double *from, const rb_control *control,
                       double *states)
{
    struct rb_worker_state *world = ((const vehicle_replayer *)replayer)->world;
    if (world)
        return rb_shuttle_simulate(world, from, control, states);
    const rb_physics *physics = &rb_vehicle_of(replayer->problem)->settings.physics;
    for (size_t i = 0; i < control->steps; i++) {
        double *to = states + i * replayer->problem->space.size;
        rb_verifier_step(physics, from, control->value, to);
        from = to;
    }
    return control->steps;
}

static bool step_clear(const rb_replayer *replayer, const double *from, const rb_control *control,
                       const double *to, rb_error *why)
{
    const rb_vehicle *vehicle = rb_vehicle_of(replayer->problem);
    if (vehicle->settings.physics.integrator == RB_RUNGE_KUTTA)
        return rb_verifier_arc_clear(vehicle, from, control->value, to, why);
    return rb_verifier_chord_clear(vehicle, from, to, RB_VERIFY_TOLERANCE * vehicle->problem.size, why);
}

static bool motion_clear(const rb_problem *problem, const rb_path *path, rb_error *why)
{
    vehicle_replayer r = {.replayer = {.problem = problem, .simulate = simulate, .step_clear = step_clear}};
    const rb_physics *physics = &rb_vehicle_of(problem)->settings.physics;
    if (physics->kind == RB_SHUTTLE) {
        r.world = rb_shuttle_open(physics);
        if (!r.world)
            return rb_fail(why, "cannot open an ODE world to replay the path in");
    }
    const bool clear = rb_verify_controls(&r.replayer, path, why);
    if (r.world)
        rb_shuttle_close(r.world);
    return clear;
}

const rb_verifier_ops rb_vehicle_verifier = {.state_clear = state_clear,
                                             .at_goal = at_goal,
                                             .motion_clear = motion_clear,
                                             .path_length = rb_path_duration};
