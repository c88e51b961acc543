#include "run/machine/cpu_usage.h"

#include "base/clock.h"
#include "rrtbench/solve.h"
#include "support/suite.h"

START_TEST(others_get_what_was_busy_and_not_ours)
{
    const cpu_usage before = {.busy = 100, .idle = 500, .own = 1};
    ck_assert_double_eq_tol(cpu_share_of_others(before, (cpu_usage){130, 510, 11}), 0.5, 0.001);
    ck_assert_double_eq(cpu_share_of_others(before, (cpu_usage){110, 530, 11}), 0);
    /* One stray tick in a short run, and a system that keeps no accounts. */
    ck_assert_double_eq(cpu_share_of_others(before, (cpu_usage){100.02, 500, 1.01}), 0);
    ck_assert_double_eq(cpu_share_of_others((cpu_usage){0}, (cpu_usage){.own = 5}), 0);
}
END_TEST

START_TEST(our_own_work_is_in_both_accounts)
{
    const cpu_usage before = cpu_usage_now();
    for (const double until = rb_cpu_clock() + 0.1; rb_cpu_clock() < until;)
        continue;
    const cpu_usage after = cpu_usage_now();
    ck_assert_double_gt(after.own, before.own);
    ck_assert(after.busy > before.busy || after.busy + after.idle == 0);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("CPU usage");
    TCase *tests = tcase_create("CPU usage");
    tcase_add_test(tests, others_get_what_was_busy_and_not_ours);
    tcase_add_test(tests, our_own_work_is_in_both_accounts);
    suite_add_tcase(suite, tests);
    return suite;
}
