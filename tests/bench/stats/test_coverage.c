/* How often each 95% interval holds the truth, in seeded simulation. docs/reference/statistics.md quotes the
 * shares, which this program prints when SHOW_COVERAGE is set. */
#include <stdio.h>
#include <stdlib.h>

#include "base/random.h"
#include "stats/power_law.h"
#include "stats/proportion.h"
#include "stats/sample.h"
#include "support/suite.h"

enum { REPEATS = 2000 };

static bool covers(estimate e, double truth)
{
    return e.low.value <= truth && (e.high.is_bound || truth <= e.high.value);
}

static double lognormal(rb_rng *rng, double sigma)
{
    return exp(sigma * rb_rng_normal(rng));
}

/* A trial needs 1 second in the median. Under a cap on iterations, whose cost varies from trial to trial, a
 * censored trial may have taken less time than a solved one. */
static sample simulate(rb_store *store, rb_rng *rng, size_t trials, double sigma, double iteration_cap)
{
    observation *seen = RB_NEW(store, observation, trials);
    for (size_t i = 0; i < trials; i++) {
        const double iterations = lognormal(rng, 0.8 * sigma);
        seen[i] = (observation){fmin(iterations, iteration_cap) * lognormal(rng, 0.6 * sigma),
                                iterations < iteration_cap ? END_SOLVED : END_CENSORED};
    }
    return sample_of(store, seen, trials);
}

static bool rate_covers(rb_store *store, rb_rng *rng, size_t trials, double rate)
{
    (void)store;
    size_t solved = 0;
    for (size_t i = 0; i < trials; i++)
        solved += rb_rng_unit(rng) < rate;
    return covers(proportion_estimate(solved, trials), rate);
}

static bool median_covers(rb_store *store, rb_rng *rng, size_t trials, double iteration_cap)
{
    const sample s = simulate(store, rng, trials, 1, iteration_cap);
    return covers(sample_quantile_estimate(&s, 0.5), 1);
}

static bool mean_covers(rb_store *store, rb_rng *rng, size_t trials, double sigma)
{
    const sample s = simulate(store, rng, trials, sigma, INFINITY);
    return covers(sample_mean_of_all(&s), exp(sigma * sigma / 2));
}

static bool exponent_covers(rb_store *store, rb_rng *rng, size_t trials, double sizes)
{
    growth_point points[8];
    for (int i = 0; i < (int)sizes; i++) {
        const sample s = simulate(store, rng, trials, 1, INFINITY);
        const estimate e = sample_quantile_estimate(&s, 0.5);
        const double x = pow(4, i), scale = pow(x, 1.5);
        points[i] =
            (growth_point){x, estimate_of(scale * e.point.value, scale * e.low.value, scale * e.high.value)};
    }
    return covers(power_law_fit(points, (size_t)sizes).exponent, 1.5);
}

/* `least` lies three standard errors of the simulation below 95%, and lower for the approximate interval of
 * a mean. `most` catches an interval that is needlessly wide. */
static const struct {
    const char *name;
    bool (*trial)(rb_store *, rb_rng *, size_t, double);
    size_t trials;
    double setting, least, most;
} studies[] = {
    {"success, rate", rate_covers, 100, 0.35, 0.935, 0.98},
    {"success, rate", rate_covers, 20, 0.95, 0.935, 0.995},
    {"median, iteration cap", median_covers, 10, INFINITY, 0.935, 0.99},
    {"median, iteration cap", median_covers, 100, INFINITY, 0.935, 0.98},
    {"median, iteration cap", median_covers, 100, 2, 0.935, 0.998},
    {"mean, sigma", mean_covers, 20, 1, 0.90, 0.98},
    {"mean, sigma", mean_covers, 100, 1, 0.93, 0.98},
    {"mean, sigma", mean_covers, 100, 2, 0.85, 0.98},
    {"exponent, sizes", exponent_covers, 30, 2, 0.935, 0.99},
    {"exponent, sizes", exponent_covers, 30, 5, 0.935, 0.998},
};

START_TEST(intervals_cover)
{
    rb_rng rng = rb_rng_seeded(_i);
    int held = 0;
    for (int i = 0; i < REPEATS; i++) {
        rb_store store = {0};
        held += studies[_i].trial(&store, &rng, studies[_i].trials, studies[_i].setting);
        rb_store_free(&store);
    }
    const double share = (double)held / REPEATS;
    if (getenv("SHOW_COVERAGE"))
        fprintf(stderr, "%s %g, %zu trials: %.1f%%\n", studies[_i].name, studies[_i].setting,
                studies[_i].trials, 100 * share);
    ck_assert_double_ge(share, studies[_i].least);
    ck_assert_double_le(share, studies[_i].most);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("coverage");
    TCase *cases = tcase_create("simulation");
    tcase_add_loop_test(cases, intervals_cover, 0, RB_COUNT_OF(studies));
    suite_add_tcase(suite, cases);
    return suite;
}
