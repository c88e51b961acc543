/* The rules of docs/reference/claims.md, case by case. */
#include "report/claims/verdict.h"
#include "support/suite.h"

#define RATIO(value, side) \
    { \
        EXPECT_RATIO, {value, side, false}, -INFINITY, INFINITY \
    }
#define DIRECTION(side) \
    { \
        EXPECT_DIRECTION, {NAN, side, false}, -INFINITY, INFINITY \
    }
#define RANGE(least, most) \
    { \
        EXPECT_RANGE, {NAN, BOUND_NONE, false}, least, most \
    }
#define KNOWN(low, value, high) \
    { \
        low, value, value, high \
    }

static const struct {
    expectation expected;
    bracket ours;
    claim_verdict verdict;
} cases[] = {
    {RATIO(0.4, BOUND_NONE), KNOWN(0.3, 0.5, 0.7), CLAIM_REPRODUCED},
    {RATIO(0.4, BOUND_NONE), KNOWN(0.3, 0.61, 0.9), CLAIM_SAME_DIRECTION},
    {RATIO(0.4, BOUND_NONE), KNOWN(0.1, 0.2, 0.3), CLAIM_SAME_DIRECTION},
    {RATIO(0.4, BOUND_NONE), KNOWN(0.1, 0.4, 1.1), CLAIM_INCONCLUSIVE},
    {RATIO(0.4, BOUND_NONE), KNOWN(1.1, 1.2, 1.3), CLAIM_CONTRADICTED},
    {RATIO(2.5, BOUND_NONE), KNOWN(1.5, 2, 3), CLAIM_REPRODUCED},
    {RATIO(2.5, BOUND_NONE), KNOWN(0.3, 0.4, 0.5), CLAIM_CONTRADICTED},
    /* A small effect has a small tolerance. */
    {RATIO(1.12, BOUND_NONE), KNOWN(1.1, 1.2, 1.3), CLAIM_REPRODUCED},
    {RATIO(1.12, BOUND_NONE), KNOWN(1.3, 1.4, 1.5), CLAIM_SAME_DIRECTION},
    /* A bound of ours cannot match a number, but can match a bound. */
    {RATIO(0.4, BOUND_NONE), {0, 0, 0.4, 0.5}, CLAIM_SAME_DIRECTION},
    {RATIO(0.02, BOUND_BELOW), {0, 0, 0.001, 0.002}, CLAIM_REPRODUCED},
    {RATIO(0.02, BOUND_BELOW), {0, 0, 0.1, 0.2}, CLAIM_SAME_DIRECTION},
    {RATIO(0.02, BOUND_BELOW), {0, 0, 3, 4}, CLAIM_INCONCLUSIVE},
    {RATIO(50, BOUND_ABOVE), {60, 70, INFINITY, INFINITY}, CLAIM_REPRODUCED},
    {DIRECTION(BOUND_BELOW), KNOWN(0.9, 0.95, 0.99), CLAIM_REPRODUCED},
    {DIRECTION(BOUND_ABOVE), KNOWN(0.9, 0.95, 0.99), CLAIM_CONTRADICTED},
    {DIRECTION(BOUND_ABOVE), KNOWN(1, 1, 1), CLAIM_INCONCLUSIVE},
    {DIRECTION(BOUND_BELOW), {0, 0, INFINITY, INFINITY}, CLAIM_INCONCLUSIVE},
    {DIRECTION(BOUND_BELOW), {NAN, NAN, NAN, NAN}, CLAIM_INCONCLUSIVE},
    {RANGE(0.5, 2), KNOWN(0.6, 1, 1.9), CLAIM_REPRODUCED},
    {RANGE(0.5, 2), KNOWN(0.4, 1, 1.9), CLAIM_INCONCLUSIVE},
    {RANGE(0.5, 2), KNOWN(2.1, 3, 4), CLAIM_CONTRADICTED},
    {RANGE(-INFINITY, 5000), {4000, 4000, INFINITY, INFINITY}, CLAIM_INCONCLUSIVE},
    {RANGE(-INFINITY, 5000), {5000, 5000, INFINITY, INFINITY}, CLAIM_CONTRADICTED},
    {RANGE(-INFINITY, 5000), KNOWN(5000, 5000, 5000), CLAIM_REPRODUCED},
};

START_TEST(each_rule)
{
    ck_assert_str_eq(claim_verdict_names[decide_claim(&cases[_i].expected, cases[_i].ours).verdict],
                     claim_verdict_names[cases[_i].verdict]);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("verdict");
    TCase *tests = tcase_create("verdict");
    tcase_add_loop_test(tests, each_rule, 0, RB_COUNT_OF(cases));
    suite_add_tcase(suite, tests);
    return suite;
}
