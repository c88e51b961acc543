#include "problems/vehicle/checker.h"

#include <string.h>

#include "problems/vehicle/motion.h"
#include "problems/vehicle/planar.h"
#include "problems/vehicle/shuttle.h"
#include "trial/trial.h"

static rb_checker *begin(const rb_problem *problem, rb_trial *trial)
{
    rb_vehicle_checker *c = RB_ALLOC(trial, rb_vehicle_checker, 1);
    c->vehicle = rb_vehicle_of(problem);
    c->query = (rb_body_query){.body = c->vehicle->settings.body,
                               .simd = trial->spec.simd,
                               .margin = RB_PLANNING_MARGIN * problem->size,
                               .checks = &c->checker.checks,
                               .deadline = &c->checker.deadline};
    return &c->checker;
}

static bool near_obstacle(rb_checker *checker, const double *state, double within)
{
    return rb_vehicle_within(rb_vehicle_checker_of(checker), state, within);
}

static bool state_free(rb_checker *checker, const double *state)
{
    return rb_vehicle_state_free(rb_vehicle_checker_of(checker), state);
}

/* ---- The goal ---- */

static double goal_distance(const rb_problem *problem, const double *state)
{
    const rb_vehicle *vehicle = rb_vehicle_of(problem);
    return rb_space_distance(&vehicle->goal_space, state, vehicle->settings.goal);
}

static bool at_goal(rb_checker *checker, const double *state)
{
    return goal_distance(checker->problem, state) <= checker->problem->dynamics->goal_tolerance;
}

/* The goal's own state, with the parts that it gives no weight drawn at random. */
static bool sample_goal(rb_checker *checker, rb_rng *rng, double *state)
{
    const rb_vehicle *vehicle = rb_vehicle_checker_of(checker)->vehicle;
    const rb_space *space = &vehicle->goal_space;
    bool pose_drawn = false;
    rb_space_sample(space, rng, state);
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        if (part->weight > 0)
            memcpy(state + at, vehicle->settings.goal + at, part->size * sizeof *state);
        else
            pose_drawn |= at < vehicle->model->pose_size;
    }
    return !pose_drawn || state_free(checker, state);
}

/* ---- The simulators ---- */

/* One control needs no wide lanes, and every level gives the same bits. */
static size_t simulate_planar(const rb_problem *problem, struct rb_worker_state *worker, const double *from,
                              const rb_control *control, double *states)
{
    (void)worker;
    return rb_planar_kernels_baseline.simulate(&rb_vehicle_of(problem)->settings.physics, from, control,
                                               states);
}

static size_t best_planar_control(rb_checker *checker, const double *from, const rb_control *controls,
                                  size_t count, const double *target)
{
    const rb_vehicle_checker *c = rb_vehicle_checker_of(checker);
    return RB_PICK_KERNELS(rb_planar_kernels, c->query.simd)
        ->best_control(&c->vehicle->settings.physics, &checker->problem->space, from, controls, count, target,
                       &checker->deadline);
}

static size_t simulate_shuttle(const rb_problem *problem, struct rb_worker_state *worker, const double *from,
                               const rb_control *control, double *states)
{
    (void)problem;
    return rb_shuttle_simulate(worker, from, control, states);
}

static struct rb_worker_state *open_world(const rb_problem *problem)
{
    return rb_shuttle_open(&rb_vehicle_of(problem)->settings.physics);
}

#define CHECKS .begin = begin, .state_free = state_free, .at_goal = at_goal, .sample_goal = sample_goal
#define MOTIONS \
    .free_steps = rb_vehicle_free_steps, .near_obstacle = near_obstacle, .goal_distance = goal_distance

const rb_checker_ops rb_planar_checker_ops = {CHECKS};
const rb_checker_ops rb_shuttle_checker_ops = {CHECKS, .open = open_world, .close = rb_shuttle_close};
const rb_dynamics_ops rb_planar_dynamics_ops = {MOTIONS, .simulate = simulate_planar,
                                                .best_control = best_planar_control};
const rb_dynamics_ops rb_shuttle_dynamics_ops = {MOTIONS, .simulate = simulate_shuttle};
