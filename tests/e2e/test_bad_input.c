/* Each fault stops `check` and `run` with exit status 2, naming the file, the line and the cause. */
#include "base/store.h"
#include "support/command.h"
#include "support/suite.h"

static const char *const good_lines[] = {
    "trials: 2",
    "budget: {iterations: 10}",
    "problems:",
    "  - type: planar-arm",
    "    links: 4",
    "    joint_limit: 2",
    "    start: 0",
    "    goal: {tip: [0, 0.5]}",
    "    obstacles:",
    "      - circle: {center: [0, -0.5], radius: 0.2}",
    "  - type: point",
    "    bounds: {min: [0, 0, 0], max: 1}",
    "    start: 0.1",
    "    goal: 0.9",
    "    obstacles: [{box: {min: 0.4, max: 0.6}}]",
    "planners:",
    "  - rrt",
};

#define TEN "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]"

static const struct {
    size_t line;
    const char *replacement;
    const char *message;
} faults[] = {
    {1, "trails: 2", "e.yaml:1: unknown key 'trails'; did you mean 'trials'?"},
    {1, "trials: 0", "e.yaml:1: trials: 0 is out of range"},
    {1, "trials: 2.5", "e.yaml:1: trials: '2.5' is not a whole number"},
    {1, "version: 2\nfuture: 1", "e.yaml:1: this file is version 2"},
    {1, "edges: sample", "e.yaml:1: edges: unknown value 'sample'; did you mean 'sampled'?"},
    {1, "resolution: 1e-300", "e.yaml:1: resolution: 1e-300 is out of range"},
    {2, "budget: {seconds: 0,5}", "e.yaml:2: seconds: '0,5' has a comma"},
    {2, "budget: {seconds: unlimited}", "e.yaml:2: budget: limit 'seconds' or 'iterations'"},
    {2, "budget: {nodes:5}", "e.yaml:2: 'nodes:5' needs a space after its colon"},
    {2, "trials: 3", "e.yaml:2: duplicate key 'trials'"},
    {4, "  - type: planar_arm", "e.yaml:4: type: unknown value 'planar_arm'; did you mean 'planar-arm'?"},
    {4, "  - typ: planar-arm", "did you mean 'type'?"},
    {4, "  - file: absent.yaml", "e.yaml:4: cannot open"},
    {5, "\tlinks: 4", "e.yaml:5: this line is indented with a tab"},
    {5, "    links: 10001", "e.yaml:5: links: 10001 is out of range; it must be from 2 to 10000"},
    {5, "    sweep: {links: [4, 1]}", "e.yaml:5: links: 1 is out of range"},
    {5, "    sweep: {lnks: [4]}", "e.yaml:5: unknown key 'lnks'; did you mean 'links'?"},
    {5, "    sweep: {links: [4, 4]}", "duplicate label 'planar-arm[links=4]'"},
    {5, "    sweep: {links: []}", "e.yaml:5: sweep: 'links' needs a list"},
    {5, "    sweep: {a: &t " TEN ", b: *t, c: *t, d: *t, e: *t}", "e.yaml:5: with sweeps written out"},
    {6, "    joint_limit: 150", "e.yaml:6: joint_limit: 150 is out of range; it is in radians"},
    {7, "    start: [-1.57, 0, 0, 0]", "e.yaml:7: the start is in collision"},
    {7, "    start: [0, 2.5, 0, 0]", "e.yaml:7: the start is out of bounds"},
    {7, "    start: [0, 0]", "e.yaml:7: start: expected 4 numbers, found 2"},
    {7, "    start: [0,1, 0,2]", "e.yaml:7: start: '0,1' looks like a decimal comma"},
    {8, "    goal: {tip: [2, 0]}", "e.yaml:8: the goal cannot be reached"},
    {8, "    goal: {tip: [0, -0.5]}", "e.yaml:8: the goal cannot be reached"},
    {8, "    goal: {joints: [-1.57, 0, 0, 0]}", "e.yaml:8: the goal is in collision"},
    {8, "    goal: {tolerance: 1}", "e.yaml:8: a goal needs either 'tip' or 'joints'"},
    {8, "    goals:\n      - tip: [0, 0.5]\n      - tip: [3, 0]", "e.yaml:10: the goal cannot be reached"},
    {10, "      - circle: {centre: [0, 2], radius: 1}",
     "e.yaml:10: unknown key 'centre'; did you mean 'center'?"},
    {10, "      - circle: {center: [0, 2], radius: -1}", "e.yaml:10: radius: -1 is out of range"},
    {10, "      - box: {min: [1, 2], max: [2, 1]}", "e.yaml:10: box: min is above max"},
    {10, "      - polygon: [[1, 1], [2, 2], [1, 1]]", "e.yaml:10: a polygon needs at least 3 points"},
    {10, "      - polygon: [[1, 1], [2, 1], [1, 2], [2, 2]]",
     "e.yaml:10: the polygon crosses itself, in the sides that leave points 2 and 4"},
    {10, "      - circle: {center: [0,5,1,5], radius: 1}", "expected 2 numbers, found 4; a comma separates"},
    {10, "      - circle: {center: [2,05], radius: 1}",
     "e.yaml:10: center: '2,05' looks like a decimal comma"},
    {10, "      - circle: {center: 2, radius: [0,5]}",
     "e.yaml:10: radius: expected a number, found a list of two; write decimals"},
    {10, "      - segment: [1, 1, 2, 2]", "e.yaml:10: segment: write each point as [x, y]"},
    {12, "    bounds: {min: [0, 1, 0], max: 1}", "e.yaml:12: bounds: dimension 2 is empty"},
    {13, "    start: 0.5", "e.yaml:13: the start is in collision"},
    {14, "    goal: 1.5", "e.yaml:14: the goal is out of bounds"},
    {15, "    obstacles: [{segment: [[0, 0], [1, 1]]}]", "e.yaml:15: a segment needs 2 dimensions"},
    {17, "  - rrt-conect", "e.yaml:17: unknown planner 'rrt-conect'; did you mean 'rrt-connect'?"},
    {17, "  - ts-rrt", "e.yaml:17: planner 'ts-rrt' needs a task space"},
    {17, "  - {type: rrt, goal_bias: 2}", "e.yaml:17: goal_bias: 2 is out of range"},
    {17, "  - {type: rrt, goalbias: 1}", "e.yaml:17: unknown key 'goalbias'; did you mean 'goal_bias'?"},
    {17, "  - {type: rrt, step: 0}", "e.yaml:17: step: 0 is out of range"},
    {17, "  - rrt\n  - rrt", "e.yaml:18: duplicate label 'rrt'"},
    {17, "", "e.yaml:4: problem 'planar-arm' has no planners"},
};

static const char *write_experiment(const char *folder, size_t line, const char *replacement)
{
    const char *text = "";
    for (size_t i = 0; i < RB_COUNT_OF(good_lines); i++)
        text = text_of("%s%s\n", text, i + 1 == line ? replacement : good_lines[i]);
    return write_file(folder, "e.yaml", text);
}

START_TEST(the_unchanged_file_is_good)
{
    const command_result result = run_rrtbench("check '%s'", write_experiment(temp_folder(), 0, NULL));
    assert_status(result, 0);
}
END_TEST

START_TEST(check_names_the_fault)
{
    const command_result result =
        run_rrtbench("check '%s'", write_experiment(temp_folder(), faults[_i].line, faults[_i].replacement));
    assert_status(result, 2);
    assert_contains(result.err, faults[_i].message);
    ck_assert_str_eq(result.out, "");
}
END_TEST

START_TEST(run_stops_before_it_writes_anything)
{
    const char *folder = temp_folder();
    const command_result result =
        run_rrtbench("run '%s' -o '%s/out'", write_experiment(folder, 13, "    start: 0.5"), folder);
    assert_status(result, 2);
    assert_contains(result.err, "e.yaml:13: the start is in collision");
    ck_assert(!file_exists(path_in(folder, "out")));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("bad input");
    TCase *tests = tcase_create("bad input");
    tcase_add_test(tests, the_unchanged_file_is_good);
    tcase_add_loop_test(tests, check_names_the_fault, 0, RB_COUNT_OF(faults));
    tcase_add_test(tests, run_stops_before_it_writes_anything);
    suite_add_tcase(suite, tests);
    return suite;
}
