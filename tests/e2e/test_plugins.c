/* Plug-ins as their authors meet them. test_installed_api.c builds the examples against an installed copy. */
#include <sys/stat.h>
#include <unistd.h>

#include "base/store.h"
#include "planners/registry.h"
#include "solve/planner_check.h"
#include "support/comma_locale.h"
#include "support/command.h"
#include "support/plugins.h"
#include "support/suite.h"

#define PROBLEM "{type: point, dimensions: 2, bounds: {min: 0, max: 1}, start: 0.1, goal: 0.9"
#define GIVES_UP "static rb_status solve(rb_trial *t, const void *s) { return RB_NO_PATH; }\n"
#define PLANNER(name) "static const rb_planner p = {.name = \"" name "\", .summary = \"\", .solve = solve};\n"

static const char *example_in(const char *folder)
{
    build_plugin(folder, "greedy", read_file("docs/examples/greedy.c"));
    return write_file(folder, "greedy.yaml", read_file("docs/examples/greedy.yaml"));
}

static const char *experiment_with(const char *folder, const char *plugins, const char *planner)
{
    return write_file(folder, "e.yaml",
                      text_of("trials: 1\nplugins: %s\nplanners: [%s]\nproblems:\n  - " PROBLEM
                              ", obstacles: [circle: {center: 0.5, radius: 0.1}]}\n",
                              plugins, planner));
}

START_TEST(the_object_is_an_input_that_replay_finds_and_report_does_not_need)
{
    const char *folder = temp_folder(), *out = path_in(temp_folder(), "out");
    const char *run = text_of("run %s --trials 2 -j 1 --no-report -o %s", example_in(folder), out);
    command_result result = run_rrtbench("%s", run);
    assert_status(result, 0);
    const char *replay = text_of("replay %s --planner 'greedy[max_steps=20]' --trial 1 --figures none", out);
    result = run_shell("cd / && '%s' %s", rrtbench_path(), replay);
    assert_status(result, 0);
    assert_lacks(result.out, "has changed");

    run_shell("echo >>%s/greedy.so", folder);
    assert_contains(run_rrtbench("%s", run).err, "greedy.so has changed");
    result = run_rrtbench("%s", replay);
    assert_contains(text_of("%s%s", result.out, result.err), "greedy.so has changed");

    const char *marker = path_in(folder, "was-loaded");
    build_plugin(
        folder, "greedy",
        text_of("#include <stdio.h>\n__attribute__((constructor)) void f(void) { fopen(\"%s\", \"w\"); }",
                marker));
    result = run_rrtbench("report %s --figures none", out);
    assert_status(result, 0);
    assert_contains(result.out, "greedy");
    ck_assert(!file_exists(marker));
    run_rrtbench("%s", replay);
    ck_assert(file_exists(marker));
}
END_TEST

START_TEST(parameters_are_listed_checked_and_set)
{
    const char *folder = temp_folder(), *file = example_in(folder);
    const char *listed = run_rrtbench("list --plugin %s/greedy.so", folder).out;
    assert_contains(listed, "max_steps = 20 (whole, 1 to 1000000)");
    assert_lacks(listed, "rrt-connect");
    assert_contains(run_rrtbench("check %s --set max_steps=3", file).out, "greedy[max_steps=3]");
    assert_contains(run_rrtbench("check %s --set max_steps=0", file).err, "0 is out of range");
    assert_contains(run_rrtbench("check %s --set 'planners=[gredy]'", file).err, "did you mean 'greedy'");
    const command_result alone =
        run_shell("cd %s && '%s' run scenes/channels --set plugins=greedy.so --planner greedy --dry-run",
                  folder, rrtbench_path());
    assert_status(alone, 0);
}
END_TEST

START_TEST(a_path_through_an_obstacle_is_invalid)
{
    const char *folder = temp_folder();
    build_plugin(folder, "p",
                 "static rb_status solve(rb_trial *t, const void *s) {\n"
                 "    rb_path_solves(t, (double[]){0.1, 0.1, 0.9, 0.9}, 2);\n"
                 "    return RB_SOLVED;\n"
                 "}\n" PLANNER("cheat") "RB_PLUGIN(&p);");
    run_rrtbench("run %s -j 1 --no-report -o %s/out", experiment_with(folder, "p.so", "cheat"), folder);
    assert_contains(read_file(path_in(folder, "out/trials.csv")), ",invalid,");
}
END_TEST

START_TEST(a_plug_in_takes_a_built_in_name_with_a_warning)
{
    const char *folder = temp_folder();
    build_plugin(folder, "p", GIVES_UP PLANNER("rrt") "RB_PLUGIN(&p);");
    run_rrtbench("run %s -j 1 --no-report -o %s/out", experiment_with(folder, "p.so", "rrt"), folder);
    assert_contains(read_file(path_in(folder, "out/trials.csv")), ",no-path,");
    assert_contains(read_file(path_in(folder, "out/run.yaml")), "not the built-in one");
}
END_TEST

START_TEST(a_plug_in_cannot_bring_in_the_users_locale)
{
    const char *folder = temp_folder();
    build_plugin(folder, "p",
                 "#include <locale.h>\n__attribute__((constructor)) void f(void) { setlocale(LC_NUMERIC, "
                 "\"comma\"); }\n" GIVES_UP PLANNER("x") "RB_PLUGIN(&p);");
    use_comma_locale();
    assert_contains(
        run_rrtbench("check %s --set budget.memory_mb=1.5", experiment_with(folder, "p.so", "x")).out,
        " 1.5 MB");
}
END_TEST

#define OFFER(version, size) \
    GIVES_UP PLANNER("x") "const rb_plugin rrtbench_plugin = {" version ", " size \
                          ", (const rb_planner *[]){&p, 0}};"

static const struct {
    const char *source, *message;
} bad_objects[] = {
    {"int nothing;", "needs the line RB_PLUGIN"},
    {OFFER("RB_ABI_VERSION + 1", "sizeof p"), "ABI version 2, but this rrtbench has version 1"},
    {OFFER("RB_ABI_VERSION", "sizeof p + 8"), "built for a newer rrtbench"},
    {OFFER("RB_ABI_VERSION", "8"), "not laid out"},
    {"void rb_future(void); void f(void) { rb_future(); }", "undefined symbol: rb_future; it calls"},
    {"void other(void); void f(void) { other(); }", "undefined symbol: other; link it"},
    {"RB_PLUGIN(NULL);", "must offer 1 to"},
    {GIVES_UP PLANNER("x") "RB_PLUGIN(&p, &p);", "two planners named 'x'"},
    {"static const rb_planner p = {.name = \"x\"}; RB_PLUGIN(&p);", "planner 'x': it needs a 'solve'"},
};

static void assert_refused(const char *folder, const char *plugin, const char *message)
{
    const command_result result = run_rrtbench("check %s", experiment_with(folder, plugin, "rrt"));
    assert_status(result, 2);
    assert_contains(result.err, "e.yaml:2: ");
    assert_contains(result.err, message);
}

START_TEST(a_bad_object_is_refused_with_the_cause)
{
    const char *folder = temp_folder();
    assert_refused(folder, build_plugin(folder, "p", bad_objects[_i].source), bad_objects[_i].message);
}
END_TEST

START_TEST(what_is_no_whole_object_is_refused)
{
    const char *folder = temp_folder();
    ck_assert_int_eq(truncate(build_plugin(folder, "p", "int nothing;"), 2000), 0);
    assert_refused(folder, "p.so", "cut short");
    assert_refused(folder, "p.c", "not a shared object");
    assert_refused(folder, "absent.so", "cannot open");
    assert_refused(folder, ".", "Is a directory");
}
END_TEST

#define PARAMS(...) \
    .settings_size = 16, .params = (const rb_param[]) \
    { \
        __VA_ARGS__, \
        { \
            0 \
        } \
    }
#define REAL(name, offset, fallback) \
    { \
        name, RB_PARAM_REAL, offset, fallback, 0, 1, "", NULL \
    }

static const struct {
    rb_planner planner;
    const char *message;
} bad_descriptors[] = {
    {{PARAMS(REAL("a", 0, "1"), REAL("b", 0, "1"))}, "parameter 'b': its field overlaps that of 'a'"},
    {{PARAMS(REAL("a", 0, "1"), REAL("a", 8, "1"))}, "listed twice"},
    {{PARAMS(REAL("a", 16, "1"))}, "outside the settings"},
    {{PARAMS(REAL("a", 4, "1"))}, "not aligned"},
    {{PARAMS(REAL("a", 0, "2"))}, "fallback: 2 is out of range"},
    {{PARAMS(REAL("a", 0, NULL))}, "needs a 'fallback'"},
    {{PARAMS(REAL("a.b", 0, "1"))}, "the name must be"},
    {{PARAMS(REAL("sweep", 0, "1"))}, "for something else"},
    {{PARAMS({.name = "a", .fallback = "0", .help = ""})}, "'min' must be below"},
    {{PARAMS({.name = "a", .type = RB_PARAM_CHOICE, .fallback = "x", .help = ""})}, "needs 'choices'"},
    {{.counters = (const rb_counter[]){{"a", ""}, {"A", ""}, {0}}}, "counter 'A': it is listed twice"},
    {{.needs = 1U << 20}, "capability"},
};

START_TEST(a_mistake_in_a_descriptor_is_named)
{
    rb_planner planner = bad_descriptors[_i].planner;
    planner.name = planner.summary = "x";
    planner.solve = rb_planners[0]->solve;
    rb_error error;
    ck_assert(!rb_planner_check(&planner, &error));
    assert_contains(error.message, bad_descriptors[_i].message);
}
END_TEST

START_TEST(built_in_planners_meet_the_same_rules)
{
    rb_error error;
    for (const rb_planner *const *planner = rb_planners; *planner; planner++)
        ck_assert_msg(rb_planner_check(*planner, &error), "%s", error.message);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("plugins");
    TCase *tests = tcase_create("plugins");
    tcase_add_test(tests, the_object_is_an_input_that_replay_finds_and_report_does_not_need);
    tcase_add_test(tests, parameters_are_listed_checked_and_set);
    tcase_add_test(tests, a_path_through_an_obstacle_is_invalid);
    tcase_add_test(tests, a_plug_in_takes_a_built_in_name_with_a_warning);
    tcase_add_test(tests, a_plug_in_cannot_bring_in_the_users_locale);
    tcase_add_loop_test(tests, a_bad_object_is_refused_with_the_cause, 0, RB_COUNT_OF(bad_objects));
    tcase_add_test(tests, what_is_no_whole_object_is_refused);
    tcase_add_loop_test(tests, a_mistake_in_a_descriptor_is_named, 0, RB_COUNT_OF(bad_descriptors));
    tcase_add_test(tests, built_in_planners_meet_the_same_rules);
    suite_add_tcase(suite, tests);
    return suite;
}
