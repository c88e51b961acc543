/* No table, figure or finding lets a planner gain by failing, or lose by improving its path. The folders are
 * made up, and have no first_path_seconds, like those of release 0.1.0. */
#include <stdio.h>

#include "support/command.h"
#include "support/csv_field.h"
#include "support/suite.h"

static const char *folder;

static void new_folder(void)
{
    folder = temp_folder();
    write_file(folder, "trials.csv",
               "problem,planner,trial,status,seconds,iterations,path_length,improvement_seconds,"
               "improvement_lengths,dof,seed,cpu_seconds,nodes,checks,memory_bytes,digest\n");
}

/* Adds trials `first` to `last`. `rest` is status, seconds, iterations, length and the two lists. */
static void add(const char *cell, int first, int last, const char *rest)
{
    FILE *file = fopen(path_in(folder, "trials.csv"), "a");
    for (int trial = first; trial <= last; trial++)
        fprintf(file, "%s,%d,%s,2,,,1,1,1,\n", cell, trial, rest);
    fclose(file);
}

#define CELL(problem, planner, budget) \
    "{problem: {label: " problem "}, planner: {label: " planner "}, budget: {" budget "}}"

static void record(const char *cells, const char *experiment)
{
    write_file(folder, "run.yaml", text_of("format: 1\ncells: [%s]\nexperiment: {%s}\n", cells, experiment));
}

/* With runs of spaces squeezed, so that neither columns nor wrapping matter. */
static const char *report(const char *options)
{
    const command_result result = run_rrtbench("report '%s' %s > '%s/printed'", folder, options, folder);
    assert_status(result, 0);
    return run_shell("tr -s ' \\n' ' ' < '%s/printed'", folder).out;
}

/* Likewise, and without its tags. */
static const char *page_text(void)
{
    return run_shell(
               "sed -n '/<body>/,/<script>/p' '%s/report.html' | sed 's/<[^>]*>/ /g' | tr -s ' \\n' ' '",
               folder)
        .out;
}

#define NO_FIGURES "--figures none"
#define assert_field(file, row, column, text) \
    ck_assert_str_eq(csv_field(path_in(folder, file ".csv"), row, column), text)

/* ---- The time to a first path ---- */

START_TEST(an_improving_planner_is_timed_to_its_first_path)
{
    add("p,star", 0, 8, "solved,5,9,1,0.125 4,2 1");
    add("p,plain", 0, 8, "solved,0.5,9,2,,");
    const char *printed = report("");
    assert_contains(printed, "star 9/9 [66, 100]% 125 ms [125, 125]");
    assert_contains(printed, "Times in these tables are to a first path");
    assert_lacks(printed, "5.00 s");
    assert_contains(page_text(),
                    "star is fastest, with a median of 125 ms to a first path. plain takes 4 times as long");
    assert_field("pairs", 1, "time_median_ratio", "4");
    assert_field("summary", 1, "seconds_median", "5");
    assert_contains(read_file(path_in(folder, "figures/seconds-boxes.dat")),
                    "\n2 1 0.125 0 0.125 0 0.125 0 ");
}

START_TEST(without_a_path_that_time_is_censored)
{
    add("p,late", 0, 8, "timeout,2.25,9,,,");
    add("p,capped", 0, 8, "exhausted,0.5,9,,,");
    add("p,broken", 0, 8, "invalid,0.5,9,1,0.25,1");
    record(CELL("p", "late", "seconds: 2") "," CELL("p", "capped", "seconds: 2"),
           "claims: [{planner: late, metric: first_path_seconds, estimator: median, at_most: 1}]");
    report(NO_FIGURES);
    assert_field("summary", 1, "first_path_seconds_median", ">2");
    assert_field("summary", 2, "first_path_seconds_median", ">0.5");
    assert_field("summary", 3, "first_path_seconds_median", "inf");
    assert_field("claims", 1, "verdict", "contradicted");
    assert_contains(page_text(), "On p, no trial is solved.");
}

START_TEST(growth_is_that_of_the_time_to_a_first_path)
{
    add("p[links=2],star", 0, 8, "solved,5,9,1,0.25,1");
    add("p[links=4],star", 0, 8, "solved,5,9,1,1,1");
    const char *printed = report(NO_FIGURES);
    assert_contains(printed, "median time to a first path against links p star 2.00");
    assert_lacks(printed, "median time against");
    assert_field("summary", 1, "seconds_exponent_links", "0");
    printed = report(NO_FIGURES " --curve seconds:links");
    assert_contains(printed, "median time against links p star 0.00");
    assert_contains(printed, "star keeps improving, so a curve of `seconds` shows its budget");
}

/* ---- Path length ---- */

/* `picky` solves only the first 4 trials, which have short paths, and is worse than `sure` on those. */
static void add_picky_and_sure(const char *problem, int scale)
{
    add(text_of("%s,picky", problem), 0, 3, text_of("solved,1,9,%d,,", 3 * scale));
    add(text_of("%s,picky", problem), 4, 7, "timeout,4,9,,,");
    add(text_of("%s,picky", problem), 8, 8, "invalid,1,9,0.5,,");
    add(text_of("%s,sure", problem), 0, 3, text_of("solved,2,9,%d,,", 2 * scale));
    add(text_of("%s,sure", problem), 4, 8, text_of("solved,2,9,%d,,", 10 * scale));
}

START_TEST(solving_only_the_easy_trials_shortens_no_median)
{
    add_picky_and_sure("p", 1);
    record("", "claims: [&c {planner: picky, baseline: sure, metric: path_length, estimator: median, "
               "direction: lower},"
               "{<<: *c, estimator: median-solved}, {<<: *c, estimator: mean-all}]");
    assert_contains(report(NO_FIGURES), "picky inf [3, inf] inf [1.500, inf] sure 10 [2, 10] 5 [1, 5]");
    assert_field("summary", 1, "path_length_median", "3");
    assert_field("summary", 1, "path_length_median_all", "inf");
    assert_field("summary", 1, "path_length_q1_all", "3");
    assert_field("summary", 1, "best_known_path_length", "2");
    assert_field("summary", 1, "relative_cost_q1", "1.5");
    assert_field("summary", 2, "relative_cost_median", "5");
    assert_field("pairs", 1, "planner", "picky");
    assert_field("pairs", 1, "both_solved", "4");
    assert_field("pairs", 1, "path_length_ratio", "1.5");
    assert_contains(page_text(), "p picky sure 4/9 1.50");
    assert_field("claims", 1, "ours_at_least", "inf");
    assert_field("claims", 2, "ours", "0.3");
    assert_field("claims", 3, "verdict", "contradicted");
}

START_TEST(each_scene_has_its_own_best_length)
{
    for (int scene = 1; scene <= 8; scene++)
        add_picky_and_sure(text_of("p[seed=%d]", scene), scene * scene);
    report(NO_FIGURES " --pool seed");
    assert_field("summary", 2, "relative_cost_median", "5");
    assert_field("summary", 2, "best_known_path_length", "");
    assert_field("summary-by-scene", 16, "best_known_path_length", "128");
    assert_field("pairs", 1, "both_solved", "32");
    assert_field("pairs", 1, "path_length_ratio_low", "1.5");
    assert_field("pairs", 1, "path_length_ratio_high", "1.5");
}

START_TEST(trials_are_paired_by_their_index)
{
    add("p,a", 0, 1, "solved,1,9,100,,");
    add("p,a", 2, 4, "solved,1,9,4,,");
    add("p,b", 2, 4, "solved,2,9,8,,");
    add("p,b", 5, 9, "solved,2,9,0,,");
    report(NO_FIGURES);
    assert_field("pairs", 1, "both_ran", "3");
    assert_field("pairs", 1, "path_length_ratio", "2");
    assert_field("summary", 2, "relative_cost_median", "1");
}

START_TEST(a_curve_of_lengths_counts_every_trial)
{
    add_picky_and_sure("p[links=2]", 1);
    add_picky_and_sure("p[links=4]", 2);
    report("--curve path_length:links");
    assert_field("summary", 1, "path_length_exponent_links", "1");
    assert_field("summary", 1, "path_length_median_all_exponent_links_left_out", "2");
    assert_lacks(read_file(path_in(folder, "figures/path_length-against-links.dat")), "\n2 3 0 ");
    assert_contains(read_file(path_in(folder, "figures/path_length-against-links.dat")), "\n2 10 0 ");
}

/* ---- Means and rates ---- */

START_TEST(one_censored_trial_leaves_a_restricted_ratio_known)
{
    add("p,a", 0, 498, "solved,0.01,9,1,,");
    add("p,b", 0, 498, "solved,0.1,9,1,,");
    add("p,a", 499, 499, "timeout,1.02,9,,,");
    add("p,b", 499, 499, "timeout,1.01,9,,,");
    record(CELL("p", "a", "seconds: 1") "," CELL("p", "b", "seconds: 1"),
           "claims: [&c {planner: a, baseline: b, metric: seconds, estimator: mean-all, direction: lower},"
           "{<<: *c, estimator: mean-restricted}]");
    const char *printed = report(NO_FIGURES);
    assert_contains(printed, "The estimator mean-restricted allows for unsolved trials.");
    assert_contains(printed, "Means are restricted to 1.00 s.");
    assert_field("summary", 1, "seconds_mean_restricted", "0.01198");
    assert_field("summary", 2, "first_path_seconds_mean_restricted", "0.1018");
    assert_field("claims", 1, "verdict", "inconclusive");
    assert_field("claims", 2, "verdict", "reproduced");
    assert_field("claims", 2, "ours", "0.117681729");
    assert_field("pairs", 1, "time_mean_restricted_ratio", "8.49749583");
}

START_TEST(a_smaller_budget_lowers_no_restricted_mean)
{
    add("p,brief", 0, 7, "exhausted,1,100,,,");
    add("p,patient", 0, 7, "solved,3,500,1,,");
    record(CELL("p", "brief", "seconds: 9, iterations: 100") "," CELL("p", "patient",
                                                                      "seconds: 9, iterations: 900"),
           "claims: [{planner: brief, baseline: patient, metric: iterations, estimator: mean-restricted, "
           "direction: lower}]");
    assert_contains(report(NO_FIGURES), "brief 1.00 s to 9.00 s ");
    assert_field("summary", 2, "iterations_mean_restricted", "100");
    assert_field("summary", 2, "iterations_mean_restricted_to", "100");
    assert_field("summary", 1, "seconds_mean_restricted", ">1");
    assert_field("summary", 1, "seconds_mean_restricted_at_most", "9");
    assert_field("claims", 1, "ours", "1");
}

START_TEST(a_failure_widens_a_pooled_success_interval)
{
    for (int scene = 0; scene < 21; scene++) {
        add(text_of("p[seed=%d],a", scene), 0, 2, "solved,1,9,1,,");
        add(text_of("p[seed=%d],b", scene), 0, 1, "solved,1,9,1,,");
        add(text_of("p[seed=%d],b", scene), 2, 2, scene ? "solved,1,9,1,," : "timeout,2,9,,,");
    }
    const char *printed = report(NO_FIGURES " --pool seed");
    assert_contains(printed, "a 63/63 [83, 100]%");
    assert_contains(printed, "b 62/63 [82, 100]%");
}

/* ---- Findings and warnings ---- */

static void add_rash_and_rivals(const char *problem)
{
    add(text_of("%s,rash", problem), 0, 41, "solved,0.001,9,1,,");
    add(text_of("%s,rash", problem), 42, 49, "timeout,1,9,,,");
    add(text_of("%s,fair", problem), 0, 48, "solved,0.004,9,1,,");
    add(text_of("%s,fair", problem), 49, 49, "no-path,1,9,,,");
    add(text_of("%s,sure", problem), 0, 49, "solved,0.5,9,1,,");
}

START_TEST(the_fastest_is_named_with_its_failures)
{
    add_rash_and_rivals("p");
    report(NO_FIGURES);
    assert_contains(page_text(), "On p, rash is fastest, with a median of 1.00 ms, but fails 16% of its "
                                 "trials (8 of 50). fair takes 4 times as long, [");
    assert_contains(page_text(), "]. fair fails 2% of its trials (1 of 50). sure fails no trial.");
    for (int problem = 0; problem < 6; problem++)
        add_rash_and_rivals(text_of("q%d", problem));
    report(NO_FIGURES);
    assert_contains(page_text(),
                    "rash is clearly fastest on 7 of 7 problems, but fails 16% of its trials (56 of 350)");
}

/* `b` takes twice as long as `a` on every scene but the middle five, where it takes three times. */
START_TEST(a_pooled_finding_quotes_the_ratio_of_the_medians_beside_it)
{
    for (int scene = 0; scene < 21; scene++) {
        const double seconds = scene < 8 ? 0.875 : scene < 13 ? 1 : 1.75;
        add(text_of("p[seed=%d],a", scene), 0, 2, text_of("solved,%g,9,1,,", seconds));
        add(text_of("p[seed=%d],b", scene), 0, 2,
            text_of("solved,%g,9,1,,", seconds * (seconds == 1 ? 3 : 2)));
    }
    report(NO_FIGURES " --pool seed");
    assert_field("pairs", 1, "time_scene_ratio", "2");
    assert_contains(page_text(),
                    "a is fastest, with a median of 1.00 s. b takes 3 times as long, [1.37, 3.68].");
    assert_contains(page_text(), "b 63/63 [83, 100]% 3.00 s [1.75, 3.50] 1 [1, 1] 3 [1.37, 3.68]");
}

START_TEST(unlike_scenes_leave_a_finding_to_count_them)
{
    for (int scene = 0; scene < 9; scene++) {
        add(text_of("p[seed=%d],a", scene), 0, 2, text_of("solved,%d,9,1,,", 1 << scene));
        add(text_of("p[seed=%d],b", scene), 0, 2, text_of("solved,%d,9,1,,", 2 << scene));
    }
    report(NO_FIGURES " --pool seed");
    assert_contains(page_text(), "a is fastest, with a median of 16.0 s. b is slower on 9 of 9 scenes.");
}

START_TEST(running_only_easy_scenes_wins_nothing)
{
    for (int scene = 0; scene < 30; scene++) {
        if (scene < 7)
            add(text_of("p[seed=%d],a", scene), 0, 2, "solved,2,9,1,,");
        add(text_of("p[seed=%d],b", scene), 0, 2, scene < 7 ? "solved,1,9,1,," : "solved,50,9,1,,");
    }
    report(NO_FIGURES " --pool seed");
    assert_contains(page_text(), "is not clearly faster than b");
    assert_field("pairs", 1, "scenes_faster", "7");
}

START_TEST(every_warning_comes_before_the_findings_as_text)
{
    add("p,a", 0, 0, "solved,1,9,1,,");
    const char *warnings = "'a.urdf:3: <mimic> is ignored'";
    for (int i = 2; i <= 15; i++)
        warnings = text_of("%s, slip %d", warnings, i);
    write_file(folder, "run.yaml", text_of("format: 1\nwarnings: [%s]\n", warnings));
    assert_contains(report(NO_FIGURES), "15 warnings");
    assert_contains(page_text(), "The run gave 15 warnings a.urdf:3: &#60;mimic&#62; is ignored slip 2 ");
    assert_contains(page_text(), " slip 15 Findings ");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("fair tables");
    TCase *tests = tcase_create("made-up folders");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, new_folder, NULL);
    tcase_add_test(tests, an_improving_planner_is_timed_to_its_first_path);
    tcase_add_test(tests, without_a_path_that_time_is_censored);
    tcase_add_test(tests, growth_is_that_of_the_time_to_a_first_path);
    tcase_add_test(tests, solving_only_the_easy_trials_shortens_no_median);
    tcase_add_test(tests, each_scene_has_its_own_best_length);
    tcase_add_test(tests, trials_are_paired_by_their_index);
    tcase_add_test(tests, a_curve_of_lengths_counts_every_trial);
    tcase_add_test(tests, one_censored_trial_leaves_a_restricted_ratio_known);
    tcase_add_test(tests, a_smaller_budget_lowers_no_restricted_mean);
    tcase_add_test(tests, a_failure_widens_a_pooled_success_interval);
    tcase_add_test(tests, the_fastest_is_named_with_its_failures);
    tcase_add_test(tests, a_pooled_finding_quotes_the_ratio_of_the_medians_beside_it);
    tcase_add_test(tests, unlike_scenes_leave_a_finding_to_count_them);
    tcase_add_test(tests, running_only_easy_scenes_wins_nothing);
    tcase_add_test(tests, every_warning_comes_before_the_findings_as_text);
    suite_add_tcase(suite, tests);
    return suite;
}
