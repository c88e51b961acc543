#include <math.h>

#include "run/inflation.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

static rb_store store;
static rb_error error;

/* Trials differ a thousandfold, each time has noise of up to 30%, and the true inflation is 1.2. */
START_TEST(the_interval_covers_the_true_inflation)
{
    enum { SAMPLES = 400, TRIALS = 30 };
    rb_rng rng = rb_rng_seeded(1);
    int covered = 0, detected = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        double together[TRIALS], alone[TRIALS];
        for (int i = 0; i < TRIALS; i++) {
            const double work = pow(1000, rb_rng_unit(&rng));
            together[i] = 1.2 * work * (1 + 0.3 * rb_rng_unit(&rng));
            alone[i] = work * (1 + 0.3 * rb_rng_unit(&rng));
        }
        const time_inflation t = inflation_of(together, alone, TRIALS);
        covered += t.low <= 1.2 && 1.2 <= t.high;
        detected += t.low > 1;
    }
    ck_assert(covered >= 0.92 * SAMPLES && covered < SAMPLES);
    ck_assert_int_eq(detected, SAMPLES);
}
END_TEST

static time_inflation recorded_after(const char *file, const char *out, const char *options, const char *told)
{
    const command_result r = run_rrtbench("run %s -o %s --no-report -j 2 %s", file, out, options);
    assert_status(r, 0);
    assert_contains(text_of("%s%s", r.out, r.err), told);
    return run_record_read(&store, out, &error)->inflation;
}

START_TEST(repeating_is_recorded_and_changes_no_row)
{
    const char *file = write_small_experiment(temp_folder()), *out = temp_folder();
    time_inflation t = recorded_after(file, out, "--repeat-alone 10", "times as long as alone");
    ck_assert(t.trials == 10 && t.workers == 2 && 0 < t.low && t.low <= t.ratio && t.ratio <= t.high);
    const char *rows = read_file(path_in(out, "trials.csv"));
    ck_assert_uint_eq(recorded_after(file, out, "--repeat-alone 99", "Nothing to run").trials, 24);
    ck_assert_str_eq(read_file(path_in(out, "trials.csv")), rows);

    run_shell("sed -i -E '2s/0x[0-9a-f]{16},,/0x1,,/' %s/trials.csv", out);
    ck_assert_uint_eq(
        recorded_after(file, out, "--repeat-alone 99", "1 of 24 repeated trials did other").trials, 23);
    ck_assert_uint_eq(recorded_after(file, out, "--trials 7", "Running 4 trials").trials, 0);
}
END_TEST

START_TEST(trials_that_the_clock_ended_are_not_repeated)
{
    const char *file = write_small_experiment(temp_folder());
    const char *options = "--repeat-alone 10 --set budget.seconds=1e-9";
    ck_assert_uint_eq(recorded_after(file, temp_folder(), options, "that the clock did not end").trials, 0);
}
END_TEST

START_TEST(every_start_of_a_resumed_run_counts)
{
    const char *file = write_small_experiment(temp_folder()), *out = temp_folder();
    recorded_after(file, out, "--trials 5", "Running 20 trials");
    const command_result resumed = run_rrtbench("run %s -o %s --no-report -j 1 --repeat-alone 10", file, out);
    assert_contains(resumed.out, "On 2 workers");

    /* The second is the earlier start's. */
    run_shell("sed -i -z -E 's/simd: [a-z0-9]+/simd: other/2' %s/run.yaml", out);
    const command_result mixed = run_rrtbench("run %s -o %s --no-report --repeat-alone 10", file, out);
    assert_contains(mixed.err, "all at this vector width");
    assert_lacks(mixed.out, "as long as alone");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("inflation");
    TCase *tests = tcase_create("inflation");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, the_interval_covers_the_true_inflation);
    tcase_add_test(tests, repeating_is_recorded_and_changes_no_row);
    tcase_add_test(tests, trials_that_the_clock_ended_are_not_repeated);
    tcase_add_test(tests, every_start_of_a_resumed_run_counts);
    suite_add_tcase(suite, tests);
    return suite;
}
