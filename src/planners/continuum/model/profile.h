/* Curvature or torsion along one segment, given by five points. Between them it is the quartic through all
 * five, so arcs and cubic spirals are exact. */
#ifndef RB_PLANNERS_CONTINUUM_MODEL_PROFILE_H
#define RB_PLANNERS_CONTINUUM_MODEL_PROFILE_H

#include <stdbool.h>

enum { RB_PROFILE_POINTS = 5 };

typedef struct rb_profile {
    double at[RB_PROFILE_POINTS]; /* shares of the segment's length, rising from 0 to 1 */
    double value[RB_PROFILE_POINTS];
} rb_profile;

/* A profile in the form that is cheap to evaluate: the coefficients of 1, u, ... u^4. */
typedef struct rb_quartic {
    double of[RB_PROFILE_POINTS];
} rb_quartic;

rb_profile rb_profile_constant(double value);
rb_quartic rb_profile_quartic(const rb_profile *profile);
/* A bound on the magnitude, between the points too. Never too low, and at most a few percent high. */
double rb_profile_peak(const rb_profile *profile);
bool rb_profile_is_constant(const rb_profile *profile);

/* The paper's operator b: slides an inner point along. False, with no change, if it would crowd another. */
bool rb_profile_slide(rb_profile *profile, int point, double by);

static inline double rb_quartic_at(const rb_quartic *q, double u)
{
    return q->of[0] + u * (q->of[1] + u * (q->of[2] + u * (q->of[3] + u * q->of[4])));
}

#endif
