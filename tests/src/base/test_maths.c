#include "base/hash.h"
#include "base/maths.h"
#include "base/random.h"
#include "support/suite.h"

START_TEST(functions_agree_with_libm)
{
    rb_rng rng = rb_rng_seeded(1);
    double worst = 0;
    for (int i = 0; i < 100000; i++) {
        const double angle = rb_rng_between(&rng, -1, 1) * (i % 2 ? 7 : 30000);
        const double x = rb_rng_between(&rng, -1, 1);
        const double y = rb_rng_between(&rng, -1, 1);
        worst = fmax(worst, fabs(rb_sincos(angle).sin - sin(angle)));
        worst = fmax(worst, fabs(rb_sincos(angle).cos - cos(angle)));
        worst = fmax(worst, fabs(rb_atan2(y, x) - atan2(y, x)));
        worst = fmax(worst, fabs(rb_acos(x) - acos(x)));
        worst = fmax(worst, fabs(rb_exp(300 * x) / exp(300 * x) - 1));
        worst = fmax(worst, fabs(rb_log(exp(30 * x)) - log(exp(30 * x))) / 30);
    }
    ck_assert_double_lt(worst, 2e-15);
}
END_TEST

START_TEST(angles_wrap_into_one_turn)
{
    ck_assert_double_eq(rb_wrap_angle(3), 3);
    ck_assert_double_eq_tol(rb_wrap_angle(4), 4 - RB_TAU, 1e-15);
    ck_assert_double_eq_tol(rb_wrap_angle(-100), -100 + 16 * RB_TAU, 1e-13);
}
END_TEST

START_TEST(normal_numbers_have_the_right_moments)
{
    enum { COUNT = 200000 };
    rb_rng rng = rb_rng_seeded(2);
    double moments[5] = {0};
    for (int i = 0; i < COUNT; i++) {
        const double x = rb_rng_normal(&rng);
        for (int power = 1; power <= 4; power++)
            moments[power] += pow(x, power) / COUNT;
    }
    ck_assert_double_eq_tol(moments[1], 0, 0.01);
    ck_assert_double_eq_tol(moments[2], 1, 0.015);
    ck_assert_double_eq_tol(moments[4], 3, 0.1);
}
END_TEST

START_TEST(a_hash_sees_every_bit)
{
    unsigned char bytes[301] = {0};
    const uint64_t plain = rb_hash_bytes(0, bytes, sizeof bytes);
    for (size_t bit = 0; bit < 8 * sizeof bytes; bit++) {
        bytes[bit / 8] ^= 1U << bit % 8;
        ck_assert(rb_hash_bytes(0, bytes, sizeof bytes) != plain);
        bytes[bit / 8] = 0;
    }
    ck_assert(rb_hash_bytes(0, bytes, sizeof bytes - 1) != plain);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("maths");
    TCase *all = tcase_create("all");
    tcase_add_test(all, functions_agree_with_libm);
    tcase_add_test(all, angles_wrap_into_one_turn);
    tcase_add_test(all, normal_numbers_have_the_right_moments);
    tcase_add_test(all, a_hash_sees_every_bit);
    suite_add_tcase(suite, all);
    return suite;
}
