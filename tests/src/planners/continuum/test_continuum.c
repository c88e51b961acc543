/* The continuum planner, whole. run_spec verifies every path, so RB_SOLVED means a valid one. */
#include "base/vec3.h"
#include "planners/continuum/chain.h"
#include "problems/point/point.h"
#include "support/arm_fixture.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"

#define BOX(...) \
    { \
        RB_SHAPE_BOX, NUMBERS(__VA_ARGS__), 2, 0 \
    }

/* configs/scenes/maze.yaml, and then a door that shuts the corridor. */
static const rb_shape MAZE[] = {BOX(0.2, 0.05, 0.22, 0.42),    BOX(0.2, -0.22, 0.22, -0.05),
                                BOX(-0.32, -0.22, 0.22, -0.2), BOX(-0.32, -0.22, -0.3, 0.42),
                                BOX(-0.32, 0.18, 0.02, 0.2),   BOX(-0.32, 0.4, 0.22, 0.42),
                                BOX(0, 0.18, 0.02, 0.42)};
static const rb_arm_goal IN_CORRIDOR = {.tip = {-0.2, 0.3, 0}, .tolerance = 1e-4};

static rb_trial_spec spec;

static rb_planar_arm_settings maze_arm(size_t links)
{
    return (rb_planar_arm_settings){.links = links,
                                    .length = 1,
                                    .start = repeated(0, links),
                                    .goals = &IN_CORRIDOR,
                                    .goal_count = 1,
                                    .obstacles = {MAZE, 6, 2}};
}

static rb_outcome plan(rb_planar_arm_settings arm, const char *changes)
{
    spec = planner_spec(rb_planar_arm_create(planning_store(), &arm), "continuum", changes);
    return run_spec(&spec);
}

#define COUNTER(outcome, name) counter_named(&spec, &(outcome), name)

static const struct {
    size_t links;
    double joint_limit, tip_radius;
    bool self_collision;
} ARMS[] = {{13, 0, 0, false},    {25, 0, 0, true},   {60, 0, 0.02, false},
            {101, 2.5, 0, false}, {300, 1, 0, false}, {400, 0, 0, true}};

START_TEST(arms_are_fed_through_a_maze)
{
    rb_planar_arm_settings arm = maze_arm(ARMS[_i].links);
    arm.joint_limit = ARMS[_i].joint_limit;
    arm.tip_radius = ARMS[_i].tip_radius;
    arm.self_collision = ARMS[_i].self_collision;
    const rb_outcome outcome = plan(arm, "");
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_double_ge(COUNTER(outcome, "turns"), 1);
    ck_assert_double_gt(COUNTER(outcome, "mapping_error"), 0);
    ck_assert_double_le(COUNTER(outcome, "mapping_error"), RB_MAPPING_BOUND);
}
END_TEST

START_TEST(a_bent_arm_reaches_a_joint_goal_and_back)
{
    rb_planar_arm_settings arm = maze_arm(40);
    double *bent = repeated(0, 40);
    bent[0] = 1.1;
    bent[12] = bent[13] = 1.02;
    bent[28] = bent[29] = bent[36] = 1.5;
    const rb_arm_goal goals[] = {{.joints = bent}, {.joints = repeated(0, 40)}};
    arm.goals = goals;
    arm.goal_count = 2;
    const rb_outcome outcome = plan(arm, "");
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_double_eq(COUNTER(outcome, "open_space_goals"), 0);
}
END_TEST

START_TEST(a_fed_arm_goes_on_to_a_second_goal)
{
    rb_planar_arm_settings arm = maze_arm(60);
    arm.goals = (const rb_arm_goal[]){IN_CORRIDOR, {.tip = {0.6, 0, 0}, .tolerance = 0.01}};
    arm.goal_count = 2;
    ck_assert_int_eq(plan(arm, "").status, RB_SOLVED);
}
END_TEST

START_TEST(open_space_takes_no_route)
{
    rb_planar_arm_settings arm = maze_arm(20);
    arm.obstacles.count = 0;
    const rb_outcome outcome = plan(arm, "");
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_double_eq(COUNTER(outcome, "open_space_goals"), 1);
    ck_assert_double_eq(COUNTER(outcome, "regions"), 0);
    ck_assert_double_nan(COUNTER(outcome, "mapping_error"));
}
END_TEST

/* The planner is not called for a goal at which the arm already is. */
START_TEST(no_error_is_reported_if_none_was_measured_after_a_goal_at_the_start)
{
    rb_planar_arm_settings arm = maze_arm(20);
    arm.obstacles.count = 0;
    arm.goals = (const rb_arm_goal[]){{.tip = {1, 0, 0}, .tolerance = 0.01}, IN_CORRIDOR};
    arm.goal_count = 2;
    const rb_outcome outcome = plan(arm, "");
    ck_assert_double_eq(COUNTER(outcome, "open_space_goals"), 1);
    ck_assert_double_nan(COUNTER(outcome, "mapping_error"));
}
END_TEST

START_TEST(a_measured_error_outlasts_a_later_goal_that_measures_none)
{
    rb_planar_arm_settings arm = maze_arm(60);
    const rb_outcome alone = plan(arm, "");
    arm.goals = (const rb_arm_goal[]){IN_CORRIDOR, {.joints = arm.start}};
    arm.goal_count = 2;
    const rb_outcome and_back = plan(arm, "");
    ck_assert_int_eq(and_back.status, RB_SOLVED);
    ck_assert_double_eq(COUNTER(and_back, "mapping_error"), COUNTER(alone, "mapping_error"));
}
END_TEST

static void assert_no_path(rb_planar_arm_settings arm, const char *reason)
{
    const rb_outcome outcome = plan(arm, "");
    ck_assert_int_eq(outcome.status, RB_NO_PATH);
    ck_assert_double_eq(COUNTER(outcome, reason), 1);
    ck_assert_double_eq(COUNTER(outcome, "no_room_to_fold") + COUNTER(outcome, "end_covered") +
                            COUNTER(outcome, "no_smooth_path") + COUNTER(outcome, "motion_blocked"),
                        1);
}

START_TEST(no_path_has_one_reason)
{
    assert_no_path(maze_arm(4), "no_room_to_fold");
    rb_planar_arm_settings arm = maze_arm(40);
    arm.obstacles.count = 7;
    assert_no_path(arm, "no_smooth_path");
    arm.obstacles.count = 6;
    arm.goals = &(rb_arm_goal){.tip = {-0.2, 0.202, 0}, .tolerance = 1e-4};
    assert_no_path(arm, "end_covered");
}
END_TEST

START_TEST(budgets_stop_it)
{
    const rb_outcome whole = plan(maze_arm(200), "");
    const rb_budget ample = spec.budget;
    spec.budget.iterations = whole.iterations / 2;
    ck_assert_int_eq(run_spec(&spec).status, RB_EXHAUSTED);
    spec.budget = ample;
    spec.budget.nodes = 10;
    const rb_outcome few = run_spec(&spec);
    ck_assert_int_eq(few.status, RB_EXHAUSTED);
    ck_assert_uint_eq(few.nodes, 10);
    spec.budget = ample;
    spec.budget.memory_bytes = whole.memory_bytes / 2;
    ck_assert_int_eq(run_spec(&spec).status, RB_OUT_OF_MEMORY);
    spec.budget = ample;
    spec.budget.seconds = 1e-9;
    ck_assert_int_eq(run_spec(&spec).status, RB_TIMEOUT);
}
END_TEST

START_TEST(random_scenes_give_no_invalid_path)
{
    size_t solved = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        rb_rng rng = rb_rng_seeded(seed);
        rb_planar_arm_settings arm = maze_arm(30 + 3 * seed);
        arm.obstacles = random_obstacles(&rng, 8);
        arm.joint_limit = seed % 3 ? 0 : 2;
        arm.self_collision = seed % 2;
        rb_error why;
        if (!rb_verify_endpoint(rb_planar_arm_create(planning_store(), &arm), arm.start, &why))
            continue;
        const rb_status status = plan(arm, "").status;
        ck_assert_msg(status == RB_SOLVED || status == RB_NO_PATH, "seed %d: status %d", (int)seed, status);
        solved += status == RB_SOLVED;
    }
    ck_assert_uint_ge(solved, 5);
}
END_TEST

static rb_point row_point(const rb_path *path, size_t i)
{
    return (rb_point){rb_path_row(path, i)[0], rb_path_row(path, i)[1], 0};
}

START_TEST(a_points_path_keeps_to_its_curvature)
{
    const rb_point_settings point = {.dimensions = 2,
                                     .lower = NUMBERS(-0.3, -0.2),
                                     .upper = NUMBERS(0.2, 0.4),
                                     .start = NUMBERS(-0.2, 0),
                                     .goal = NUMBERS(-0.2, 0.3),
                                     .obstacles = {MAZE, 6, 2}};
    spec = planner_spec(rb_point_create(planning_store(), &point), "continuum", "max_curvature=25");
    const rb_outcome outcome = run_spec(&spec);
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_double_eq_tol(outcome.path_length, COUNTER(outcome, "route_length"), 1e-3);
    for (size_t i = 2; i < outcome.path.count; i++) {
        const rb_point a = row_point(&outcome.path, i - 2), b = row_point(&outcome.path, i - 1),
                       c = row_point(&outcome.path, i);
        /* The curvature of the circle through three points. */
        const double twice_area = fabs(rb_vec_cross(rb_vec_sub(b, a), rb_vec_sub(c, b)).z);
        ck_assert_double_le(
            2 * twice_area / (rb_vec_distance(a, b) * rb_vec_distance(b, c) * rb_vec_distance(a, c)), 25);
    }
}
END_TEST

START_TEST(a_point_in_space_offers_no_scene)
{
    const rb_point_settings point = {.dimensions = 3,
                                     .lower = repeated(0, 3),
                                     .upper = repeated(1, 3),
                                     .start = repeated(0, 3),
                                     .goal = repeated(1, 3)};
    ck_assert(!(rb_problem_capabilities(rb_point_create(planning_store(), &point)) & RB_SCENE));
}
END_TEST

/* A post to go round on the way up, and a wall too long to go round, which only a higher slice clears. */
static const char *const SNAKE_SCENES[] = {
    "snake: {joints: 81, length: 1, radius: 0.01}\ngoal: {tip: [0.1, 0.6, 0.15], tolerance: 0.001}\n"
    "obstacles: [{box: {min: [-0.05, 0.4, -1], max: [0.12, 0.44, 1]}}]\n",
    "snake: {joints: 100, length: 1, radius: 0.004}\ngoal: {tip: [0, 0.75, 0], tolerance: 0.001}\n"
    "obstacles: [{box: {min: [-2, 0.5, -2], max: [2, 0.52, 0.03]}}]\n"};

START_TEST(a_snake_is_fed_by_slices)
{
    spec = planner_spec(load_arm(temp_folder(), SNAKE_SCENES[_i]), "continuum", "open_space=false");
    const rb_outcome outcome = run_spec(&spec);
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_double_gt(COUNTER(outcome, "route_length"), 0);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("continuum");
    TCase *cases = tcase_create("planner");
    tcase_add_loop_test(cases, arms_are_fed_through_a_maze, 0, RB_COUNT_OF(ARMS));
    tcase_add_test(cases, a_bent_arm_reaches_a_joint_goal_and_back);
    tcase_add_test(cases, a_fed_arm_goes_on_to_a_second_goal);
    tcase_add_test(cases, open_space_takes_no_route);
    tcase_add_test(cases, no_error_is_reported_if_none_was_measured_after_a_goal_at_the_start);
    tcase_add_test(cases, a_measured_error_outlasts_a_later_goal_that_measures_none);
    tcase_add_test(cases, no_path_has_one_reason);
    tcase_add_test(cases, budgets_stop_it);
    tcase_add_test(cases, random_scenes_give_no_invalid_path);
    tcase_add_test(cases, a_points_path_keeps_to_its_curvature);
    tcase_add_test(cases, a_point_in_space_offers_no_scene);
    tcase_add_loop_test(cases, a_snake_is_fed_by_slices, 0, RB_COUNT_OF(SNAKE_SCENES));
    suite_add_tcase(suite, cases);
    return suite;
}
