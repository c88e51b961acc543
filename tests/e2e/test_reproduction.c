/* `make papers`, and the page that `rrtbench claims` writes of full and quick runs. */
#include "support/command.h"
#include "support/suite.h"

#define NAME "ts-rrt-figure-4"

static const char *run_into(const char *name, const char *flags)
{
    const char *folder = path_in(temp_folder(), "out");
    const command_result r = run_rrtbench("run '%s' -j 1 --no-report -o '%s' %s", name, folder, flags);
    assert_status(r, 0);
    return folder;
}

static const char *page_of(const char *first, const char *second)
{
    const command_result r = run_rrtbench("claims '%s' '%s'", first, second);
    assert_status(r, 0);
    return r.out;
}

/* From the fullest down. */
static const char *const runs[][2] = {
    {"", "| 20 | full |"},
    {"--set budget.seconds=50", "| 20 | smaller budgets |"},
    {"--trials 3", "| 3 of 20 | fewer trials |"},
    {"--trials 2 --set budget.nodes=10", "| 2 of 20 | fewer trials, smaller budgets |"},
    {"--planner ts-rrt", "| 20 | cells missing |"},
    {"--trials 21 --set goal_bias=0.3", "| 21 | other settings |"},
};

START_TEST(the_fuller_run_is_taken_and_its_shortfall_named)
{
    const char *fuller = run_into("papers/" NAME, runs[_i][0]),
               *lesser = run_into("papers/" NAME, runs[_i + 1][0]);
    assert_contains(page_of(lesser, lesser), text_of("| " NAME " |  %s", runs[_i + 1][1]));
    const char *page = page_of(fuller, lesser);
    assert_contains(page, text_of("| " NAME " |  %s", runs[_i][1]));
    assert_lacks(page, runs[_i + 1][1]);
    ck_assert_str_eq(page, page_of(lesser, fuller));
    assert_contains(page, "sr-rrt-public (needs outside data)");
}
END_TEST

START_TEST(a_claim_stands_with_its_verdict_scene_and_budget)
{
    const char *file = write_file(
        temp_folder(), "e.yaml",
        "name: mine\ntrials: 12\nbudget: {iterations: 3, seconds: 60}\nplanners: [rrt]\n"
        "problems: [{type: point, dimensions: 2, bounds: {min: 0, max: 100}, start: 1, goal: 99,\n"
        "            obstacles: [{box: {min: [40, -1], max: [60, 101]}}]}]\n"
        "published: {source: Someone, scene: original}\n"
        "claims: [{says: 'a|b <i>', planner: rrt, metric: success, at_least: 90%, notes: Our own.}]\n");
    const command_result r =
        run_rrtbench("claims '%s' --see 'mi=my notes.md' --see other=no.md", run_into(file, ""));
    assert_status(r, 0);
    assert_contains(r.out, "**1 claim: 1 contradicted.**");
    assert_contains(r.out, "| a\\|b \\<i\\> | success rate, rrt, on point | at least 90");
    assert_contains(r.out, "| contradicted | rrt solved 0 of 12 within 3 iterations. Our own. |");
    assert_contains(r.out, "| mine | original | 12 |");
    assert_contains(r.out, "Someone; original scene.");
    assert_contains(
        r.out, "Trials: 12 (not compared with a bundled experiment). Budget used: 60 s or 3 iterations.");
    assert_contains(r.out, "1 worker; rrtbench ");
    assert_contains(r.out, "](my%20notes.md)");
    assert_lacks(r.out, "no.md");
}
END_TEST

START_TEST(a_bad_folder_leaves_the_old_page)
{
    const char *page = write_file(temp_folder(), "page.md", "old");
    const command_result r = run_rrtbench("claims '%s' -o '%s'", temp_folder(), page);
    assert_status(r, 2);
    ck_assert_str_eq(read_file(page), "old");
}
END_TEST

static command_result make_papers(const char *folder, const char *words)
{
    return run_shell(
        "env -u MAKEFLAGS -u MAKELEVEL -u DATA make --old-file='%s' PROGRAM='%s' RESULTS='%s/my results' "
        "PAGE='%s/page.md' RUN_FLAGS='-j 1 --no-report' %s",
        rrtbench_path(), rrtbench_path(), folder, folder, words);
}

START_TEST(make_runs_resumes_and_keeps_the_fuller)
{
    const char *folder = temp_folder(), *page = path_in(folder, "page.md");
    command_result r = make_papers(folder, "papers-quick ONLY='mgb-rrt-table-1 sr-rrt-public'");
    assert_status(r, 0);
    assert_contains(r.out, "Skipped. It needs DATA=FOLDER");
    assert_contains(read_file(page), "| mgb-rrt-table-1 | reconstructed | 20 of 100 | fewer trials |");

    const char *rows = path_in(folder, "my results/papers-quick/mgb-rrt-table-1/trials.csv");
    const char *before = read_file(rows);
    r = make_papers(folder, "papers-quick ONLY='mgb-rrt-table-1 sr-rrt-public' DATA=/no/such/folder");
    assert_status(r, 2);
    assert_contains(r.err, "These failed: sr-rrt-public");
    ck_assert_str_eq(read_file(rows), before);

    r = make_papers(folder, "papers ONLY=mgb-rrt-table-1");
    assert_status(r, 0);
    assert_contains(read_file(page), "| mgb-rrt-table-1 | reconstructed | 100 | full |");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("reproduction");
    TCase *tests = tcase_create("reproduction");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, the_fuller_run_is_taken_and_its_shortfall_named, 0,
                        sizeof runs / sizeof *runs - 1);
    tcase_add_test(tests, a_claim_stands_with_its_verdict_scene_and_budget);
    tcase_add_test(tests, a_bad_folder_leaves_the_old_page);
    tcase_add_test(tests, make_runs_resumes_and_keeps_the_fuller);
    suite_add_tcase(suite, tests);
    return suite;
}
