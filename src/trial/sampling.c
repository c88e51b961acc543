/* The samplers and heuristics of rrtbench/space.h. */
#include <math.h>

#include "space/halton.h"
#include "space/local_sampling.h"
#include "trial/trial.h"

enum { MOST_INFORMED_DRAWS = 100 };

void rb_sample(rb_trial *trial, double *state)
{
    rb_space_sample(trial->search.space, &trial->rng, state);
}

void rb_sample_near(rb_trial *trial, const double *centre, double radius, double *state)
{
    rb_space_sample_near(trial->search.space, &trial->rng, centre, radius, rb_trial_scratch(trial), state);
}

void rb_sample_gaussian(rb_trial *trial, const double *centre, double deviation, double *state)
{
    rb_space_sample_gaussian(trial->search.space, &trial->rng, centre, deviation, rb_trial_scratch(trial),
                             state);
}

rb_halton *rb_halton_new(rb_trial *trial)
{
    return rb_halton_in(trial->search.arena, trial->search.space, &trial->rng);
}

/* ---- The informed set ---- */

/* The least that a unit of length costs. Nothing is known of how fast dynamics can cover one. */
static double least_cost_rate(const rb_trial *trial)
{
    const rb_problem *problem = trial->spec.problem;
    if (problem->dynamics)
        return 0;
    return problem->cost ? problem->least_cost_rate : 1;
}

/* Writes a ball for each of the goal's regions, and gives their number, or 0 if any is unbounded. */
static size_t find_goal_balls(const rb_trial *trial, rb_goal_ball *balls)
{
    const rb_problem *problem = trial->spec.problem;
    if (!problem->checker_ops->goal_ball)
        return 0;
    for (size_t region = 0; region < rb_goal_regions(trial); region++) {
        balls[region] = problem->checker_ops->goal_ball(problem, trial->checker->goal + region);
        if (!balls[region].centre)
            return 0;
    }
    return rb_goal_regions(trial);
}

static rb_informed_set *informed_set(rb_trial *trial)
{
    if (!trial->informed) {
        rb_goal_ball *balls = RB_ALLOC(trial, rb_goal_ball, rb_goal_regions(trial));
        const size_t count = find_goal_balls(trial, balls);
        trial->informed =
            rb_informed_set_new(trial->search.arena, trial->search.space, trial->start, balls, count);
    }
    return trial->informed;
}

/* No path that costs less is longer than this. */
static double length_limit(const rb_trial *trial, double cost)
{
    const double rate = least_cost_rate(trial);
    if (!(cost > 0))
        return 0;
    return rate > 0 ? cost / rate : INFINITY;
}

double rb_cost_bound(const rb_trial *trial, const double *from, const double *to)
{
    return least_cost_rate(trial) * rb_space_metric(trial->search.space, from, to);
}

double rb_cost_to_goal(rb_trial *trial, const double *state)
{
    return least_cost_rate(trial) * rb_informed_length_to_goal(informed_set(trial), state);
}

bool rb_sample_informed(rb_trial *trial, double cost, double *state)
{
    for (size_t draw = 0; draw < MOST_INFORMED_DRAWS; draw++)
        if (rb_informed_draw(informed_set(trial), &trial->rng, length_limit(trial, cost), state))
            return true;
    return false;
}

double rb_log_volume(rb_trial *trial, double cost)
{
    return rb_informed_log_volume(informed_set(trial), length_limit(trial, cost));
}
