#include "trial/contacts.h"

#include <assert.h>
#include <string.h>

#include "trial/trial.h"

/* Both are in contact bands. A shorter move than the least would heap nodes up at one spot. Bisection stops
 * at the bracket's width and backs off as much again, which leaves room to slide and is still within the
 * band. */
static const double LEAST_MOVE = 2;
static const double BRACKET = 0.4;

/* Gives the share of the edge that is free. `band` is the contact band as a share of this edge. */
static double bisect(rb_trial *trial, const double *from, const double *to, double band)
{
    double *clear = rb_trial_scratch(trial), *probe = clear + rb_state_size(trial);
    if (rb_edge_free(trial, from, to))
        return 1;
    double low = 0;
    double high = 1;
    memcpy(clear, from, rb_state_size(trial) * sizeof *from);
    /* Most blocked edges start in contact, so the first probe is the least move. */
    double t = (LEAST_MOVE + BRACKET) * band;
    while (t < high && high - low > BRACKET * band) {
        rb_interpolate(trial, from, to, t, probe);
        if (rb_edge_free(trial, clear, probe)) {
            low = t;
            memcpy(clear, probe, rb_state_size(trial) * sizeof *from);
        } else if (low == 0) {
            return 0;
        } else {
            high = t;
        }
        t = (low + high) / 2;
    }
    return low - BRACKET * band;
}

rb_reach rb_first_contact(rb_trial *trial, const double *from, const double *to, double *state)
{
    assert(state != from && state != to);
    const rb_problem *problem = trial->spec.problem;
    const double band = RB_CONTACT_BAND * problem->size / rb_problem_step_measure(problem, from, to);
    const double t = problem->contacts && problem->contacts->first_contact
                         ? problem->contacts->first_contact(trial->checker, from, to)
                         : bisect(trial, from, to, band);
    if (t >= 1) {
        memcpy(state, to, rb_state_size(trial) * sizeof *to);
        return RB_REACH_END;
    }
    if (!(t >= LEAST_MOVE * band))
        return RB_REACH_STUCK;
    rb_interpolate(trial, from, to, t, state);
    return RB_REACH_CONTACT;
}

double rb_displacement(const rb_trial *trial, const double *from, const double *to)
{
    const rb_problem *problem = trial->spec.problem;
    if (problem->contacts && problem->contacts->displacement)
        return problem->contacts->displacement(problem, from, to);
    return rb_problem_step_measure(problem, from, to);
}

void rb_closest_features(rb_trial *trial, const double *state, double within, rb_contacts *contacts)
{
    assert(rb_capabilities(trial) & RB_CONTACTS);
    trial->spec.problem->contacts->closest(trial->checker, state, within, contacts);
}
