#include "problems/vehicle/motion.h"

#include "problems/vehicle/arc.h"
#include "problems/vehicle/shuttle.h"

/* Where a wide search costs more, a clearance is sought only up to this many times the displacement. */
static const double LOOK_AHEAD = 1.5;

/* An upper bound on the angle between two rotations, which is 4 asin(chord / 2). The chord between the nearer
 * pair of quaternions is at most sqrt(2), where the ratio of angle to chord peaks just under 2.2215. */
static double angle_bound(const double *a, const double *b)
{
    double apart = 0, together = 0;
    for (size_t i = 0; i < 4; i++) {
        apart += (a[i] - b[i]) * (a[i] - b[i]);
        together += (a[i] + b[i]) * (a[i] + b[i]);
    }
    return 2.2215 * sqrt(rb_min(apart, together));
}

/* The displacement bound: no point of the body moves farther than this in a straight step. */
static inline double step_displacement(const rb_vehicle *vehicle, const double *from, const double *to)
{
    if (vehicle->model->dimensions == 2)
        return rb_vehicle_planar_displacement(vehicle, from, to);
    const rb_point shift = {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
    return rb_vec_length(shift) +
           vehicle->settings.body->reach * angle_bound(from + RB_SHUTTLE_ROTATION, to + RB_SHUTTLE_ROTATION);
}

/* The clearance beyond the margin, measured at least up to `wanted`. Negative if the margin may be lost. */
static double spare_clearance(const rb_vehicle_checker *c, const double *state, double wanted)
{
    double scratch[3];
    const double *pose = rb_vehicle_pose(c->vehicle, state, scratch);
    return c->query.body->ops->clearance(&c->query, pose, wanted + 2 * c->query.margin) - c->query.margin;
}

/* Conservative advancement: one measured clearance covers every step until their displacement uses it up. The
 * step that does so is free if the clearances at its two ends cover it, and is otherwise swept. */
static size_t certified_steps(const rb_vehicle_checker *c, const double *from, const double *states,
                              size_t count)
{
    const size_t size = c->vehicle->model->state_size;
    const double *last = states + (count - 1) * size;
    const double wanted =
        c->query.body->exact ? INFINITY : LOOK_AHEAD * step_displacement(c->vehicle, from, last);
    double left = spare_clearance(c, from, wanted);
    for (size_t i = 0; i < count; i++) {
        const double *to = states + i * size;
        const double displacement = step_displacement(c->vehicle, from, to);
        if (displacement < left) {
            left -= displacement;
        } else {
            const double ahead = spare_clearance(c, to, wanted);
            if (c->query.body->exact && ahead <= 0)
                return i;
            if (displacement >= left + ahead && !rb_vehicle_chord_free(c->vehicle, &c->query, from, to))
                return i;
            left = ahead;
        }
        from = to;
    }
    return count;
}

static bool samples_free(const rb_vehicle_checker *c, const double *from, const double *to)
{
    const rb_problem *problem = c->checker.problem;
    if (!rb_vehicle_state_free(c, to))
        return false;
    rb_edge_samples samples =
        rb_edge_samples_of(step_displacement(c->vehicle, from, to), problem->edges.resolution);
    for (double t = 0, state[RB_MAX_DYNAMIC_STATE]; rb_edge_samples_next(&samples, &t);) {
        rb_space_interpolate(&problem->space, from, to, t, state);
        if (!rb_vehicle_state_free(c, state))
            return false;
    }
    return true;
}

/* As certified_steps, for one arc. `left` goes from the spare clearance at its start to that at its end. */
static bool arc_certified(const rb_vehicle_checker *c, rb_arc *arc, double wanted, double *left)
{
    if (arc->displacement < *left) {
        *left -= arc->displacement;
        return true;
    }
    const double behind = *left;
    *left = spare_clearance(c, arc->to.number, wanted);
    if (c->query.body->exact && *left <= 0)
        return false;
    rb_arc_integrate(arc);
    if (*left > arc->error && arc->displacement + arc->error < behind + *left)
        return true;
    return rb_arc_free(arc);
}

static bool arc_samples_free(const rb_vehicle_checker *c, rb_arc *arc)
{
    if (!rb_vehicle_state_free(c, arc->to.number))
        return false;
    rb_edge_samples samples = rb_edge_samples_of(arc->displacement, c->checker.problem->edges.resolution);
    for (double t = 0; rb_edge_samples_next(&samples, &t);) {
        const rb_arc_state state = rb_arc_at(arc, t);
        if (!rb_vehicle_state_free(c, state.number))
            return false;
    }
    return true;
}

static size_t free_arcs(const rb_vehicle_checker *c, const double *from, const rb_control *control,
                        const double *states, size_t count)
{
    const rb_problem *problem = c->checker.problem;
    const bool certified = problem->edges.mode == RB_EDGES_CERTIFIED;
    double left = 0, wanted = INFINITY;
    for (size_t i = 0; i < count; i++) {
        const double *to = states + i * problem->space.size;
        rb_arc arc = rb_arc_of_step(c, from, control, to);
        if (certified && i == 0) {
            wanted = c->query.body->exact ? INFINITY : LOOK_AHEAD * arc.displacement * (double)count;
            left = spare_clearance(c, from, wanted);
        }
        if (!rb_arc_in_bounds(&arc))
            return i;
        if (certified ? !arc_certified(c, &arc, wanted, &left) : !arc_samples_free(c, &arc))
            return i;
        from = to;
    }
    return count;
}

size_t rb_vehicle_free_steps(rb_checker *checker, const double *from, const rb_control *control,
                             const double *states, size_t count)
{
    const rb_vehicle_checker *c = rb_vehicle_checker_of(checker);
    if (control && c->vehicle->settings.physics.integrator == RB_RUNGE_KUTTA)
        return free_arcs(c, from, control, states, count);
    if (count > 0 && checker->problem->edges.mode == RB_EDGES_CERTIFIED)
        return certified_steps(c, from, states, count);
    for (size_t i = 0; i < count; i++) {
        const double *to = states + i * checker->problem->space.size;
        if (!samples_free(c, from, to))
            return i;
        from = to;
    }
    return count;
}
