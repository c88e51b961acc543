/* duel between two builds of a plug-in. Real times are never judged: the threshold is out of their reach. */
#include "base/yaml/yaml.h"
#include "support/command.h"
#include "support/plugins.h"
#include "support/suite.h"

#define BRIEFLY "--rounds 4 --passes 1 --threshold 1e9 --format csv"
#define PROBLEM \
    "problems: [{name: open, type: point, bounds: {min: 0, max: 1}, start: [0.1, 0.1], goal: 0.9}]\n"

/* A planner that goes straight to the goal, after `first`. */
static const char *straight(const char *folder, const char *file, const char *planner, const char *first)
{
    return build_plugin(
        folder, file,
        text_of("#include <stdlib.h>\n#include <unistd.h>\n"
                "static rb_status solve(rb_trial *t, const void *s) {\n"
                "    double path[] = {0.1, 0.1, 0.9, 0.9};\n"
                "    %s;\n"
                "    return rb_path_solves(t, path, 2) ? RB_SOLVED : RB_NO_PATH;\n}\n"
                "static const rb_planner p = {.name = \"%s\", .summary = \"s\", .solve = solve};\n"
                "RB_PLUGIN(&p);",
                first, planner));
}

static const char *experiment_in(const char *folder, const char *keys)
{
    return write_file(folder, "e.yaml", text_of("trials: 50\n" PROBLEM "%s\n", keys));
}

START_TEST(a_few_faults_in_the_new_build_fail_duel_and_compare)
{
    const char *folder = temp_folder(), *fault = _i ? "invalid" : "crashed";
    const char *file = experiment_in(folder, "planners: [mine]");
    const char *old = straight(folder, "old", "mine", "");
    const char *new =
        straight(folder, "new", "mine",
                 _i ? "if (rb_chance(t, 0.06)) return RB_SOLVED" : "if (rb_chance(t, 0.06)) abort()");
    command_result r = run_rrtbench("duel %s %s %s " BRIEFLY, old, new, file);
    assert_status(r, 1);
    assert_contains(r.out, text_of("open,mine,%s,regression,0,0.0", fault));
    assert_lacks(r.out, "success,regression");
    r = run_rrtbench("duel %s %s %s " BRIEFLY, new, old, file);
    assert_status(r, 0);

    run_rrtbench("run %s --set plugins=%s -o %s/a -j 1 --no-report", file, old, folder);
    run_rrtbench("run %s --set plugins=%s -o %s/b -j 1 --no-report", file, new, folder);
    r = run_rrtbench("compare %s/a %s/b --threshold 1e9", folder, folder);
    assert_status(r, 1);
    assert_contains(r.out, "0 of 50");
    assert_contains(r.out, "from trial");
    ck_assert_int_eq(run_rrtbench("compare %s/b %s/b", folder, folder).status, 0);
    r = run_rrtbench("trend %s/a %s/b --as-given --threshold 1e9 -o %s/t", folder, folder, folder);
    assert_status(r, 0);
    assert_contains(r.out, "regression");
    ck_assert(file_exists(path_in(folder, text_of("t/%s.svg", fault))));
}
END_TEST

START_TEST(a_crash_that_only_the_warm_up_meets_counts)
{
    const char *folder = temp_folder(), *once = path_in(folder, "once");
    write_file(folder, "once", "");
    const command_result r =
        run_rrtbench("duel %s %s %s " BRIEFLY, straight(folder, "old", "mine", ""),
                     straight(folder, "new", "mine", text_of("if (unlink(\"%s\") == 0) abort()", once)),
                     experiment_in(folder, "planners: [mine]"));
    assert_status(r, 1);
    assert_contains(r.out, "open,mine,behaviour,same,");
    assert_contains(r.out, "open,mine,crashed,regression,");
}
END_TEST

START_TEST(the_builds_replace_their_own_entry_and_no_other)
{
    static const char *const lists[] = {"[third.so, rival.so]", "[rival.so, unbuilt.so]", "rival.so"};
    const char *folder = temp_folder();
    straight(folder, "third", "mine", "abort()");
    straight(folder, "rival", "rival", "");
    straight(folder, "old", "mine", "");
    straight(folder, "new", "mine", "rb_trial_next_iteration(t)");
    experiment_in(folder, text_of("planners: [mine, rival]\nplugins: %s", lists[_i]));
    const command_result r =
        run_shell("cd %s && mv new.so 'a, \"b\": #c' && '%s' duel old.so 'a, \"b\": #c' e.yaml " BRIEFLY,
                  folder, rrtbench_path());
    assert_status(r, 0);
    assert_contains(r.out, "open,mine,behaviour,changed,");
    assert_contains(r.out, "open,mine,success,unchanged,1,1,");
    assert_contains(r.out, "open,rival,behaviour,same,");
}
END_TEST

START_TEST(each_build_gets_its_own_libraries)
{
    const char *folder = temp_folder();
    straight(folder, "mine", "mine", "extern void HELPER(void); HELPER()");
    command_result r = run_shell("root=$PWD; cd %s && for v in old new; do mkdir $v && echo \"void $v(void) "
                                 "{}\" | cc -xc -shared -fPIC - -o "
                                 "$v/libhelp.so && cc -shared -fPIC -I\"$root/src\" -DHELPER=$v mine.c -L$v "
                                 "-lhelp '-Wl,-rpath,$ORIGIN' -o "
                                 "$v/mine.so || exit; done",
                                 folder);
    assert_status(r, 0);
    r = run_rrtbench("duel %s/old/mine.so %s/new/mine.so %s " BRIEFLY, folder, folder,
                     experiment_in(folder, "planners: [mine]"));
    assert_status(r, 0);
}
END_TEST

static void assert_refused(const char *old, const char *new, const char *file, const char *cause)
{
    const command_result r = run_rrtbench("duel '%s' '%s' %s " BRIEFLY, old, new, file);
    assert_status(r, 2);
    assert_contains(r.err, cause);
}

START_TEST(a_duel_that_would_not_compare_the_builds_is_refused)
{
    const char *folder = temp_folder(), *mine = straight(folder, "mine", "mine", "");
    const char *file = experiment_in(folder, "planners: [rrt]");
    assert_refused(mine, mine, file, "runs no planner of");
    assert_refused(mine, rrtbench_path(), file, "mine.so is a plug-in and");
    assert_refused(mine, "/no/such.so", file, "/no/such.so: No such file");
    assert_refused(mine, write_file(folder, "text.so", "text"), file, "not a shared object");
    assert_refused(straight(folder, "namesake", "rrt", ""), mine, file, "lacks the planner 'rrt'");
    assert_refused(
        mine,
        build_plugin(folder, "early", "__attribute__((constructor)) void f(void) { __builtin_trap(); }"),
        file, "early.so: loading it ended the process");
    assert_refused(mine, mine, experiment_in(folder, "planners: [mine]\nplugins: [mine.so, lost.so]"),
                   "e.yaml:4: cannot open");
}
END_TEST

#ifndef __SANITIZE_ADDRESS__ /* which valgrind cannot run */
/* The workflow's own steps, from the point where rrtbench is installed. */
static command_result run_workflow(const char *folder)
{
    rb_store store = {0};
    rb_error error;
    const rb_yaml *root = rb_yaml_load(&store, "docs/examples/duel.yml", &error);
    ck_assert_msg(root, "%s", error.message);
    const rb_yaml *settings = rb_yaml_get(root, "env");
    const rb_yaml *steps = rb_yaml_get(rb_yaml_get(rb_yaml_get(root, "jobs"), "duel"), "steps");
    const char *script = text_of("set -e\nroot=$PWD\npkg-config() { echo \"-I$root/src\"; }\n"
                                 "rrtbench() { '%s' \"$@\" --trials 2; }\n"
                                 "cd %s\nGITHUB_STEP_SUMMARY=summary.md\n",
                                 rrtbench_path(), folder);
    for (size_t i = 0; i < settings->count; i++)
        script = text_of("%s%s='%s'\n", script, settings->items[i]->key, settings->items[i]->text);
    for (size_t i = steps->count - 2; i < steps->count; i++)
        script = text_of("%s%s\n", script, rb_yaml_get(steps->items[i], "run")->text);
    rb_store_free(&store);
    return run_shell("bash %s", write_file(folder, "steps.sh", script));
}

START_TEST(the_workflow_passes_the_example_and_fails_a_broken_one)
{
    const char *folder = temp_folder();
    run_shell("cp -r docs/examples %s/old; cp -r docs/examples %s/new", folder, folder);
    command_result r = run_workflow(folder);
    assert_status(r, 0);
    run_shell("sed -i 's/return rb_tree_solves(tree, node)/return true/' %s/new/greedy.c", folder);
    r = run_workflow(folder);
    assert_status(r, 1);
    assert_contains(read_file(path_in(folder, "summary.md")), "invalid paths");
    assert_contains(r.out, "new/greedy.so");
}
END_TEST
#endif

Suite *test_suite(void)
{
    Suite *suite = suite_create("plug-in duel");
    TCase *tests = tcase_create("plug-in duel");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, a_few_faults_in_the_new_build_fail_duel_and_compare, 0, 2);
    tcase_add_test(tests, a_crash_that_only_the_warm_up_meets_counts);
    tcase_add_loop_test(tests, the_builds_replace_their_own_entry_and_no_other, 0, 3);
    tcase_add_test(tests, each_build_gets_its_own_libraries);
    tcase_add_test(tests, a_duel_that_would_not_compare_the_builds_is_refused);
#ifndef __SANITIZE_ADDRESS__
    tcase_add_test(tests, the_workflow_passes_the_example_and_fails_a_broken_one);
#endif
    suite_add_tcase(suite, tests);
    return suite;
}
