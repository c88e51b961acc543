#include "stats/mean.h"

#include "stats/distributions.h"

typedef struct moments {
    double mean, deviation, skewness, least;
} moments;

static moments moments_of(const double *values, size_t count)
{
    const double n = (double)count;
    /* Summing differences from the first value keeps the mean of equal values exact. */
    double excess = 0;
    double least = values[0];
    for (size_t i = 0; i < count; i++) {
        excess += values[i] - values[0];
        least = fmin(least, values[i]);
    }
    const double mean = values[0] + excess / n;

    double squares = 0;
    double cubes = 0;
    for (size_t i = 0; i < count; i++) {
        const double offset = values[i] - mean;
        squares += offset * offset;
        cubes += offset * offset * offset;
    }
    return (moments){mean, sqrt(squares / (n - 1)), squares > 0 ? cubes / n / pow(squares / n, 1.5) : 0,
                     least};
}

/* Inverts Hall's cubic: the studentised mean that a symmetric quantile stands for. Written without a
 * division by the skewness, which may be zero. */
static double skewed_quantile(double quantile, double skewness, double n)
{
    const double lean = skewness / (6 * sqrt(n));
    const double root = cbrt(1 + 6 * lean * (quantile - lean));
    return 3 * (quantile - lean) / (root * root + root + 1);
}

estimate mean_estimate(const double *values, size_t count)
{
    if (count < 2)
        return count ? estimate_of(values[0], NAN, NAN) : no_estimate();
    const double n = (double)count;
    const moments m = moments_of(values, count);
    const double standard_error = m.deviation / sqrt(n);
    const double t = student_quantile(1 - INTERVAL_TAIL, n - 1);
    const double low = m.mean - standard_error * fmax(t, skewed_quantile(t, m.skewness, n));
    const double high = m.mean - standard_error * fmin(-t, skewed_quantile(-t, m.skewness, n));
    return estimate_of(m.mean, m.least >= 0 ? fmax(low, 0) : low, high);
}
