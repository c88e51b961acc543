#include "problems/vehicle/verifier_arc.h"

#include <math.h>
#include <string.h>

#include "problems/vehicle/verifier_step.h"

/* As shares of the tolerance: the error allowed in a pose, and the sag at which a piece counts as straight.
 */
static const double INTEGRATION_ERROR = 1.0 / 64, STRAIGHT = 1.0 / 8;
enum { FEWEST_SUBSTEPS = 4, MOST_SUBSTEPS = 1 << 20 };

/* A state, at a share of the step. */
typedef struct moment {
    double share;
    double x[RB_MAX_PLANAR_STATE];
} moment;

typedef struct curve {
    const rb_vehicle *vehicle;
    const double *control;
    double tolerance;
    double substeps;                        /* in the whole step */
    double acceleration, turn_acceleration; /* their greatest sizes */
} curve;

static moment follow_to(const curve *c, moment m, double share)
{
    const size_t count = (size_t)ceil((share - m.share) * c->substeps);
    rb_physics physics = c->vehicle->settings.physics;
    physics.step *= (share - m.share) / (double)count;
    for (size_t i = 0; i < count; i++) {
        const moment before = m;
        rb_verifier_step(&physics, before.x, c->control, m.x);
    }
    m.share = share;
    return m;
}

static double body_shift(const curve *c, const moment *a, const moment *b)
{
    const double turn =
        rb_model_has_yaw(c->vehicle->model) ? remainder(a->x[RB_YAW] - b->x[RB_YAW], 2 * M_PI) : 0;
    return hypot(a->x[0] - b->x[0], a->x[1] - b->x[1]) + c->vehicle->settings.body->reach * fabs(turn);
}

/* Doubles the substeps until the end stays where it is. */
static bool find_end(curve *c, const moment *start, moment *end)
{
    c->substeps = FEWEST_SUBSTEPS;
    *end = follow_to(c, *start, 1);
    while (c->substeps < MOST_SUBSTEPS) {
        const moment coarse = *end;
        c->substeps *= 2;
        *end = follow_to(c, *start, 1);
        if (body_shift(c, &coarse, end) <= INTEGRATION_ERROR * c->tolerance)
            return true;
    }
    return false;
}

/* The derivatives of the equations in plain_step.c, with each factor at its greatest. Those factors are
 * linear in time, or the tangent of what is, so that is at an end of the step. */
static void bound_accelerations(curve *c, const double *from, const double *to)
{
    const rb_physics *physics = &c->vehicle->settings.physics;
    const double *u = c->control;
    if (physics->kind == RB_DOUBLE_INTEGRATOR) {
        c->acceleration = hypot(u[0], u[1]);
        return;
    }
    const bool held = c->vehicle->model->state_size == c->vehicle->model->pose_size;
    const double speed = held ? fabs(u[0]) : fmax(fabs(from[3]), fabs(to[3]));
    const double steering = held ? fabs(u[1]) : fmax(fabs(from[4]), fabs(to[4]));
    const double speeding = held ? 0 : fabs(u[0]), steering_rate = held ? 0 : fabs(u[1]);
    const bool car = physics->wheelbase > 0;
    c->acceleration = hypot(speeding, speed * (car ? speed * tan(steering) / physics->wheelbase : steering));
    c->turn_acceleration =
        car ? (speeding * tan(steering) + speed * steering_rate / pow(cos(steering), 2)) / physics->wheelbase
            : steering_rate;
}

static bool inside_by(const curve *c, const moment *m, double depth, rb_error *why)
{
    const rb_space *space = &c->vehicle->problem.space;
    for (size_t i = 0; i < 2; i++)
        if (!(fmin(m->x[i] - space->lower[i], space->upper[i] - m->x[i]) + c->tolerance >= depth))
            return rb_fail(why, "number %zu of the state leaves its bounds of %g to %g", i + 1,
                           space->lower[i], space->upper[i]);
    return true;
}

/* A body proves only half of the clearance that it is asked for. */
static bool chord_clear_by(const curve *c, const double *from, const double *to, double sag, rb_error *why)
{
    const rb_vehicle_body *body = c->vehicle->settings.body;
    double rooms[2][3];
    return body->ops->step_clear(body, rb_vehicle_pose(c->vehicle, from, rooms[0]),
                                 rb_vehicle_pose(c->vehicle, to, rooms[1]), c->tolerance + 2 * sag, why);
}

/* A motion departs from its chord by at most its acceleration times an eighth of its duration squared. */
static bool piece_clear(const curve *c, const moment *a, const moment *b, rb_error *why)
{
    const double seconds = (b->share - a->share) * c->vehicle->settings.physics.step;
    const double centre_sag = c->acceleration * seconds * seconds / 8;
    const double sag =
        centre_sag + c->vehicle->settings.body->reach * c->turn_acceleration * seconds * seconds / 8;
    if (inside_by(c, a, centre_sag, why) && inside_by(c, b, centre_sag, why) &&
        chord_clear_by(c, a->x, b->x, sag, why))
        return true;
    if (!(sag > STRAIGHT * c->tolerance))
        return rb_fail_within(why, "in the piece of its arc from %.4g%% to %.4g%%", 100 * a->share,
                              100 * b->share);
    const moment middle = follow_to(c, *a, (a->share + b->share) / 2);
    return piece_clear(c, a, &middle, why) && piece_clear(c, &middle, b, why);
}

bool rb_verifier_arc_clear(const rb_vehicle *vehicle, const double *from, const double *control,
                           const double *to, rb_error *why)
{
    curve c = {
        .vehicle = vehicle, .control = control, .tolerance = RB_VERIFY_TOLERANCE * vehicle->problem.size};
    moment start = {0}, end;
    memcpy(start.x, from, vehicle->model->state_size * sizeof *from);
    bound_accelerations(&c, from, to);
    if (!isfinite(c.acceleration + c.turn_acceleration) || !find_end(&c, &start, &end))
        return rb_fail(why, "the motion is too abrupt to be followed; lower `step`");
    return piece_clear(&c, &start, &end, why) && chord_clear_by(&c, end.x, to, 0, why);
}
