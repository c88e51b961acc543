#include "base/store.h"
#include "support/command.h"
#include "support/suite.h"

#define PLANE "type: point\nbounds: {min: [0, 0], max: [10, 10]}\nstart: [1, 1]\ngoal: [9, 1]\n"
#define WALLED PLANE "obstacles: [{segment: [[5, 0], [5, 8]]}]\n"
#define BOXED PLANE "obstacles: [{box: {min: [4, 0], max: [6, 2]}}]\n"

static command_result check_with(const char *problem, const char *options, const char *rows)
{
    const char *folder = temp_folder();
    return run_rrtbench("check '%s' %s '%s'", write_file(folder, "p.yaml", problem), options,
                        write_file(folder, "rows.txt", rows));
}

START_TEST(a_problem_file_is_described)
{
    const command_result result = run_rrtbench("check '%s'", write_file(temp_folder(), "wall.yaml", WALLED));
    assert_status(result, 0);
    assert_contains(result.out, "wall: point, 2 dof, 1 obstacle, certified edges\n");
}
END_TEST

static const char *const single_parts[] = {"wall.obj", "{mesh: wall.obj, scale: 2, position: [1, 0, 0]}"};

START_TEST(a_world_of_one_part_is_one_obstacle)
{
    const char *folder = temp_folder();
    write_file(folder, "wall.obj", "v 3 0 0\nv 3 1 0\nv 3 0 1\nf 1 2 3\n");
    const char *problem = text_of("type: rigid-body\nrobot: {box: {min: [0, 0, 0], max: [1, 1, 1]}}\n"
                                  "bounds: {min: [0, 0, 0], max: [9, 9, 9]}\nobstacles: %s\n"
                                  "start: {position: [0, 5, 5]}\ngoal: {position: [8, 5, 5]}\n",
                                  single_parts[_i]);
    const command_result result = run_rrtbench("check '%s'", write_file(folder, "p.yaml", problem));
    assert_status(result, 0);
    assert_contains(result.out, " 1 obstacle, ");
}
END_TEST

static const char *const shapes[] = {
    "box: {min: [4, 4], max: [6, 6]}",
    "circle: {center: [5, 5], radius: 1}",
    "sphere: {center: 5, radius: 1}",
    "polygon: [[4, 4], [6, 4], [5, 6]]",
    "polygon: {points: [[4, 4], [5, 6], [6, 4], [4, 4]]}",
    "segment: [[4, 5], [6, 5]]",
    "segment: {from: [4, 5], to: [6, 5]}",
    "segment: {points: [[4, 5], [6, 5]]}",
};

START_TEST(each_spelling_of_a_shape_blocks_a_path)
{
    const char *problem = text_of(PLANE "obstacles:\n  - %s\n", shapes[_i]);
    const command_result through = check_with(problem, "--path", "1 1\n5 1\n5 9\n9 9\n9 1\n");
    assert_status(through, 1);
    assert_contains(through.out, "invalid: ");
    const command_result around = check_with(problem, "--path", "1 1\n1 9\n9 9\n9 1\n");
    assert_status(around, 0);
    ck_assert_str_eq(around.out, "valid: 4 states, length 24\n");
}
END_TEST

START_TEST(a_path_must_join_start_and_goal)
{
    const command_result short_of_goal = check_with(WALLED, "--path", "1 1\n1 9\n");
    assert_status(short_of_goal, 1);
    const command_result wrong_start = check_with(WALLED, "--path", "9 9\n9 1\n");
    assert_status(wrong_start, 1);
}
END_TEST

static const char *const state_files[] = {
    "5 1.5\n5 2.5\n-20 1\n",
    "# x y\r\n5\t1.5  \r\n\r\n5e0 2.5 # above\r\n-20 1",
    "\xEF\xBB\xBF"
    "5,1.5\n5, 2.5\n,\n\"-20\",\"1\"\n",
    "5;1.5;\n5; 2.5;\n-20;1;\n",
};

START_TEST(states_are_judged_whatever_the_bounds_and_separators)
{
    const command_result result = check_with(BOXED, "--states", state_files[_i]);
    assert_status(result, 0);
    ck_assert_str_eq(result.out, "collides\nfree\nfree\n");
}
END_TEST

static const char *const bad_state_files[][2] = {
    {"1 1\n1 2 3\n", "rows.txt:2: expected 2 numbers, found 3"},
    {"1 1\n\n0,5 0,25\n", "rows.txt:3: '0,5' has a comma"},
    {"0,5;1\n", "rows.txt:1: '0,5' has a comma"},
    {"1,,2\n", "rows.txt:1: number 2 is missing"},
    {"1,1\n#DIV/0!,1\n", "rows.txt:2: '#DIV/0!' is not a number"},
    {"1 nan\n", "rows.txt:1: 'nan' is not a number"},
    {"\n", "rows.txt: holds no states"},
};

START_TEST(a_bad_state_file_gets_no_verdicts)
{
    const command_result result = check_with(BOXED, "--states", bad_state_files[_i][0]);
    assert_status(result, 2);
    assert_contains(result.err, bad_state_files[_i][1]);
    ck_assert_str_eq(result.out, "");
}
END_TEST

START_TEST(an_arm_gets_its_settings)
{
    const char *arm = "type: planar-arm\nlinks: 4\nlength: 4\nstart: 0.3\ngoal: {joints: 0.5}\n"
                      "obstacles: [{box: {min: [4.1, -1], max: [5, 1]}}]\n";
    const char *states = "0 0 0 0\n0 2.2 2.2 2.2\n";
    ck_assert_str_eq(check_with(arm, "--states", states).out, "free\nfree\n");
    ck_assert_str_eq(check_with(arm, "--set tip_radius=0.2 --states", states).out, "collides\nfree\n");
    ck_assert_str_eq(check_with(arm, "--set self_collision=true --states", states).out, "free\ncollides\n");
}
END_TEST

START_TEST(one_of_several_problems_must_be_chosen)
{
    const char *swept = BOXED "sweep: {obstacles.0.box.max.1: [2, 3]}\n";
    const command_result unchosen = check_with(swept, "--states", "5 2.5\n");
    assert_status(unchosen, 2);
    assert_contains(unchosen.err, "--problem 'p[obstacles.0.box.max.1=2]'");
    ck_assert_str_eq(check_with(swept, "--problem 'p[obstacles.0.box.max.1=2]' --states", "5 2.5\n").out,
                     "free\n");
    ck_assert_str_eq(check_with(swept, "--problem 'p[obstacles.0.box.max.1=3]' --states", "5 2.5\n").out,
                     "collides\n");
}
END_TEST

START_TEST(angles_that_look_like_degrees_get_a_warning)
{
    const command_result result =
        check_with("type: planar-arm\nstart: [90, 0]\ngoal: {joints: 0}\n", "--states", "0 0\n");
    assert_status(result, 0);
    assert_contains(result.err, "p.yaml:2: start: 90 is more than two turns");
}
END_TEST

START_TEST(a_guessed_encoding_gets_a_warning_unless_only_comments_need_it)
{
    ck_assert_str_eq(check_with("# caf\xE9\n" BOXED, "--states", "0 0\n").err, "");
    assert_contains(check_with("name: caf\xE9\n" BOXED, "--states", "0 0\n").err,
                    "p.yaml:1: not UTF-8, so read as Windows-1252: 'caf\xC3\xA9'");
}
END_TEST

START_TEST(a_label_cannot_steer_the_terminal)
{
    const char *file = write_file(temp_folder(), "p.yaml", "name: \"a\\e[2Jb\"\n" PLANE);
    const command_result described = run_rrtbench("check '%s'", file);
    assert_contains(described.out, "a\\x1b[2Jb: point");
    const command_result refused = run_rrtbench("check '%s' --problem other", file);
    assert_status(refused, 2);
    assert_contains(refused.err, "a\\x1b[2Jb");
}
END_TEST

/* The claim names a planner that --set removes, which the loader takes for a slip until it looks again. */
START_TEST(a_verdict_comes_without_errors_that_were_got_past)
{
    const char *folder = temp_folder();
    write_file(folder, "wall.yaml", WALLED);
    const char *file = write_file(folder, "e.yaml",
                                  "problems: [wall.yaml]\nplanners: [rrt, rrt-connect]\n"
                                  "claims: [{planner: rrt-connect, metric: success, at_least: 0.5}]\n");
    const command_result result = run_rrtbench("check '%s' --set 'planners=[rrt]' --path '%s'", file,
                                               write_file(folder, "path.txt", "1 1\n9 1\n"));
    assert_status(result, 1);
    ck_assert_str_eq(result.err, "");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("check");
    TCase *tests = tcase_create("check");
    tcase_add_test(tests, a_problem_file_is_described);
    tcase_add_loop_test(tests, a_world_of_one_part_is_one_obstacle, 0, RB_COUNT_OF(single_parts));
    tcase_add_loop_test(tests, each_spelling_of_a_shape_blocks_a_path, 0, RB_COUNT_OF(shapes));
    tcase_add_test(tests, a_path_must_join_start_and_goal);
    tcase_add_loop_test(tests, states_are_judged_whatever_the_bounds_and_separators, 0,
                        RB_COUNT_OF(state_files));
    tcase_add_loop_test(tests, a_bad_state_file_gets_no_verdicts, 0, RB_COUNT_OF(bad_state_files));
    tcase_add_test(tests, an_arm_gets_its_settings);
    tcase_add_test(tests, one_of_several_problems_must_be_chosen);
    tcase_add_test(tests, angles_that_look_like_degrees_get_a_warning);
    tcase_add_test(tests, a_guessed_encoding_gets_a_warning_unless_only_comments_need_it);
    tcase_add_test(tests, a_label_cannot_steer_the_terminal);
    tcase_add_test(tests, a_verdict_comes_without_errors_that_were_got_past);
    suite_add_tcase(suite, tests);
    return suite;
}
