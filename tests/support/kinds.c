#include "support/kinds.h"

#include <math.h>

#include "support/planning.h"

typedef struct scene {
    double radius, tolerance;
    rb_numbers start;
    const char *notes;
    int64_t controls;
} scene;

static const rb_param params[] = {
    {"radius", RB_PARAM_REAL, offsetof(scene, radius), "0.25", 0, 1, "of the disc", NULL},
    {"tolerance", RB_PARAM_REAL, offsetof(scene, tolerance), "0", 0, 1, "of the goal", NULL},
    {"start", RB_PARAM_NUMBERS, offsetof(scene, start), "[0.1, 0.1]", -5, 5, "where it starts", NULL},
    {"notes", RB_PARAM_FILE, offsetof(scene, notes), "", 0, 0, "any file", NULL},
    {"controls", RB_PARAM_INTEGER, offsetof(scene, controls), "2", 2, 40, "numbers in a control", NULL},
    {0},
};

static bool outside_disc(const void *data, const double *state)
{
    return hypot(state[0] - 0.5, state[1] - 0.5) > ((const scene *)data)->radius;
}

bool disc_edge_is_clear(const void *data, const double *from, const double *to)
{
    const double x = to[0] - from[0], y = to[1] - from[1];
    const double t = rb_clamp(((0.5 - from[0]) * x + (0.5 - from[1]) * y) / (x * x + y * y), 0, 1);
    return outside_disc(data, NUMBERS(from[0] + t * x, from[1] + t * y));
}

static bool define_disc(void *data, rb_definition *d)
{
    const scene *s = data;
    rb_define_vector(d, 2, NUMBERS(0, 0), NUMBERS(1, 1), 1);
    rb_define_start(d, s->start.values, s->start.rows * s->start.columns);
    rb_define_goal(d, NUMBERS(0.9, 0.9), 2, s->tolerance);
    return true;
}

const rb_problem_kind disc_kind = {.name = "disc",
                                   .summary = "",
                                   .data_size = sizeof(scene),
                                   .params = params,
                                   .define = define_disc,
                                   .state_free = outside_disc};

/* ---- The car ---- */

static const double TURNING = 0.08;

/* Each side is 1 for left and -1 for right. */
typedef struct route {
    double sides[3], lengths[3], length;
} route;

/* Rounding must not make a turn of nothing into a whole loop. */
static double turn_length(double angle)
{
    const double positive = angle - RB_TAU * floor(angle / RB_TAU);
    return positive > RB_TAU - 1e-9 ? 0 : TURNING * positive;
}

static route route_with(const double *from, const double *to, double first, double last)
{
    const double x = to[0] - last * TURNING * sin(to[2]) - from[0] + first * TURNING * sin(from[2]);
    const double y = to[1] + last * TURNING * cos(to[2]) - from[1] - first * TURNING * cos(from[2]);
    const double across = (first - last) * TURNING, square = x * x + y * y - across * across;
    const double straight = sqrt(fmax(square, 0)),
                 heading = hypot(x, y) < 1e-9 ? to[2] : atan2(y, x) + atan2(across, straight);
    route r = {{first, 0, last},
               {turn_length(first * (heading - from[2])), straight, turn_length(last * (to[2] - heading))},
               0};
    r.length = square < -1e-12 ? INFINITY : r.lengths[0] + r.lengths[1] + r.lengths[2];
    return r;
}

static route shortest(const double *from, const double *to)
{
    route best = {.length = INFINITY};
    for (int i = 0; i < 4; i++) {
        const route r = route_with(from, to, i & 1 ? 1 : -1, i & 2 ? 1 : -1);
        best = r.length < best.length ? r : best;
    }
    return best;
}

static double car_length(const void *data, const double *from, const double *to)
{
    (void)data;
    return shortest(from, to).length;
}

static void car_interpolate(const void *data, const double *from, const double *to, double t, double *state)
{
    (void)data;
    const route r = shortest(from, to);
    double x = from[0], y = from[1], yaw = from[2], left = t * r.length;
    for (int i = 0; i < 3; i++) {
        const double driven = fmin(left, r.lengths[i]), side = r.sides[i],
                     next = yaw + side * driven / TURNING;
        x += side ? side * TURNING * (sin(next) - sin(yaw)) : driven * cos(yaw);
        y += side ? side * TURNING * (cos(yaw) - cos(next)) : driven * sin(yaw);
        yaw = next;
        left -= driven;
    }
    state[0] = x;
    state[1] = y;
    state[2] = yaw;
}

static bool define_car(void *data, rb_definition *d)
{
    (void)data;
    rb_define_vector(d, 2, NUMBERS(0, 0), NUMBERS(1, 1), 1);
    rb_define_angles(d, 1, 0);
    rb_define_start(d, NUMBERS(0.1, 0.1, 0), 3);
    rb_define_goal(d, NUMBERS(0.9, 0.9, RB_PI / 2), 3, 1e-6);
    return true;
}

const rb_problem_kind car_kind = {.name = "dubins",
                                  .summary = "",
                                  .data_size = sizeof(scene),
                                  .params = params,
                                  .define = define_car,
                                  .state_free = outside_disc,
                                  .curve_length = car_length,
                                  .curve_interpolate = car_interpolate,
                                  .asymmetric = true};

/* ---- The puck ---- */

static bool define_puck(void *data, rb_definition *d)
{
    const size_t controls = (size_t)((const scene *)data)->controls;
    double *state = repeated(0, 2 + 2 * controls);
    rb_define_vector(d, 2, NUMBERS(0, 0), NUMBERS(1, 1), 1);
    rb_define_vector(d, 2, NUMBERS(-1, -1), NUMBERS(1, 1), 0.2);
    rb_define_vector(d, 2 * controls - 2, repeated(-1, 2 * controls), repeated(1, 2 * controls), 0);
    state[0] = state[1] = 0.1;
    rb_define_start(d, state, 2 + 2 * controls);
    state[0] = state[1] = 0.9;
    rb_define_goal(d, state, 2 + 2 * controls, 0.15);
    rb_define_controls(d, controls, repeated(-1, controls), repeated(1, controls), 0.1, 1, 5);
    return true;
}

static void slide(const void *data, const double *from, const double *control, double seconds, double *to)
{
    const size_t controls = (size_t)((const scene *)data)->controls;
    double push[2] = {0};
    for (size_t i = 0; i < controls; i++)
        push[i % 2] += control[i];
    for (size_t i = 0; i < 2; i++) {
        to[i] = from[i] + seconds * (from[2 + i] + seconds * push[i] / 2);
        to[2 + i] = from[2 + i] + seconds * push[i];
    }
    for (size_t i = 4; i < 2 + 2 * controls; i++)
        to[i] = from[i];
}

const rb_problem_kind puck_kind = {.name = "puck",
                                   .summary = "",
                                   .data_size = sizeof(scene),
                                   .params = params,
                                   .define = define_puck,
                                   .state_free = outside_disc,
                                   .propagate = slide};

const rb_problem_plugin *offer_of(const rb_problem_kind *kind)
{
    const rb_problem_kind *copy = rb_store_copy(planning_store(), kind, 1, sizeof *kind);
    const rb_problem_kind *const *kinds =
        rb_store_copy(planning_store(), (const rb_problem_kind *[]){copy, NULL}, 2, sizeof copy);
    return rb_store_copy(planning_store(), &(rb_problem_plugin){RB_ABI_VERSION, sizeof *kind, kinds}, 1,
                         sizeof(rb_problem_plugin));
}
