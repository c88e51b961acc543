#include "stats/units.h"
#include "support/suite.h"

static const struct {
    amount a;
    unit u;
    const char *text;
} amounts[] = {
    {{0.00125, false}, UNIT_SECONDS, "1.25 ms"},
    {{4.6e-5, false}, UNIT_SECONDS, "46.0 µs"},
    {{800, false}, UNIT_SECONDS, "800 s"},
    {{0, false}, UNIT_SECONDS, "0 s"},
    {{9.999, true}, UNIT_SECONDS, "> 9.99 s"},
    {{0.003, true}, UNIT_SECONDS, "> 3.00 ms"},
    {{9.997e-4, false}, UNIT_SECONDS, "1.00 ms"},
    {{9.997e-4, true}, UNIT_SECONDS, "> 999 µs"},
    {{74, false}, UNIT_COUNT, "74"},
    {{49.5, false}, UNIT_COUNT, "49.5"},
    {{20001, true}, UNIT_COUNT, "> 20.0k"},
    {{2.5e6, false}, UNIT_BYTES, "2.50 MB"},
    {{0.35, false}, UNIT_SHARE, "35%"},
    {{0.99996, false}, UNIT_SHARE, "99.996%"},
    {{INFINITY, false}, UNIT_COUNT, "never"},
    {{NAN, false}, UNIT_PLAIN, "-"},
};

START_TEST(amounts_read_well)
{
    rb_store store = {0};
    ck_assert_str_eq(format_amount(&store, amounts[_i].a, amounts[_i].u), amounts[_i].text);
    rb_store_free(&store);
}

START_TEST(interval_takes_the_estimates_unit_where_that_suits)
{
    rb_store store = {0};
    ck_assert_str_eq(format_interval(&store, estimate_of(1.1e-3, 9e-4, 2e-3), UNIT_SECONDS), "[0.900, 2.00]");
    const estimate open = {{1.1e-3, false}, {9e-4, false}, {10, true}};
    ck_assert_str_eq(format_interval(&store, open, UNIT_SECONDS), "[900 µs, > 10.0 s]");
    ck_assert_str_eq(format_interval(&store, estimate_of(990, 900, 1200), UNIT_COUNT), "[900, 1.20k]");
    ck_assert_str_eq(format_interval(&store, no_estimate(), UNIT_COUNT), "");
    rb_store_free(&store);
}

static const struct {
    bracket b;
    double limit;
    const char *value, *interval;
} brackets[] = {
    {{1.0004, 1.003, 1.003, 1.0071}, 1, "1.0030", "[1.0004, 1.0071]"},
    {{0.98, 0.99, 0.99, 0.9996}, 1, "0.9900", "[0.9800, 0.9996]"},
    {{0.9996, 1.01, 1.01, 1.0151}, 1, "1.01", "[0.999, 1.02]"},
    {{2.004, 2.7, 2.7, 3.741}, 1, "2.70", "[2.00, 3.75]"},
    {{1, 1, 1, 1}, 1, "1", "[1, 1]"},
    {{-0.1234, 0.1, 0.1, 0.2204}, 0.22, "0.100", "[-0.124, 0.221]"},
    {{0, 0, 0.04511, 0.0479}, INFINITY, "< 0.0452", "[0, 0.0479]"},
};

START_TEST(an_interval_shows_its_side_of_a_limit)
{
    rb_store store = {0};
    const int digits = digits_to_separate(brackets[_i].b, brackets[_i].limit, UNIT_PLAIN);
    ck_assert_str_eq(format_bracket(&store, brackets[_i].b, UNIT_PLAIN, digits), brackets[_i].value);
    ck_assert_str_eq(format_bracket_interval(&store, brackets[_i].b, UNIT_PLAIN, digits),
                     brackets[_i].interval);
    rb_store_free(&store);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("units");
    TCase *cases = tcase_create("units");
    tcase_add_loop_test(cases, amounts_read_well, 0, RB_COUNT_OF(amounts));
    tcase_add_test(cases, interval_takes_the_estimates_unit_where_that_suits);
    tcase_add_loop_test(cases, an_interval_shows_its_side_of_a_limit, 0, RB_COUNT_OF(brackets));
    suite_add_tcase(suite, cases);
    return suite;
}
