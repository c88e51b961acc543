#include "problems/vehicle/verifier_step.h"

#include <assert.h>
#include <math.h>
#include <string.h>

/* ---- Integrating ---- */

typedef struct rates {
    double of[RB_MAX_PLANAR_STATE];
} rates;

static rates rates_at(const rb_physics *physics, const double *x, const double *u)
{
    switch (physics->kind) {
    case RB_UNICYCLE1:
        return (rates){{u[0] * cos(x[2]), u[0] * sin(x[2]), u[1]}};
    case RB_UNICYCLE2:
        return (rates){{x[3] * cos(x[2]), x[3] * sin(x[2]), x[4], u[0], u[1]}};
    case RB_KINEMATIC_CAR:
        return (rates){{u[0] * cos(x[2]), u[0] * sin(x[2]), u[0] * tan(u[1]) / physics->wheelbase}};
    case RB_DYNAMIC_CAR:
        return (rates){
            {x[3] * cos(x[2]), x[3] * sin(x[2]), x[3] * tan(x[4]) / physics->wheelbase, u[0], u[1]}};
    default:
        return (rates){{x[2], x[3], u[0], u[1]}};
    }
}

static rates rates_ahead(const rb_physics *physics, const double *x, const double *u, rates slope, double h)
{
    double ahead[RB_MAX_PLANAR_STATE] = {0};
    for (size_t i = 0; i < rb_model_of(physics->kind)->state_size; i++)
        ahead[i] = x[i] + h * slope.of[i];
    return rates_at(physics, ahead, u);
}

void rb_verifier_step(const rb_physics *physics, const double *from, const double *control, double *to)
{
    assert(physics->kind != RB_SHUTTLE);
    const rb_model *model = rb_model_of(physics->kind);
    const double h = physics->step;
    rates slope = rates_at(physics, from, control);
    if (physics->integrator == RB_RUNGE_KUTTA) {
        const rates second = rates_ahead(physics, from, control, slope, h / 2);
        const rates third = rates_ahead(physics, from, control, second, h / 2);
        const rates fourth = rates_ahead(physics, from, control, third, h);
        for (size_t i = 0; i < RB_MAX_PLANAR_STATE; i++)
            slope.of[i] = (slope.of[i] + 2 * second.of[i] + 2 * third.of[i] + fourth.of[i]) / 6;
    }
    for (size_t i = 0; i < model->state_size; i++)
        to[i] = from[i] + h * slope.of[i];
    if (rb_model_has_yaw(model))
        to[RB_YAW] = remainder(to[RB_YAW], 2 * M_PI);
}

/* ---- Checking ---- */

/* As shares of the tolerance: the error allowed in a pose, and the sag that counts as straight. */
static const double INTEGRATION_ERROR = 1.0 / 64, STRAIGHT = 1.0 / 8;
enum { FEWEST_SUBSTEPS = 4, MOST_SUBSTEPS = 1 << 20 };

/* A state, at a share of the step. */
typedef struct arc_point {
    double share;
    double x[RB_MAX_PLANAR_STATE];
} arc_point;

typedef struct followed_arc {
    const rb_vehicle *vehicle;
    const double *control;
    double tolerance;
    double substeps;                        /* in the whole step */
    double acceleration, turn_acceleration; /* their greatest magnitudes */
} followed_arc;

static arc_point follow_to(const followed_arc *arc, arc_point point, double share)
{
    const size_t count = (size_t)ceil((share - point.share) * arc->substeps);
    rb_physics physics = arc->vehicle->settings.physics;
    physics.step *= (share - point.share) / (double)count;
    for (size_t i = 0; i < count; i++) {
        const arc_point before = point;
        rb_verifier_step(&physics, before.x, arc->control, point.x);
    }
    point.share = share;
    return point;
}

static double body_shift(const followed_arc *arc, const arc_point *a, const arc_point *b)
{
    const double turn =
        rb_model_has_yaw(arc->vehicle->model) ? remainder(a->x[RB_YAW] - b->x[RB_YAW], 2 * M_PI) : 0;
    return hypot(a->x[0] - b->x[0], a->x[1] - b->x[1]) + arc->vehicle->settings.body->reach * fabs(turn);
}

/* Doubles the substeps until the end stays where it is. */
static bool find_end(followed_arc *arc, const arc_point *start, arc_point *end)
{
    arc->substeps = FEWEST_SUBSTEPS;
    *end = follow_to(arc, *start, 1);
    while (arc->substeps < MOST_SUBSTEPS) {
        const arc_point coarse = *end;
        arc->substeps *= 2;
        *end = follow_to(arc, *start, 1);
        if (body_shift(arc, &coarse, end) <= INTEGRATION_ERROR * arc->tolerance)
            return true;
    }
    return false;
}

/* Bounds the accelerations by differentiating rates_at, with each factor at its greatest. A factor is linear
 * in time, or the tangent of one that is, so it is greatest at an end of the step. */
static void bound_accelerations(followed_arc *arc, const double *from, const double *to)
{
    const rb_physics *physics = &arc->vehicle->settings.physics;
    const double *u = arc->control;
    if (physics->kind == RB_DOUBLE_INTEGRATOR) {
        arc->acceleration = hypot(u[0], u[1]);
        return;
    }
    const bool held = arc->vehicle->model->state_size == arc->vehicle->model->pose_size;
    const double speed = held ? fabs(u[0]) : fmax(fabs(from[3]), fabs(to[3]));
    const double steering = held ? fabs(u[1]) : fmax(fabs(from[4]), fabs(to[4]));
    const double speed_change = held ? 0 : fabs(u[0]), steering_rate = held ? 0 : fabs(u[1]);
    const bool car = physics->wheelbase > 0;
    const double turn_rate = car ? speed * tan(steering) / physics->wheelbase : steering;
    const double car_turning = speed_change * tan(steering) + speed * steering_rate / pow(cos(steering), 2);
    arc->acceleration = hypot(speed_change, speed * turn_rate);
    arc->turn_acceleration = car ? car_turning / physics->wheelbase : steering_rate;
}

static bool inside_by(const followed_arc *arc, const arc_point *point, double depth, rb_error *why)
{
    const rb_space *space = &arc->vehicle->problem.space;
    for (size_t i = 0; i < 2; i++)
        if (!(fmin(point->x[i] - space->lower[i], space->upper[i] - point->x[i]) + arc->tolerance >= depth))
            return rb_fail(why, "number %zu of the state leaves its bounds of %g to %g", i + 1,
                           space->lower[i], space->upper[i]);
    return true;
}

bool rb_verifier_chord_clear(const rb_vehicle *vehicle, const double *from, const double *to,
                             double tolerance, rb_error *why)
{
    const rb_vehicle_body *body = vehicle->settings.body;
    double scratch[2][3];
    return body->ops->step_clear(body, rb_vehicle_pose(vehicle, from, scratch[0]),
                                 rb_vehicle_pose(vehicle, to, scratch[1]), tolerance, why);
}

/* A motion strays from its chord by at most its acceleration times an eighth of its duration squared. That
 * sag is added twice, since a chord's test proves only half of its tolerance. */
static bool piece_clear(const followed_arc *arc, const arc_point *a, const arc_point *b, rb_error *why)
{
    const double seconds = (b->share - a->share) * arc->vehicle->settings.physics.step;
    const double centre_sag = arc->acceleration * seconds * seconds / 8;
    const double sag =
        centre_sag + arc->vehicle->settings.body->reach * arc->turn_acceleration * seconds * seconds / 8;
    if (inside_by(arc, a, centre_sag, why) && inside_by(arc, b, centre_sag, why) &&
        rb_verifier_chord_clear(arc->vehicle, a->x, b->x, arc->tolerance + 2 * sag, why))
        return true;
    if (!(sag > STRAIGHT * arc->tolerance))
        return rb_fail_within(why, "in the piece of its arc from %.4g%% to %.4g%%", 100 * a->share,
                              100 * b->share);
    const arc_point middle = follow_to(arc, *a, (a->share + b->share) / 2);
    return piece_clear(arc, a, &middle, why) && piece_clear(arc, &middle, b, why);
}

bool rb_verifier_arc_clear(const rb_vehicle *vehicle, const double *from, const double *control,
                           const double *to, rb_error *why)
{
    followed_arc arc = {
        .vehicle = vehicle, .control = control, .tolerance = RB_VERIFY_TOLERANCE * vehicle->problem.size};
    arc_point start = {0}, end;
    memcpy(start.x, from, vehicle->model->state_size * sizeof *from);
    bound_accelerations(&arc, from, to);
    if (!isfinite(arc.acceleration + arc.turn_acceleration) || !find_end(&arc, &start, &end))
        return rb_fail(why, "the motion is too abrupt to be followed; lower `step`");
    return piece_clear(&arc, &start, &end, why) &&
           rb_verifier_chord_clear(vehicle, end.x, to, arc.tolerance, why);
}
