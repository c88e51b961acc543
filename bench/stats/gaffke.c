#include "stats/gaffke.h"

#include <assert.h>

#include "base/store.h"
#include "stats/estimate.h"

/* Dirichlet weights are exponential variables over their sum. So the bound needs the chance that a sum of
 * terms, each times its own exponential variable, is below 0. That is computed exactly, in quadratic time,
 * for up to MOST_EXACT_TERMS, and approximately for more. */
enum { MOST_EXACT_TERMS = 128, MOST_STEPS = 100 };

/* Varsi's recurrence for the share of a simplex that lies on one side of a plane. */
static double exact_chance(const double *terms, size_t count)
{
    double positive[MOST_EXACT_TERMS], share[MOST_EXACT_TERMS + 1] = {1};
    size_t positives = 0;
    for (size_t i = 0; i < count; i++)
        if (terms[i] > 0)
            positive[positives++] = terms[i];
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < positives && terms[i] < 0; k++)
            share[k + 1] += (share[k] - share[k + 1]) * (terms[i] / (terms[i] - positive[k]));
    return share[positives];
}

typedef struct saddlepoint {
    double at, curvature;
} saddlepoint;

/* The minimum of the cumulant generating function, by Newton's method kept between its two poles. */
static saddlepoint find_saddlepoint(const double *terms, size_t count, double low, double high)
{
    saddlepoint s = {0};
    for (int step = 0; step < MOST_STEPS; step++) {
        double slope = 0;
        s.curvature = 0;
        for (size_t i = 0; i < count; i++) {
            const double tilted = terms[i] / (1 - s.at * terms[i]);
            slope += tilted;
            s.curvature += tilted * tilted;
        }
        if (slope * slope < 1e-18 * s.curvature)
            break;
        if (slope < 0)
            low = s.at;
        else
            high = s.at;
        const double next = s.at - slope / s.curvature;
        s.at = low < next && next < high ? next : (low + high) / 2;
    }
    return s;
}

/* Barndorff-Nielsen's r* saddlepoint approximation. Some term must be negative. */
static double approximate_chance(const double *terms, size_t count)
{
    double least = 0, most = 0;
    for (size_t i = 0; i < count; i++) {
        least = terms[i] < least ? terms[i] : least;
        most = terms[i] > most ? terms[i] : most;
    }
    assert(least < 0);
    if (most == 0)
        return 1;
    const saddlepoint s = find_saddlepoint(terms, count, 1 / least, 1 / most);
    double minus_cumulant = 0;
    for (size_t i = 0; i < count; i++)
        minus_cumulant += log1p(-s.at * terms[i]);
    /* The formula is singular at the sum's mean, which is far from either tail. */
    if (minus_cumulant < 1e-6)
        return 0.5;
    const double signed_root = copysign(sqrt(2 * minus_cumulant), s.at);
    const double r_star = signed_root + log(s.at * sqrt(s.curvature) / signed_root) / signed_root;
    return erfc(-r_star / M_SQRT2) / 2;
}

/* `terms` has room for the units and one more. */
static bool exceeds(const unit_totals *units, double ratio, double *terms)
{
    assert(ratio > 0 && units->largest_denominator > 0);
    const size_t count = units->count + 1;
    for (size_t i = 0; i < units->count; i++)
        terms[i] = units->numerators[i] - ratio * units->denominators[i];
    terms[units->count] = -ratio * units->largest_denominator;
    const double chance =
        count <= MOST_EXACT_TERMS ? exact_chance(terms, count) : approximate_chance(terms, count);
    return chance <= INTERVAL_TAIL;
}

bool gaffke_exceeds(const unit_totals *units, double ratio)
{
    rb_store scratch = {0};
    const bool above = exceeds(units, ratio, RB_NEW(&scratch, double, units->count + 1));
    rb_store_free(&scratch);
    return above;
}

/* Inverts the test by bisection. */
double gaffke_lower_bound(const unit_totals *units)
{
    double top = 0, bottom = units->largest_denominator;
    for (size_t i = 0; i < units->count; i++) {
        top += units->numerators[i];
        bottom += units->denominators[i];
    }
    rb_store scratch = {0};
    double *terms = RB_NEW(&scratch, double, units->count + 1);
    double low = 0, high = top / bottom;
    for (int step = 0; step < MOST_STEPS && high - low > 1e-10 * high; step++) {
        const double middle = (low + high) / 2;
        if (exceeds(units, middle, terms))
            low = middle;
        else
            high = middle;
    }
    rb_store_free(&scratch);
    return low;
}
