#include "support/command.h"
#include "support/suite.h"

#define ARM \
    "type: planar-arm, links: 3, length: 1, joint_limit: 2.5, start: 0,\n" \
    "     goal: {tip: [-0.45, 0.55], tolerance: 0.05},\n" \
    "     obstacles: [{box: {min: [0.55, 0.25], max: [0.75, 0.45]}}]"

static const char two_planners[] = "name: two\ntrials: 2\nbudget: {iterations: 50000}\n"
                                   "problems:\n  - {name: reach, " ARM "}\n"
                                   "planners: [ts-rrt, rrt-connect]\n";

/* A wall parts the start from the goal. */
static const char hopeless[] = "name: hopeless\ntrials: 1\nbudget: {seconds: 0.01}\n"
                               "problems:\n"
                               "  - {name: wall, type: point, bounds: {min: [0, 0], max: [1, 1]},\n"
                               "     start: [0.1, 0.5], goal: {position: [0.9, 0.5]},\n"
                               "     obstacles: [{box: {min: [0.45, -1], max: [0.55, 2]}}]}\n"
                               "planners: [rrt, rrt-connect]\n";

static const char *results_of(const char *experiment)
{
    const char *folder = temp_folder(), *out = path_in(folder, "out");
    const command_result run =
        run_rrtbench("run '%s' -o '%s' -j 1 --no-report", write_file(folder, "e.yaml", experiment), out);
    assert_status(run, 0);
    return out;
}

START_TEST(repeats_a_trial_and_draws_it)
{
    const char *out = results_of(two_planners);
    const command_result run = run_rrtbench("replay '%s' --problem reach --planner ts-rrt --trial 1", out);
    assert_status(run, 0);
    assert_contains(run.out, "the digest matches");
    assert_lacks(run.out, "has changed");
    const char *figures = path_in(out, "replay/reach/trial-1");
    assert_contains(run.out, path_in(figures, "ts-rrt-scene.svg"));
    const char *svg = read_file(path_in(figures, "ts-rrt-scene.svg"));
    assert_contains(svg, "reach, ts-rrt, trial 1: solved<");
    assert_contains(svg, ">tree<");
    assert_contains(svg, ">path<");
    const char *profiles = read_file(path_in(figures, "ts-rrt-profiles.svg"));
    assert_contains(profiles, ">number 3<");
    assert_lacks(profiles, "raw<");
    assert_lacks(run.out, "key-points");
    ck_assert_mem_eq(read_file(path_in(figures, "ts-rrt-motion.gif")), "GIF89a", 6);
}
END_TEST

START_TEST(key_points_get_a_figure_without_the_tree)
{
    const char *out = path_in(temp_folder(), "out");
    const command_result run =
        run_rrtbench("run scenes/baxter-1 --planner rrt-connect --trials 1 --no-report -o '%s'", out);
    assert_status(run, 0);
    const command_result replay = run_rrtbench("replay '%s' --trial 0 --no-animation", out);
    assert_status(replay, 0);
    const char *svg = read_file(path_in(out, "replay/baxter-1/trial-0/rrt-connect-key-points.svg"));
    assert_contains(svg, "elbow<");
    assert_contains(svg, ">obstacles<");
    assert_lacks(svg, ">tree<");
}
END_TEST

START_TEST(planners_share_the_joint_space_figure)
{
    const char *figures = temp_folder();
    const command_result run =
        run_rrtbench("replay '%s' --planner rrt-connect --planner ts-rrt --no-animation -o '%s'",
                     results_of(two_planners), figures);
    assert_status(run, 0);
    const char *svg = read_file(path_in(figures, "rrt-connect_ts-rrt-joint-space.svg"));
    assert_contains(svg, ">rrt-connect tree<");
    assert_contains(svg, ">ts-rrt tree<");
    assert_lacks(run.out, ".gif");
}
END_TEST

START_TEST(a_timeout_is_repeated_to_its_iterations)
{
    const command_result run =
        run_rrtbench("replay '%s' --planner rrt --planner rrt-connect --figures none", results_of(hopeless));
    assert_status(run, 0);
    assert_contains(run.out, "repeated: timeout");
    assert_contains(run.out, "the clock ended");
    assert_contains(run.out, "the digest matches");
    assert_lacks(run.out, "Figures");
}
END_TEST

START_TEST(a_changed_experiment_is_a_mismatch)
{
    const char *out = results_of(two_planners);
    const command_result edit = run_shell("sed -i 's/-0[.]45/-0.4/' '%s/run.yaml'", out);
    assert_status(edit, 0);
    const command_result run = run_rrtbench("replay '%s' --planner ts-rrt --no-animation", out);
    assert_status(run, 1);
    assert_contains(run.out, "MISMATCH");
    assert_contains(read_file(path_in(out, "replay/reach/trial-0/ts-rrt-scene.svg")), "(not as recorded)");
}
END_TEST

START_TEST(an_edited_experiment_file_is_mentioned_but_not_used)
{
    const char *out = results_of(two_planners);
    write_file(out, "../e.yaml", hopeless);
    const command_result run = run_rrtbench("replay '%s' --planner ts-rrt --figures none", out);
    assert_status(run, 0);
    assert_contains(run.out, "e.yaml has changed since the run");
    assert_contains(run.out, "the digest matches");
}
END_TEST

START_TEST(without_gnuplot_the_scripts_are_written)
{
    const char *out = results_of(two_planners);
    const command_result run =
        run_shell("PATH='%s' '%s' replay '%s' --planner ts-rrt", temp_folder(), rrtbench_path(), out);
    assert_status(run, 0);
    assert_contains(run.err, "gnuplot is not installed");
    const command_result by_hand =
        run_shell("cd '%s/replay/reach/trial-0' && gnuplot ts-rrt-scene.gp && cat ts-rrt-scene.svg", out);
    assert_contains(by_hand.out, ">path<");
    ck_assert_str_eq(by_hand.err, "");
}
END_TEST

static const struct {
    const char *options, *message;
} mistakes[] = {
    {"", "choose with --planner: 'ts-rrt', 'rrt-connect'"},
    {"--planner ts-rtt", "did you mean 'ts-rrt'"},
    {"--problem raech --planner ts-rrt", "did you mean 'reach'"},
    {"--planner ts-rrt --trial 2", "numbered 0 to 1"},
    {"--planner ts-rrt --trial -1", "--trial"},
    {"--planner ts-rrt --figures jpeg", "jpeg"},
};

START_TEST(mistakes_are_explained)
{
    const char *out = results_of(two_planners);
    for (size_t i = 0; i < sizeof mistakes / sizeof *mistakes; i++) {
        const command_result run = run_rrtbench("replay '%s' %s", out, mistakes[i].options);
        assert_status(run, 2);
        assert_contains(run.err, mistakes[i].message);
    }
    ck_assert(!file_exists(path_in(out, "replay")));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("replay");
    TCase *tests = tcase_create("replay");
    tcase_add_test(tests, repeats_a_trial_and_draws_it);
    tcase_add_test(tests, key_points_get_a_figure_without_the_tree);
    tcase_add_test(tests, planners_share_the_joint_space_figure);
    tcase_add_test(tests, a_timeout_is_repeated_to_its_iterations);
    tcase_add_test(tests, a_changed_experiment_is_a_mismatch);
    tcase_add_test(tests, an_edited_experiment_file_is_mentioned_but_not_used);
    tcase_add_test(tests, without_gnuplot_the_scripts_are_written);
    tcase_add_test(tests, mistakes_are_explained);
    suite_add_tcase(suite, tests);
    return suite;
}
