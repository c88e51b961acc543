/* Failed trials, in cases small enough to check by counting. */
#include "stats/mean.h"
#include "stats/power_law.h"
#include "stats/sample.h"
#include "support/suite.h"

static rb_store store;

static void free_store(void)
{
    rb_store_free(&store);
}

/* A letter for each trial: solved, censored or never. The trials spent 1, 2, 3 and so on. */
static sample sample_from(const char *ends)
{
    static const trial_end by_letter[] = {['s'] = END_SOLVED, ['c'] = END_CENSORED, ['n'] = END_NEVER};
    observation *seen = RB_NEW(&store, observation, strlen(ends));
    for (size_t i = 0; ends[i]; i++)
        seen[i] = (observation){i + 1.0, by_letter[(int)ends[i]]};
    return sample_of(&store, seen, strlen(ends));
}

static void assert_amount(amount actual, amount expected)
{
    ck_assert_double_eq(actual.value, expected.value);
    ck_assert_int_eq(actual.is_bound, expected.is_bound);
}

/* The interval of a median of 9 runs from rank 2 to rank 8. */
static const struct {
    const char *ends;
    estimate median;
} medians[] = {
    {"ssssssssc", {{5, false}, {2, false}, {8, false}}},
    {"ssssscccc", {{5, false}, {2, false}, {8, true}}},
    {"ssssccccc", {{5, true}, {2, false}, {8, true}}},
    {"ccccccccc", {{5, true}, {2, true}, {8, true}}},
    {"cssssssss", {{5, true}, {2, true}, {9, false}}}, /* stopped early: the median is from 5 to 6 */
    {"nssssssss", {{6, false}, {3, false}, {9, false}}},
    {"nnnnnssss", {{INFINITY, false}, {7, false}, {INFINITY, false}}},
    {"sscc", {{2.5, true}, {0, false}, {4, true}}},
    {"ssnn", {{INFINITY, false}, {0, false}, {INFINITY, false}}},
    {"sssss", {{3, false}, {0, false}, {5, true}}}, /* too few for an interval */
    {"s", {{1, false}, {0, false}, {1, true}}},
};

START_TEST(median_is_a_number_only_if_no_failure_could_move_it)
{
    const sample s = sample_from(medians[_i].ends);
    const estimate e = sample_quantile_estimate(&s, 0.5);
    assert_amount(e.point, medians[_i].median.point);
    assert_amount(e.low, medians[_i].median.low);
    assert_amount(e.high, medians[_i].median.high);
}

START_TEST(mean_of_all_is_a_bound_or_infinite_after_a_failure)
{
    const sample whole = sample_from("sss"), censored = sample_from("ssc"), crashed = sample_from("nss");
    assert_amount(sample_mean_of_all(&whole).point, (amount){2, false});
    assert_amount(sample_mean_of_all(&censored).point, (amount){2, true});
    ck_assert(sample_mean_of_all(&censored).high.is_bound);
    assert_amount(sample_mean_of_all(&crashed).point, (amount){INFINITY, false});
    assert_amount(sample_mean_of_solved(&crashed).point, (amount){2.5, false});
}

static bracket restricted(const char *ends, double limit)
{
    const sample s = sample_from(ends);
    return sample_mean_restricted(&s, limit);
}

START_TEST(restricted_mean_is_a_range_only_if_a_trial_stopped_below_the_limit)
{
    ck_assert(restricted("sssc", 4).least == 2.5 && restricted("sssc", 4).most == 2.5);
    ck_assert(restricted("nsss", 3).least == 2.75 && restricted("nsss", 3).most == 2.75);
    ck_assert(restricted("csss", 9).least == 2.5 && restricted("csss", 9).most == 4.5);
    ck_assert(restricted("sssc", INFINITY).least == 2.5 && isinf(restricted("sssc", INFINITY).most));
    /* Four failures leave room for a success rate of 60%, and those trials may take no time. */
    ck_assert_double_eq_tol(restricted("nnnn", 1).low, pow(0.025, 0.25), 1e-9);
    ck_assert_double_eq(restricted("nnnn", 1).high, 1);
}

START_TEST(too_few_values_give_no_number)
{
    const sample none = sample_from(""), failed = sample_from("cn"), one = sample_from("s");
    ck_assert_double_nan(sample_quantile_estimate(&none, 0.5).point.value);
    ck_assert_double_nan(sample_mean_of_solved(&failed).point.value);
    ck_assert_double_nan(sample_mean_of_solved(&one).high.value);
    ck_assert_double_eq(mean_estimate((double[]){0.1, 0.1, 0.1}, 3).high.value, 0.1);
}

START_TEST(fit_leaves_out_bounds_and_zeros)
{
    const growth_point points[] = {{1, estimate_of(3, 3, 3)},
                                   {10, estimate_of(300, 30, 3000)},
                                   {100, {{500, true}, {500, true}, {500, true}}},
                                   {1000, estimate_of(INFINITY, 1, INFINITY)},
                                   {0, estimate_of(1, 1, 1)}};
    const power_law law = power_law_fit(points, 5);
    ck_assert(law.fitted == 2 && law.censored == 2 && law.unusable == 1);
    ck_assert_double_eq_tol(law.exponent.point.value, 2, 1e-12);
    ck_assert_double_eq_tol(law.exponent.low.value, 1, 1e-12);
    ck_assert_double_eq_tol(law.exponent.high.value, 3, 1e-12);
    ck_assert_double_nan(power_law_fit(points + 1, 4).exponent.point.value);
}

START_TEST(open_interval_of_a_point_opens_the_exponents)
{
    const growth_point points[] = {{1, estimate_of(1, 1, 1)}, {10, {{10, false}, {1, false}, {20, true}}}};
    const estimate exponent = power_law_fit(points, 2).exponent;
    ck_assert_double_eq_tol(exponent.low.value, 0, 1e-12);
    ck_assert_double_eq(exponent.high.value, INFINITY);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("censoring");
    TCase *cases = tcase_create("by hand");
    tcase_add_checked_fixture(cases, NULL, free_store);
    tcase_add_loop_test(cases, median_is_a_number_only_if_no_failure_could_move_it, 0, RB_COUNT_OF(medians));
    tcase_add_test(cases, mean_of_all_is_a_bound_or_infinite_after_a_failure);
    tcase_add_test(cases, restricted_mean_is_a_range_only_if_a_trial_stopped_below_the_limit);
    tcase_add_test(cases, too_few_values_give_no_number);
    tcase_add_test(cases, fit_leaves_out_bounds_and_zeros);
    tcase_add_test(cases, open_interval_of_a_point_opens_the_exponents);
    suite_add_tcase(suite, cases);
    return suite;
}
