/* The program on OMPL.app's and the Parasol Lab's files. Needs omplapp/, open-ppl-env/ and verdicts/ under
 * DATA. */
#include "base/store.h"
#include "support/command.h"
#include "support/data_folder.h"
#include "support/outside.h"
#include "support/suite.h"

static const char *const judged[] = {"Easy", "Twistycool", "alpha-1.5", "bugtrap", "cubicles"};

START_TEST(states_get_the_verdicts_of_fcl)
{
    const char *cfg = outside_data(text_of("omplapp/resources/3D/%s.cfg", judged[_i]));
    const char *verdicts = cfg ? outside_data(text_of("verdicts/%s.verdicts.csv", judged[_i])) : NULL;
    if (!verdicts)
        return;
    const char *states =
        write_file(temp_folder(), "states.csv", run_shell("sed 1d '%s' | cut -d, -f1-7", verdicts).out);
    const char *expected =
        run_shell("sed 1d '%s' | cut -d, -f8 | sed 's/1/collides/; s/0/free/'", verdicts).out;
    const command_result result = run_rrtbench("check '%s' --states '%s'", cfg, states);
    assert_status(result, 0);
    assert_contains(expected, "collides\nfree\n");
    ck_assert(strcmp(result.out, expected) == 0);
}

static const struct {
    const char *name;
    int status;
    const char *says;
} samples[] = {
    {"2D/BugTrap_planar", 0, "valid"},
    {"2D/Maze_planar", 0, "valid"},
    {"2D/RandomPolygons_planar", 0, "valid"},
    {"3D/Apartment", 0, "valid"},
    {"3D/Easy", 0, "valid"},
    {"3D/Twistycooler", 0, "valid"},
    {"3D/alpha-1.1", 0, "valid"},
    {"3D/alpha-1.2", 0, "valid"},
    {"3D/alpha-1.5", 0, "valid"},
    {"3D/cubicles", 0, "valid"},
    {"3D/spirelli", 0, "valid"},
    {"2D/Barriers", 1, "touches the obstacles"},
    {"2D/UniqueSolutionMaze", 1, "touches the obstacles"},
    {"3D/Twistycool", 1, "not in the goal"},
    {"3D/escape", 2, "the goal is in collision"},
};

START_TEST(sample_paths_verify_but_for_the_flawed_ones)
{
    const char *folder = outside_data("omplapp/resources");
    if (!folder)
        return;
    const char *stem = path_in(folder, samples[_i].name);
    const command_result result = run_rrtbench("check '%s.cfg' --path '%s.path'", stem, stem);
    assert_status(result, samples[_i].status);
    assert_contains(samples[_i].status == 2 ? result.err : result.out, samples[_i].says);
}

START_TEST(a_cfg_runs_as_it_is)
{
    const char *cfg =
        outside_data(_i ? "omplapp/resources/3D/Easy.cfg" : "omplapp/resources/2D/Maze_planar.cfg");
    if (!cfg)
        return;
    const char *out = temp_folder();
    assert_status(run_rrtbench("run '%s' --trials 3 -j 1 --no-report -o '%s'", cfg, out), 0);
    ck_assert_str_eq(run_shell("grep -c ,solved, '%s/trials.csv'", out).out, "3\n");
}

static const char *const public_scenes[][2] = {
    {"flange", "open-ppl-env"}, {"s-tunnel", "open-ppl-env"}, {"bug-trap", "omplapp"}};

START_TEST(a_public_scene_loads_and_its_straight_line_is_blocked)
{
    const char *clone = outside_data(public_scenes[_i][1]);
    if (!clone)
        return;
    const char *folder = temp_folder();
    const char *file = write_file(
        folder, "e.yaml",
        text_of("{trials: 1, budget: {iterations: 1}, planners: [{type: rrt, goal_bias: 1, step: 1000}], "
                "problems: [{file: '%s/configs/scenes/public-%s.yaml'}]}",
                data_folder(), public_scenes[_i][0]));
    assert_status(run_rrtbench("run '%s' --set 'data=%s/..' --no-report -o '%s/out'", file, clone, folder),
                  0);
    assert_contains(read_file(path_in(folder, "out/trials.csv")), ",exhausted,");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("OMPL.app");
    TCase *tests = tcase_create("OMPL.app");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, states_get_the_verdicts_of_fcl, 0, RB_COUNT_OF(judged));
    tcase_add_loop_test(tests, sample_paths_verify_but_for_the_flawed_ones, 0, RB_COUNT_OF(samples));
    tcase_add_loop_test(tests, a_cfg_runs_as_it_is, 0, 2);
    tcase_add_loop_test(tests, a_public_scene_loads_and_its_straight_line_is_blocked, 0,
                        RB_COUNT_OF(public_scenes));
    suite_add_tcase(suite, tests);
    return suite;
}
