#include <math.h>

#include "speed/support/rows.h"
#include "support/suite.h"

#define SAMPLES(array) ((samples){array, RB_COUNT_OF(array)})

START_TEST(noise_that_a_round_shares_cancels_in_a_ratio)
{
    const double ours[] = {1, 9, 2, 30, 4, 7, 5}, peer[] = {4, 36, 8, 120, 16, 28, 20};
    const speed_figure ratio = ratio_figure(SAMPLES(peer), SAMPLES(ours));
    ck_assert(ratio.low == 4 && ratio.value == 4 && ratio.high == 4);
}
END_TEST

START_TEST(failed_rounds_raise_the_median_or_leave_no_ratio)
{
    const double some[] = {1, INFINITY, 2, 3}, most[] = {1, INFINITY, INFINITY, INFINITY};
    ck_assert_double_eq(median_figure(SAMPLES(some)).value, 2.5);
    ck_assert_double_nan(median_figure(SAMPLES(some)).low);
    ck_assert_double_nan(ratio_figure(SAMPLES(most), SAMPLES(some)).value);
}
END_TEST

START_TEST(the_interval_of_a_median_is_that_of_the_order_statistics)
{
    /* Of 101 values, the binomial 95% interval runs from the 41st to the 61st. */
    double values[101];
    for (size_t i = 0; i < RB_COUNT_OF(values); i++)
        values[i] = (double)(i * 37 % 101 + 1);
    const speed_figure median = median_figure(SAMPLES(values));
    ck_assert_double_eq(median.value, 51);
    ck_assert_double_eq_tol(median.low, 41, 1.5);
    ck_assert_double_eq_tol(median.high, 61, 1.5);
}
END_TEST

START_TEST(a_power_law_gives_back_its_exponent)
{
    const double sizes[] = {4, 16, 100}, small[] = {24}, middle[] = {192}, large[] = {3000};
    const samples series[] = {SAMPLES(small), SAMPLES(middle), SAMPLES(large)};
    ck_assert_double_eq_tol(exponent_figure(sizes, series, 3).value, 1.5, 1e-12);
}
END_TEST

START_TEST(a_verdict_needs_the_whole_interval)
{
    const speed_figure measured = {11, 9, 13};
    ck_assert_str_eq(goal_verdict(AT_LEAST(8), measured), "met");
    ck_assert_str_eq(goal_verdict(AT_LEAST(10), measured), "unclear");
    ck_assert_str_eq(goal_verdict(AT_LEAST(14), measured), "missed");
    ck_assert_str_eq(goal_verdict(AT_MOST(14), measured), "met");
    ck_assert_str_eq(goal_verdict(AT_MOST(8), measured), "missed");
    ck_assert_str_eq(goal_verdict(AT_LEAST(1), (speed_figure){11, NAN, NAN}), "unclear");
}
END_TEST

static double turn_taken(void *context, size_t round)
{
    (void)round;
    return ++*(int *)context;
}

START_TEST(sides_share_each_round_and_vary_in_order)
{
    rb_store store = {0};
    int turns = 0, first_led = 0;
    speed_side sides[] = {{turn_taken, &turns}, {turn_taken, &turns}};
    const samples *seconds = measure_sides(&store, sides, 2, 100);
    for (int round = 0; round < 100; round++) {
        const double first = seconds[0].values[round], second = seconds[1].values[round];
        ck_assert_double_eq(first + second, 4 * round + 3);
        first_led += first < second;
    }
    ck_assert(first_led > 30 && first_led < 70);
    rb_store_free(&store);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("speed figures");
    TCase *tests = tcase_create("figures");
    tcase_add_test(tests, noise_that_a_round_shares_cancels_in_a_ratio);
    tcase_add_test(tests, failed_rounds_raise_the_median_or_leave_no_ratio);
    tcase_add_test(tests, the_interval_of_a_median_is_that_of_the_order_statistics);
    tcase_add_test(tests, a_power_law_gives_back_its_exponent);
    tcase_add_test(tests, a_verdict_needs_the_whole_interval);
    tcase_add_test(tests, sides_share_each_round_and_vary_in_order);
    suite_add_tcase(suite, tests);
    return suite;
}
