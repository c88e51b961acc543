#include "base/store.h"
#include "support/command.h"
#include "support/suite.h"

/* Two triangles about (10, 10, 5), and a wall in the plane x = 0. */
#define ROBOT "v 9 10 5\nv 11 10 5\nv 10 9 5\nv 10 11 5\nf 1 2 3\nf 1 2 4\n"
#define WORLD "v 0 -9 -9\nv 0 1 -9\nv 0 1 9\nv 0 -9 9\nf 1 2 3 4\n"

#define FILES "[problem]\nname = wall\nrobot = robot.obj\nworld = world.obj\n"
#define ENDS \
    "start.x = -3\nstart.y = 0\nstart.theta = 0\ngoal.x = 3\ngoal.y = 0\ngoal.theta = 1.5707963267949\n"
#define VOLUME "volume.min.x = -5\nvolume.min.y = -5\nvolume.max.x = 5\nvolume.max.y = 5\n"
#define PLANAR FILES ENDS VOLUME
#define SPATIAL \
    PLANAR \
    "start.z = 0\ngoal.z = 0\nvolume.min.z = -1\nvolume.max.z = 1\nstart.axis.x = 1\nstart.axis.y = 0\n" \
    "start.axis.z = 0\ngoal.axis.x = 0\ngoal.axis.y = 0\ngoal.axis.z = 2\n"

static const char *folder;

static const char *cfg_file(const char *text)
{
    folder = temp_folder();
    write_file(folder, "robot.obj", ROBOT);
    write_file(folder, "world.obj", WORLD);
    return write_file(folder, "wall.cfg", text);
}

START_TEST(a_cfg_runs_the_planners_that_we_have)
{
    const char *file =
        cfg_file(SPATIAL "[benchmark]\ntime_limit=20.0\nmem_limit=100\nrun_count=3\n[planner]\nest=\nrrt=\n"
                         "rrtconnect=\nrrt.range=2\nrrt=\nrrt.range=3\nsbl=\nest.range=1\n");
    const command_result run = run_rrtbench("run '%s' -j 1 --no-report -o '%s/out'", file, folder);
    assert_status(run, 0);
    assert_contains(run.err, "wall.cfg:30: left out planners that rrtbench lacks: est, sbl\n");
    ck_assert_str_eq(
        run_shell("cut -d, -f1-3,6 '%s/out/trials.csv' | sed 1d | LC_ALL=C sort | uniq -c | xargs", folder)
            .out,
        "3 wall,rrt,6,solved 3 wall,rrt-2,6,solved 3 wall,rrt-connect,6,solved\n");
    const char *record = read_file(path_in(folder, "out/run.yaml"));
    assert_contains(record, "memory_mb: 100");
    assert_contains(record, "goal_bias: 0.05");
    ck_assert_str_eq(run_shell("%s check '%s' --resolved | grep -o ' step: [0-9a-z]*' | head -n 3 | xargs",
                               rrtbench_path(), file)
                         .out,
                     "step: 2 step: auto step: 3\n");
    assert_status(
        run_rrtbench("replay '%s/out' --problem wall --planner rrt --trial 1 --figures none", folder), 0);
}

START_TEST(the_robot_is_centred_on_its_vertex_mean)
{
    const char *file = cfg_file(SPATIAL);
    const char *states =
        write_file(folder, "s.txt", "0.9 0 0 0 0 0 1\n1.1 0 0 0 0 0 1\n0 0 8.9 0 0 0 1\n0 0 9.1 0 0 0 1");
    ck_assert_str_eq(run_rrtbench("check '%s' --states '%s'", file, states).out,
                     "collides\nfree\ncollides\nfree\n");
}

START_TEST(a_planar_robot_keeps_its_height)
{
    const char *file = cfg_file(PLANAR), *states = write_file(folder, "s.txt", "0.9 0 0\n");
    ck_assert_str_eq(run_rrtbench("check '%s' --states '%s'", file, states).out, "collides\n");
    write_file(folder, "world.obj", "v 0 -9 -1\nv 0 1 -1\nv 0 1 4\nv 0 -9 4\nf 1 2 3 4\n");
    ck_assert_str_eq(run_rrtbench("check '%s' --states '%s'", file, states).out, "free\n");
}

START_TEST(a_path_is_verified)
{
    const char *file = cfg_file(SPATIAL), *start = "-3 0 0 0 0 0 1 \n", *goal = "3 0 0 0 0 0.707107 0.707107";
    const char *round = write_file(folder, "a.path", text_of("%s0 4 0 0 0 0 1\n%s", start, goal));
    assert_status(run_rrtbench("check '%s' --path '%s'", file, round), 0);
    const command_result through = run_rrtbench("check '%s' --path '%s'", file,
                                                write_file(folder, "b.path", text_of("%s%s", start, goal)));
    assert_status(through, 1);
    assert_contains(through.out, "touches the obstacles' triangle");
}

START_TEST(as_a_file_it_gives_only_its_problem_and_can_be_swept)
{
    cfg_file(PLANAR "[benchmark]\nrun_count=3\n[planner]\nest=\n");
    const char *file = write_file(
        folder, "e.yaml",
        "trials: 1\nplanners: [rrt]\nproblems: [{file: wall.cfg, sweep: {robot.scale: [1, 2]}}]\n");
    const command_result run = run_rrtbench("run '%s' -j 1 --no-report -o '%s/out'", file, folder);
    assert_status(run, 0);
    assert_lacks(run.err, "warning");
    const char *states = write_file(folder, "s.txt", "1.5 0 0\n");
    write_file(folder, "world.obj", "v 0 -9 -20\nv 0 1 -20\nv 0 1 20\nv 0 -9 20\nf 1 2 3 4\n");
    ck_assert_str_eq(
        run_rrtbench("check '%s' --problem 'wall[robot.scale=1]' --states '%s'", file, states).out, "free\n");
    ck_assert_str_eq(
        run_rrtbench("check '%s' --problem 'wall[robot.scale=2]' --states '%s'", file, states).out,
        "collides\n");

    /* The mesh has changed since the run. */
    const command_result resumed = run_rrtbench("run '%s' -j 1 --no-report -o '%s/out'", file, folder);
    assert_status(resumed, 2);
    assert_contains(resumed.err, "world.obj");
}

START_TEST(loose_typing_and_long_lines_are_read)
{
    const char *file = cfg_file(text_of("\xEF\xBB\xBF; by hand\r\n[Problem]\r\n  name =\xC2\xA0"
                                        "007 # a label\r\n  robot: \"robot.obj\"\r\n"
                                        "\tworld=%0240d/../world.obj\r\n" ENDS,
                                        0));
    write_file(folder, text_of("%0240d/empty", 0), "");
    const command_result result = run_rrtbench("check '%s'", file);
    assert_status(result, 0);
    assert_contains(result.out, "\n007: rigid-body, 3 dof");
    assert_contains(result.out, "planners: rrt-connect\n");
}

START_TEST(a_guess_at_the_encoding_is_mentioned)
{
    const command_result result = run_rrtbench(
        "check '%s'", cfg_file("[problem]\nname = T\xFCr\nrobot = robot.obj\nworld = world.obj\n" ENDS));
    assert_status(result, 0);
    assert_contains(result.err, "wall.cfg:2: not UTF-8, so read as Windows-1252: 'T\xC3\xBCr'");
}

/* Each text, what its translation holds, and its warning or NULL. The volume's diagonal is 5, and the world's
 * box with the ends is 6 by 10. */
#define SMALL \
    FILES "start.x = 2\nstart.y = 0\nstart.theta = 0\ngoal.x = 3\ngoal.y = 0\ngoal.theta = 0\n" \
          "volume.min.x = 0\nvolume.min.y = 0\nvolume.max.x = 3\nvolume.max.y = 4\n"
#define OUTSIDE(max_y) "volume.min.x = -2\nvolume.min.y = 1\nvolume.max.x = 2\nvolume.max.y = " max_y "\n"
static const char *const meanings[][3] = {
    {SMALL "longest_valid_segment_fraction = 0.25\nprojection.cellsize_factor = 4\n", "resolution: 1.25\n"},
    {SMALL "longest_valid_segment_fraction = 0.25\nvalid_segment_count_factor = 2\n", "resolution: 0.625\n"},
    {FILES ENDS "longest_valid_segment_fraction = 0.5\n", "resolution: 5.83095"},
    {FILES ENDS OUTSIDE("2"), "{min: [-3, 0], max: [3, 2]}", "wall.cfg:11: the start or the goal is outside"},
    {FILES ENDS OUTSIDE("1"), "bounds: auto", "wall.cfg:11: the volume is empty"},
    {PLANAR "objective = length\nobjective.threshold = 7\n[planner]\nrrtstar=\n", "cost_threshold: 7,"},
    {PLANAR "objective.threshold = 7\n[planner]\nrrtstar=\nproblem.objective.threshold = 8\n",
     "cost_threshold: 8,"},
    {PLANAR "objective = max_min_clearance\nobjective.threshold = 7\n[planner]\nrrtstar=\n",
     "cost_threshold: 0,", "wall.cfg:16: objective.threshold is left out"},
    {PLANAR "[benchmark]\nrun_count = 0\n", "trials: 100\n", "wall.cfg:16: run_count = 0 asks for"},
    {PLANAR "solution_length = 9\n", "rigid-body", "wall.cfg:15: solution_length is left out"},
    {PLANAR "colour = red\n", "rigid-body", "wall.cfg:15: ignoring the unknown key 'colour'"},
    {PLANAR "[planner]\nrrtconect=\n", "rigid-body",
     "wall.cfg:16: ignoring the unknown planner 'rrtconect'; did you"},
};

START_TEST(a_key_is_honoured_or_named)
{
    const command_result result = run_rrtbench("check '%s' --resolved", cfg_file(meanings[_i][0]));
    assert_status(result, 0);
    assert_contains(result.out, meanings[_i][1]);
    if (meanings[_i][2])
        assert_contains(result.err, meanings[_i][2]);
    else
        assert_lacks(result.err, "warning");
}

START_TEST(rrt_star_stops_once_it_meets_the_objectives_threshold)
{
    const char *file = cfg_file(text_of(
        PLANAR "objective = length\nobjective.threshold = %s\n[planner]\nrrtstar=\n", _i ? "inf" : "6"));
    assert_status(
        run_rrtbench("run '%s' -j 1 --no-report --trials 3 --set budget.iterations=3000 -o '%s/out'", file,
                     folder),
        0);
    const command_result rows = run_shell("grep -c ',solved,[^,]*,[^,]*,3000,' '%s/out/trials.csv'", folder);
    ck_assert_str_eq(rows.out, _i ? "0\n" : "3\n");
    ck_assert_str_eq(run_shell("grep -c ,solved, '%s/out/trials.csv'", folder).out, "3\n");
}

START_TEST(meshes_are_also_looked_for_among_the_resources_above)
{
    folder = temp_folder();
    write_file(folder, "resources/robot.obj", ROBOT);
    write_file(folder, "resources/world.obj", WORLD);
    assert_status(run_rrtbench("check '%s'", write_file(folder, "benchmark/wall.cfg", PLANAR)), 0);
}

static const char *const slips[][2] = {
    {"", "wall.cfg:1: there is no [problem] section"},
    {FILES "start.x\n", "wall.cfg:5: expected `[section]` or `key = value`"},
    {FILES "start.x = 1,5\n", "wall.cfg:5: "},
    {FILES "start.x = 1\n", "needs a value for `start.y`"},
    {PLANAR "start.x = 2\n", "wall.cfg:15: `start.x` was already given on line 5"},
    {PLANAR "treshold = 2\n", "wall.cfg:15: unknown key 'treshold'; did you mean 'threshold'?"},
    {PLANAR "longest_valid_segment_fraction = 0\n", "wall.cfg:15: "},
    {FILES ENDS OUTSIDE("0"), "wall.cfg:11: volume.min is above volume.max"},
    {PLANAR "goal.z = 2\n", "needs a value for `start.z`"},
    {FILES ENDS "volume.min.x = 0\n", "needs a value for `volume.min.y`"},
    {PLANAR "statespace = dubins\n", "wall.cfg:15: the state space 'dubins' is not supported"},
    {PLANAR "[benchmark]\nrun_count = many\n", "wall.cfg:16: "},
    {PLANAR "[planner]\nrrt.range = -1\n", "wall.cfg:16: "},
    {PLANAR "[planners]\nrrt=\n", "wall.cfg:16: 'planners.rrt' is in none of"},
    {"[problem]\nrobot = gone.dae\nworld = world.obj\n" ENDS, "wall.cfg:2: cannot open"},
    {"[problem]\nrobot = wall.cfg\nworld = world.obj\n" ENDS, "a mesh file's name must end in"},
};

START_TEST(a_slip_is_named_with_its_line)
{
    const command_result result = run_rrtbench("check '%s'", cfg_file(slips[_i][0]));
    assert_status(result, 2);
    assert_contains(result.err, slips[_i][1]);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("OMPL.app files");
    TCase *tests = tcase_create("OMPL.app files");
    tcase_set_timeout(tests, 120);
    tcase_add_test(tests, a_cfg_runs_the_planners_that_we_have);
    tcase_add_test(tests, the_robot_is_centred_on_its_vertex_mean);
    tcase_add_test(tests, a_planar_robot_keeps_its_height);
    tcase_add_test(tests, a_path_is_verified);
    tcase_add_test(tests, as_a_file_it_gives_only_its_problem_and_can_be_swept);
    tcase_add_test(tests, loose_typing_and_long_lines_are_read);
    tcase_add_test(tests, a_guess_at_the_encoding_is_mentioned);
    tcase_add_loop_test(tests, a_key_is_honoured_or_named, 0, RB_COUNT_OF(meanings));
    tcase_add_loop_test(tests, rrt_star_stops_once_it_meets_the_objectives_threshold, 0, 2);
    tcase_add_test(tests, meshes_are_also_looked_for_among_the_resources_above);
    tcase_add_loop_test(tests, a_slip_is_named_with_its_line, 0, RB_COUNT_OF(slips));
    suite_add_tcase(suite, tests);
    return suite;
}
