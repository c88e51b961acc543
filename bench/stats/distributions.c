#include "stats/distributions.h"

#include <assert.h>
#include <math.h>

enum { MAX_TERMS = 100000, BISECTIONS = 64, CACHE_SLOTS = 1021 };

#define TINY 1e-300 /* takes the place of a zero divisor */

/* The coefficient d(index) of the continued fraction in DLMF 8.17.22. */
static double fraction_term(int index, double x, double a, double b)
{
    const double m = floor(index / 2.0);
    const double numerator = index % 2 ? -(a + m) * (a + b + m) : m * (b - m);
    return numerator * x / ((a + index - 1) * (a + index));
}

static double away_from_zero(double value)
{
    return fabs(value) < TINY ? TINY : value;
}

/* Evaluates that fraction by the modified Lentz method, in about sqrt(a + b) terms if x is below the mean. */
static double lower_tail(double x, double a, double b)
{
    double fraction = 1;
    double forward = 1;
    double backward = 0;
    for (int index = 1; index < MAX_TERMS; index++) {
        const double term = fraction_term(index, x, a, b);
        forward = away_from_zero(1 + term / forward);
        backward = 1 / away_from_zero(1 + term * backward);
        fraction *= forward * backward;
        if (fabs(forward * backward - 1) < 1e-15)
            break;
    }
    const double log_beta = lgamma(a) + lgamma(b) - lgamma(a + b);
    return exp(a * log(x) + b * log1p(-x) - log_beta) / (a * fraction);
}

double beta_cdf(double x, double a, double b)
{
    if (x <= 0 || x >= 1)
        return x <= 0 ? 0 : 1;
    return x < (a + 1) / (a + b + 2) ? lower_tail(x, a, b) : 1 - lower_tail(1 - x, b, a);
}

static double bisect_beta(double probability, double a, double b)
{
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS && high - low > 1e-13 * low; i++) {
        const double middle = (low + high) / 2;
        if (beta_cdf(middle, a, b) < probability)
            low = middle;
        else
            high = middle;
    }
    return (low + high) / 2;
}

/* Memoised, since thousands of cells with equal counts of trials ask for the same few quantiles. */
double beta_quantile(double probability, double a, double b)
{
    assert(probability >= 0 && probability <= 1);
    typedef struct cached_quantile {
        double probability, a, b, quantile;
    } cached_quantile;
    static _Thread_local cached_quantile cache[CACHE_SLOTS];
    const double hash = fabs(2 * probability + 62 * a + 2 * b);
    cached_quantile *slot = &cache[isfinite(hash) ? (size_t)fmod(hash, CACHE_SLOTS) : 0];
    if (slot->probability != probability || slot->a != a || slot->b != b)
        *slot = (cached_quantile){probability, a, b, bisect_beta(probability, a, b)};
    return slot->quantile;
}

double binomial_cdf(size_t successes, size_t trials, double chance)
{
    if (successes >= trials)
        return 1;
    return beta_cdf(1 - chance, (double)(trials - successes), (double)successes + 1);
}

double student_quantile(double probability, double degrees_of_freedom)
{
    /* t^2 / (t^2 + degrees of freedom) has a beta distribution. */
    const double x = beta_quantile(fabs(2 * probability - 1), 0.5, degrees_of_freedom / 2);
    return copysign(sqrt(degrees_of_freedom * x / (1 - x)), probability - 0.5);
}
