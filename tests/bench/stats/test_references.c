/* Statistics against SciPy 1.10.1 and NumPy. Each table names the call that made it. */
#include "stats/distributions.h"
#include "stats/mean.h"
#include "stats/power_law.h"
#include "stats/proportion.h"
#include "stats/sample.h"
#include "support/suite.h"

#define assert_close(actual, expected) \
    ck_assert_double_eq_tol(actual, expected, 1e-7 * fabs(expected) + 1e-15)

static void assert_estimate(estimate e, double point, double low, double high)
{
    assert_close(e.point.value, point);
    assert_close(e.low.value, low);
    assert_close(e.high.value, high);
}

static const double skewed[] = {12, 3, 45, 7, 21, 9, 150, 4, 33, 16, 5, 64, 11, 27, 8, 19, 2, 88, 14, 6};

static sample skewed_sample(rb_store *store, double budget)
{
    observation seen[RB_COUNT_OF(skewed)];
    for (size_t i = 0; i < RB_COUNT_OF(skewed); i++)
        seen[i] = (observation){fmin(skewed[i], budget), skewed[i] < budget ? END_SOLVED : END_CENSORED};
    return sample_of(store, seen, RB_COUNT_OF(seen));
}

START_TEST(distributions)
{
    /* stats.beta.cdf(x, a, b) */
    assert_close(beta_cdf(0.3, 2, 5), 0.579825);
    assert_close(beta_cdf(0.9, 0.5, 0.5), 0.795167235301);
    assert_close(beta_cdf(0.5005, 5e5, 5e5), 0.841344746069);
    assert_close(beta_cdf(1e-6, 1, 1e6), 0.632120742768);
    /* stats.t.ppf(probability, degrees) */
    assert_close(student_quantile(0.975, 1), 12.7062047364);
    assert_close(student_quantile(0.975, 2), 4.30265272991);
    assert_close(student_quantile(0.025, 9), -2.26215716274);
    assert_close(student_quantile(0.975, 99), 1.98421695151);
    assert_close(student_quantile(0.975, 999999), 1.95996635682);
    /* stats.binom.cdf(successes, trials, chance) */
    assert_close(binomial_cdf(0, 5, 0.5), 0.03125);
    assert_close(binomial_cdf(39, 100, 0.5), 0.0176001001089);
    assert_close(binomial_cdf(249000, 1000000, 0.25), 0.0104695381629);
}

START_TEST(success_rates)
{
    /* stats.beta.ppf(0.025, k, n - k + 1) and stats.beta.ppf(0.975, k + 1, n - k) */
    assert_estimate(proportion_estimate(0, 10), 0, 0, 0.308497107819);
    assert_estimate(proportion_estimate(10, 10), 1, 0.691502892181, 1);
    assert_estimate(proportion_estimate(1, 1), 1, 0.025, 1);
    assert_estimate(proportion_estimate(35, 100), 0.35, 0.257293778531, 0.451849361824);
    assert_estimate(proportion_estimate(999990, 1000000), 0.99999, 0.999981609721, 0.999995204601);
}

START_TEST(quartiles)
{
    /* numpy.quantile(skewed, share), and the sorted values at the ranks of the next test */
    rb_store store = {0};
    const sample s = skewed_sample(&store, INFINITY);
    assert_estimate(sample_quantile_estimate(&s, 0.25), 6.75, 3, 12);
    assert_estimate(sample_quantile_estimate(&s, 0.5), 13, 7, 27);
    assert_estimate(sample_quantile_estimate(&s, 0.75), 28.5, 14, 88);
    rb_store_free(&store);
}

/* stats.binom.ppf(0.025, count, share) and stats.binom.ppf(0.975, count, share) + 1 */
static const struct {
    size_t count;
    double share, low, high;
} ranks[] = {{6, 0.25, 0, 5},     {6, 0.5, 1, 6},         {100, 0.25, 17, 35},   {100, 0.5, 40, 61},
             {100, 0.75, 66, 84}, {1000, 0.25, 223, 278}, {1000, 0.5, 469, 532}, {1000, 0.75, 723, 778}};

START_TEST(interval_ranks)
{
    rb_store store = {0};
    observation *seen = RB_NEW(&store, observation, ranks[_i].count);
    for (size_t i = 0; i < ranks[_i].count; i++)
        seen[i].spent = (double)(ranks[_i].count - i);
    const sample s = sample_of(&store, seen, ranks[_i].count);
    const estimate e = sample_quantile_estimate(&s, ranks[_i].share);
    ck_assert_double_eq(e.low.value, ranks[_i].low);
    ck_assert_double_eq(e.high.value, ranks[_i].high);
    ck_assert(!e.low.is_bound && !e.high.is_bound);
    rb_store_free(&store);
}

/* Each end is the outer of stats.t.interval's and mean - stats.sem(v) * T, where optimize.brentq solves
 * T + a T^2 / 3 + a^2 T^3 / 27 + a / 6 = +-stats.t.ppf(0.975, n - 1) with a = stats.skew(v) / sqrt(n). */
START_TEST(means)
{
    assert_estimate(mean_estimate((double[]){4, 5, 6, 7, 8}, 5), 6, 4.03675683852, 7.96324316148);
    assert_estimate(mean_estimate(skewed, RB_COUNT_OF(skewed)), 27.2, 10.1592145481, 98.0788882119);
    rb_store store = {0};
    const sample s = skewed_sample(&store, 30);
    assert_estimate(sample_mean_of_solved(&s), 10.9333333333, 6.91008271131, 15.779308992);
    assert_estimate(sample_mean_of_all(&s), 15.7, 10.7771178737, 20.8951191499);
    rb_store_free(&store);
}

START_TEST(exponent)
{
    /* stats.linregress(log(x), log(y)): slope +- stats.t.ppf(0.975, 2) * stderr */
    const growth_point points[] = {{5, estimate_of(0.8, 0.8, 0.8)},
                                   {20, estimate_of(2.1, 2.1, 2.1)},
                                   {200, estimate_of(30, 30, 30)},
                                   {1500, estimate_of(170, 170, 170)}};
    assert_estimate(power_law_fit(points, 4).exponent, 0.971042436895, 0.737465383112, 1.20461949068);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("references");
    TCase *cases = tcase_create("scipy");
    tcase_add_test(cases, distributions);
    tcase_add_test(cases, success_rates);
    tcase_add_test(cases, quartiles);
    tcase_add_loop_test(cases, interval_ranks, 0, RB_COUNT_OF(ranks));
    tcase_add_test(cases, means);
    tcase_add_test(cases, exponent);
    suite_add_tcase(suite, cases);
    return suite;
}
