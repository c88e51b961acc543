#include <locale.h>
#include <math.h>
#include <stdlib.h>

#include "base/random.h"
#include "base/store.h"
#include "base/text/number.h"
#include "support/comma_locale.h"
#include "support/suite.h"

static rb_error error;

static double real_of(const char *text)
{
    double value = NAN;
    ck_assert_msg(rb_parse_real(text, &value, &error), "%s", error.message);
    return value;
}

static uint64_t count_of(const char *text)
{
    uint64_t value = 0;
    ck_assert_msg(rb_parse_count(text, &value, &error), "%s", error.message);
    return value;
}

START_TEST(spellings_read_as_meant)
{
    ck_assert_double_eq(real_of("1e5"), 1e5);
    ck_assert_double_eq(real_of("100_000"), 1e5);
    ck_assert_double_eq(real_of(" .5 "), 0.5);
    ck_assert_double_eq(real_of("+2."), 2);
    ck_assert_double_eq(real_of("-1.25E-2"), -0.0125);
    ck_assert_double_eq(real_of("\xE2\x88\x92"
                                "3"),
                        -3);
    ck_assert_uint_eq(count_of("010"), 10);
    ck_assert_uint_eq(count_of("2.5e3"), 2500);
    ck_assert_uint_eq(count_of("3.00"), 3);
    ck_assert_uint_eq(count_of("18446744073709551615"), UINT64_MAX);
}
END_TEST

START_TEST(other_text_is_refused_with_its_cause)
{
    static const char *const bad[] = {"",    ".",    "-",   "e5",   "1e",    "1_", "_1",
                                      "1 2", "0x10", "nan", ".inf", "1e999", "5s"};
    double real;
    uint64_t count;
    for (size_t i = 0; i < RB_COUNT_OF(bad); i++)
        ck_assert_msg(!rb_parse_real(bad[i], &real, NULL), "read '%s'", bad[i]);
    ck_assert(!rb_parse_real("0,5", &real, &error));
    assert_contains(error.message, "comma");
    ck_assert(!rb_parse_count("2.5", &count, &error));
    assert_contains(error.message, "not a whole number");
    ck_assert(!rb_parse_count("5.000", &count, &error));
    assert_contains(error.message, "thousands");
    ck_assert(!rb_parse_count("5e-3", &count, &error));
    ck_assert(!rb_parse_count("-1", &count, &error));
    assert_contains(error.message, "negative");
    ck_assert(!rb_parse_count("18446744073709551616", &count, &error));
    assert_contains(error.message, "too large");
}
END_TEST

START_TEST(any_double_survives_being_written)
{
    rb_rng rng = rb_rng_seeded(1);
    for (int i = 0; i < 20000; i++) {
        const uint64_t bits = rb_rng_bits(&rng);
        double value, read = NAN;
        memcpy(&value, &bits, sizeof value);
        if (isfinite(value) && !(rb_parse_real(rb_format_real(value).text, &read, NULL) && read == value))
            ck_abort_msg("%a came back as %a", value, read);
    }
    const rb_number_text tenth = rb_format_real(0.1), sum = rb_format_real(0.1 + 0.2);
    ck_assert_str_eq(tenth.text, "0.1");
    ck_assert_str_eq(sum.text, "0.30000000000000004");
}
END_TEST

START_TEST(a_decimal_comma_locale_changes_nothing)
{
    use_comma_locale();
    ck_assert_double_eq(real_of("0.25"), 0.25);
    const rb_number_text written = rb_format_real(-1.5e-20);
    ck_assert_str_eq(written.text, "-1.5e-20");
    setlocale(LC_NUMERIC, "C");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("number");
    TCase *tests = tcase_create("number");
    tcase_add_test(tests, spellings_read_as_meant);
    tcase_add_test(tests, other_text_is_refused_with_its_cause);
    tcase_add_test(tests, any_double_survives_being_written);
    tcase_add_test(tests, a_decimal_comma_locale_changes_nothing);
    suite_add_tcase(suite, tests);
    return suite;
}
