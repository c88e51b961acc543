#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "support/background.h"
#include "support/suite.h"
#include "support/trials.h"

static const char *home, *file, *out, *trials;

static void set_up(void)
{
    home = temp_folder();
    file = write_small_experiment(home);
    out = path_in(home, "out");
    trials = path_in(out, "trials.csv");
}

static command_result run_expecting(int status, const char *options)
{
    const command_result r = run_rrtbench("run %s -o %s --no-report %s", file, out, options);
    assert_status(r, status);
    return r;
}

static void assert_like_an_unbroken_run(const char *options)
{
    const char *unbroken = temp_folder();
    const command_result r = run_rrtbench("run %s -o %s --no-report %s", file, unbroken, options);
    assert_status(r, 0);
    ck_assert(strcmp(rows_without_times(out), rows_without_times(unbroken)) == 0);
}

static void assert_refused(const char *options, const char *cause)
{
    const char *listing = text_of("cd %s && ls -A && cat *", out);
    const char *before = run_shell("%s", listing).out;
    const command_result r = run_expecting(2, options);
    assert_contains(r.err, cause);
    ck_assert(strcmp(run_shell("%s", listing).out, before) == 0);
}

static void edit(const char *path, const char *from, const char *to)
{
    const char *text = read_file(path);
    const char *at = strstr(text, from);
    ck_assert_msg(at != NULL, "no %s", from);
    write_file("/", path, text_of("%.*s%s%s", (int)(at - text), text, to, at + strlen(from)));
}

/* Starts a run, and returns once trials.csv has a row. */
static pid_t start_run(const char *options)
{
    const pid_t child =
        start_shell("%s run %s -o %s --no-report %s 2>%s/log", rrtbench_path(), file, out, options, home);
    await_lines(child, trials, 2);
    return child;
}

START_TEST(a_finished_run_is_left_alone_and_more_trials_extend_it)
{
    run_expecting(0, "--trials 2");
    const char *first = read_file(trials);
    const command_result again = run_expecting(0, "--trials 2");
    assert_contains(again.err, "Nothing to run");
    ck_assert_str_eq(read_file(trials), first);

    edit(file, "name: small", "# A comment changes nothing.\nname: small");
    const command_result more = run_expecting(0, "");
    assert_contains(more.err, "Running 16 trials");
    const char *row = strchr(first, '\n') + 1;
    assert_contains(read_file(trials), text_of("%.*s", (int)strcspn(row, "\n"), row));
    assert_contains(read_file(path_in(out, "run.yaml")), "--trials 2");
    assert_like_an_unbroken_run("");
    assert_refused("--trials 3", "use --trials 6");
}
END_TEST

START_TEST(a_row_torn_anywhere_is_run_again)
{
    run_expecting(0, "");
    const char *rows = rows_without_times(out);
    const size_t cuts[] = {1, 2, 40, 700};
    for (size_t i = 0; i < sizeof cuts / sizeof *cuts; i++) {
        ck_assert_int_eq(truncate(trials, strlen(read_file(trials)) - cuts[i]), 0);
        run_expecting(0, "");
        ck_assert_str_eq(rows_without_times(out), rows);
    }
}
END_TEST

START_TEST(a_killed_run_resumes)
{
    const pid_t child = start_run("--trials 100");
    stop_shell(child, SIGKILL);
    run_expecting(0, "--trials 100");
    assert_like_an_unbroken_run("--trials 100");
}
END_TEST

/* The second problem has no path and no end, so only the signal can stop its trial. */
START_TEST(a_signal_keeps_finished_rows_and_no_others)
{
    const int signals[] = {SIGINT, SIGTERM};
    file = write_file(
        home, "endless.yaml",
        "name: endless\ntrials: 5\nbudget: {seconds: 20}\nplanners: [rrt-connect]\nproblems:\n"
        "  - {file: scene.yaml, links: 4}\n"
        "  - {name: walled, type: planar-arm, links: 2, length: 1, joint_limit: 1.2, start: [-1, 0],\n"
        "     goal: {joints: [1, 0]}, obstacles: [{box: {min: [0.1, -0.01], max: [0.2, 0.01]}}]}\n");
    for (size_t i = 0; i < 2; i++) {
        out = temp_folder();
        trials = path_in(out, "trials.csv");
        const pid_t child = start_run("-j 1");
        const command_result second = run_rrtbench("run %s -o %s", file, out);
        ck_assert_int_eq(stop_shell(child, signals[i]), 130);
        assert_status(second, 2);
        assert_contains(second.err, "another run is writing");
        assert_contains(read_file(path_in(home, "log")), "run the same command again");
        const char *rows = rows_without_times(out);
        ck_assert_uint_eq(count_of(rows, "\n"), 1);
        assert_lacks(rows, "walled");
    }
}
END_TEST

START_TEST(a_failed_write_leaves_a_folder_that_resumes)
{
    const command_result r =
        run_shell("ulimit -f 16 && %s run %s -o %s --no-report --trials 40", rrtbench_path(), file, out);
    assert_status(r, 3);
    assert_contains(r.err, "trials.csv: File too large");
    ck_assert_uint_gt(count_of(rows_without_times(out), "\n"), 0);
    run_expecting(0, "--trials 40");
    assert_like_an_unbroken_run("--trials 40");
}
END_TEST

START_TEST(a_changed_run_is_refused_with_what_differs)
{
    run_expecting(0, "--trials 2");
    assert_refused("--seed 2", "seed was 1, and is now 2");
    assert_refused("--set budget.iterations=99", "iterations was 1500, and is now 99");
    assert_refused("--planner ts-rrt", "planners");
    assert_refused("--shard 1/2", "--shard was not set, and is now 1/2");
    assert_refused("--save-paths", "--save-paths was off");
    edit(path_in(home, "scene.yaml"), "0.75", "0.76");
    assert_refused("", "scene.yaml has changed");
    edit(path_in(home, "scene.yaml"), "0.76", "0.75");
    edit(path_in(out, "run.yaml"), "compiler: ", "compiler: old\n  was: ");
    assert_refused("", "the build's compiler was old");
}
END_TEST

START_TEST(outside_data_may_move_but_not_change)
{
    const char *scene = read_file(path_in(home, "scene.yaml"));
    write_file(home, "here/scene.yaml", scene);
    const char *moved = write_file(home, "there/scene.yaml", scene);
    file = write_file(home, "outside.yaml",
                      "budget: {iterations: 100}\nplanners: [rrt]\n"
                      "problems: [{file: $data/scene.yaml, links: 4}]\n");
    run_expecting(0, text_of("--trials 1 --set data=%s/here", home));
    const command_result more = run_expecting(0, text_of("--trials 2 --set data=%s/there", home));
    assert_contains(more.err, "Running 1 trial ");
    write_file("/", moved, text_of("%s# edited\n", scene));
    assert_refused(text_of("--trials 3 --set data=%s/there", home), "scene.yaml has changed");
}
END_TEST

/* As an editor or git on Windows leaves it. */
START_TEST(rows_added_after_crlf_start_on_a_line_of_their_own)
{
    run_expecting(0, "--trials 2");
    run_shell("sed -i -e '$d' -e 's/$/\\r/' %s", trials);
    run_expecting(0, "--trials 2");
    ck_assert_uint_eq(count_of(read_file(trials), "\n"), 1 + 8);
}
END_TEST

START_TEST(edited_rows_are_refused)
{
    run_expecting(0, "--trials 2");
    edit(trials, "ts-rrt,4,1,", "ts-rrt,4,0,");
    assert_refused("", "trials.csv:5: a second row for trial 0");
    edit(trials, "rrt-connect", "other");
    assert_refused("", "trials.csv:2: the experiment does not run other");
    edit(trials, "iterations,nodes", "nodes,iterations");
    assert_refused("", "trials.csv:1: the columns");
}
END_TEST

START_TEST(other_peoples_files_are_never_touched)
{
    write_file(home, "out/trials.csv", "mine\n");
    assert_refused("", "holds other files, such as trials.csv");
    write_file(out, "run.yaml", "mine: too\n");
    assert_refused("", "not the record of an rrtbench run");
    out = file;
    const command_result r = run_expecting(2, "");
    assert_contains(r.err, "Not a directory");
}
END_TEST

START_TEST(new_rows_remove_the_report_of_the_old_ones)
{
    const command_result first = run_rrtbench("run %s -o %s --trials 2 --figures none", file, out);
    assert_status(first, 0);
    run_expecting(0, "--trials 2");
    ck_assert(file_exists(path_in(out, "summary.csv")));
    write_file(out, "figures/mine.gp", "");
    const command_result more = run_expecting(0, "--trials 3");
    ck_assert(!file_exists(path_in(out, "summary.csv")) && !file_exists(path_in(out, "report.html")));
    assert_contains(more.err, "figures lacks the latest trials");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("resume");
    TCase *tests = tcase_create("resume");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, set_up, NULL);
    tcase_add_test(tests, a_finished_run_is_left_alone_and_more_trials_extend_it);
    tcase_add_test(tests, a_row_torn_anywhere_is_run_again);
    tcase_add_test(tests, a_killed_run_resumes);
    tcase_add_test(tests, a_signal_keeps_finished_rows_and_no_others);
    tcase_add_test(tests, a_failed_write_leaves_a_folder_that_resumes);
    tcase_add_test(tests, a_changed_run_is_refused_with_what_differs);
    tcase_add_test(tests, outside_data_may_move_but_not_change);
    tcase_add_test(tests, rows_added_after_crlf_start_on_a_line_of_their_own);
    tcase_add_test(tests, edited_rows_are_refused);
    tcase_add_test(tests, other_peoples_files_are_never_touched);
    tcase_add_test(tests, new_rows_remove_the_report_of_the_old_ones);
    suite_add_tcase(suite, tests);
    return suite;
}
