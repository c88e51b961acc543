#include <stdlib.h>

#include "base/dispatch.h"
#include "results/results.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

static rb_store store;
static rb_error error;

/* Runs the experiment into a new folder, and gives that. */
static const char *run_into_new(const char *file, const char *options)
{
    const char *folder = temp_folder();
    const command_result r = run_rrtbench("run %s -o %s --no-report %s", file, folder, options);
    assert_status(r, 0);
    return folder;
}

static const results *read_results(const char *folder)
{
    const results *r = results_read(&store, folder, &error);
    ck_assert_msg(r != NULL, "%s", error.message);
    return r;
}

START_TEST(rows_do_not_depend_on_workers_or_vector_width)
{
    const char *file = write_small_experiment(temp_folder());
    const char *rows = rows_without_times(run_into_new(file, "-j 1"));
    ck_assert_uint_eq(count_of(rows, "\n"), 24);
    ck_assert_uint_gt(count_of(rows, "|solved|"), 12);
    ck_assert_str_eq(rows_without_times(run_into_new(file, "-j 2")), rows);
    ck_assert_str_eq(rows_without_times(run_into_new(file, "-j 5 --pin none")), rows);
    for (int level = RB_SIMD_BASELINE; level <= (int)rb_simd_widest(); level++) {
        setenv("RRTBENCH_SIMD", rb_simd_name(level), 1);
        const char *folder = run_into_new(file, "");
        ck_assert_str_eq(read_results(folder)->record->simd, rb_simd_name(level));
        ck_assert_str_eq(rows_without_times(folder), rows);
    }
    ck_assert_str_ne(rows_without_times(run_into_new(file, "--seed 2")), rows);
}
END_TEST

START_TEST(shards_add_up_to_the_whole_run)
{
    const char *file = write_small_experiment(temp_folder());
    const char *parts = "\n";
    for (int i = 1; i <= 3; i++)
        parts = text_of("%s%s", parts, rows_without_times(run_into_new(file, text_of("--shard %d/3", i))));
    ck_assert_uint_eq(count_of(parts, "\n"), 1 + 24);
    char *whole = rb_store_text(&store, rows_without_times(run_into_new(file, "")));
    for (const char *row = strtok(whole, "\n"); row; row = strtok(NULL, "\n"))
        ck_assert_uint_eq(count_of(parts, text_of("\n%s\n", row)), 1);
}
END_TEST

START_TEST(a_planner_gives_the_same_trials_alone_and_meets_the_others_seeds)
{
    const char *file = write_small_experiment(temp_folder());
    const results *all = read_results(run_into_new(file, ""));
    const results *alone = read_results(run_into_new(file, "--planner ts-rrt"));
    ck_assert_uint_eq(alone->cell_count, 2);
    ck_assert_mem_eq(alone->cells[1].digest, all->cells[3].digest, 6 * sizeof(uint64_t));
    ck_assert_mem_eq(all->cells[0].seed, all->cells[1].seed, 6 * sizeof(uint64_t));
    ck_assert_mem_ne(all->cells[0].seed, all->cells[2].seed, 6 * sizeof(uint64_t));
}
END_TEST

START_TEST(the_record_describes_the_run)
{
    const char *folder = run_into_new(write_small_experiment(temp_folder()), "-j 1");
    const results *r = read_results(folder);
    ck_assert(r->record->finished);
    ck_assert_uint_eq(r->record->workers, 1);
    ck_assert_uint_eq(r->record->input_count, 2);
    assert_contains(r->record->command, "--no-report -j 1");
    ck_assert_str_eq(r->hosts[0], r->record->host);
    ck_assert_str_eq(r->cells[2].problem.swept[0].value, "21");
    ck_assert_uint_eq(r->cells[2].dof, 21);
    ck_assert_uint_eq(r->cells[2].budget.iterations, 1500);
    ck_assert_uint_eq(results_find_metric(r, "links"), r->metric_count);
    ck_assert(!file_exists(path_in(folder, ".lock")));
    const experiment *again = experiment_load_recorded(&store, path_in(folder, "run.yaml"), &error);
    ck_assert_msg(again && again->cell_count == 4, "%s", error.message);
}
END_TEST

START_TEST(a_saved_path_reads_back_to_the_same_length)
{
    const char *folder = run_into_new(write_small_experiment(temp_folder()), "--save-paths --planner ts-rrt");
    const results *r = read_results(folder);
    ck_assert_int_eq(r->cells[0].status[0], RB_SOLVED);
    const char *name = strstr(rows_without_times(folder), "paths/");
    const char *text = read_file(path_in(folder, text_of("%.*s", (int)strcspn(name, "|"), name)));
    const rb_problem *problem =
        experiment_load_recorded(&store, path_in(folder, "run.yaml"), &error)->cells[0].problem;

    const size_t count = count_of(text, "\n");
    double *numbers = RB_NEW(&store, double, 4 * count);
    char *at = rb_store_text(&store, text);
    for (size_t i = 0; i < 4 * count; i++)
        numbers[i] = strtod(at, &at);
    ck_assert_str_eq(at, "\n");
    const rb_path path = {numbers, count, 4};
    ck_assert_msg(rb_verify_path(problem, &path, &error), "%s", error.message);
    ck_assert_double_eq_tol(rb_path_length(problem, &path), r->cells[0].metrics[METRIC_PATH_LENGTH][0], 1e-6);
}
END_TEST

START_TEST(an_invalid_path_is_told_once_for_its_cell)
{
    const char *folder = temp_folder();
    const char *file = write_file(
        folder, "wall.yaml",
        "name: wall\ntrials: 8\nbudget: {iterations: 2000}\nplanners: [rrt-connect]\nproblems:\n"
        "  - {name: wall, type: planar-arm, links: 2, length: 1, joint_limit: 1.2, start: [-1, 0],\n"
        "     goal: {joints: [1, 0]}, edges: sampled, resolution: 0.5,\n"
        "     obstacles: [{box: {min: [0.1, -0.0001], max: [0.11, 0.0001]}}]}\n");
    const command_result r = run_rrtbench("run %s -o %s/out --no-report", file, folder);
    assert_status(r, 0);
    const char *rows = rows_without_times(path_in(folder, "out"));
    ck_assert_uint_gt(count_of(rows, "|invalid|"), 1);
    assert_lacks(rows, "|solved|");
    ck_assert_uint_eq(count_of(r.err, "rrt-connect on wall returned an invalid path"), 1);
    assert_contains(read_file(path_in(folder, "out/run.yaml")), "returned an invalid path");
}
END_TEST

START_TEST(odd_names_stay_text_and_inside_the_folder)
{
    const char *folder = temp_folder();
    write_small_experiment(folder);
    const char *file = write_file(folder, "odd.yaml",
                                  "name: ../odd\ntrials: 2\nbudget: {iterations: 1500}\n"
                                  "problems: [{file: scene.yaml, links: 4, name: \"=a,\\\"b\\\"\\n../c\"}]\n"
                                  "planners: [{type: ts-rrt, name: '@`x` <é>'}]\n");
    const char *line = text_of("cd %s && %s run %s --no-report --save-paths", folder, rrtbench_path(), file);
    const command_result first = run_shell("%s", line);
    assert_status(first, 0);
    const command_result made = run_shell("printf %%s %s/results/odd.*", folder);
    const results *r = read_results(made.out);
    ck_assert_str_eq(r->cells[0].problem.text, "=a,\"b\"\n../c");
    ck_assert_str_eq(r->cells[0].planner.text, "@`x` <é>");
    assert_contains(read_file(path_in(made.out, "trials.csv")), "\n\"'=a,");
    const command_result again = run_shell("%s", line);
    assert_contains(again.err, "Nothing to run");
}
END_TEST

START_TEST(a_dry_run_writes_nothing_and_a_real_one_reports)
{
    const char *folder = temp_folder();
    write_small_experiment(folder);
    const command_result dry = run_shell("cd %s && %s run small.yaml --dry-run", folder, rrtbench_path());
    assert_status(dry, 0);
    assert_contains(dry.out, "Would run 24 trials");
    const command_result idle_workers =
        run_shell("cd %s && %s run small.yaml --dry-run --trials 1 -j 16 --set budget.seconds=8", folder,
                  rrtbench_path());
    assert_contains(idle_workers.out, "about 8 s");
    ck_assert(!file_exists(path_in(folder, "results")));
    const command_result real =
        run_shell("cd %s && %s run small.yaml --figures none", folder, rrtbench_path());
    assert_status(real, 0);
    assert_contains(real.out, "ts-rrt");
    assert_lacks(real.out, "Running");
    ck_assert(file_exists(path_in(folder, "results/small/summary.csv")));
}
END_TEST

START_TEST(bad_usage_stops_before_anything_is_written)
{
    static const char *const cases[][2] = {
        {"-j 0", "--jobs"},           {"--pin all", "cores, threads or none"},
        {"--shard 3/2", "--shard"},   {"--figures jpeg", "jpeg"},
        {"--planner nope", "nope"},   {"--trials many", "many"},
        {"--trails 2", "'--trials'"},
    };
    const char *folder = temp_folder();
    const char *file = write_small_experiment(folder);
    for (size_t i = 0; i < RB_COUNT_OF(cases); i++) {
        const command_result r = run_rrtbench("run %s -o %s/out %s", file, folder, cases[i][0]);
        assert_status(r, 2);
        assert_contains(r.err, cases[i][1]);
    }
    setenv("RRTBENCH_SIMD", "mmx", 1);
    const command_result r = run_rrtbench("run %s -o %s/out", file, folder);
    assert_status(r, 2);
    assert_contains(r.err, "RRTBENCH_SIMD");
    ck_assert(!file_exists(path_in(folder, "out")));
}
END_TEST

START_TEST(post_processing_has_columns_only_where_it_is_used)
{
    const char *folder = temp_folder();
    const results *plain = read_results(run_into_new(write_small_experiment(folder), "--trials 1"));
    ck_assert_uint_eq(results_find_metric(plain, RAW_PATH_LENGTH), plain->metric_count);
    const char *file =
        write_file(folder, "post.yaml",
                   "name: post\ntrials: 1\nproblems: [{file: scene.yaml, links: 4}]\n"
                   "planners: [rrt-connect, {type: rrt-connect, name: short, shortcut: true}]\n");
    const results *r = read_results(run_into_new(file, ""));
    const double *const *raw = r->cells[0].metrics, *const *post = r->cells[1].metrics;
    ck_assert_ptr_null(raw[results_find_metric(r, POST_SECONDS)]);
    ck_assert_double_eq(post[results_find_metric(r, RAW_PATH_LENGTH)][0], raw[METRIC_PATH_LENGTH][0]);
    ck_assert_double_eq_tol(post[results_find_metric(r, SEARCH_SECONDS)][0] +
                                post[results_find_metric(r, POST_SECONDS)][0],
                            post[METRIC_SECONDS][0], 1e-6);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("run");
    TCase *tests = tcase_create("run");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, rows_do_not_depend_on_workers_or_vector_width);
    tcase_add_test(tests, shards_add_up_to_the_whole_run);
    tcase_add_test(tests, a_planner_gives_the_same_trials_alone_and_meets_the_others_seeds);
    tcase_add_test(tests, the_record_describes_the_run);
    tcase_add_test(tests, a_saved_path_reads_back_to_the_same_length);
    tcase_add_test(tests, an_invalid_path_is_told_once_for_its_cell);
    tcase_add_test(tests, odd_names_stay_text_and_inside_the_folder);
    tcase_add_test(tests, a_dry_run_writes_nothing_and_a_real_one_reports);
    tcase_add_test(tests, bad_usage_stops_before_anything_is_written);
    tcase_add_test(tests, post_processing_has_columns_only_where_it_is_used);
    suite_add_tcase(suite, tests);
    return suite;
}
