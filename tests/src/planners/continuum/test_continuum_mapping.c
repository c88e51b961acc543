#include "base/maths.h"
#include "planners/registry.h"
#include "support/command.h"
#include "support/planning.h"
#include "support/suite.h"

static rb_trial_spec spec;
static rb_outcome outcome;

static void measure(size_t links, size_t goal_count, const char *settings)
{
    const rb_arm_goal goals[] = {{.joints = repeated(0.01, links)}, {.joints = repeated(0.02, links)}};
    const rb_planar_arm_settings arm = {.links = links,
                                        .length = 3,
                                        .start = repeated(0, links),
                                        .goals = goals,
                                        .goal_count = goal_count,
                                        .edges = reach_settings(links).edges};
    spec = planner_spec(rb_planar_arm_create(planning_store(), &arm), "continuum-mapping", settings);
    outcome = run_spec(&spec);
}

static double error_of(size_t links, const char *settings)
{
    measure(links, 1, settings);
    return counter_named(&spec, &outcome, "mapping_error");
}

/* To first order, for a pair of links centred on a bend of angle a: the heading is a (3 u^2 - 2 u^3) at 2 u
 * links from the centre, and the elbow rises by its standard deviation, while the curve dips the other way.
 */
START_TEST(a_slight_bend_has_the_first_order_error)
{
    const double mean = 3.0 / 16, mean_square = 9.0 / 80 - 1.0 / 16 + 1.0 / 112;
    const double elbow = sqrt(mean_square - mean * mean);
    double expected = 0;
    for (int i = 0; i <= 100; i++) {
        const double x = i / 100.0, dip = mean * x - pow(x, 3) / 4 + pow(x, 4) / 16;
        expected = fmax(expected, 5 * RB_PI / 180 * (elbow * (1 - x) + dip));
    }
    ck_assert_double_eq_tol(error_of(12, "degrees=5"), expected, 0.01 * expected);
    ck_assert_int_eq(outcome.status, RB_SOLVED);
}
END_TEST

START_TEST(the_error_falls_once_the_radius_lengthens_the_spirals)
{
    ck_assert_double_eq(error_of(24, "degrees=30 radius=2"), error_of(24, "degrees=30 radius=1"));
    ck_assert_double_lt(error_of(24, "degrees=75 radius=2"), error_of(24, "degrees=75 radius=1") / 2);
}
END_TEST

START_TEST(a_scan_finds_the_worst_angle_below_its_own)
{
    const double scanned = error_of(12, "degrees=45 radius=2 scan=true");
    ck_assert_double_gt(scanned, error_of(12, "degrees=45 radius=2"));
    ck_assert_double_ge(scanned, error_of(12, "degrees=38 radius=2"));
}
END_TEST

START_TEST(lines_leave_a_tighter_spiral_than_stretching)
{
    ck_assert_double_gt(error_of(12, "degrees=45 pad=lines"), error_of(12, "degrees=45"));
}
END_TEST

START_TEST(an_arm_too_short_for_the_bend_has_no_path)
{
    error_of(6, "degrees=180");
    ck_assert_int_eq(outcome.status, RB_NO_PATH);
}
END_TEST

START_TEST(a_second_goal_changes_neither_the_error_nor_its_angle)
{
    const double error = error_of(12, "degrees=45");
    measure(12, 2, "degrees=45");
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_double_eq(counter_named(&spec, &outcome, "mapping_error"), error);
    ck_assert_double_eq(counter_named(&spec, &outcome, "worst_degrees"), 45);
}
END_TEST

START_TEST(an_experiment_runs_it_but_it_is_not_listed)
{
    const char *folder = temp_folder();
    const char *file =
        write_file(folder, "mapping.yaml",
                   "trials: 1\nbudget: {iterations: 1000}\nplanners: [continuum-mapping]\n"
                   "problems: [{type: planar-arm, links: 12, start: 0, goal: {joints: 0.01}}]\n");
    assert_status(run_rrtbench("run '%s' -o '%s/results' --no-report", file, folder), 0);
    const char *rows = read_file(text_of("%s/results/trials.csv", folder));
    assert_contains(rows, "worst_degrees");
    assert_contains(rows, ",solved,");

    const command_result listed = run_rrtbench("list");
    assert_contains(listed.out, "\ncontinuum: ");
    assert_lacks(listed.out, "continuum-mapping");
}
END_TEST

START_TEST(its_page_names_every_parameter_and_counter)
{
    const rb_planner *planner = rb_planner_named("continuum-mapping");
    const char *page = read_file("docs/studies/continuum-model.md");
    for (const rb_param *param = planner->params; param->name; param++) {
        assert_contains(page, text_of("| `%s` | `%s` |", param->name, param->fallback));
        assert_contains(page, param->help);
    }
    for (const rb_counter *counter = planner->counters; counter->name; counter++)
        assert_contains(page, text_of("| `%s` | %s |", counter->name, counter->help));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("continuum-mapping");
    TCase *tests = tcase_create("continuum-mapping");
    tcase_add_test(tests, a_slight_bend_has_the_first_order_error);
    tcase_add_test(tests, the_error_falls_once_the_radius_lengthens_the_spirals);
    tcase_add_test(tests, a_scan_finds_the_worst_angle_below_its_own);
    tcase_add_test(tests, lines_leave_a_tighter_spiral_than_stretching);
    tcase_add_test(tests, an_arm_too_short_for_the_bend_has_no_path);
    tcase_add_test(tests, a_second_goal_changes_neither_the_error_nor_its_angle);
    tcase_add_test(tests, an_experiment_runs_it_but_it_is_not_listed);
    tcase_add_test(tests, its_page_names_every_parameter_and_counter);
    suite_add_tcase(suite, tests);
    return suite;
}
