#include "speed/support/figures.h"

#include <assert.h>
#include <math.h>

#include "base/random.h"
#include "stats/order.h"

/* Each tail holds 2.5% of the resamples. */
enum { RESAMPLES = 2000, TAIL = RESAMPLES / 40 };

/* A figure as a function of the medians of several series. */
typedef struct figure_formula {
    double (*apply)(const struct figure_formula *self, const double medians[]);
    const samples *series;
    size_t series_count;
    const double *sizes; /* of each series, for a slope */
} figure_formula;

static double apply_to_rounds(const figure_formula *f, const size_t rounds[])
{
    rb_store store = {0};
    const size_t count = f->series[0].count;
    double *picked = RB_NEW(&store, double, count);
    double *medians = RB_NEW(&store, double, f->series_count);
    for (size_t s = 0; s < f->series_count; s++) {
        for (size_t i = 0; i < count; i++)
            picked[i] = f->series[s].values[rounds[i]];
        sort_ascending(picked, count);
        medians[s] = median_of_sorted(picked, count);
    }
    const double value = f->apply(f, medians);
    rb_store_free(&store);
    return value;
}

/* False if failed rounds leave the figure undefined in some resample. */
static bool resample(const figure_formula *f, size_t rounds[], double values[RESAMPLES])
{
    const size_t count = f->series[0].count;
    rb_rng rng = rb_rng_seeded(1);
    for (size_t r = 0; r < RESAMPLES; r++) {
        for (size_t i = 0; i < count; i++)
            rounds[i] = rb_rng_below(&rng, count);
        values[r] = apply_to_rounds(f, rounds);
        if (isnan(values[r]))
            return false;
    }
    return true;
}

static speed_figure bootstrap(const figure_formula *f)
{
    rb_store store = {0};
    const size_t count = f->series[0].count;
    for (size_t s = 0; s < f->series_count; s++)
        assert(count > 0 && f->series[s].count == count);
    size_t *rounds = RB_NEW(&store, size_t, count);
    for (size_t i = 0; i < count; i++)
        rounds[i] = i;
    speed_figure result = {.value = apply_to_rounds(f, rounds), .low = NAN, .high = NAN};
    double values[RESAMPLES];
    if (count >= MIN_ROUNDS_FOR_INTERVAL && resample(f, rounds, values)) {
        sort_ascending(values, RESAMPLES);
        result.low = values[TAIL];
        result.high = values[RESAMPLES - 1 - TAIL];
    }
    rb_store_free(&store);
    return result;
}

static double only_median(const figure_formula *self, const double medians[])
{
    (void)self;
    return medians[0];
}

static double quotient(const figure_formula *self, const double medians[])
{
    (void)self;
    return isfinite(medians[0]) && isfinite(medians[1]) ? medians[0] / medians[1] : NAN;
}

static double log_slope(const figure_formula *self, const double medians[])
{
    double centre = 0, covariance = 0, variance = 0;
    for (size_t i = 0; i < self->series_count; i++)
        centre += log(self->sizes[i]) / (double)self->series_count;
    for (size_t i = 0; i < self->series_count; i++) {
        const double x = log(self->sizes[i]) - centre;
        covariance += x * log(medians[i]);
        variance += x * x;
    }
    return isfinite(covariance) ? covariance / variance : NAN;
}

speed_figure exact_figure(double value)
{
    return (speed_figure){.value = value, .low = value, .high = value};
}

speed_figure median_figure(samples of)
{
    return bootstrap(&(figure_formula){only_median, .series = &of, .series_count = 1});
}

speed_figure ratio_figure(samples above, samples below)
{
    return bootstrap(&(figure_formula){quotient, .series = (samples[]){above, below}, .series_count = 2});
}

speed_figure exponent_figure(const double sizes[], const samples at_size[], size_t size_count)
{
    return bootstrap(
        &(figure_formula){log_slope, .series = at_size, .series_count = size_count, .sizes = sizes});
}
