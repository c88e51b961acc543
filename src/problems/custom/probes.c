/* Tries a plug-in's functions on fixed random states as its problem loads. */
#include <math.h>
#include <string.h>

#include "problems/custom/custom.h"
#include "trial/verify.h"

/* A short edge is 1/2 to 1/2^SHORTENINGS of a random one. */
enum { PROBES = 64, SHORTENINGS = 8 };

/* As a share of the values compared. It allows for the rounding of any sound formula. */
static const double ROUNDING = 1e-6;
/* The same for a curve's end, as a share of each part's diameter. Formulas for cars lose half their digits.
 */
static const double END_ROUNDING = 1e-4;

typedef struct probe {
    rb_custom *custom;
    rb_rng rng;
    double *from, *to, *state, *between;
    double *control, *motions[2];
    double anywhere, at_start; /* how far a random control goes on average */
    bool minds_seconds;        /* some half of a step has differed from the whole */
    rb_error *error;
} probe;

/* ---- Edges ---- */

/* Part by part, since the metric passes over one of no weight, such as a car's heading. */
static bool nearly_equal(const rb_space *space, const double *a, const double *b)
{
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size)
        if (!(rb_part_distance(space, part, at, a, b) <=
              END_ROUNDING * rb_custom_part_diameter(space, part, at)))
            return false;
    return true;
}

static bool check_ends(const rb_space *space, const double *from, const double *to, double *scratch,
                       rb_error *error)
{
    const double length = rb_space_distance(space, from, to);
    if (!(length >= 0 && isfinite(length)))
        return rb_fail(error, "curve_length gives %g", length);
    for (int t = 0; t <= 1; t++) {
        rb_space_interpolate(space, from, to, t, scratch);
        if (!nearly_equal(space, scratch, t ? to : from))
            return rb_fail(error, "curve_interpolate does not give an edge's %s at t = %d, but [%s]",
                           t ? "end" : "start", t, rb_text_of_state(space, scratch).text);
    }
    return true;
}

bool rb_custom_probe_edge(const rb_custom *custom, const double *from, const double *to, double *scratch,
                          rb_error *error)
{
    const rb_problem *problem = &custom->problem;
    if (problem->space.curves && !check_ends(&problem->space, from, to, scratch, error))
        return false;
    const double cost = rb_problem_cost(problem, from, to);
    return (cost >= 0 && isfinite(cost)) || rb_fail(error, "cost gives %g", cost);
}

static bool check_symmetry(const probe *p)
{
    const rb_space *space = &p->custom->problem.space;
    const double length = rb_space_distance(space, p->from, p->to),
                 back = rb_space_distance(space, p->to, p->from);
    if (space->asymmetric || fabs(back - length) <= ROUNDING * length)
        return true;
    return rb_fail(p->error, "curve_length gives %g one way and %g back; set 'asymmetric'", length, back);
}

/* `between` holds the state at this share of the edge. */
static bool check_between(const probe *p, double t)
{
    const rb_space *space = &p->custom->problem.space;
    for (size_t i = 0; i < space->size; i++)
        if (!isfinite(p->between[i]))
            return rb_fail(p->error, "curve_interpolate gives %g for number %zu at t = %g", p->between[i],
                           i + 1, t);
    for (int end = 0; end <= 1; end++) {
        memcpy(p->state, end ? p->to : p->from, space->size * sizeof *p->state);
        rb_space_interpolate(space, end ? p->from : p->state, end ? p->state : p->to, t, p->state);
        if (!rb_space_same_state(space, p->state, p->between))
            return rb_fail(p->error,
                           "curve_interpolate gives another answer when 'state' is the same array as one "
                           "of the ends; read both ends before writing it");
    }
    return true;
}

/* The lower bounds by which searches rule states out. A random edge may be blocked, and so cost infinity. */
static bool check_lower_bounds(const probe *p)
{
    const rb_problem *problem = &p->custom->problem;
    const double length = rb_space_distance(&problem->space, p->from, p->to),
                 bound = rb_space_metric(&problem->space, p->from, p->to), slack = ROUNDING * problem->size;
    if (!(length + slack >= bound))
        return rb_fail(p->error,
                       "curve_length gives %g where the parts' metric gives %g, so nearest neighbours would "
                       "be wrong; lower the parts' weights",
                       length, bound);
    const double cost = rb_problem_cost(problem, p->from, p->to);
    if (!(cost >= 0))
        return rb_fail(p->error, "cost gives %g", cost);
    if (cost < problem->least_cost_rate * (length - slack))
        return rb_fail(p->error,
                       "cost gives %g for an edge of length %g, which is below its least rate of %g", cost,
                       length, problem->least_cost_rate);
    return true;
}

/* Random states are far apart, and planners mostly join near ones. So this goes on to the first share t of
 * the edge, and moves `to` there. */
static bool check_edge(const probe *p, double t)
{
    const rb_space *space = &p->custom->problem.space;
    if (space->curves && !check_ends(space, p->from, p->to, p->state, p->error))
        return false;
    if (!check_lower_bounds(p))
        return false;
    rb_space_interpolate(space, p->from, p->to, t, p->between);
    if (space->curves && !(check_symmetry(p) && check_between(p, t)))
        return false;
    if (rb_space_first_outside(space, p->between) < space->size)
        return true;
    memcpy(p->to, p->between, space->size * sizeof *p->to);
    return check_lower_bounds(p);
}

static bool name_edge(const probe *p)
{
    const rb_space *space = &p->custom->problem.space;
    const rb_error cause = *p->error;
    return rb_fail(p->error, "%s; the edge is from [%s] to [%s]", cause.message,
                   rb_text_of_state(space, p->from).text, rb_text_of_state(space, p->to).text);
}

/* ---- Dynamics ---- */

/* Adds the motion's share to the mean length, and its end to the hash of the dynamics. */
static bool check_motion(probe *p, const double *from, double *mean_length)
{
    rb_custom *custom = p->custom;
    const size_t size = custom->problem.space.size;
    const rb_control control = rb_control_sample(&custom->dynamics, &p->rng, p->control);
    const size_t steps = rb_custom_simulate(custom, from, &control, p->motions[0]);
    const size_t steps_again = rb_custom_simulate(custom, from, &control, p->motions[1]);
    if (steps_again != steps || memcmp(p->motions[0], p->motions[1], steps * size * sizeof(double)) != 0)
        return rb_fail(p->error, "propagate gives two answers for the same arguments; it must write every "
                                 "number of 'to', and keep no state of its own");
    if (steps > 0) {
        rb_custom_state_at(custom, (rb_custom_motion){.from = from, .control = control.value}, 0.5, p->state);
        p->minds_seconds |= !rb_space_same_state(&custom->problem.space, p->state, p->motions[0]);
    }
    const double *end = steps > 0 ? p->motions[0] + (steps - 1) * size : from;
    custom->dynamics.hash = rb_hash_bytes(custom->dynamics.hash, end, size * sizeof *end);
    *mean_length += rb_space_distance(&custom->problem.space, from, end) / PROBES;
    return true;
}

static bool probe_once(probe *p, size_t index)
{
    const rb_problem *problem = &p->custom->problem;
    rb_space_sample(&problem->space, &p->rng, p->from);
    rb_space_sample(&problem->space, &p->rng, p->to);
    if (problem->dynamics)
        return check_motion(p, p->from, &p->anywhere) && check_motion(p, problem->start, &p->at_start);
    return check_edge(p, 0.5 / (1 << index % SHORTENINGS)) || name_edge(p);
}

bool rb_custom_probe(rb_custom *custom, rb_error *error)
{
    const size_t size = custom->problem.space.size, motion_size = custom->dynamics.max_steps * size;
    rb_store scratch = {0};
    double *states = RB_NEW(&scratch, double, 4 * size + 2 * motion_size);
    probe p = {.custom = custom,
               .rng = rb_rng_seeded(0),
               .from = states,
               .to = states + size,
               .state = states + 2 * size,
               .between = states + 3 * size,
               .control = RB_NEW(&scratch, double, custom->dynamics.control_size),
               .motions = {states + 4 * size, states + 4 * size + motion_size},
               .error = error};
    /* So that a number which propagate fails to write differs between the two. */
    for (size_t i = 0; i < motion_size; i++)
        p.motions[1][i] = 1;
    bool sound = true;
    for (size_t i = 0; i < PROBES && sound; i++)
        sound = probe_once(&p, i);
    rb_store_free(&scratch);
    if (!sound || !custom->problem.dynamics)
        return sound;
    if (!(p.anywhere > 0))
        return rb_fail(error, "propagate moves none of %d random states, or blows up on them", PROBES);
    if (!p.minds_seconds)
        return rb_fail(error, "propagate ignores 'seconds', so nothing would be checked between two steps; "
                              "for a part of a step it must give a state on the way");
    /* Random states are fast, and a start is often at rest. SST's radii follow from this step, and if they
     * were wider than any motion from the start, its tree would never leave it. */
    custom->problem.default_step = p.at_start > 0 ? rb_min(p.anywhere, p.at_start) : p.anywhere;
    return true;
}
