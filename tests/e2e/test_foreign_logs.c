/* import: the logs of MoveIt and Robowflex, and which runs are pooled. */
#include "base/store.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

#define MOVEIT_HEAD(library, date, setup) \
    library \
        " version 2.12.0\nExperiment pick\nRunning on far\nStarting at " date "\n<<<|\n" setup \
        "|>>>\n0 is the random seed\n5 seconds per run\n-1 MB per run\n" \
        "1.5 seconds spent to collect the data\n0 enum types\n1 planners\nRRT (ompl)\n0 common properties\n"

/* Each has a right path, a wrong one, a timeout, and a run that gave up at once. */
static const char *const dialects[] = {
    MOVEIT_HEAD(
        "MoveIt", "2026-01-02T03:04:05.678",
        "") "6 properties for each run\nfinal_path_correct BOOLEAN\nfinal_path_length "
            "REAL\npath_plan_correct BOOLEAN\n"
            "path_plan_length REAL\nsolved BOOLEAN\ntime REAL\n4 runs\ntrue; 3.5; false; 9; true; 0.25; \n"
            "false; 4.5; true; 9; true; 0.5; \n; ; ; ; false; 5.01; \n; ; ; ; false; 0.125; \n.\n",
    MOVEIT_HEAD(
        "MoveIt!", "20260102T030405.678",
        "") "6 properties for each run\npath_plan_correct BOOLEAN\npath_plan_length "
            "REAL\npath_simplify_correct BOOLEAN\n"
            "path_simplify_length REAL\nsolved BOOLEAN\ntotal_time REAL\n4 runs\n1; 9; 1; 3.5; 1; 0.25; \n"
            "1; 9; 0; 4.5; 1; 0.5; \n; ; ; ; 0; 5.01; \n; ; ; ; 0; 0.125; \n.\n",
    MOVEIT_HEAD(
        "MoveIt!", "2026-Jan-02 03:04:05.678",
        "") "6 properties for each run\ntime REAL\nsuccess BOOLEAN\nclearance REAL\ncorrect BOOLEAN\nlength "
            "REAL\n"
            "request_group_name VARCHAR(128)\n4 runs\n0.25; 1; 1.7976931348623157e+308; 1; 3.5; left arm; \n"
            "0.5; 1; 0; 0; 4.5; left arm; \n5.01; 0; 0; 0; 0; left arm; \n0.125; 0; 0; 0; 0; left arm; \n.\n",
};

START_TEST(each_dialect_gives_the_same_trials)
{
    const char *folder = temp_folder();
    command_result r = run_rrtbench("import -o %s/out %s", folder, write_file(folder, "a.log", dialects[_i]));
    assert_status(r, 0);
    assert_lacks(r.err, "warning");
    const char *rows = read_file(path_in(folder, "out/trials.csv"));
    assert_contains(rows, "pick,RRT (ompl),0,0,,solved,0.25,,,,,3.5,");
    assert_contains(rows, ",1,,invalid,0.5,,,,,,");
    assert_contains(rows, ",2,,timeout,5.01,,,,,,");
    assert_contains(rows, ",3,,no-path,0.125,,,,,,");
    assert_lacks(rows, "e+308");
    assert_contains(read_file(path_in(folder, "out/run.yaml")), "2026-01-02T03:04:05");
    r = run_rrtbench("report %s/out --figures none", folder);
    assert_status(r, 0);
    assert_contains(r.out, "1/4");
}
END_TEST

static const char ompl_text[] =
    "OMPL version 1.6.0\nExperiment ball\nRunning on far\nStarting at 2026-01-02 03:04:05\n<<<|\n"
    "Properties of the state space 'Space0'\n  - dimension: 2\n  - probability of valid states: 0.778\n"
    "  - min: 0 0\n  - max: 1 1\nStart states:\nRealVectorState [0.1 0.1]\n"
    "Goal state, threshold = 0.01, memory address = 0x55aa, state = \nRealVectorState [0.9 0.9]\n"
    "Optimization Objective: Path Length @0x55bb\nAverage state cost: 0.3\nThere are 0 solutions\n"
    "  group_name: arm\n|>>>\n1 is the random seed\n5 seconds per run\n10 MB per run\n1 planners\n"
    "KPIECE\n2 common properties\nprojection.cellsize.0 = 0.0712\nrange = 0.5\n"
    "5 properties for each run\ncorrect solution strict BOOLEAN\nmemory REAL\nquery_index INT\nsolved "
    "BOOLEAN\n"
    "time REAL\n2 runs\n1; 14.5; 0; 1; 0.25; \n1; 14.5; 0; 1; 0.5; \n.\n";

/* Imports the log above with a copy that `edit`, a sed script, has changed. */
static command_result import_with_copy(const char *folder, const char *edit, const char *options)
{
    write_file(folder, "a.log", ompl_text);
    const command_result r = run_shell("cd %s && sed '%s' a.log >b.log && '%s' import -o out a.log b.log %s",
                                       folder, edit, rrtbench_path(), options);
    assert_status(r, 0);
    return r;
}

static size_t rows_with(const char *folder, const char *text)
{
    return count_of(read_file(path_in(folder, "out/trials.csv")), text);
}

START_TEST(what_differs_by_chance_splits_nothing)
{
    static const char *const edits[] = {"s/0.0712/0.0725/", "s/0x55/0x7f1/",          "s/0.778/0.81/",
                                        "s/Space0/Space3/", "s/cost: 0.3/cost: 0.4/", "/Optimization/d"};
    const char *folder = temp_folder();
    assert_lacks(import_with_copy(folder, edits[_i], "").err, "warning");
    ck_assert_uint_eq(rows_with(folder, "\nball,KPIECE,2,"), 4);
}
END_TEST

START_TEST(a_chosen_setting_splits_a_planner)
{
    const char *folder = temp_folder();
    import_with_copy(folder, "s/0.0712/0.0725/; s/range = 0.5/range = 2/", "");
    ck_assert_uint_eq(rows_with(folder, "ball,KPIECE[range=0.5],"), 2);
    ck_assert_uint_eq(rows_with(folder, "ball,KPIECE[range=2],"), 2);
}
END_TEST

static const char *const unlike[][2] = {
    {"s/0.1 0.1/0.1 0.2/", "start or goal"},
    {"s/0.9 0.9/0.9 0.8/", "start or goal"},
    {"s/threshold = 0.01/threshold = 0.5/", "start or goal"},
    {"s/max: 1 1/max: 1 2/", "state space"},
    {"s/dimension: 2/dimension: 3/", "state space"},
    {"s/Path Length/Clearance/", "objective"},
    {"s/0.778/0.5/", "share of valid states"},
    {"s/: arm/: leg/", "planning group"},
};

START_TEST(unlike_problems_of_one_name_are_kept_apart)
{
    const char *folder = temp_folder();
    const char *warning = text_of("b.log:2: the %s of 'ball' is not that in a.log", unlike[_i][1]);
    assert_contains(import_with_copy(folder, unlike[_i][0], "").err, warning);
    ck_assert_uint_eq(rows_with(folder, "\nball@a,KPIECE,"), 2);
    ck_assert_uint_eq(rows_with(folder, "\nball@b,KPIECE,"), 2);
    assert_contains(read_file(path_in(folder, "out/run.yaml")), "b.log:2: the ");
}
END_TEST

START_TEST(renaming_pools_unlike_problems)
{
    const char *folder = temp_folder();
    import_with_copy(folder, unlike[0][0], "--rename ball@a=ball --rename ball@b=ball");
    ck_assert_uint_eq(rows_with(folder, "\nball,KPIECE,"), 4);
}
END_TEST

START_TEST(the_memory_of_ompls_process_is_only_a_counter)
{
    const char *folder = temp_folder();
    import_with_copy(folder, "s/0.25/0.75/", "");
    ck_assert_uint_eq(rows_with(folder, ",process_memory_mb,"), 1);
    ck_assert_uint_eq(rows_with(folder, ",solved,0.25,,,,,,,,,far,1,14.5,"), 1);
}
END_TEST

static const char *const doubts[][2] = {
    {"s/10 MB per run/10 MB pr run/",
     "b.log:22: ignoring the unknown line '10 MB pr run'; did you mean 'MB per run'?"},
    {"s/^1; 14.5; 0; 1; 0.5/0; 14.5; 0; 1; 0.5/",
     "b.log:36: the run counts as solved, though its path fails"},
    {"s/14.5; 0; 1; 0.5/14.5; 1; 1; 0.5/", "b.log:36: runs of several Robowflex queries are pooled"},
    {"s/query_index/query_timeout_trial/; s/5; 0; 1; 0.5/5; 1; 1; 0.5/",
     "b.log:36: the run counts as a trial"},
    {"s/query_index INT/Time REAL/", "b.log:33: two properties are named 'time'"},
    {"s/^2 runs/0 runs/; /^1; /d", "b.log:24: ignoring KPIECE, which has no runs"},
    {"s/^[.]$/1 progress properties for each run\\ntime REAL\\n1 runs\\n1,;\\n./",
     "b.log:24: ignoring progress"},
};

START_TEST(what_is_not_honoured_is_named)
{
    assert_contains(import_with_copy(temp_folder(), doubts[_i][0], "").err, doubts[_i][1]);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("foreign logs");
    TCase *tests = tcase_create("foreign logs");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, each_dialect_gives_the_same_trials, 0, RB_COUNT_OF(dialects));
    tcase_add_loop_test(tests, what_differs_by_chance_splits_nothing, 0, 6);
    tcase_add_test(tests, a_chosen_setting_splits_a_planner);
    tcase_add_loop_test(tests, unlike_problems_of_one_name_are_kept_apart, 0, RB_COUNT_OF(unlike));
    tcase_add_test(tests, renaming_pools_unlike_problems);
    tcase_add_test(tests, the_memory_of_ompls_process_is_only_a_counter);
    tcase_add_loop_test(tests, what_is_not_honoured_is_named, 0, RB_COUNT_OF(doubts));
    suite_add_tcase(suite, tests);
    return suite;
}
