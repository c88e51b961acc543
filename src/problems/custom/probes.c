/* Tries a plug-in's functions on fixed random states as its problem loads. */
#include <math.h>
#include <string.h>

#include "problems/custom/custom.h"

enum { PROBES = 64 };

/* As a share of the values compared. It allows for the rounding of any sound formula. */
static const double ROUNDING = 1e-6;

typedef struct probe {
    rb_custom *custom;
    rb_rng rng;
    double *from, *to, *state;
    double *control, *motions[2];
    double anywhere, at_start; /* how far a random control goes on average */
    rb_error *error;
} probe;

static bool check_end(const probe *p, double t, const double *end)
{
    const rb_problem *problem = &p->custom->problem;
    rb_space_interpolate(&problem->space, p->from, p->to, t, p->state);
    if (rb_space_metric(&problem->space, p->state, end) <= ROUNDING * problem->size)
        return true;
    return rb_fail(p->error, "curve_interpolate does not give an edge's %s at t = %g",
                   t == 0 ? "start" : "end", t);
}

static bool check_curve(const probe *p)
{
    const rb_space *space = &p->custom->problem.space;
    const double length = rb_space_distance(space, p->from, p->to),
                 bound = rb_space_metric(space, p->from, p->to);
    if (!isfinite(length))
        return rb_fail(p->error, "curve_length gives %g", length);
    if (length < (1 - ROUNDING) * bound)
        return rb_fail(p->error,
                       "curve_length gives %g where the parts' metric gives %g, so nearest neighbours would "
                       "be wrong; lower the parts' weights",
                       length, bound);
    const double back = rb_space_distance(space, p->to, p->from);
    if (!space->asymmetric && !(fabs(back - length) <= ROUNDING * length))
        return rb_fail(p->error, "curve_length gives %g one way and %g back; set 'asymmetric'", length, back);
    return check_end(p, 0, p->from) && check_end(p, 1, p->to);
}

static bool check_cost(const probe *p)
{
    const rb_problem *problem = &p->custom->problem;
    const double cost = rb_problem_cost(problem, p->from, p->to),
                 length = rb_space_distance(&problem->space, p->from, p->to);
    if (!(cost >= 0))
        return rb_fail(p->error, "cost gives %g", cost);
    if (cost < (1 - ROUNDING) * problem->least_cost_rate * length)
        return rb_fail(p->error,
                       "cost gives %g for an edge of length %g, which is below its least rate of %g", cost,
                       length, problem->least_cost_rate);
    return true;
}

/* Adds the motion's share to the mean length, and its end to the hash of the dynamics. */
static bool check_motion(probe *p, const double *from, double *mean_length)
{
    rb_custom *custom = p->custom;
    const size_t size = custom->problem.space.size;
    const rb_control control = rb_control_sample(&custom->dynamics, &p->rng, p->control);
    const size_t steps = rb_custom_simulate(custom, from, &control, p->motions[0]);
    const size_t steps_again = rb_custom_simulate(custom, from, &control, p->motions[1]);
    if (steps_again != steps || memcmp(p->motions[0], p->motions[1], steps * size * sizeof(double)) != 0)
        return rb_fail(p->error, "propagate gives two answers for the same arguments");
    const double *end = steps > 0 ? p->motions[0] + (steps - 1) * size : from;
    custom->dynamics.hash = rb_hash_bytes(custom->dynamics.hash, end, size * sizeof *end);
    *mean_length += rb_space_distance(&custom->problem.space, from, end) / PROBES;
    return true;
}

static bool probe_once(probe *p)
{
    const rb_problem *problem = &p->custom->problem;
    rb_space_sample(&problem->space, &p->rng, p->from);
    rb_space_sample(&problem->space, &p->rng, p->to);
    if (problem->dynamics)
        return check_motion(p, p->from, &p->anywhere) && check_motion(p, problem->start, &p->at_start);
    if (problem->space.curves && !check_curve(p))
        return false;
    return !problem->cost || check_cost(p);
}

bool rb_custom_probe(rb_custom *custom, rb_error *error)
{
    const size_t size = custom->problem.space.size, motion_size = custom->dynamics.max_steps * size;
    rb_store scratch = {0};
    double *states = RB_NEW(&scratch, double, 3 * size + 2 * motion_size);
    probe p = {.custom = custom,
               .rng = rb_rng_seeded(0),
               .from = states,
               .to = states + size,
               .state = states + 2 * size,
               .control = RB_NEW(&scratch, double, custom->dynamics.control_size),
               .motions = {states + 3 * size, states + 3 * size + motion_size},
               .error = error};
    /* So that a number which propagate fails to write differs between the two. */
    for (size_t i = 0; i < motion_size; i++)
        p.motions[1][i] = 1;
    bool sound = true;
    for (size_t i = 0; i < PROBES && sound; i++)
        sound = probe_once(&p);
    rb_store_free(&scratch);
    if (!sound || !custom->problem.dynamics)
        return sound;
    if (!(p.anywhere > 0))
        return rb_fail(error, "propagate moves none of %d random states, or blows up on them", PROBES);
    /* Random states are fast, and a start is often at rest. SST's radii follow from this step, and if they
     * were wider than any motion from the start, its tree would never leave it. */
    custom->problem.default_step = p.at_start > 0 ? rb_min(p.anywhere, p.at_start) : p.anywhere;
    return true;
}
