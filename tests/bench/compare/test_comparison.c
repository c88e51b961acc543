/* Verdicts on made-up runs whose truth is known. Their noise is seeded, so no test depends on a clock. */
#include <math.h>
#include <stdlib.h>

#include "base/hash.h"
#include "compare/comparison.h"
#include "compare/steps.h"
#include "support/suite.h"

enum { CELLS = 8, ROUNDS = 20 };

static rb_store store;
static uint64_t draws;

static double uniform_of(uint64_t key)
{
    return ((double)(rb_hash_word(rb_hash_word(7, key), 1) >> 11) + 0.5) / 0x1p53;
}

static double normal_of(uint64_t key)
{
    return sqrt(-2 * log(uniform_of(2 * key))) * cos(2 * M_PI * uniform_of(2 * key + 1));
}

static double noise(void)
{
    return normal_of(rb_hash_word(3, ++draws));
}

typedef struct recipe {
    size_t trials, first_trial;
    uint64_t search;       /* runs with the same one do the same work on a seed */
    double work, slowdown; /* log factors on every cell */
    double first_slowdown; /* and on the first cell's time */
    double drift, wander;  /* deviations: for the whole run, and for each tenth of it */
    double most_iterations, most_seconds;
    double waited, others;   /* the share of time off the CPU, and of the machine that others took */
    size_t crashed, invalid; /* the last trials of the first cell */
    bool unseeded;
    const char *host;
} recipe;

static result_cell made_cell(const recipe *r, size_t index, double drift, const double *wander)
{
    const size_t n = r->trials;
    uint64_t *trial = RB_NEW(&store, uint64_t, n), *seed = RB_NEW(&store, uint64_t, n);
    uint64_t *digest = RB_NEW(&store, uint64_t, n);
    rb_status *status = RB_NEW(&store, rb_status, n);
    double **m = RB_NEW(&store, double *, METRIC_FIRST_COUNTER);
    for (size_t k = 0; k < METRIC_FIRST_COUNTER; k++)
        m[k] = RB_NEW(&store, double, n);
    const double felt = drift * (1 + 0.15 * noise());
    for (size_t i = 0; i < n; i++) {
        trial[i] = r->first_trial + i;
        const uint64_t key = rb_hash_word(rb_hash_word(r->search, index), trial[i]);
        seed[i] = r->unseeded ? 0 : trial[i] + 1;
        digest[i] = r->unseeded ? 0 : key;
        double iterations = round(1000 * exp(r->work + 0.8 * normal_of(key)));
        const double pace = 1e-6 * exp(r->slowdown + (index ? 0 : r->first_slowdown) + felt +
                                       wander[10 * i / n] + 0.04 * noise());
        if (r->most_iterations && iterations > r->most_iterations)
            status[i] = RB_EXHAUSTED, iterations = r->most_iterations;
        if (r->most_seconds && iterations * pace > r->most_seconds)
            status[i] = RB_TIMEOUT, iterations = floor(r->most_seconds / pace), digest[i] ^= draws;
        m[METRIC_SECONDS][i] = m[METRIC_CPU_SECONDS][i] = iterations * pace;
        m[METRIC_SECONDS][i] /= 1 - r->waited;
        if (index == 0 && n - i <= r->crashed + r->invalid)
            status[i] = n - i <= r->crashed ? RB_CRASHED : RB_INVALID;
        m[METRIC_ITERATIONS][i] = m[METRIC_NODES][i] = m[METRIC_CHECKS][i] = iterations;
        m[METRIC_PATH_LENGTH][i] = status[i] == RB_SOLVED ? 1 + uniform_of(key) : NAN;
    }
    return (result_cell){.problem.text = rb_store_format(&store, "p%zu", index),
                         .planner.text = "rrt",
                         .count = n,
                         .trial = trial,
                         .seed = seed,
                         .digest = digest,
                         .status = status,
                         .metrics = (const double *const *)m};
}

static const results *made_run(recipe r)
{
    double wander[10];
    for (size_t i = 0; i < 10; i++)
        wander[i] = r.wander * noise();
    const double drift = r.drift * noise();
    result_cell *cells = RB_NEW(&store, result_cell, CELLS);
    for (size_t i = 0; i < CELLS; i++)
        cells[i] = made_cell(&r, i, drift, wander);
    recorded_machine *machine = RB_NEW(&store, recorded_machine, 1);
    machine->load = r.others;
    const run_record record = {
        .host = r.host ? r.host : "", .cpu = "", .machines = machine, .machine_count = 1};
    const results made = {
        .record = rb_store_copy(&store, &record, 1, sizeof record), .cells = cells, .cell_count = CELLS};
    return rb_store_copy(&store, &made, 1, sizeof made);
}

static const comparison *compared(recipe before, recipe after)
{
    rb_store_free(&store);
    const comparison_settings settings = comparison_defaults();
    return comparison_make(&store, &(run_pair){.of = {made_run(before), made_run(after)}}, 1, &settings);
}

static int regressions_in(int tries, recipe before, recipe after, bool new_searches)
{
    int count = 0;
    for (int i = 0; i < tries; i++) {
        before.search = 2 * i;
        after.search = 2 * i + new_searches;
        count += comparison_fails(compared(before, after));
    }
    return count;
}

START_TEST(drift_is_no_regression_however_many_the_trials)
{
    const recipe few = {.trials = 20, .drift = 0.06, .wander = 0.02};
    const recipe many = {.trials = 400, .drift = 0.06, .wander = 0.02};
    ck_assert_int_le(regressions_in(100, few, few, false), 5);
    ck_assert_int_le(regressions_in(40, many, many, false), 2);
}
END_TEST

START_TEST(a_machine_seen_to_wander_gets_a_wider_allowance)
{
    const recipe calm = {.trials = 80}, wild = {.trials = 80, .wander = 0.2};
    const recipe slow = {.trials = 80, .slowdown = log(1.3)};
    ck_assert_int_eq(compared(calm, slow)->verdict, VERDICT_REGRESSION);
    ck_assert_int_eq(compared(wild, slow)->verdict, VERDICT_INCONCLUSIVE);
}
END_TEST

START_TEST(one_slower_cell_stands_out_where_a_shared_change_would_not)
{
    const recipe usual = {.trials = 50};
    const comparison *c = compared(usual, (recipe){.trials = 50, .first_slowdown = log(1.15)});
    ck_assert_int_eq(c->cells[0].findings[MEASURE_TIME].verdict, VERDICT_REGRESSION);
    ck_assert_double_eq_tol(c->cells[0].findings[MEASURE_TIME].evidence.change.point, log(1.15), 0.03);
    ck_assert_int_eq(c->cells[1].findings[MEASURE_TIME].verdict, VERDICT_UNCHANGED);
    ck_assert_uint_eq(c->changed_count, 0);
    ck_assert_int_eq(compared(usual, (recipe){.trials = 50, .slowdown = log(1.15)})->verdict,
                     VERDICT_INCONCLUSIVE);
}
END_TEST

START_TEST(a_cell_may_feel_more_drift_than_the_median_does)
{
    const recipe usual = {.trials = 200};
    recipe after = {.trials = 200, .slowdown = 0.17, .first_slowdown = 0.07};
    ck_assert_int_eq(compared(usual, after)->verdict, VERDICT_INCONCLUSIVE);
    ck_assert_int_eq(compared(after, usual)->verdict, VERDICT_INCONCLUSIVE);
    after.first_slowdown = 0.2;
    ck_assert_int_eq(compared(usual, after)->verdict, VERDICT_REGRESSION);
}
END_TEST

START_TEST(speeding_up_most_cells_does_not_blame_the_rest)
{
    const recipe after = {.trials = 50, .slowdown = log(0.5), .first_slowdown = log(2 * 1.05)};
    ck_assert_int_eq(compared((recipe){.trials = 50}, after)->verdict, VERDICT_IMPROVED);
}
END_TEST

START_TEST(another_but_equal_search_is_a_change_and_no_regression)
{
    const recipe r = {.trials = 40, .most_iterations = 1500, .unseeded = _i};
    ck_assert_int_le(regressions_in(100, r, r, true), 5);
    ck_assert_uint_eq(compared(r, (recipe){.trials = 40, .search = 1})->changed_count, _i ? 0 : CELLS);
}
END_TEST

START_TEST(a_worse_search_is_caught_on_any_machine)
{
    const recipe before = {.trials = 200, .most_iterations = 2000, .unseeded = _i, .host = "a"};
    const recipe after = {
        .trials = 200, .most_iterations = 2000, .unseeded = _i, .host = "b", .search = 1, .work = log(2)};
    const finding *f = compared(before, after)->cells[0].findings;
    ck_assert_int_eq(f[MEASURE_SUCCESS].verdict, VERDICT_REGRESSION);
    ck_assert_int_eq(f[MEASURE_ITERATIONS].verdict, VERDICT_REGRESSION);
    ck_assert_int_eq(f[MEASURE_TIME].verdict, VERDICT_INCONCLUSIVE);
    ck_assert_int_eq(compared(after, before)->verdict, VERDICT_IMPROVED);
}
END_TEST

START_TEST(a_slower_machine_that_times_out_more_has_no_worse_search)
{
    const recipe fast = {.trials = 200, .most_seconds = 1.5e-3, .host = "a", .unseeded = _i == 2};
    recipe slow = fast;
    slow.slowdown = log(3), slow.host = "b";
    /* At the promised 2.5%, more than 5 of 60 has a chance of 1 in 250. */
    ck_assert_int_le(regressions_in(60, fast, slow, _i > 0), 5);
}
END_TEST

START_TEST(trials_that_all_time_out_show_a_slowdown_in_their_iterations)
{
    const recipe before = {.trials = 30, .most_seconds = 5e-5};
    const comparison *c = compared(before, (recipe){.trials = 30, .most_seconds = 5e-5, .slowdown = log(2)});
    ck_assert_int_eq(c->cells[0].findings[MEASURE_TIME].verdict, VERDICT_REGRESSION);
    ck_assert_double_eq_tol(c->cells[0].findings[MEASURE_TIME].evidence.change.point, log(2), 0.05);
    ck_assert_uint_eq(c->changed_count, 0);
}
END_TEST

START_TEST(counts_that_a_stop_sets_apart_are_not_unchanged)
{
    const recipe whole = {.trials = 200, .unseeded = _i},
                 cut = {.trials = 200, .unseeded = _i, .most_seconds = 5e-5};
    const finding *f = &compared(whole, cut)->cells->findings[MEASURE_ITERATIONS];
    ck_assert_double_gt(f->evidence.typical[OLD], 10 * f->evidence.typical[NEW]);
    ck_assert_int_eq(f->verdict, VERDICT_INCONCLUSIVE);
    ck_assert_double_nan(f->evidence.change.point);
}
END_TEST

START_TEST(a_regression_needs_both_size_and_significance)
{
    const finding *slight =
        compared((recipe){.trials = 99}, (recipe){.trials = 99, .work = 0.01})->cells->findings;
    ck_assert(slight[MEASURE_CHECKS].range.low > 0);
    ck_assert_int_eq(slight[MEASURE_CHECKS].verdict, VERDICT_UNCHANGED);
    const finding *few = compared((recipe){.trials = 3}, (recipe){.trials = 3, .work = 1})->cells->findings;
    ck_assert_int_eq(few[MEASURE_CHECKS].verdict, VERDICT_INCONCLUSIVE);
}
END_TEST

static verdict first_cell(recipe before, recipe after, measure m)
{
    return compared(before, after)->cells->findings[m].verdict;
}

START_TEST(a_cells_first_fault_of_either_kind_is_a_regression)
{
    const recipe sound = {.trials = 500, .unseeded = _i == 1, .host = _i == 2 ? "b" : "a"};
    const recipe crash = {.trials = 500, .crashed = 1, .host = "a", .waited = 0.5};
    const recipe both = {.trials = 500, .crashed = 1, .invalid = 1};
    ck_assert(comparison_fails(compared(sound, crash)));
    ck_assert_int_eq(first_cell(sound, crash, MEASURE_CRASHED), VERDICT_REGRESSION);
    ck_assert_int_eq(first_cell(sound, crash, MEASURE_INVALID), VERDICT_NONE);
    ck_assert_int_eq(first_cell(crash, both, MEASURE_INVALID), VERDICT_REGRESSION);
    ck_assert_int_eq(first_cell(crash, both, MEASURE_CRASHED), VERDICT_UNCHANGED);
    ck_assert(!comparison_fails(compared(both, sound)));
    /* In a trial that only NEW ran. */
    ck_assert(comparison_fails(compared(sound, (recipe){.trials = 501, .invalid = 1})));
}
END_TEST

START_TEST(more_faults_where_there_were_some_need_significance)
{
    const recipe few = {.trials = 50, .crashed = 2};
    ck_assert(!comparison_fails(compared(few, (recipe){.trials = 50, .crashed = 4})));
    ck_assert_int_eq(first_cell(few, (recipe){.trials = 50, .crashed = 25}, MEASURE_CRASHED),
                     VERDICT_REGRESSION);
}
END_TEST

START_TEST(no_time_is_judged_where_trials_queued_for_the_cpu)
{
    const recipe quiet = {.trials = 50};
    const recipe loaded = {.trials = 50, .waited = 0.3, .slowdown = _i * log(2)};
    ck_assert_int_eq(compared(quiet, loaded)->verdict, VERDICT_INCONCLUSIVE);
    ck_assert_int_eq(compared(loaded, quiet)->verdict, VERDICT_INCONCLUSIVE);
    ck_assert_int_eq(first_cell(quiet, (recipe){.trials = 50, .waited = 0.3, .work = 1}, MEASURE_CHECKS),
                     VERDICT_REGRESSION);
}
END_TEST

START_TEST(light_load_hides_all_but_a_gross_slowdown)
{
    const recipe quiet = {.trials = 50};
    recipe beside = {.trials = 50, .others = _i ? 0.5 : 0, .waited = _i ? 0 : 0.1};
    ck_assert_int_eq(compared(quiet, beside)->verdict, VERDICT_INCONCLUSIVE);
    beside.first_slowdown = log(1.8);
    ck_assert_int_eq(compared(quiet, beside)->verdict, VERDICT_INCONCLUSIVE);
    ck_assert_int_eq(compared(beside, quiet)->verdict, VERDICT_INCONCLUSIVE);
    beside.first_slowdown = log(3);
    ck_assert_int_eq(compared(quiet, beside)->verdict, VERDICT_REGRESSION);
}
END_TEST

START_TEST(timeouts_under_load_count_by_the_cpu_time_that_they_got)
{
    const recipe quiet = {.trials = 200};
    const recipe starved = {.trials = 200, .most_seconds = 5e-4, .waited = 0.95};
    const recipe stuck = {.trials = 200, .most_seconds = 0.1, .work = 10, .waited = 0.5};
    ck_assert(!comparison_fails(compared(quiet, starved)));
    ck_assert_int_eq(first_cell(quiet, stuck, MEASURE_SUCCESS), VERDICT_REGRESSION);
}
END_TEST

static bool duel_fails(double slowdown)
{
    rb_store_free(&store);
    run_pair rounds[ROUNDS] = {0};
    for (size_t i = 0; i < ROUNDS; i++) {
        recipe r = {.trials = 2, .first_trial = 2 * i, .drift = 0.015, .slowdown = 0.1 * noise()};
        rounds[i].of[OLD] = made_run(r);
        r.slowdown += slowdown;
        rounds[i].of[NEW] = made_run(r);
    }
    const comparison_settings settings = comparison_defaults();
    return comparison_fails(comparison_make(&store, rounds, ROUNDS, &settings));
}

START_TEST(a_duel_sees_five_percent_through_a_drift_of_ten)
{
    int false_alarms = 0, caught = 0;
    for (int i = 0; i < 60; i++) {
        false_alarms += duel_fails(0);
        caught += duel_fails(log(1.05));
    }
    ck_assert_int_le(false_alarms, 3);
    ck_assert_int_ge(caught, 54);
}
END_TEST

START_TEST(intervals_match_values_worked_by_hand)
{
    /* Mean 3, error sqrt(0.5), and Student's 2.776445 for 4 degrees of freedom. */
    const difference means = difference_of_pairs((number_list){(double[]){5, 1, 4, 2, 3}, 5}, 0);
    ck_assert_double_eq_tol(difference_interval(&means, 0.025).high, 3 + 2.776445 * sqrt(0.5), 1e-5);
    /* Six losses and no gain have a chance of 1/64, and five of 1/32. */
    const difference six = difference_of_shares((size_t[]){6, 0}, (size_t[]){50, 50}, true);
    const difference five = difference_of_shares((size_t[]){5, 0}, (size_t[]){50, 50}, true);
    ck_assert(difference_interval(&six, 0.025).high < 0 && difference_interval(&five, 0.025).high > 0);
}
END_TEST

START_TEST(a_lasting_step_is_found_and_noise_or_a_spike_is_not)
{
    int found = 0, false_steps = 0;
    for (int try = 0; try < 100; try++) {
        double flat[20], stepped[20], flat_sizes[20] = {0}, sizes[20] = {0};
        for (int i = 0; i < 20; i++) {
            flat[i] = 0.04 * noise() + (i == 4 ? 0.5 : 0);
            stepped[i] = 0.015 * noise() + (i >= 12 ? 0.08 : 0);
        }
        steps_find(flat, 20, 0.03, 0.01, flat_sizes);
        steps_find(stepped, 20, 0.03, 0.01, sizes);
        found += sizes[12] > 0.05;
        for (int i = 0; i < 20; i++)
            false_steps += flat_sizes[i] != 0;
    }
    ck_assert_int_ge(found, 90);
    ck_assert_int_le(false_steps, 2);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("comparison");
    TCase *tests = tcase_create("comparison");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, drift_is_no_regression_however_many_the_trials);
    tcase_add_test(tests, a_machine_seen_to_wander_gets_a_wider_allowance);
    tcase_add_test(tests, one_slower_cell_stands_out_where_a_shared_change_would_not);
    tcase_add_test(tests, a_cell_may_feel_more_drift_than_the_median_does);
    tcase_add_test(tests, speeding_up_most_cells_does_not_blame_the_rest);
    tcase_add_loop_test(tests, another_but_equal_search_is_a_change_and_no_regression, 0, 2);
    tcase_add_loop_test(tests, a_worse_search_is_caught_on_any_machine, 0, 2);
    tcase_add_loop_test(tests, a_slower_machine_that_times_out_more_has_no_worse_search, 0, 3);
    tcase_add_test(tests, trials_that_all_time_out_show_a_slowdown_in_their_iterations);
    tcase_add_loop_test(tests, counts_that_a_stop_sets_apart_are_not_unchanged, 0, 2);
    tcase_add_test(tests, a_regression_needs_both_size_and_significance);
    tcase_add_loop_test(tests, a_cells_first_fault_of_either_kind_is_a_regression, 0, 3);
    tcase_add_test(tests, more_faults_where_there_were_some_need_significance);
    tcase_add_loop_test(tests, no_time_is_judged_where_trials_queued_for_the_cpu, 0, 4);
    tcase_add_loop_test(tests, light_load_hides_all_but_a_gross_slowdown, 0, 2);
    tcase_add_test(tests, timeouts_under_load_count_by_the_cpu_time_that_they_got);
    tcase_add_test(tests, a_duel_sees_five_percent_through_a_drift_of_ten);
    tcase_add_test(tests, intervals_match_values_worked_by_hand);
    tcase_add_test(tests, a_lasting_step_is_found_and_noise_or_a_spike_is_not);
    suite_add_tcase(suite, tests);
    return suite;
}
