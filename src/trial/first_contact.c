#include "trial/first_contact.h"

#include <string.h>

#include "trial/contacts.h"
#include "trial/trial.h"

/* Travels, in contact bands. Shorter moves than the least would heap up nodes at one spot. Bisection stops at
 * the bracket and backs off as much again, which leaves room to slide and is still within the band. */
static const double LEAST_MOVE = 2;
static const double BRACKET = 0.4;

rb_contact_finder rb_contact_finder_start(rb_trial *trial)
{
    rb_contact_finder finder = {.trial = trial, .clear = rb_state_new(trial)};
    finder.probe = rb_state_new(trial);
    return finder;
}

/* `band` is the contact band as a share of this edge. */
static double bisect(const rb_contact_finder *finder, const double *from, const double *to, double band)
{
    rb_trial *trial = finder->trial;
    if (rb_edge_free(trial, from, to))
        return 1;
    double low = 0;
    double high = 1;
    memcpy(finder->clear, from, rb_state_size(trial) * sizeof *from);
    /* Most blocked edges start in contact, so the first probe is the least move. */
    double t = (LEAST_MOVE + BRACKET) * band;
    while (t < high && high - low > BRACKET * band) {
        rb_interpolate(trial, from, to, t, finder->probe);
        if (rb_edge_free(trial, finder->clear, finder->probe)) {
            low = t;
            memcpy(finder->clear, finder->probe, rb_state_size(trial) * sizeof *from);
        } else if (low == 0) {
            return 0;
        } else {
            high = t;
        }
        t = (low + high) / 2;
    }
    return low - BRACKET * band;
}

rb_reach rb_first_contact(const rb_contact_finder *finder, const double *from, const double *to,
                          double *state)
{
    rb_trial *trial = finder->trial;
    const rb_problem *problem = trial->spec.problem;
    const double band = RB_CONTACT_BAND * problem->size / rb_step_measure(problem, from, to);
    const double t = problem->contacts && problem->contacts->first_contact
                         ? problem->contacts->first_contact(trial->checker, from, to)
                         : bisect(finder, from, to, band);
    if (t >= 1) {
        memcpy(state, to, rb_state_size(trial) * sizeof *to);
        return RB_REACH_END;
    }
    if (!(t >= LEAST_MOVE * band))
        return RB_REACH_STUCK;
    rb_interpolate(trial, from, to, t, state);
    return RB_REACH_CONTACT;
}
