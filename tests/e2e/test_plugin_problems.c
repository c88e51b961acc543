/* Plug-ins that add a kind of problem, or that prepare data, in the rrtbench program. */
#include <stdlib.h>

#include "support/command.h"
#include "support/plugins.h"
#include "support/suite.h"
#include "support/trials.h"

/* A line from 0 to 1, on which `define` and `state_free` may be given a slip. */
static const char *line_kind(const char *name, const char *in_check, const char *members)
{
    return text_of(
        "typedef struct line { double goal; const char *notes; } line;\n"
        "static bool define(void *data, rb_definition *d) {\n"
        "    rb_define_vector(d, 1, (double[]){0}, (double[]){1}, 1);\n"
        "    rb_define_start(d, (double[]){0}, 1);\n"
        "    rb_define_goal(d, &((line *)data)->goal, 1, 0);\n"
        "    return true;\n}\n"
        "static bool state_free(const void *data, const double *x) { %s; return true; }\n"
        "static bool always(const void *data, const double *a, const double *b) { return true; }\n"
        "static const rb_param params[] = {{\"goal\", RB_PARAM_REAL, 0, NULL, 0, 1, \"where to\"},\n"
        "    {\"notes\", RB_PARAM_FILE, offsetof(line, notes), \"\", 0, 0, \"a file\"}, {0}};\n"
        "static const rb_problem_kind kind = {\"%s\", \"A line\", sizeof(line), params, define, state_free, "
        "%s};\n"
        "RB_PROBLEM_PLUGIN(&kind);",
        in_check, name, members);
}

static command_result run_in(const char *folder, const char *arguments)
{
    return run_shell("cd '%s' && '%s' %s", folder, rrtbench_path(), arguments);
}

static const char *folder_with(const char *source, const char *problem)
{
    const char *folder = temp_folder();
    build_plugin(folder, "line", source);
    write_file(folder, "e.yaml",
               text_of("plugins: line.so\ntrials: 3\nplanners: [rrt-connect]\nproblems:\n  - %s\n", problem));
    return folder;
}

/* As the terminal wraps it. */
static const char *one_line(const char *text)
{
    return run_shell("tr -s ' \\n' ' ' <'%s'", write_file(temp_folder(), "text", text)).out;
}

START_TEST(keys_are_swept_and_the_report_says_how_paths_were_checked)
{
    const char *folder = folder_with(line_kind("line", "", _i ? ".certify_edge = always" : ""),
                                     "{type: line, sweep: {goal: [0.5, 0.75]}}");
    assert_status(run_in(folder, "run e.yaml -j 1 -o out --no-report --set resolution=0.05"), 0);
    const char *rows = read_file(path_in(folder, "out/trials.csv"));
    ck_assert_uint_eq(count_of(rows, "line[goal=0.75],rrt-connect,1,"), 3);
    ck_assert_uint_eq(count_of(rows, ",solved,"), 6);

    /* A report reads the folder alone. */
    const command_result report =
        run_in(folder, "--version && rm line.so && \"$RRTBENCH_PROGRAM\" report out --figures none");
    assert_status(report, 0);
    const char *note = _i ? "Paths on line[goal=0.5] and 1 other problem were certified by the plug-in"
                          : "Paths on line[goal=0.5] and 1 other problem are not certified. They were "
                            "checked again at states at most 0.005 apart";
    assert_contains(one_line(report.out), note);
    assert_contains(read_file(path_in(folder, "out/report.html")), note);
}

START_TEST(check_and_list_describe_a_kind)
{
    const char *folder =
        folder_with(line_kind("line", "if (x[0] > 0.6) return false", ""), "{type: line, goal: 0.5}");
    assert_contains(run_in(folder, "list --plugin line.so").out,
                    "line, a kind of problem: A line\n  goal = required (0 to 1)");
    assert_contains(run_in(folder, "check e.yaml").out,
                    "line, 1 dof, edges sampled every 0.01, and a path's every 0.001");
    write_file(folder, "good", "0\n0.5\n");
    write_file(folder, "bad", "0\n0.7\n0.5\n");
    assert_contains(run_in(folder, "check e.yaml --path good").out, "not certified between them");
    ck_assert_str_eq(run_in(folder, "check e.yaml --states bad").out, "free\ncollides\nfree\n");
    assert_status(run_in(folder, "check e.yaml --path bad"), 1);
    const command_result in_wall = run_in(folder, "check e.yaml --set goal=0.7");
    assert_status(in_wall, 2);
    assert_contains(in_wall.err, "the goal is in collision");
}

START_TEST(a_kinds_file_is_an_input_that_must_not_change)
{
    const char *folder = folder_with(line_kind("line", "", ""), "{type: line, goal: 0.5, notes: map.txt}");
    write_file(folder, "map.txt", "one");
    assert_status(run_in(folder, "run e.yaml -j 1 -o out --no-report"), 0);
    assert_contains(run_shell("cd / && '%s' replay '%s/out' --figures none", rrtbench_path(), folder).out,
                    "the digest matches");
    write_file(folder, "map.txt", "two");
    const command_result resumed = run_in(folder, "run e.yaml -j 1 -o out --no-report --trials 4");
    assert_status(resumed, 2);
    assert_contains(resumed.err, "map.txt");
}

START_TEST(a_kind_wins_over_a_built_in_one_but_not_over_another_plug_ins)
{
    const char *folder = folder_with(line_kind("point", "", ""), "{type: point, goal: 0.5}");
    const command_result result = run_in(folder, "check e.yaml");
    assert_status(result, 0);
    assert_contains(result.err, "'point' here is the kind of problem of");
    build_plugin(folder, "other", line_kind("point", "", ""));
    const command_result twice = run_in(folder, "check e.yaml --set 'plugins=[line.so, other.so]'");
    assert_status(twice, 2);
    assert_contains(twice.err, "two kinds of problem named 'point'");
}

START_TEST(a_broken_descriptor_names_the_plug_in_and_its_line)
{
    const char *folder =
        folder_with(line_kind("line", "", ".certify_step = (void *)always"), "{type: line, goal: 0.5}");
    const command_result result = run_in(folder, "run e.yaml");
    assert_status(result, 2);
    assert_contains(result.err, "e.yaml:1: ");
    assert_contains(result.err, "line.so: kind of problem 'line': 'certify_step' needs 'propagate'");
}

START_TEST(a_kind_that_writes_to_its_data_costs_only_its_trials)
{
    const char *folder =
        folder_with(line_kind("line", "if (x[0] > 0 && x[0] < 0.5) ((volatile line *)data)->goal = 1", ""),
                    "{type: line, goal: 0.5}");
    const command_result result = run_in(folder, "run e.yaml -j 1 -o out --no-report");
    ck_assert_uint_eq(count_of(read_file(path_in(folder, "out/trials.csv")), ",crashed,"), 3);
    assert_contains(result.err, "read-only");
}

/* ---- Prepared data ---- */

/* It prepares free states, and goes to the goal by way of the first that sees both ends. */
static const char *preparing_planner(const char *key, const char *in_chunk, const char *in_solve)
{
    return text_of("static rb_preparation_shape shape(rb_trial *t, const void *s) { return "
                   "(rb_preparation_shape){16 * 200, 200, 5, %s}; }\n"
                   "static void chunk(rb_trial *t, const void *s, unsigned char *block, size_t i) {\n"
                   "    %s; do rb_sample(t, (double *)block + 2 * i); while (!rb_state_free(t, (double "
                   "*)block + 2 * i));\n}\n"
                   "static rb_status solve(rb_trial *t, const void *s) {\n"
                   "    double *states = (double *)rb_prepared_block(t), goal[2]; %s;\n"
                   "    rb_goal_sample(t, goal);\n"
                   "    for (int i = 0; i < 200; i++) {\n"
                   "        rb_tree *tree = rb_tree_from_start(t);\n"
                   "        const rb_node via = rb_tree_add_if_free(tree, 0, states + 2 * i);\n"
                   "        if (via != RB_NO_NODE && rb_tree_reaches_goal(tree, rb_tree_add_if_free(tree, "
                   "via, goal))) return RB_SOLVED;\n"
                   "    }\n    return RB_NO_PATH;\n}\n"
                   "static const rb_preparation preparation = {\"free states\", shape, chunk};\n"
                   "static const rb_planner planner = {.name = \"via\", .summary = \"\", .solve = solve, "
                   ".preparation = &preparation};\n"
                   "RB_PLUGIN(&planner);",
                   key, in_chunk, in_solve);
}

static command_result run_preparing(const char *folder, const char *source, const char *out, const char *more)
{
    build_plugin(folder, "via", source);
    write_file(folder, "e.yaml",
               "plugins: via.so\ntrials: 2\nplanners: [via]\nproblems:\n"
               "  - {type: point, dimensions: 2, bounds: {min: 0, max: 1}, start: 0.1, goal: 0.9, obstacles: "
               "[circle: {center: 0.5, radius: 0.2}], "
               "sweep: {obstacles.0.circle.radius: [0.2, 0.3]}}\n");
    setenv("RRTBENCH_CACHE", path_in(folder, "cache"), 1);
    return run_in(folder, text_of("run e.yaml --no-report -o %s %s", out, more));
}

START_TEST(without_a_key_each_problem_gets_its_own_block_whatever_the_threads)
{
    const char *folder = temp_folder(), *source = preparing_planner("0", "", "");
    const command_result one = run_preparing(folder, source, "one", "-j 1");
    assert_status(one, 0);
    ck_assert_uint_eq(count_of(one.err, "Built the free states"), 2);
    assert_status(run_preparing(folder, source, "all", ""), 0);
    const char *rows = rows_without_times(path_in(folder, "one"));
    ck_assert_uint_eq(count_of(rows, "|solved|"), 4);
    ck_assert_str_eq(rows_without_times(path_in(folder, "all")), rows);
    ck_assert(!file_exists(path_in(folder, "cache")));
}

START_TEST(a_key_shares_and_caches_a_block_until_the_plug_in_changes)
{
    const char *folder = temp_folder(), *source = preparing_planner("7", "", "");
    ck_assert_uint_eq(count_of(run_preparing(folder, source, "first", "").err, "Built the free states"), 1);
    assert_lacks(run_preparing(folder, source, "second", "").err, "Built");
    assert_contains(run_preparing(folder, preparing_planner("7", "rb_random(t)", ""), "third", "").err,
                    "Built");
}

START_TEST(a_prepared_block_is_read_only)
{
    const char *folder = temp_folder();
    run_preparing(folder, preparing_planner("0", "", "states[0] = 0"), "out", "-j 1");
    ck_assert_uint_eq(count_of(read_file(path_in(folder, "out/trials.csv")), ",crashed,"), 4);
}

START_TEST(a_preparation_that_runs_out_of_memory_says_so)
{
    const command_result result =
        run_preparing(temp_folder(), preparing_planner("0", "rb_trial_alloc(t, 1 << 30, 8)", ""), "out", "");
    ck_assert_int_ne(result.status, 0);
    assert_contains(result.err, "via ran out of memory while preparing its free states");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("plugin problems");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_loop_test(all, keys_are_swept_and_the_report_says_how_paths_were_checked, 0, 2);
    tcase_add_test(all, check_and_list_describe_a_kind);
    tcase_add_test(all, a_kinds_file_is_an_input_that_must_not_change);
    tcase_add_test(all, a_kind_wins_over_a_built_in_one_but_not_over_another_plug_ins);
    tcase_add_test(all, a_broken_descriptor_names_the_plug_in_and_its_line);
    tcase_add_test(all, a_kind_that_writes_to_its_data_costs_only_its_trials);
    tcase_add_test(all, without_a_key_each_problem_gets_its_own_block_whatever_the_threads);
    tcase_add_test(all, a_key_shares_and_caches_a_block_until_the_plug_in_changes);
    tcase_add_test(all, a_prepared_block_is_read_only);
    tcase_add_test(all, a_preparation_that_runs_out_of_memory_says_so);
    suite_add_tcase(suite, all);
    return suite;
}
