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
    assert_contains(
        page, "On p, quick is fastest, with a median of 500 ms. better takes 16 times as long, [15, 17.1].");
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

Suite *test_suite(void)
{
    Suite *suite = suite_create("page");
    TCase *tests = tcase_create("page");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, findings_name_the_fastest_only_when_it_is_clear);
    tcase_add_test(tests, best_cost_falls_with_time);
    suite_add_tcase(suite, tests);
    return suite;
}
