/* The time to a first path: in trials.csv for every kind of planner, and in folders that lack the column. */
#include <math.h>

#include "results/results.h"
#include "support/command.h"
#include "support/suite.h"

static rb_store store;

static const results *read_folder(const char *folder)
{
    rb_error error;
    const results *r = results_read(&store, folder, &error);
    ck_assert_msg(r, "%s", error.message);
    return r;
}

static double value_of(const results *r, const char *planner, const char *metric, size_t trial)
{
    return results_find_cell(r, "wall", planner)->metrics[results_find_metric(r, metric)][trial];
}

static const char *run_on_wall(const char *planners)
{
    const char *folder = temp_folder();
    const char *file = write_file(
        folder, "e.yaml",
        text_of("trials: 3\nbudget: {iterations: 3000, seconds: 60}\nproblems:\n"
                "  - {name: wall, type: point, dimensions: 2, bounds: {min: 0, max: 1}, start: [0.1, 0.1],\n"
                "     goal: [0.9, 0.1], obstacles: [{box: {min: [0.45, 0], max: [0.55, 0.8]}}]}\n"
                "planners: [%s]\n",
                planners));
    assert_status(run_rrtbench("run '%s' -o '%s/out' -j 1 --no-report", file, folder), 0);
    return path_in(folder, "out");
}

#define EVERY_KIND "rrt, rrt-star, {type: rrt, name: short, shortcut: true}"

START_TEST(every_planner_has_the_time_of_its_first_path)
{
    const results *r = read_folder(run_on_wall(EVERY_KIND));
    for (size_t i = 0; i < 3; i++) {
        ck_assert_double_eq(value_of(r, "rrt", FIRST_PATH_SECONDS, i), value_of(r, "rrt", "seconds", i));
        ck_assert_double_eq(value_of(r, "rrt-star", FIRST_PATH_SECONDS, i),
                            results_find_cell(r, "wall", "rrt-star")->improvements[i].items->seconds);
        ck_assert_double_gt(value_of(r, "short", FIRST_PATH_SECONDS, i), 0);
        ck_assert_double_le(value_of(r, "short", FIRST_PATH_SECONDS, i),
                            value_of(r, "short", SEARCH_SECONDS, i));
    }
}

START_TEST(the_column_is_always_there_and_is_empty_without_a_path)
{
    const char *rows = read_file(path_in(run_on_wall("{type: rrt, step: 1e-6}"), "trials.csv"));
    assert_contains(rows, ",first_path_seconds\n");
    assert_contains(rows, ",exhausted,");
    assert_contains(rows, ",\n");
}

START_TEST(an_export_keeps_it)
{
    const char *folder = run_on_wall(EVERY_KIND);
    assert_status(run_rrtbench("export '%s' -o '%s/../logs'", folder, folder), 0);
    assert_status(run_rrtbench("import '%s/../logs'/*.log -o '%s/../back'", folder, folder), 0);
    const results *ran = read_folder(folder), *back = read_folder(path_in(folder, "../back"));
    for (const result_cell *c = ran->cells; c < ran->cells + ran->cell_count; c++)
        ck_assert_double_eq(value_of(back, c->planner.text, FIRST_PATH_SECONDS, 0),
                            value_of(ran, c->planner.text, FIRST_PATH_SECONDS, 0));
}

START_TEST(a_folder_without_the_column_gets_it_from_the_others)
{
    const char *folder = temp_folder();
    write_file(folder, "trials.csv",
               "problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,"
               "path_length,memory_bytes,digest,search_seconds,improvement_seconds,improvement_lengths\n"
               "wall,plain,2,0,,solved,5,,1,1,1,1,1,,,,\nwall,plain,2,1,,timeout,9,,1,1,1,,1,,,,\n"
               "wall,short,2,0,,solved,5,,1,1,1,1,1,,3,,\nwall,star,2,0,,solved,5,,1,1,1,1,1,,4,1 2,3 1\n");
    const results *r = read_folder(folder);
    ck_assert_str_eq(r->metric_names[r->first_path_metric], FIRST_PATH_SECONDS);
    ck_assert_double_eq(value_of(r, "plain", FIRST_PATH_SECONDS, 0), 5);
    ck_assert_double_nan(value_of(r, "plain", FIRST_PATH_SECONDS, 1));
    ck_assert_double_eq(value_of(r, "short", FIRST_PATH_SECONDS, 0), 3);
    ck_assert_double_eq(value_of(r, "star", FIRST_PATH_SECONDS, 0), 1);
}

static void free_store(void)
{
    rb_store_free(&store);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("first path");
    TCase *tests = tcase_create("first path");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, NULL, free_store);
    tcase_add_test(tests, every_planner_has_the_time_of_its_first_path);
    tcase_add_test(tests, the_column_is_always_there_and_is_empty_without_a_path);
    tcase_add_test(tests, an_export_keeps_it);
    tcase_add_test(tests, a_folder_without_the_column_gets_it_from_the_others);
    suite_add_tcase(suite, tests);
    return suite;
}
