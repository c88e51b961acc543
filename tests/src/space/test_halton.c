/* The Halton sampler against the definition of the sequence. */
#include <math.h>

#include "space/halton.h"
#include "support/planning.h"
#include "support/suite.h"

static double radical_inverse(unsigned number, unsigned base)
{
    double value = 0, worth = 1;
    for (; number > 0; number /= base) {
        worth /= base;
        value += worth * (number % base);
    }
    return value;
}

START_TEST(samples_are_radical_inverses_with_one_shift)
{
    static const unsigned primes[] = {2, 3, 5, 7, 11, 13, 17, 19};
    enum { SIZE = RB_COUNT_OF(primes) };
    const rb_part part = {RB_PART_VECTOR, SIZE, 1};
    const rb_problem problem = {.space = {.size = SIZE,
                                          .parts = &part,
                                          .part_count = 1,
                                          .lower = repeated(0, SIZE),
                                          .upper = repeated(1, SIZE)}};
    rb_halton *halton = rb_halton_new(open_trial(&problem, RB_SIMD_BASELINE));
    double shifts[SIZE] = {0}, worst = 0;
    for (unsigned number = 1; number <= 20000; number++) {
        double state[SIZE];
        rb_halton_sample(halton, state);
        for (size_t i = 0; i < SIZE; i++) {
            const double shift = state[i] - radical_inverse(number, primes[i]);
            shifts[i] = number == 1 ? shift : shifts[i];
            worst = fmax(worst, fabs(remainder(shift - shifts[i], 1)));
        }
    }
    ck_assert_double_lt(worst, 1e-12);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("halton");
    TCase *all = tcase_create("all");
    tcase_add_test(all, samples_are_radical_inverses_with_one_shift);
    suite_add_tcase(suite, all);
    return suite;
}
