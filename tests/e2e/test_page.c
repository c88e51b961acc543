/* What report.html says of made-up folders. How a browser renders it is for .ci/check-report-page. */
#include <stdio.h>

#include "support/command.h"
#include "support/suite.h"

/* `better` has a path of 20 + t after 1 s, and of 10 + t after 4 s. `quick` stops at 30 after 0.5 s or so. */
static const char *made_up_folder(int trial_count)
{
    const char *folder = temp_folder();
    FILE *trials = fopen(path_in(folder, "trials.csv"), "w");
    fputs("problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,path_length,"
          "memory_bytes,digest,path_file,improvement_seconds,improvement_lengths\n",
          trials);
    for (int t = 0; t < trial_count; t++) {
        fprintf(trials, "p,better,2,%d,,solved,8,8,1,1,1,%d,1,,,1 4,%d %d\n", t, 10 + t, 20 + t, 10 + t);
        fprintf(trials, "p,quick,2,%d,,solved,%g,8,1,1,1,30,1,,,,\n", t, 0.46 + 0.01 * t);
    }
    fclose(trials);
    return folder;
}

static const char *page_of(const char *folder, const char *options)
{
    assert_status(run_rrtbench("report '%s' %s", folder, options), 0);
    return read_file(path_in(folder, "report.html"));
}

START_TEST(findings_name_the_fastest_only_when_it_is_clear)
{
    const char *page = page_of(made_up_folder(9), "--figures none");
    assert_contains(page, "On p, quick is fastest, with a median of 500 ms to a first path. better takes 2 "
                          "times as long, [1.88, 2.13].");
    assert_lacks(page, "id=\"figures\"");
    page = page_of(made_up_folder(3), "--figures none");
    assert_contains(page, "is not clearly faster than better");
    assert_contains(page, ">too few<");
}
END_TEST

START_TEST(best_cost_falls_with_time)
{
    const char *folder = made_up_folder(9);
    assert_contains(page_of(folder, "--figures pdf"), "alt=\"The median length of the best path so far");
    const char *data = read_file(path_in(folder, "figures/cost-against-time.dat"));
    assert_contains(data, " 24 21 27\n");
    assert_contains(data, "\n8 14 11 17\n");
    assert_contains(data, "\n8 30 30 30\n");
    ck_assert(!file_exists(path_in(folder, "figures/cost-against-time.svg")));
}
END_TEST

/* `slow` takes 3 s a trial and `stored` 1 s. `stuck` gives up after 1 s. */
static const char *folder_with_record(const char *record)
{
    const char *folder = temp_folder();
    FILE *trials = fopen(path_in(folder, "trials.csv"), "w");
    fputs("problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,path_length,"
          "memory_bytes,digest,path_file\n",
          trials);
    for (int t = 0; t < 6; t++) {
        fprintf(trials, "p,slow,2,%d,,solved,3,3,1,1,1,1,1,,\n", t);
        fprintf(trials, "p,stored,2,%d,,solved,1,1,1,1,1,1,1,,\n", t);
        fprintf(trials, "p,stuck,2,%d,,exhausted,1,1,1,1,1,,1,,\n", t);
    }
    fclose(trials);
    write_file(folder, "run.yaml", text_of("format: 1\n%s\n", record));
    return folder;
}

/* With runs of spaces squeezed, so that neither columns nor wrapping matter. */
static const char *printed_report(const char *folder)
{
    return run_shell("'%s' report '%s' --figures none | tr -s ' \\n' ' '", rrtbench_path(), folder).out;
}

START_TEST(a_preparation_pays_only_by_solving_sooner)
{
    const char *folder = folder_with_record("prepared:\n"
                                            "- {problem: p, planner: stored, seconds: 8, cpu_seconds: 15}\n"
                                            "- {problem: p, planner: stuck, seconds: 8, cpu_seconds: 15}");
    const char *printed = printed_report(folder);
    assert_contains(printed, "stored 15.0 s slow 8 [8, 8] 6/6 6/6 ");
    assert_contains(printed, "stuck 15.0 s slow - 0/6 6/6 ");
    assert_contains(read_file(path_in(folder, "report.html")), "[8, 8]");
}
END_TEST

START_TEST(inflation_is_a_caution_only_when_it_is_clear)
{
    const char *clear =
        folder_with_record("inflation: {trials: 9, workers: 4, ratio: 1.3, low: 1.2, high: 1.4}");
    assert_contains(printed_report(clear), "inflated times by about 30%");
    const char *vague =
        folder_with_record("inflation: {trials: 9, workers: 4, ratio: 1.3, low: 0.9, high: 1.9}");
    assert_lacks(printed_report(vague), "inflated times");
    assert_contains(read_file(path_in(vague, "report.html")),
                    "With 4 workers, trials took 1.300 [0.900, 1.900] times as long as alone (9 repeated).");
}
END_TEST

#define MERGED_WITH(cpu) \
    "machine: {host: a, cpu: Fast, simd: avx2}\nmerged: [{machine: {host: b, cpu: " cpu ", simd: avx2}}]"

START_TEST(unlike_machines_get_a_caution_and_are_listed)
{
    const char *unlike = folder_with_record(MERGED_WITH("Slow"));
    assert_contains(printed_report(unlike), "Times from unlike machines are pooled");
    const char *page = read_file(path_in(unlike, "report.html"));
    assert_contains(page, "Times from unlike machines are pooled");
    assert_contains(page, "a; Fast; avx2");
    assert_contains(page, "b; Slow; avx2");
    assert_lacks(printed_report(folder_with_record(MERGED_WITH("Fast"))), "unlike machines");
}
END_TEST

START_TEST(an_exponent_from_too_few_trials_has_no_interval)
{
    const char *folder = temp_folder();
    const command_result run = run_rrtbench(
        "run scenes/reach --planner ts-rrt --set 'sweep.links=[5, 10]' --trials 3 --figures none -o '%s'",
        folder);
    assert_status(run, 0);
    assert_contains(run.out, " unknown ");
    assert_lacks(run.out, "-inf");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("page");
    TCase *tests = tcase_create("page");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, findings_name_the_fastest_only_when_it_is_clear);
    tcase_add_test(tests, best_cost_falls_with_time);
    tcase_add_test(tests, a_preparation_pays_only_by_solving_sooner);
    tcase_add_test(tests, inflation_is_a_caution_only_when_it_is_clear);
    tcase_add_test(tests, unlike_machines_get_a_caution_and_are_listed);
    tcase_add_test(tests, an_exponent_from_too_few_trials_has_no_interval);
    suite_add_tcase(suite, tests);
    return suite;
}
