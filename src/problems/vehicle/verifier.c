/* A vehicle's verifier. It trusts none of a path's states: it replays the controls from the start, with its
 * own integrator or in an ODE world of its own, and checks the motion that comes out. */
#include <math.h>
#include <string.h>

#include "problems/vehicle/shuttle.h"
#include "problems/vehicle/vehicle.h"
#include "problems/vehicle/verifier_step.h"
#include "trial/verify.h"

/* How far a number may be out of bounds, or differ from the path's, as shares of its range. A path that was
 * printed with six digits passes both. */
static const double BOUNDS_SLACK = RB_VERIFY_TOLERANCE, ROW_SLACK = 1e-4;

typedef struct replay {
    const rb_vehicle *vehicle;
    struct rb_worker_state *world; /* the shuttle's */
    double *states;                /* the present one, then those of the control being replayed */
} replay;

static bool state_clear(const rb_problem *problem, const double *state, double clearance, rb_error *why)
{
    const rb_vehicle *vehicle = rb_vehicle_of(problem);
    const rb_vehicle_body *body = vehicle->settings.body;
    double scratch[3];
    return body->ops->pose_clear(body, rb_vehicle_pose(vehicle, state, scratch), clearance, why);
}

static bool step_clear(const rb_vehicle *vehicle, const double *from, const rb_control *control,
                       const double *to, rb_error *why)
{
    if (vehicle->settings.physics.integrator == RB_RUNGE_KUTTA)
        return rb_verifier_arc_clear(vehicle, from, control->value, to, why);
    return rb_verifier_chord_clear(vehicle, from, to, RB_VERIFY_TOLERANCE * vehicle->problem.size, why);
}

static bool at_goal(const rb_problem *problem, size_t goal, const double *state)
{
    (void)goal;
    const rb_vehicle *vehicle = rb_vehicle_of(problem);
    return rb_space_distance(&vehicle->goal_space, state, vehicle->settings.goal) <=
           vehicle->settings.goal_tolerance * (1 + RB_VERIFY_TOLERANCE);
}

static bool in_bounds(const char *what, const double *numbers, const double *lower, const double *upper,
                      size_t count, rb_error *why)
{
    for (size_t i = 0; i < count; i++) {
        const double slack = BOUNDS_SLACK * (upper[i] - lower[i]);
        if (!(numbers[i] >= lower[i] - slack && numbers[i] <= upper[i] + slack))
            return rb_fail(why, "number %zu of the %s is %.9g, outside its bounds of %g to %g", i + 1, what,
                           numbers[i], lower[i], upper[i]);
    }
    return true;
}

static size_t simulate(const replay *r, const rb_control *control)
{
    const size_t size = r->vehicle->model->state_size;
    if (r->world)
        return rb_shuttle_simulate(r->world, r->states, control, r->states + size);
    for (size_t i = 0; i < control->steps; i++)
        rb_verifier_step(&r->vehicle->settings.physics, r->states + i * size, control->value,
                         r->states + (i + 1) * size);
    return control->steps;
}

static bool follow(const replay *r, const rb_control *control, rb_error *why)
{
    const rb_space *space = &r->vehicle->problem.space;
    const size_t steps = simulate(r, control);
    for (size_t i = 0; i < steps; i++) {
        const double *from = r->states + i * space->size, *to = from + space->size;
        if (!in_bounds("state", to, space->lower, space->upper, space->size, why) ||
            !step_clear(r->vehicle, from, control, to, why))
            return rb_fail_within(why, "step %zu", i + 1);
    }
    memmove(r->states, r->states + steps * space->size, space->size * sizeof *r->states);
    return steps == control->steps || rb_fail(why, "the dynamics blow up in step %zu", steps + 1);
}

static bool agrees(const rb_space *space, const double *replayed, const double *row, rb_error *why)
{
    /* A quaternion and its negative are one rotation. */
    double same_side = 0;
    for (size_t i = RB_SHUTTLE_ROTATION; space->size == RB_SHUTTLE_SIZE && i < RB_SHUTTLE_VELOCITY; i++)
        same_side += replayed[i] * row[i];
    for (size_t i = 0; i < space->size; i++) {
        const bool negated = same_side < 0 && i >= RB_SHUTTLE_ROTATION && i < RB_SHUTTLE_VELOCITY;
        const double gap = replayed[i] - (negated ? -row[i] : row[i]);
        const bool wraps = space->wraps && space->wraps[i];
        if (!(fabs(wraps ? remainder(gap, 2 * M_PI) : gap) <=
              ROW_SLACK * (space->upper[i] - space->lower[i])))
            return rb_fail(why, "the controls make number %zu of the next state %.9g, but the path says %.9g",
                           i + 1, replayed[i], row[i]);
    }
    return true;
}

static bool replay_row(const replay *r, const double *row, const double *next, rb_error *why)
{
    const rb_problem *problem = &r->vehicle->problem;
    const rb_dynamics *dynamics = problem->dynamics;
    rb_control control;
    if (!rb_control_of_row(problem, row, &control))
        return rb_fail(why, "the duration %g is not a whole number of steps of %g, from 0 to %d",
                       row[problem->space.size + dynamics->control_size], dynamics->step,
                       RB_MAX_CONTROL_STEPS);
    if (!in_bounds("control", control.value, dynamics->control_lower, dynamics->control_upper,
                   dynamics->control_size, why))
        return false;
    return follow(r, &control, why) && agrees(&problem->space, r->states, next, why);
}

static bool replay_path(const replay *r, const rb_path *path, rb_error *why)
{
    const rb_problem *problem = &r->vehicle->problem;
    memcpy(r->states, problem->start, problem->space.size * sizeof *r->states);
    for (size_t i = 1; i < path->count; i++)
        if (!replay_row(r, rb_path_row(path, i - 1), rb_path_row(path, i), why))
            return rb_fail_within(why, "between states %zu and %zu", i, i + 1);
    return at_goal(problem, 0, r->states) || rb_fail(why, "the controls do not end in the goal");
}

static size_t longest_control(const rb_problem *problem, const rb_path *path)
{
    size_t longest = 0;
    rb_control control;
    for (size_t i = 0; i + 1 < path->count; i++)
        if (rb_control_of_row(problem, rb_path_row(path, i), &control) && control.steps > longest)
            longest = control.steps;
    return longest;
}

static bool motion_clear(const rb_problem *problem, const rb_path *path, rb_error *why)
{
    replay r = {.vehicle = rb_vehicle_of(problem)};
    const rb_physics *physics = &r.vehicle->settings.physics;
    if (physics->kind == RB_SHUTTLE) {
        r.world = rb_shuttle_open(physics);
        if (!r.world)
            return rb_fail(why, "cannot open an ODE world to replay the path in");
    }
    rb_store store = {0};
    r.states = RB_NEW(&store, double, (longest_control(problem, path) + 1) * problem->space.size);
    const bool clear = replay_path(&r, path, why);
    rb_store_free(&store);
    if (r.world)
        rb_shuttle_close(r.world);
    return clear;
}

/* The cost of a trajectory is the time that it takes. */
static double duration(const rb_problem *problem, const rb_path *path)
{
    (void)problem;
    double seconds = 0;
    for (size_t i = 0; i + 1 < path->count; i++)
        seconds += rb_path_row(path, i)[path->width - 1];
    return seconds;
}

const rb_verifier_ops rb_vehicle_verifier = {
    .state_clear = state_clear, .at_goal = at_goal, .motion_clear = motion_clear, .path_length = duration};
