#include "stats/mean.h"

#include <assert.h>

#include "base/store.h"
#include "stats/distributions.h"
#include "stats/order.h"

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
    return (moments){.mean = mean,
                     .deviation = sqrt(squares / (n - 1)),
                     .skewness = squares > 0 ? cubes / n / pow(squares / n, 1.5) : 0,
                     .least = least};
}

/* Inverts Hall's cubic transformation, to give the quantile of the studentised mean that corresponds to a
 * symmetric one. This form does not divide by the skewness, which may be zero. */
static double skewed_quantile(double quantile, double skewness, double n)
{
    const double shift = skewness / (6 * sqrt(n));
    const double root = cbrt(1 + 6 * shift * (quantile - shift));
    return 3 * (quantile - shift) / (root * root + root + 1);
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

/* The delta method: to first order, the ratio has the error of the mean of its linearised values. */
estimate ratio_of_paired_means(const double *top, const double *bottom, size_t count)
{
    double top_sum = 0, bottom_sum = 0, least = 0;
    for (size_t i = 0; i < count; i++) {
        top_sum += top[i];
        bottom_sum += bottom[i];
        least = fmin(least, fmin(top[i], bottom[i]));
    }
    if (bottom_sum == 0)
        return no_estimate();
    const double ratio = top_sum / bottom_sum;
    if (count < 2)
        return estimate_of(ratio, NAN, NAN);
    rb_store scratch = {0};
    double *linearised = RB_NEW(&scratch, double, count);
    for (size_t i = 0; i < count; i++)
        linearised[i] = ratio + (top[i] - ratio * bottom[i]) * (double)count / bottom_sum;
    const estimate e = mean_estimate(linearised, count);
    rb_store_free(&scratch);
    const double low = fmin(e.low.value, ratio);
    return estimate_of(ratio, least < 0 ? low : fmax(low, 0), fmax(e.high.value, ratio));
}

/* Bonett's interval is normal in the log of the variance. It takes the kurtosis about a trimmed mean, and the
 * share that it trims from each end, 1 / (2 sqrt(n - 4)), needs five values. */
estimate deviation_estimate(const double *ascending, size_t count)
{
    assert(is_ascending(ascending, count));
    if (count < 2)
        return no_estimate();
    const double n = (double)count, deviation = moments_of(ascending, count).deviation;
    if (count < 5 || deviation == 0)
        return estimate_of(deviation, NAN, NAN);
    const size_t trimmed = (size_t)(n / (2 * sqrt(n - 4)));
    const double centre = moments_of(ascending + trimmed, count - 2 * trimmed).mean;
    double fourth_powers = 0;
    for (size_t i = 0; i < count; i++)
        fourth_powers += pow(ascending[i] - centre, 4);
    const double kurtosis = n * fourth_powers / pow(deviation * deviation * (n - 1), 2);
    const double correction = n / (n - NORMAL_QUANTILE);
    const double margin = NORMAL_QUANTILE * correction * sqrt((kurtosis - (n - 3) / n) / (n - 1));
    return estimate_of(deviation, deviation * fmin(1, sqrt(correction * exp(-margin))),
                       deviation * sqrt(correction * exp(margin)));
}
