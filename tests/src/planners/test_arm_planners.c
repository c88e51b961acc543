/* Each planner of geometric paths, in each of its modes, on planar arms. */
#include "base/maths.h"
#include "search/tree.h"
#include "support/planning.h"
#include "support/suite.h"

static const struct {
    const char *planner, *changes;
    size_t links;
} cases[] = {
    {"rrt", "", 4},
    {"rrt", "steer=crop step=0.05", 3},
    {"rrt-connect", "", 6},
    {"rrt-connect", "balanced=true dynamic_domain=4 sampler=halton try_direct=true", 6},
    {"mgb-rrt", "", 4},
    {"goal-rrt", "", 3},
    {"ts-rrt", "", 20},
    {"ts-rrt", "", 1500},
    {"ts-rrt", "normalise=true", 10},
    {"ts-rrt", "sampling=joints", 8},
    {"hybrid-rrt", "", 5},
    {"hybrid-rrt", "mix=stall", 5},
    {"prot", "", 21},
    {"prot", "look_from=last-link", 8},
};

START_TEST(solves_alike_at_every_level)
{
    for (int variant = 0; variant < 4; variant++) {
        rb_planar_arm_settings settings = reach_settings(cases[_i].links);
        settings.self_collision = variant & 1;
        settings.joint_limit = variant & 2 ? 0 : 2.5;
        rb_trial_spec spec = planner_spec(rb_planar_arm_create(planning_store(), &settings),
                                          cases[_i].planner, cases[_i].changes);
        spec.seed = variant;
        const rb_outcome first = run_spec(&spec);
        ck_assert_msg(first.status == RB_SOLVED, "variant %d: %s", variant, rb_status_name(first.status));
        for (spec.simd = RB_SIMD_BASELINE; spec.simd < rb_simd_widest(); spec.simd++) {
            const rb_outcome again = run_spec(&spec);
            ck_assert(again.digest == first.digest && again.checks == first.checks &&
                      again.memory_bytes == first.memory_bytes);
        }
    }
}
END_TEST

START_TEST(a_joint_goal_is_reached_exactly)
{
    rb_planar_arm_settings settings = reach_settings(3);
    settings.joint_limit = 0;
    settings.goals = &(rb_arm_goal){.joints = NUMBERS(2.2 + RB_TAU, 0.5, -0.5)};
    const rb_trial_spec spec =
        planner_spec(rb_planar_arm_create(planning_store(), &settings), _i ? "rrt" : "rrt-connect", "");
    const rb_outcome outcome = run_spec(&spec);
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_double_eq_tol(rb_path_row(&outcome.path, outcome.path.count - 1)[0], 2.2, 1e-14);
    ck_assert_double_eq(counter_named(&spec, &outcome, "goal_states_found"), 1);
}
END_TEST

/* The goal lies in a closed ring of walls, so inverse kinematics never finds a free state. */
START_TEST(an_unreachable_goal_exhausts_the_budget)
{
    static const double ends[] = {-0.5, 0.5, -0.4, 0.5, -0.45, 0.65, -0.5, 0.5};
    const rb_shape ring[] = {{RB_SHAPE_SEGMENT, ends, 2, 0},
                             {RB_SHAPE_SEGMENT, ends + 2, 2, 0},
                             {RB_SHAPE_SEGMENT, ends + 4, 2, 0}};
    rb_planar_arm_settings settings = reach_settings(cases[_i].links % 100 + 3);
    settings.obstacles = (rb_shapes){ring, 3, 2};
    rb_trial_spec spec =
        planner_spec(rb_planar_arm_create(planning_store(), &settings), cases[_i].planner, cases[_i].changes);
    spec.budget.iterations = 500;
    const rb_outcome outcome = run_spec(&spec);
    ck_assert(outcome.status == RB_EXHAUSTED && outcome.iterations == 500);
}
END_TEST

START_TEST(the_hybrid_solves_where_task_space_alone_stalls)
{
    const rb_planar_arm_settings settings = reach_settings(2);
    const rb_problem *problem = rb_planar_arm_create(planning_store(), &settings);
    rb_trial_spec alone = planner_spec(problem, "ts-rrt", "");
    rb_trial_spec hybrid = planner_spec(problem, "hybrid-rrt", _i ? "mix=stall" : "mix=chance");
    int stalls = 0;
    double joint_iterations = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        alone.seed = hybrid.seed = seed;
        hybrid.budget.iterations = 200000;
        if (run_spec(&alone).status == RB_SOLVED)
            continue;
        stalls++;
        const rb_outcome outcome = run_spec(&hybrid);
        ck_assert_int_eq(outcome.status, RB_SOLVED);
        joint_iterations += counter_named(&hybrid, &outcome, "joint_iterations");
    }
    ck_assert(stalls > 0 && joint_iterations > 0);
}
END_TEST

START_TEST(goals_are_visited_in_turn)
{
    const rb_arm_goal goals[] = {{.tip = {0.3, 0.3}, .tolerance = 0.02},
                                 {.tip = {0, -0.5}, .tolerance = 0.02},
                                 {.tip = {0.8, 0}, .tolerance = 0.02}};
    rb_planar_arm_settings settings = reach_settings(30);
    settings.goals = goals;
    settings.goal_count = 3;
    const rb_trial_spec spec = planner_spec(rb_planar_arm_create(planning_store(), &settings), "ts-rrt", "");
    const rb_outcome outcome = run_spec(&spec);
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    ck_assert_ptr_nonnull(outcome.first_tree->next->next);

    const rb_arm_goal other_goals[] = {goals[0], {.tip = {-0.9, 0.3}, .tolerance = 0.02}, goals[2]};
    settings.goals = other_goals;
    rb_error why;
    ck_assert(!rb_verify_path(rb_planar_arm_create(planning_store(), &settings), &outcome.path, &why));
    ck_assert_str_eq(why.message, "the path misses goal 2");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("arm planners");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, solves_alike_at_every_level, 0, RB_COUNT_OF(cases));
    tcase_add_loop_test(all, a_joint_goal_is_reached_exactly, 0, 2);
    tcase_add_loop_test(all, an_unreachable_goal_exhausts_the_budget, 0, RB_COUNT_OF(cases));
    tcase_add_loop_test(all, the_hybrid_solves_where_task_space_alone_stalls, 0, 2);
    tcase_add_test(all, goals_are_visited_in_turn);
    suite_add_tcase(suite, all);
    return suite;
}
