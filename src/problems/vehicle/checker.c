/* A vehicle's fast checks: of states, of motions, and of the goal. */
#include "problems/vehicle/checker.h"

#include <string.h>

#include "problems/vehicle/arc.h"
#include "problems/vehicle/shuttle.h"
#include "trial/trial.h"

static rb_checker *begin(const rb_problem *problem, rb_trial *trial)
{
    rb_vehicle_checker *c = RB_ALLOC(trial, rb_vehicle_checker, 1);
    c->vehicle = rb_vehicle_of(problem);
    c->query = (rb_body_query){c->vehicle->settings.body, trial->spec.simd,
                               RB_PLANNING_MARGIN * problem->size, &c->checker.checks, &c->checker.deadline};
    return &c->checker;
}

/* ---- Collisions ---- */

static bool near_obstacle(rb_checker *checker, const double *state, double within)
{
    const rb_vehicle_checker *c = rb_vehicle_checker_of(checker);
    double room[3];
    return c->query.body->ops->within(&c->query, rb_vehicle_pose(c->vehicle, state, room), within);
}

static bool state_free(rb_checker *checker, const double *state)
{
    return !near_obstacle(checker, state, rb_vehicle_checker_of(checker)->query.margin);
}

/* No less than the angle between two rotations, which is 4 asin(chord / 2). */
static double angle_bound(const double *a, const double *b)
{
    double apart = 0, together = 0;
    for (size_t i = 0; i < 4; i++) {
        apart += (a[i] - b[i]) * (a[i] - b[i]);
        together += (a[i] + b[i]) * (a[i] + b[i]);
    }
    return 2.2215 * sqrt(rb_min(apart, together));
}

/* No point of the body moves farther than this in a straight step. */
static inline double step_travel(const rb_vehicle *vehicle, const double *from, const double *to)
{
    if (vehicle->model->dimensions == 2)
        return rb_vehicle_planar_travel(vehicle, from, to);
    const rb_point shift = {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
    return rb_vec_length(shift) +
           vehicle->settings.body->reach * angle_bound(from + RB_SHUTTLE_ROTATION, to + RB_SHUTTLE_ROTATION);
}

/* How far the body can move and keep its margin. Negative if that may be lost already. */
static double leeway(const rb_vehicle_checker *c, const double *state, double wanted)
{
    double room[3];
    const double *pose = rb_vehicle_pose(c->vehicle, state, room);
    return c->query.body->ops->clearance(&c->query, pose, wanted + 2 * c->query.margin) - c->query.margin;
}

/* One measured clearance vouches for all the steps that cannot use it up. */
static size_t certified_steps(const rb_vehicle_checker *c, const double *from, const double *states,
                              size_t count)
{
    const size_t size = c->vehicle->model->state_size;
    const double *last = states + (count - 1) * size;
    const double ample = c->query.body->exact ? INFINITY : 1.5 * step_travel(c->vehicle, from, last);
    double left = leeway(c, from, ample);
    for (size_t i = 0; i < count; i++) {
        const double *to = states + i * size;
        const double travel = step_travel(c->vehicle, from, to);
        if (travel < left) {
            left -= travel;
        } else {
            const double ahead = leeway(c, to, ample);
            const bool touches = c->query.body->exact && ahead <= 0;
            if (touches ||
                (travel >= left + ahead && !rb_vehicle_chord_free(c->vehicle, &c->query, from, to)))
                return i;
            left = ahead;
        }
        from = to;
    }
    return count;
}

static bool samples_free(rb_checker *checker, const double *from, const double *to)
{
    const rb_problem *problem = checker->problem;
    const double travel = step_travel(rb_vehicle_of(problem), from, to);
    rb_edge_samples samples = rb_edge_samples_of(travel, problem->edges.resolution);
    double t = 0, state[RB_MAX_DYNAMIC_STATE];
    bool free = state_free(checker, to);
    while (free && rb_edge_samples_next(&samples, &t)) {
        rb_space_interpolate(&problem->space, from, to, t, state);
        free = state_free(checker, state);
    }
    return free;
}

/* `left` is the leeway at the arc's start, and becomes that at its end. */
static bool arc_certified(const rb_vehicle_checker *c, rb_arc *arc, double ample, double *left)
{
    if (arc->travel < *left) {
        *left -= arc->travel;
        return true;
    }
    const double behind = *left;
    *left = leeway(c, arc->to.number, ample);
    if (c->query.body->exact && *left <= 0)
        return false;
    rb_arc_integrate(arc);
    return (*left > arc->error && arc->travel + arc->error < behind + *left) || rb_arc_free(arc);
}

static bool arc_samples_free(rb_checker *checker, rb_arc *arc)
{
    rb_edge_samples samples = rb_edge_samples_of(arc->travel, checker->problem->edges.resolution);
    bool free = state_free(checker, arc->to.number);
    for (double t = 0; free && rb_edge_samples_next(&samples, &t);) {
        const rb_arc_state state = rb_arc_at(arc, t);
        free = state_free(checker, state.number);
    }
    return free;
}

static size_t free_arcs(rb_checker *checker, const double *from, const rb_control *control,
                        const double *states, size_t count)
{
    const rb_vehicle_checker *c = rb_vehicle_checker_of(checker);
    const bool certified = checker->problem->edges.mode == RB_EDGES_CERTIFIED;
    double left = 0, ample = INFINITY;
    for (size_t i = 0; i < count; i++) {
        const double *to = states + i * checker->problem->space.size;
        rb_arc arc = rb_arc_of_step(c, from, control, to);
        if (certified && i == 0) {
            ample = c->query.body->exact ? INFINITY : 1.5 * arc.travel * (double)count;
            left = leeway(c, from, ample);
        }
        if (!rb_arc_in_bounds(&arc) ||
            !(certified ? arc_certified(c, &arc, ample, &left) : arc_samples_free(checker, &arc)))
            return i;
        from = to;
    }
    return count;
}

static size_t free_steps(rb_checker *checker, const double *from, const rb_control *control,
                         const double *states, size_t count)
{
    const size_t size = checker->problem->space.size;
    if (control && rb_vehicle_of(checker->problem)->settings.physics.integrator == RB_RUNGE_KUTTA)
        return free_arcs(checker, from, control, states, count);
    if (count > 0 && checker->problem->edges.mode == RB_EDGES_CERTIFIED)
        return certified_steps(rb_vehicle_checker_of(checker), from, states, count);
    size_t free = 0;
    while (free < count &&
           samples_free(checker, free ? states + (free - 1) * size : from, states + free * size))
        free++;
    return free;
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

static struct rb_worker_state *open_world(const rb_problem *problem)
{
    return rb_shuttle_open(&rb_vehicle_of(problem)->settings.physics);
}

const rb_checker_ops *rb_vehicle_planning(rb_model_kind kind)
{
    static const rb_checker_ops planar = {
        .begin = begin, .state_free = state_free, .at_goal = at_goal, .sample_goal = sample_goal};
    static const rb_checker_ops shuttle = {.open = open_world,
                                           .close = rb_shuttle_close,
                                           .begin = begin,
                                           .state_free = state_free,
                                           .at_goal = at_goal,
                                           .sample_goal = sample_goal};
    return kind == RB_SHUTTLE ? &shuttle : &planar;
}

void rb_vehicle_connect_checks(rb_dynamics_ops *ops)
{
    ops->free_steps = free_steps;
    ops->near_obstacle = near_obstacle;
    ops->goal_distance = goal_distance;
}
