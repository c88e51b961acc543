#include "problems/vehicle/arc.h"

#include <assert.h>
#include <string.h>

#include "base/maths.h"
#include "problems/vehicle/planar.h"

/* As shares of the margin: the error allowed in a state of the arc, the sag at which halving stops, and how
 * far a piece may reach past the bounds. All leave the verifier's tolerance intact. */
static const double INTEGRATION_ERROR = 1.0 / 64, LEAST_SAG = 1.0 / 16, BOUNDS_SLACK = 1.0 / 8;
enum { MOST_SUBSTEPS = 1 << 16, SUBSTEP_WORK = 8 }; /* the second in the deadline's units */

static double length_of(double x, double y)
{
    return sqrt(x * x + y * y);
}

static double larger_magnitude(double a, double b)
{
    return rb_max(fabs(a), fabs(b));
}

static double abs_tangent(double angle)
{
    const rb_sin_cos of = rb_sincos(angle);
    return fabs(of.sin / of.cos);
}

/* The greatest magnitudes that these take during a step. */
typedef struct motion_bounds {
    double speed, speed_change, turn_rate, turn_change;
} motion_bounds;

/* Under a held control, speeds and steering angles change evenly, so each is greatest at an end. */
static motion_bounds bounds_of(const rb_physics *physics, const double *a, const double *u, const double *b)
{
    switch (physics->kind) {
    case RB_UNICYCLE1:
        return (motion_bounds){.speed = fabs(u[0]), .turn_rate = fabs(u[1])};
    case RB_KINEMATIC_CAR:
        return (motion_bounds){.speed = fabs(u[0]),
                               .turn_rate = fabs(u[0]) * abs_tangent(u[1]) / physics->wheelbase};
    case RB_UNICYCLE2:
        return (motion_bounds){larger_magnitude(a[3], b[3]), fabs(u[0]), larger_magnitude(a[4], b[4]),
                               fabs(u[1])};
    case RB_DYNAMIC_CAR: {
        const double speed = larger_magnitude(a[3], b[3]), slope = abs_tangent(larger_magnitude(a[4], b[4]));
        return (motion_bounds){speed, fabs(u[0]), speed * slope / physics->wheelbase,
                               (fabs(u[0]) * slope + speed * (1 + slope * slope) * fabs(u[1])) /
                                   physics->wheelbase};
    }
    default:
        return (motion_bounds){.speed = rb_max(length_of(a[2], a[3]), length_of(b[2], b[3])),
                               .speed_change = length_of(u[0], u[1])};
    }
}

rb_arc rb_arc_of_step(const rb_vehicle_checker *checker, const double *from, const rb_control *control,
                      const double *to)
{
    assert(checker->vehicle->model->state_size <= RB_MAX_PLANAR_STATE);
    const rb_vehicle *vehicle = checker->vehicle;
    const motion_bounds most = bounds_of(&vehicle->settings.physics, from, control->value, to);
    const double h = vehicle->settings.physics.step, reach = checker->query.body->reach;
    const double acceleration = length_of(most.speed_change, most.speed * most.turn_rate);
    rb_arc arc = {.checker = checker,
                  .control = control,
                  .shift = most.speed * h,
                  .displacement = (most.speed + reach * most.turn_rate) * h,
                  .position_sag = acceleration * h * h / 8,
                  .body_sag = (acceleration + reach * most.turn_change) * h * h / 8};
    memcpy(arc.from.number, from, vehicle->model->state_size * sizeof *from);
    memcpy(arc.to.number, to, vehicle->model->state_size * sizeof *to);
    return arc;
}

/* ---- Following the arc ---- */

static rb_arc_state advanced(const rb_arc *arc, rb_arc_state state, double share, size_t substeps)
{
    rb_physics physics = arc->checker->vehicle->settings.physics;
    physics.step *= share / (double)substeps;
    rb_control once = *arc->control;
    once.steps = 1;
    for (size_t i = 0; i < substeps; i++) {
        const rb_arc_state before = state;
        rb_planar_kernels_baseline.simulate(&physics, before.number, &once, state.number);
    }
    rb_deadline_passed(arc->checker->query.deadline, SUBSTEP_WORK * substeps);
    return state;
}

static double gap_between(const rb_arc *arc, const rb_arc_state *a, const rb_arc_state *b)
{
    return rb_vehicle_planar_displacement(arc->checker->vehicle, a->number, b->number);
}

/* Step doubling: the substeps are enough once twice as many end in the same place. */
void rb_arc_integrate(rb_arc *arc)
{
    if (arc->substeps)
        return;
    arc->end = arc->to;
    for (arc->substeps = 1; arc->substeps < MOST_SUBSTEPS; arc->substeps *= 2) {
        const rb_arc_state finer = advanced(arc, arc->from, 1, 2 * arc->substeps);
        if (gap_between(arc, &arc->end, &finer) <= INTEGRATION_ERROR * arc->checker->query.margin)
            break;
        arc->end = finer;
    }
    arc->error = gap_between(arc, &arc->end, &arc->to);
}

static rb_arc_state later(const rb_arc *arc, const rb_arc_state *state, double share)
{
    return advanced(arc, *state, share, (size_t)rb_max(ceil(share * (double)arc->substeps), 1));
}

rb_arc_state rb_arc_at(rb_arc *arc, double share)
{
    rb_arc_integrate(arc);
    return later(arc, &arc->from, share);
}

/* ---- Bounds ---- */

static bool is_inside_by(const rb_arc *arc, const rb_arc_state *state, double depth)
{
    const rb_vehicle_settings *s = &arc->checker->vehicle->settings;
    const double needed = depth - BOUNDS_SLACK * arc->checker->query.margin, *p = state->number;
    return rb_min(rb_min(p[0] - s->lower[0], s->upper[0] - p[0]),
                  rb_min(p[1] - s->lower[1], s->upper[1] - p[1])) >= needed;
}

static bool piece_in_bounds(const rb_arc *arc, const rb_arc_state *a, const rb_arc_state *b, double share)
{
    const double sag = arc->position_sag * share * share;
    if (is_inside_by(arc, a, sag) && is_inside_by(arc, b, sag))
        return true;
    if (!is_inside_by(arc, b, 0) || !(sag > LEAST_SAG * arc->checker->query.margin))
        return false;
    const rb_arc_state middle = later(arc, a, share / 2);
    return piece_in_bounds(arc, a, &middle, share / 2) && piece_in_bounds(arc, &middle, b, share / 2);
}

bool rb_arc_in_bounds(rb_arc *arc)
{
    if (is_inside_by(arc, &arc->from, arc->shift))
        return true;
    rb_arc_integrate(arc);
    return piece_in_bounds(arc, &arc->from, &arc->end, 1);
}

/* ---- Obstacles ---- */

/* A free step keeps only half of its query's margin, so the sag is added twice. */
static bool chord_free_by(const rb_arc *arc, const rb_arc_state *a, const rb_arc_state *b, double sag)
{
    rb_body_query query = arc->checker->query;
    query.margin += 2 * sag;
    return rb_vehicle_chord_free(arc->checker->vehicle, &query, a->number, b->number);
}

static bool piece_free(const rb_arc *arc, const rb_arc_state *a, const rb_arc_state *b, double share)
{
    const double sag = arc->body_sag * share * share;
    if (chord_free_by(arc, a, b, sag))
        return true;
    if (!(sag > LEAST_SAG * arc->checker->query.margin))
        return false;
    const rb_arc_state middle = later(arc, a, share / 2);
    if (!rb_vehicle_state_free(arc->checker, middle.number))
        return false;
    return piece_free(arc, a, &middle, share / 2) && piece_free(arc, &middle, b, share / 2);
}

bool rb_arc_free(rb_arc *arc)
{
    rb_arc_integrate(arc);
    if (!rb_vehicle_state_free(arc->checker, arc->to.number) || !piece_free(arc, &arc->from, &arc->end, 1))
        return false;
    return arc->error == 0 || chord_free_by(arc, &arc->end, &arc->to, 0);
}
