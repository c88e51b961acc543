#include "experiment/bundled.h"
#include "planners/registry.h"
#include "support/command.h"
#include "support/suite.h"

static rb_store store;

START_TEST(every_planner_and_parameter_is_listed)
{
    const command_result result = run_rrtbench("list");
    assert_status(result, 0);
    for (const rb_planner *const *planner = rb_planners; *planner; planner++) {
        assert_contains(result.out, text_of("\n%s: ", (*planner)->name));
        assert_contains(result.out, (*planner)->citation);
        for (const rb_param *p = (*planner)->params; p && p->name; p++)
            assert_contains(result.out, text_of("%s = %s (", p->name, p->fallback));
    }
}
END_TEST

START_TEST(the_planner_reference_is_current)
{
    ck_assert_msg(
        strcmp(run_rrtbench("list --markdown").out, read_file("docs/reference/planner-reference.md")) == 0,
        "run: build/rrtbench list --markdown > docs/reference/planner-reference.md");
}
END_TEST

START_TEST(experiments_are_listed_and_problem_files_are_not)
{
    const char *data = temp_folder();
    write_file(data, "configs/papers/one.yaml", "description: The first\nproblems: [../scenes/lone.yaml]\n");
    write_file(data, "configs/scenes/lone.yaml", "type: point\n");
    const command_result listed = run_shell("RRTBENCH_DATA='%s' '%s' list", data, rrtbench_path());
    assert_contains(listed.out, "\npapers/one  The first\n");
    assert_lacks(listed.out, "scenes/lone");
    const command_result slip = run_shell("RRTBENCH_DATA='%s' '%s' check paper/one", data, rrtbench_path());
    assert_status(slip, 2);
    assert_contains(slip.err, "did you mean 'papers/one'?");
}
END_TEST

START_TEST(every_bundled_experiment_loads_by_name_from_any_folder)
{
    size_t count;
    const bundled_experiment *bundled = bundled_experiments(&store, &count);
    const command_result scene = run_shell("cd / && '%s' check scenes/reach --set links=5", rrtbench_path());
    assert_contains(scene.out, "planar-arm, 5 dof");
    for (size_t i = 0; i < count; i++) {
        const command_result result = run_shell("cd / && '%s' check '%s'", rrtbench_path(), bundled[i].name);
        assert_status(result, bundled[i].needs_data ? 2 : 0);
        if (bundled[i].needs_data)
            assert_contains(result.err, "--set data=FOLDER");
        ck_assert_msg(bundled[i].description[0], "%s has no description", bundled[i].name);
    }
}
END_TEST

START_TEST(a_bundled_experiment_needs_no_folder_if_its_name_is_unique)
{
    const command_result result = run_shell("cd / && '%s' check ts-rrt-figure-4", rrtbench_path());
    assert_status(result, 0);
    assert_contains(result.out, "planar-arm, 3 dof");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("list");
    TCase *tests = tcase_create("list");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, every_planner_and_parameter_is_listed);
    tcase_add_test(tests, the_planner_reference_is_current);
    tcase_add_test(tests, experiments_are_listed_and_problem_files_are_not);
    tcase_add_test(tests, a_bundled_experiment_needs_no_folder_if_its_name_is_unique);
    tcase_add_test(tests, every_bundled_experiment_loads_by_name_from_any_folder);
    suite_add_tcase(suite, tests);
    return suite;
}
