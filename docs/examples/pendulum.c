/* A kind of problem with dynamics: a pendulum whose motor is too weak to lift it, so that it must swing
 * itself up. Its bob must miss some round pegs. A state is the angle from hanging down, and its rate.
 *
 *     cc -O2 -shared -fPIC $(pkg-config --cflags rrtbench) pendulum.c -o pendulum.so
 *     rrtbench run pendulum.yaml
 */
#include <rrtbench.h>

typedef struct pendulum {
    double torque, tolerance;
    rb_numbers start, pegs;
} pendulum;

enum { ANGLE, RATE };

/* The rod is 1 m long, and the bob weighs 1 kg. */
static const double GRAVITY = 9.81, FASTEST = 8;

static bool define(void *data, rb_definition *definition)
{
    const pendulum *p = data;
    if (p->pegs.rows > 0 && p->pegs.columns != 3)
        return rb_define_fail(definition, "pegs", "each peg is [x, y, radius]");
    rb_define_angles(definition, 1, 1);
    rb_define_vector(definition, 1, (double[]){-FASTEST}, (double[]){FASTEST}, 0.3);
    rb_define_start(definition, p->start.values, p->start.rows * p->start.columns);
    rb_define_goal(definition, (double[]){RB_PI, 0}, 2, p->tolerance);
    rb_define_controls(definition, 1, (double[]){-p->torque}, (double[]){p->torque}, 0.02, 1, 15);
    rb_define_workspace(definition, (rb_workspace){2, {-1.4, -1.4, 0}, {1.4, 1.4, 0}});
    return true;
}

/* rb_sincos, unlike libm's sine, gives the same bits on every machine. */
static rb_point bob(const void *data, const double *state)
{
    (void)data;
    const rb_sin_cos angle = rb_sincos(state[ANGLE]);
    return (rb_point){angle.sin, -angle.cos, 0};
}

static bool state_free(const void *data, const double *state)
{
    const rb_numbers *pegs = &((const pendulum *)data)->pegs;
    for (size_t i = 0; i < pegs->rows; i++) {
        const double *peg = pegs->values + 3 * i;
        if (rb_vec_distance(bob(data, state), (rb_point){peg[0], peg[1], 0}) <= peg[2])
            return false;
    }
    return true;
}

/* One step of the leapfrog method, which keeps the energy of a free swing. */
static void propagate(const void *data, const double *from, const double *control, double seconds, double *to)
{
    (void)data;
    const double midway = from[ANGLE] + seconds / 2 * from[RATE];
    to[RATE] = from[RATE] + seconds * (control[0] - GRAVITY * rb_sincos(midway).sin);
    to[ANGLE] = midway + seconds / 2 * to[RATE];
}

static void draw_world(const void *data, rb_canvas *canvas)
{
    const rb_numbers *pegs = &((const pendulum *)data)->pegs;
    for (size_t i = 0; i < pegs->rows; i++) {
        const double *peg = pegs->values + 3 * i;
        rb_draw(canvas,
                &(rb_mark){RB_MARK_DISC, RB_ROLE_OBSTACLE, "peg", &(rb_point){peg[0], peg[1], 0}, 1, peg[2]});
    }
}

static void draw_robot(const void *data, const double *state, rb_canvas *canvas)
{
    const rb_point rod[] = {{0, 0, 0}, bob(data, state)};
    rb_draw(canvas, &(rb_mark){RB_MARK_LINE, RB_ROLE_ROBOT, "pendulum", rod, 2, 0});
}

static const rb_param params[] = {
    {"torque", RB_PARAM_REAL, offsetof(pendulum, torque), NULL, 0.01, 100, "the motor's limit, in N m", NULL},
    {"tolerance", RB_PARAM_REAL, offsetof(pendulum, tolerance), "0.2", 0, 1, "how near upright and still",
     NULL},
    {"start", RB_PARAM_NUMBERS, offsetof(pendulum, start), "[0, 0]", -100, 100, "the angle and its rate",
     NULL},
    {"pegs", RB_PARAM_NUMBERS, offsetof(pendulum, pegs), "[]", -10, 10, "[x, y, radius] of each peg", NULL},
    {0},
};

static const rb_problem_kind kind = {
    .name = "pendulum",
    .summary = "A pendulum that must swing itself upright",
    .data_size = sizeof(pendulum),
    .params = params,
    .define = define,
    .state_free = state_free,
    .propagate = propagate,
    .draw_world = draw_world,
    .draw_robot = draw_robot,
    .project = bob,
};

RB_PROBLEM_PLUGIN(&kind);
