/* compare, duel, trend and baseline as users run them. Real times are never judged: the threshold is put
 * out of their reach, or they are written by hand. */
#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

#define HEADER \
    "problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,path_length," \
    "memory_bytes,digest,host\n"
#define HOSTILE "\"=a|\"\"b\"\",<i>`touch pwned`\n/c\""

static const char *timed_run(const char *problem, double seconds, double cpu_seconds, const char *host)
{
    const char *rows = HEADER;
    for (int i = 1; i <= 20; i++)
        rows = text_of("%s%s,rrt,2,%d,%d,solved,%g,%g,9,9,9,1,9,%d,%s\n", rows, problem, i, i, i * seconds,
                       i * cpu_seconds, i, host);
    const char *folder = temp_folder();
    write_file(folder, "trials.csv", rows);
    return folder;
}

static const char *written_run(const char *problem, double seconds, const char *host)
{
    return timed_run(problem, seconds, seconds, host);
}

static const char *small_file(void)
{
    return write_file(
        temp_folder(), "small.yaml",
        "trials: 24\nbudget: {iterations: 3000}\nplanners: [rrt]\nproblems:\n"
        "  - {name: open, type: point, bounds: {min: 0, max: 1}, start: [0.1, 0.1], goal: 0.9}\n");
}

static const char *real_run(const char *file, const char *options)
{
    const char *folder = temp_folder();
    const command_result ran = run_rrtbench("run '%s' -o '%s' -j 1 --no-report %s", file, folder, options);
    assert_status(ran, 0);
    return folder;
}

START_TEST(slower_work_fails_but_not_across_machines)
{
    const char *before = written_run("p", 1, "a"), *elsewhere = written_run("p", 2, "b");
    command_result r = run_rrtbench("compare %s %s --format csv", before, written_run("p", 2, "a"));
    assert_status(r, 1);
    assert_contains(r.out, "p,rrt,behaviour,same,");
    assert_contains(r.out, "p,rrt,cpu_seconds,regression,");
    r = run_rrtbench("compare %s %s", before, elsewhere);
    assert_status(r, 0);
    assert_contains(r.out, "The machines differ");
    ck_assert_int_eq(run_rrtbench("compare %s %s --same-machine", before, elsewhere).status, 1);
    ck_assert_int_eq(run_rrtbench("compare %s %s --same-machine --threshold 150%%", before, elsewhere).status,
                     0);
}
END_TEST

START_TEST(load_makes_time_inconclusive_and_points_to_duel)
{
    static const char *const records[] = {"", "machine: {}\nload: 0.4", "earlier: [{machine: {}, load: 0.4}]",
                                          "merged: [{machine: {}, load: 0.4}]"};
    const char *before = written_run("p", 1, ""), *after = timed_run("p", _i ? 1.5 : 3, 1.5, "");
    write_file(after, "run.yaml", text_of("format: 1\n%s\n", records[_i]));
    command_result r = run_rrtbench("compare %s %s --format markdown", before, after);
    assert_status(r, 0);
    assert_contains(r.out, "Verdict: inconclusive");
    assert_contains(r.out, _i ? "took 40% of the machine during NEW" : "off the CPU for 50%");
    assert_contains(r.out, "rrtbench duel");
    ck_assert_int_eq(run_rrtbench("compare %s %s --ignore-load", before, after).status, 1);
    r = run_rrtbench("trend %s %s --figures none -o %s", before, after, temp_folder());
    assert_contains(r.out, "1 of 2 runs were under load");
    assert_lacks(r.out, "regression");
}
END_TEST

START_TEST(a_neighbour_that_only_the_speed_probe_felt_is_load)
{
    static const char *const records[] = {
        "machine: {cpu: a}\nprobe_seconds: 1.5e-5", "machine: {cpu: a}\nprobe_seconds: 0.7e-5",
        "machine: {cpu: a}\nprobe_seconds: 1.03e-5", "machine: {cpu: b}\nprobe_seconds: 1.5e-5"};
    const char *before = written_run("p", 1, ""), *after = written_run("p", 1.6, "");
    write_file(before, "run.yaml", "format: 1\nmachine: {cpu: a}\nprobe_seconds: 1e-5\n");
    write_file(after, "run.yaml", text_of("format: 1\n%s\n", records[_i]));
    const command_result r = run_rrtbench("compare %s %s --same-machine --format markdown", before, after);
    assert_status(r, _i >= 2);
    assert_contains(r.out, _i < 2 ? "a fixed loop varied" : "Verdict: regression");
}
END_TEST

START_TEST(only_a_plugin_on_a_quiet_machine_is_taken_to_sleep)
{
    static const char *const records[] = {"load: 0\nexperiment: {plugins: a.so}",
                                          "load: 0.5\nexperiment: {plugins: a.so}",
                                          "experiment: {trials: 20}"};
    const char *after = timed_run("p", 5, 1, "");
    write_file(after, "run.yaml", text_of("format: 1\nmachine: {}\n%s\n", records[_i]));
    const command_result r = run_rrtbench("compare %s %s --wall-clock", written_run("p", 1, ""), after);
    assert_status(r, _i == 0);
}
END_TEST

START_TEST(a_run_records_its_load_and_a_bad_one_is_refused)
{
    const char *run = real_run(small_file(), "");
    assert_contains(read_file(path_in(run, "run.yaml")), "\nload: ");
#ifdef __x86_64__
    assert_contains(read_file(path_in(run, "run.yaml")), "\nprobe_seconds: ");
#endif
    run_shell("sed -i 's/^load: .*/load: much/' %s/run.yaml", run);
    const command_result r = run_rrtbench("compare %s %s", run, run);
    assert_status(r, 2);
    assert_contains(r.err, "run.yaml:");
}
END_TEST

START_TEST(a_new_cell_that_crashes_fails_and_a_dropped_one_does_not)
{
    const char *before = written_run("p", 1, ""), *after = written_run("p", 1, "");
    run_shell("echo 'p,other,2,1,1,crashed,1,,,,,,,,' >>%s/trials.csv", after);
    const command_result r = run_rrtbench("compare %s %s --format csv", before, after);
    assert_status(r, 1);
    assert_contains(r.out, "p,other,crashed,regression,,1,1,,,0,1,0");
    ck_assert_int_eq(run_rrtbench("compare %s %s", after, before).status, 0);
}
END_TEST

START_TEST(a_smaller_budget_is_not_slower_work)
{
    const char *file = small_file();
    const command_result r = run_rrtbench("compare %s %s --format csv", real_run(file, "--set step=0.01"),
                                          real_run(file, "--set step=0.01 --set budget.iterations=2"));
    assert_status(r, 1);
    assert_contains(r.out, "open,rrt,success,regression,");
    assert_lacks(r.out, "cpu_seconds");
    assert_contains(r.out, "open,rrt,iterations,inconclusive,");
    assert_contains(r.out, ",,,,24,24,24\nopen,rrt,checks,inconclusive,");
    assert_lacks(r.out, "unchanged");
}
END_TEST

START_TEST(what_else_differed_is_said)
{
    const char *file = small_file();
    const char *after = real_run(file, "--set budget.iterations=2000 --set problems.open.goal=0.8 "
                                       "--set 'planners=[rrt, rrt-connect]'");
    const char *saved = path_in(temp_folder(), "verdict.md");
    run_rrtbench("compare %s %s --markdown %s", real_run(file, ""), after, saved);
    const char *text = read_file(saved);
    assert_contains(text, "The budgets differ");
    assert_contains(text, "was 0.9, and is 0.8");
    assert_contains(text, "Only in NEW: rrt-connect on open");
    assert_contains(text, "changed in 1 of 1 cells");
}
END_TEST

START_TEST(names_stay_text_in_every_output)
{
    const char *before = written_run(HOSTILE, 1, ""), *after = written_run(HOSTILE, 2, ""),
               *out = temp_folder();
    assert_contains(run_rrtbench("compare %s %s --format csv", before, after).out, "\n\"'=a|\"\"b\"\",");
    assert_contains(run_rrtbench("compare %s %s", before, after).out, "pwned`\\n/c");
    const char *markdown = run_rrtbench("compare %s %s --format markdown", before, after).out;
    assert_contains(markdown, "pwned");
    assert_lacks(markdown, "<i>");
    assert_lacks(markdown, "a|");
    const command_result drawn = run_rrtbench("trend %s %s -o %s", before, after, out);
    assert_status(drawn, 0);
    assert_contains(read_file(path_in(out, "time.svg")), "`touch pwned`");
    ck_assert(!file_exists(path_in(out, "pwned")));
}
END_TEST

START_TEST(bad_input_is_no_verdict)
{
    const char *good = written_run("p", 1, ""), *foreign = temp_folder();
    write_file(foreign, "trials.csv", "a,b\n1,2\n");
    const command_result r = run_rrtbench("compare %s %s", good, foreign);
    assert_status(r, 2);
    assert_contains(r.err, "trials.csv:1:");
    ck_assert_int_eq(run_rrtbench("compare %s %s", good, written_run("q", 1, "")).status, 2);
    ck_assert_int_eq(run_rrtbench("compare %s %s --threshold -1", good, good).status, 2);
    ck_assert_int_eq(run_rrtbench("compare %s %s --format html", good, good).status, 2);
}
END_TEST

START_TEST(a_baseline_holds_every_trial_exactly)
{
    const char *file = small_file(), *first = real_run(file, ""), *kept = temp_folder();
    ck_assert_int_eq(run_rrtbench("baseline %s -o %s", first, kept).status, 0);
    ck_assert_int_eq(run_rrtbench("compare %s %s --exact", kept, real_run(file, "")).status, 0);
    ck_assert_int_eq(run_rrtbench("compare %s %s --exact", kept, real_run(file, "--trials 23")).status, 1);
    const char *nudged = real_run(file, "--set problems.open.goal=0.9001");
    ck_assert_int_eq(run_rrtbench("compare %s %s", kept, nudged).status, 0);
    ck_assert_int_eq(run_rrtbench("compare %s %s --exact", kept, nudged).status, 1);
    ck_assert_int_eq(run_rrtbench("baseline %s -o %s", nudged, first).status, 2);
}
END_TEST

/* A build that logs its calls, and adds options of its own. */
static const char *wrapped(const char *folder, const char *name, const char *options)
{
    const char *path = write_file(folder, name,
                                  text_of("#!/bin/sh\necho %s >>%s/turns\nexec '%s' \"$@\" %s\n", name,
                                          folder, rrtbench_path(), options));
    run_shell("chmod +x %s", path);
    return path;
}

START_TEST(a_duel_takes_turns_on_one_cpu_and_finds_a_worse_search)
{
    const char *folder = temp_folder(), *rounds = path_in(folder, "rounds");
    const command_result r = run_rrtbench(
        "duel %s %s %s --rounds 4 --passes 1 -o %s --format csv", wrapped(folder, "a", ""),
        wrapped(folder, "b", "--set 'planners=[{type: rrt, step: 0.005}]'"), small_file(), rounds);
    assert_status(r, 1);
    assert_contains(r.out, "open,rrt,behaviour,changed,,,1,,,24,24,24\n");
    assert_contains(r.out, "open,rrt,iterations,regression,");
    ck_assert_str_eq(run_shell("xargs <%s/turns", folder).out, "a b b a a b b a a b\n");
    ck_assert_str_eq(
        run_shell("grep -h allowed_cpus %s/*/run.yaml | sort -u | grep -c '\"[0-9]*\"'", rounds).out, "1\n");
}
END_TEST

START_TEST(a_duel_with_few_trials_counts_each_once_and_cleans_up)
{
    const char *scratch = temp_folder(), *self = rrtbench_path();
    const command_result r =
        run_shell("TMPDIR=%s '%s' duel '%s' '%s' %s --rounds 4 --trials 2 --threshold 1e9", scratch, self,
                  self, self, small_file());
    assert_status(r, 0);
    assert_contains(r.out, "the same in all 2 pairs");
    ck_assert_str_eq(run_shell("ls %s", scratch).out, "");
}
END_TEST

START_TEST(a_build_that_fails_is_named)
{
    const char *file = small_file(), *self = rrtbench_path();
    command_result r = run_rrtbench("duel '%s' /no/such/build %s", self, file);
    assert_status(r, 2);
    assert_contains(r.err, "/no/such/build: cannot run it");
    r = run_rrtbench("duel '%s' '%s' %s --planner nonesuch", self, self, file);
    assert_status(r, 2);
    assert_contains(r.err, "nonesuch");
    ck_assert_int_eq(run_rrtbench("duel false '%s' %s", self, file).status, 3);
    ck_assert_int_eq(run_rrtbench("duel true '%s' %s", self, file).status, 2);
}
END_TEST

START_TEST(a_trend_goes_by_date_and_marks_a_step_too_small_for_compare)
{
    const char *folders = "", *out = temp_folder();
    for (int day = 1; day <= 9; day++) {
        const char *run = written_run("p", (day > 5 ? 1.1 : 1) + 0.004 * (day % 3), "");
        write_file(run, "run.yaml",
                   text_of("format: 1\ndate: 2026-01-0%dT00:00:00Z\nbuild: {commit: c0ffee%d}\n", day, day));
        folders = text_of("%s %s", run, folders);
    }
    const command_result r = run_rrtbench("trend %s -o %s", folders, out);
    assert_status(r, 0);
    assert_contains(r.out, "6: c0ffee6");
    ck_assert_uint_eq(count_of(read_file(path_in(out, "trend.csv")), "regression"), 1);
    assert_contains(read_file(path_in(out, "time.svg")), "c0ffee9");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("compare");
    TCase *tests = tcase_create("compare");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, slower_work_fails_but_not_across_machines);
    tcase_add_loop_test(tests, load_makes_time_inconclusive_and_points_to_duel, 0, 4);
    tcase_add_loop_test(tests, a_neighbour_that_only_the_speed_probe_felt_is_load, 0, 4);
    tcase_add_loop_test(tests, only_a_plugin_on_a_quiet_machine_is_taken_to_sleep, 0, 3);
    tcase_add_test(tests, a_run_records_its_load_and_a_bad_one_is_refused);
    tcase_add_test(tests, a_new_cell_that_crashes_fails_and_a_dropped_one_does_not);
    tcase_add_test(tests, a_smaller_budget_is_not_slower_work);
    tcase_add_test(tests, what_else_differed_is_said);
    tcase_add_test(tests, names_stay_text_in_every_output);
    tcase_add_test(tests, bad_input_is_no_verdict);
    tcase_add_test(tests, a_baseline_holds_every_trial_exactly);
    tcase_add_test(tests, a_duel_takes_turns_on_one_cpu_and_finds_a_worse_search);
    tcase_add_test(tests, a_duel_with_few_trials_counts_each_once_and_cleans_up);
    tcase_add_test(tests, a_build_that_fails_is_named);
    tcase_add_test(tests, a_trend_goes_by_date_and_marks_a_step_too_small_for_compare);
    suite_add_tcase(suite, tests);
    return suite;
}
