/* export and import, against OMPL's own reader and writer where those are installed. */
#include <stdio.h>
#include <stdlib.h>

#include "ompl/log_reader.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

static const char experiment_text[] =
    "trials: 5\nbudget: {iterations: 300}\nproblems:\n"
    "  - {name: \"=a \\\"b\\\",<i>`c`; é\\n|>>>/%41\", type: point, bounds: {min: 0, max: 1}, start: 0.1, "
    "goal: 0.9,\n"
    "     sweep: {dimensions: [2, 3]}}\n"
    "planners: [rrt-star, {type: rrt, name: \"x'); DROP TABLE runs\\n.\", sweep: {step: [0.001, 0.2]}}]\n";

#define LOG_HEAD \
    "OMPL version 1.5.2\nExperiment maze\n1 experiment properties\nwalls INTEGER = 4\nRunning on far\n" \
    "Starting at 2026-01-02 03:04:05\n<<<|\n  - dimension: 7\n|>>>\n1 is the random seed\n5 seconds per " \
    "run\n" \
    "10 MB per run\n2 planners\n"
#define LOG_PROPERTIES \
    "6 properties for each run\napproximate solution BOOLEAN\ncorrect solution BOOLEAN\nsolution length " \
    "REAL\n" \
    "solved BOOLEAN\nstatus ENUM\ntime REAL\n"

static const char log_text[] = LOG_HEAD
    "RRT\n2 common properties\nbias = 0\nrange = 1\n" LOG_PROPERTIES
    "4 runs\n0; 1; 2.5; 1; 6; 0.5; \n1; 1; 9; 1; 5; 5.01; \n0; 0; 3; 1; 6; 1; \n; ; -nan; 0; 7; 2; \n.\n"
    "RRT\n2 common properties\nbias = 0\nrange = 2\n" LOG_PROPERTIES "1 runs\n0; 1; 3; 1; 6; 5; \n"
    "2 progress properties for each run\nbest cost REAL\ntime REAL\n1 runs\ninf,1,;4,2,;4,3,;3,4,;\n.\n";

static bool can_run(const char *program)
{
    const bool found = run_shell("command -v '%s'", program).status == 0;
    if (!found)
        printf("skipped %s: no %s\n", tcase_name(), program);
    return found;
}

static const char *exported(const char *folder)
{
    const char *file = write_file(folder, "e.yaml", experiment_text);
    const command_result r =
        run_shell("cd %s && '%s' run %s -o ran -j 1 --no-report && '%s' export ran -o logs", folder,
                  rrtbench_path(), file, rrtbench_path());
    assert_status(r, 0);
    return text_of("%s/logs/*.log", folder);
}

static const char *answer(const char *folder, const char *query)
{
    return run_shell("sqlite3 %s/db \"%s\"", folder, query).out;
}

START_TEST(ompls_reader_makes_a_database_of_an_export)
{
    if (!can_run("ompl_benchmark_statistics") || !can_run("sqlite3"))
        return;
    const char *folder = temp_folder();
    const command_result r = run_shell("ompl_benchmark_statistics -d %s/db %s", folder, exported(folder));
    assert_status(r, 0);
    ck_assert_str_eq(answer(folder, "select dimensions, runcount from experiments order by 1"),
                     "2.0|5\n3.0|5\n");
    ck_assert_str_eq(answer(folder, "select solved, description, count(*), count(solution_length) from runs "
                                    "join enums on value = status group by 1"),
                     "0|Timeout|10|0\n1|Exact solution|20|20\n");
    ck_assert_str_eq(answer(folder, "select count(*) from runs where solution_length = "
                                    "(select min(best_cost) from progress where runid = runs.id)"),
                     "10\n");
    run_shell("sqlite3 %s/db '.import --csv %s/ran/trials.csv ours'", folder, folder);
    ck_assert_str_eq(answer(folder,
                            "select count(*) from runs r where exists (select 1 from ours o where o.seed = "
                            "trial_seed and o.digest = r.digest and abs(o.seconds - time) < 1e-12 and "
                            "o.nodes + 0 = graph_states)"),
                     "30\n");
}
END_TEST

START_TEST(an_export_imports_as_it_was)
{
    const char *folder = temp_folder();
    command_result r = run_rrtbench("import -o %s/back %s", folder, exported(folder));
    assert_status(r, 0);
    r = run_rrtbench("compare %s/ran %s/back --exact", folder, folder);
    assert_status(r, 0);
    assert_contains(r.out, "the same in all 30 pairs");
    assert_lacks(r.out, "differ");
    run_rrtbench("export %s/back -o %s/again", folder, folder);
    const char *runs = "cat %s/%s/*.log | grep -e ';' -e ' = '";
    ck_assert_str_eq(run_shell(runs, folder, "again").out, run_shell(runs, folder, "logs").out);
}
END_TEST

START_TEST(runs_are_read_for_what_they_mean)
{
    const char *folder = temp_folder();
    const char *log = write_file(folder, "a.log", log_text);
    const command_result r = run_rrtbench("import -o %s/out %s --rename 'RRT[range=2]=star'", folder, log);
    assert_status(r, 0);
    const char *rows = read_file(path_in(folder, "out/trials.csv"));
    assert_contains(rows, "maze[walls=4],RRT[range=1],7,0,,solved,0.5,,,,,2.5,");
    assert_contains(rows, ",1,,timeout,5.01,,,,,,");
    assert_contains(rows, ",2,,invalid,");
    assert_contains(rows, ",3,,crashed,");
    assert_contains(rows, "star,7,0,,solved,5,,,,,3,,,,far,2,4,2 4,4 3\n");
    ck_assert_int_eq(run_rrtbench("import -o %s/out %s", folder, log).status, 2);
    ck_assert_int_eq(run_rrtbench("import -o %s/twice %s %s", folder, log, log).status, 2);
}
END_TEST

START_TEST(a_log_cut_anywhere_is_refused_with_its_line)
{
    const char *folder = temp_folder();
    for (size_t size = 0; size < strlen(log_text) - 1; size++) {
        rb_store store = {0};
        log_list logs = {0};
        rb_error error;
        ck_assert(!logs_read(&store, write_bytes(folder, "cut.log", log_text, size), &logs, &error));
        assert_contains(error.message, "cut.log:");
        const size_t line = strtoul(strstr(error.message, "cut.log:") + strlen("cut.log:"), NULL, 10);
        const size_t whole_lines = count_of(text_of("%.*s", (int)size, log_text), "\n");
        ck_assert_msg(line == whole_lines || line == whole_lines + 1, "%s", error.message);
        rb_store_free(&store);
    }
}
END_TEST

START_TEST(a_bad_value_is_named_and_nothing_is_written)
{
    const char *folder = temp_folder();
    const char *log = write_file(folder, "a.log", log_text);
    run_shell("sed -i 's/5.01/5,01/' %s", log);
    const command_result r = run_rrtbench("import -o %s/out %s", folder, log);
    assert_status(r, 2);
    assert_contains(r.err, "a.log:27: time is '5,01'");
    ck_assert(!file_exists(path_in(folder, "out")));
}
END_TEST

/* OMPL sorts the properties, and only `time` and `valid segment fraction` follow the status. */
static size_t runs_with_status(const char *folder, int status)
{
    return count_of(run_shell("grep '; %d; [^;]*; [^;]*; $' %s/0.979.log", status, folder).out, "\n");
}

START_TEST(logs_of_ompls_benchmark_class_report_and_compare)
{
    const char *self = rrtbench_path(), *folder = temp_folder();
    const char *driver = text_of("%.*s/ompl-benchmark", (int)(strrchr(self, '/') - self), self);
    if (!can_run(driver))
        return;
    command_result r = run_shell("cd %s && for radius in 0.3 0.979; do '%s' $radius.log 3 0.02 $radius && "
                                 "'%s' import -o $radius $radius.log || exit; done",
                                 folder, driver, self);
    assert_status(r, 0);
    const char *open = read_file(path_in(folder, "0.3/trials.csv"));
    assert_contains(open, "ball,geometric_RRTConnect,6,2,,");
    assert_contains(open, "improvement_seconds");
    const char *tight = read_file(path_in(folder, "0.979/trials.csv"));
    ck_assert_uint_gt(runs_with_status(folder, 5), 0);
    ck_assert_uint_eq(count_of(tight, ",timeout,"),
                      runs_with_status(folder, 4) + runs_with_status(folder, 5));
    ck_assert_uint_eq(count_of(tight, ",solved,") + count_of(tight, ",invalid,"),
                      runs_with_status(folder, 6));
    r = run_rrtbench("report %s/0.3 --figures none", folder);
    assert_status(r, 0);
    assert_contains(r.out, "geometric_RRTstar");
    assert_lacks(read_file(path_in(folder, "0.3/report.html")), "from seed 0");
    r = run_rrtbench("compare %s/0.3 %s/0.979", folder, folder);
    assert_status(r, 0);
    assert_contains(r.out, "inconclusive");
    assert_contains(r.out, "without pairing");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("ompl");
    TCase *tests = tcase_create("ompl");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, ompls_reader_makes_a_database_of_an_export);
    tcase_add_test(tests, an_export_imports_as_it_was);
    tcase_add_test(tests, runs_are_read_for_what_they_mean);
    tcase_add_test(tests, a_log_cut_anywhere_is_refused_with_its_line);
    tcase_add_test(tests, a_bad_value_is_named_and_nothing_is_written);
    tcase_add_test(tests, logs_of_ompls_benchmark_class_report_and_compare);
    suite_add_tcase(suite, tests);
    return suite;
}
