/* A plug-in's problem on the clock. Motions are sampled at the resolution as the search grows, and certified
 * lazily, once they are part of a solution. */
#include <math.h>
#include <string.h>

#include "problems/custom/custom.h"
#include "trial/trial.h"

/* What a call of the plug-in counts for toward the deadline. Its cost is unknown, so this is a few
 * microseconds. */
enum { CALL_WORK = 256 };

typedef struct custom_checker {
    rb_checker checker;
    rb_trial *trial;
    double *between, *steps[2];
    size_t goals_sampled;
} custom_checker;

static custom_checker *own(rb_checker *checker)
{
    return (custom_checker *)checker;
}

static rb_checker *begin(const rb_problem *problem, rb_trial *trial)
{
    const size_t size = problem->space.size;
    custom_checker *c = RB_ALLOC(trial, custom_checker, 1);
    double *scratch = RB_ALLOC(trial, double, 3 * size);
    *c = (custom_checker){.trial = trial, .between = scratch, .steps = {scratch + size, scratch + 2 * size}};
    return &c->checker;
}

/* Counts a call of one of the plug-in's checks. False if there is no time left for it. */
static bool may_check(rb_checker *checker)
{
    checker->checks++;
    return !rb_deadline_passed(&checker->deadline, CALL_WORK);
}

/* A curve or a step can leave the bounds between two states that are within them. */
static bool in_bounds(rb_checker *checker, const double *state)
{
    return rb_states_in_bounds(own(checker)->trial, state, 1) == 1;
}

static bool state_free(rb_checker *checker, const double *state)
{
    const rb_custom *custom = rb_custom_of(checker->problem);
    if (!may_check(checker) || !in_bounds(checker, state))
        return false;
    return custom->kind->state_free(custom->data, state);
}

/* The states between the motion's ends, from coarse to fine. */
static bool inside_free(rb_checker *checker, rb_custom_motion motion, size_t refinement)
{
    const rb_custom *custom = rb_custom_of(checker->problem);
    const size_t pieces = refinement * rb_custom_pieces(custom, motion);
    rb_edge_samples samples = rb_edge_samples_of((double)pieces, 1);
    for (double t = 0; rb_edge_samples_next(&samples, &t);) {
        rb_custom_state_at(custom, motion, t, own(checker)->between);
        if (!state_free(checker, own(checker)->between))
            return false;
    }
    return true;
}

/* ---- Edges ---- */

static bool edge_free(rb_checker *checker, const double *from, const double *to)
{
    const rb_custom *custom = rb_custom_of(checker->problem);
    if (custom->kind->edge_free)
        return may_check(checker) && in_bounds(checker, to) &&
               custom->kind->edge_free(custom->data, from, to);
    return state_free(checker, to) && inside_free(checker, (rb_custom_motion){.from = from, .to = to}, 1);
}

/* It asks what the verifier will, so that a path which clips a corner costs the planner some more search and
 * not the trial. That includes an inexact edge_free, since the search may have asked it of the reverse edge,
 * or of a longer one. */
static bool certify_edge(rb_checker *checker, const double *from, const double *to)
{
    const rb_custom *custom = rb_custom_of(checker->problem);
    const rb_problem_kind *kind = custom->kind;
    if (kind->edge_free && kind->edge_free == kind->certify_edge)
        return true;
    if (kind->edge_free && !edge_free(checker, from, to))
        return false;
    if (kind->certify_edge)
        return may_check(checker) && kind->certify_edge(custom->data, from, to);
    return state_free(checker, to) &&
           inside_free(checker, (rb_custom_motion){.from = from, .to = to}, RB_VERIFY_REFINEMENT);
}

/* ---- The goal ---- */

static bool at_goal(rb_checker *checker, const double *state)
{
    const rb_custom *custom = rb_custom_of(checker->problem);
    if (custom->kind->at_goal)
        return custom->kind->at_goal(custom->data, state);
    return rb_custom_past_goal(custom, state) <= 0;
}

static bool sample_goal(rb_checker *checker, rb_rng *rng, double *state)
{
    const rb_custom *custom = rb_custom_of(checker->problem);
    const rb_space *space = &custom->problem.space;
    if (custom->kind->sample_goal) {
        if (!custom->kind->sample_goal(custom->data, own(checker)->trial, state) ||
            !rb_space_normalise(space, state) || !in_bounds(checker, state))
            return false;
    } else if (custom->goal_count > 0) {
        memcpy(state, custom->goals[own(checker)->goals_sampled++ % custom->goal_count].centre,
               space->size * sizeof *state);
        return true;
    } else {
        rb_space_sample(space, rng, state);
    }
    return at_goal(checker, state) && state_free(checker, state);
}

static rb_goal_ball goal_ball(const rb_problem *problem, size_t index)
{
    return rb_custom_of(problem)->goals[index];
}

rb_checker_ops rb_custom_checker_ops(const rb_problem_kind *kind)
{
    return (rb_checker_ops){.begin = begin,
                            .state_free = state_free,
                            .edge_free = kind->propagate ? NULL : edge_free,
                            .certify_edge = kind->propagate ? NULL : certify_edge,
                            .at_goal = at_goal,
                            .sample_goal = sample_goal,
                            .goal_ball = kind->at_goal ? NULL : goal_ball};
}

/* ---- Dynamics ---- */

static size_t simulate(const rb_problem *problem, struct rb_worker_state *worker, const double *from,
                       const rb_control *control, double *states)
{
    (void)worker;
    return rb_custom_simulate(rb_custom_of(problem), from, control, states);
}

static size_t free_steps(rb_checker *checker, const double *from, const rb_control *control,
                         const double *states, size_t count)
{
    for (size_t step = 0; step < count; step++) {
        const double *to = states + step * checker->problem->space.size;
        const rb_custom_motion motion = {.from = from, .to = to, .control = control ? control->value : NULL};
        if (!state_free(checker, to) || !inside_free(checker, motion, 1))
            return step;
        from = to;
    }
    return count;
}

static bool certify_step(rb_checker *checker, rb_custom_motion step)
{
    const rb_custom *custom = rb_custom_of(checker->problem);
    if (!custom->kind->certify_step)
        return inside_free(checker, step, RB_VERIFY_REFINEMENT);
    return may_check(checker) &&
           custom->kind->certify_step(custom->data, step.from, step.control, custom->dynamics.step);
}

static bool certify_motion(rb_checker *checker, const double *from, const rb_control *control)
{
    const rb_control one_step = {control->value, 1};
    for (size_t step = 0; step < control->steps; step++) {
        double *to = own(checker)->steps[step % 2];
        if (rb_custom_simulate(rb_custom_of(checker->problem), from, &one_step, to) == 0)
            return false;
        if (!certify_step(checker, (rb_custom_motion){.from = from, .to = to, .control = control->value}))
            return false;
        from = to;
    }
    return true;
}

/* A goal of the plug-in's own shape has no measure, so a state is at it or infinitely far. */
static double goal_distance(const rb_problem *problem, const double *state)
{
    const rb_custom *custom = rb_custom_of(problem);
    if (custom->kind->at_goal)
        return custom->kind->at_goal(custom->data, state) ? 0 : INFINITY;
    return rb_custom_past_goal(custom, state) + custom->dynamics.goal_tolerance;
}

const rb_dynamics_ops rb_custom_dynamics_ops = {.simulate = simulate,
                                                .free_steps = free_steps,
                                                .certify_motion = certify_motion,
                                                .goal_distance = goal_distance};
