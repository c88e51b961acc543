/* The arm's checker against its verifier, and the verifier against brute force. */
#include "base/maths.h"
#include "collision/shapes/verifier.h"
#include "problems/planar_arm/arm.h"
#include "support/planning.h"
#include "support/suite.h"

static const struct {
    size_t links;
    double joint_limit, bend, tip_radius;
    bool self_collision;
    int rounds;
} arms[] = {
    {2, 2.5, 2.5, 0, false, 1500}, {3, 0, 3.1, 0.03, true, 1500},  {8, 0, 1.5, 0.02, true, 1000},
    {17, 2.5, 1.3, 0, true, 600},  {64, 3, 0.3, 0.01, false, 400}, {201, 0, 0.5, 0, true, 150},
    {1500, 1, 0.15, 0, true, 30},  {10000, 1, 0.02, 0, false, 30},
};

static const rb_problem *random_arm(int which, rb_rng *rng)
{
    rb_planar_arm_settings settings = reach_settings(arms[which].links);
    settings.joint_limit = arms[which].joint_limit;
    settings.self_collision = arms[which].self_collision;
    settings.tip_radius = arms[which].tip_radius;
    settings.obstacles = random_obstacles(rng, 14);
    return rb_planar_arm_create(planning_store(), &settings);
}

static void random_edge(int which, const rb_problem *problem, rb_rng *rng, double *from, double *to)
{
    const double share = rb_rng_unit(rng) / 2;
    for (size_t k = 0; k < problem->dof; k++) {
        const double bend = k == 0 && arms[which].joint_limit == 0 ? RB_PI : arms[which].bend;
        from[k] = rb_rng_between(rng, -bend, bend);
        to[k] = rb_rng_between(rng, -bend, bend);
    }
    rb_space_interpolate(&problem->space, from, to, share, to);
}

START_TEST(checks_agree_with_the_verifier_at_every_level)
{
    rb_rng rng = rb_rng_seeded(_i);
    const rb_problem *problem = random_arm(_i, &rng);
    const size_t levels = rb_simd_widest() + 1;
    rb_trial *trials[3];
    for (size_t level = 0; level < levels; level++)
        trials[level] = open_trial(problem, (rb_simd)level);
    double *from = repeated(0, problem->dof), *to = repeated(0, problem->dof);
    int blocked = 0, clear = 0, too_careful = 0;
    rb_error why;

    for (int round = 0; round < arms[_i].rounds; round++) {
        random_edge(_i, problem, &rng, from, to);
        const bool start_free = problem->verifier->state_clear(problem, from, RB_PLANNING_MARGIN, &why);
        const bool truth = start_free && problem->verifier->edge_clear(problem, from, to, &why);
        for (size_t level = 0; level < levels; level++) {
            ck_assert(rb_state_free(trials[level], from) == start_free);
            const bool is_free = start_free && rb_edge_free(trials[level], from, to);
            ck_assert_msg(truth || !is_free, "round %d: %s", round, why.message);
            ck_assert(trials[level]->checker->checks == trials[0]->checker->checks);
            too_careful += level == 0 && truth && !is_free;
        }
        blocked += start_free && !truth;
        clear += truth;
    }
    ck_assert(blocked > 0 && clear > 0);
    ck_assert_int_le(too_careful, 1);
}

/* Every link against every obstacle and every other link. */
static double clearance_by_brute_force(const rb_problem *problem, const double *state)
{
    const rb_arm *arm = rb_arm_of(problem);
    const rb_shapes *obstacles = &arm->settings.obstacles;
    rb_store store = {0};
    const rb_point *p = rb_arm_verifier_points(&store, arm, state);
    double least = INFINITY;
    for (size_t i = 0; i < arm->links; i++) {
        for (size_t o = 0; o < obstacles->count; o++)
            least = fmin(least, rb_verifier_segment_to_shape(p[i], p[i + 1], &obstacles->items[o]));
        for (size_t j = i + 2; arm->settings.self_collision && j < arm->links; j++)
            least = fmin(least, rb_verifier_segment_to_segment(p[i], p[i + 1], p[j], p[j + 1]));
    }
    for (size_t o = 0; o < obstacles->count; o++)
        least = fmin(least, rb_verifier_segment_to_shape(p[arm->links], p[arm->links], &obstacles->items[o]) -
                                arm->settings.tip_radius);
    rb_store_free(&store);
    return least;
}

START_TEST(the_verifier_misses_nothing_that_dense_sampling_finds)
{
    rb_rng rng = rb_rng_seeded(100 + _i);
    const rb_problem *problem = random_arm(_i, &rng);
    double *from = repeated(0, problem->dof), *to = repeated(0, problem->dof),
           *state = repeated(0, problem->dof);
    rb_error why;
    for (int round = 0; round < arms[_i].rounds / 10; round++) {
        random_edge(_i, problem, &rng, from, to);
        ck_assert(rb_state_collides(problem, from) == (clearance_by_brute_force(problem, from) <= 0));
        double least = INFINITY;
        for (int step = 0; step <= 50 && least > 0; step++) {
            rb_space_interpolate(&problem->space, from, to, step / 50.0, state);
            least = fmin(least, clearance_by_brute_force(problem, state));
        }
        const bool clear = problem->verifier->edge_clear(problem, from, to, &why);
        ck_assert(clear ? least > 0 : least < rb_problem_step_measure(problem, from, to) / 50);
    }
}

static const rb_problem *arm_and_shape(rb_shape shape, rb_edge_mode mode)
{
    rb_planar_arm_settings settings = reach_settings(4);
    settings.obstacles = (rb_shapes){rb_store_copy(planning_store(), &shape, 1, sizeof shape), 1, 2};
    settings.edges = (rb_edges){mode, 0.05};
    return rb_planar_arm_create(planning_store(), &settings);
}

START_TEST(a_thin_wall_stops_certified_edges_only)
{
    const rb_shape wall = {RB_SHAPE_SEGMENT, NUMBERS(0.9, 0, 1.2, 0), 2, 0};
    const double from[] = {-0.21, 0, 0, 0}, to[] = {0.33, 0, 0, 0};
    const rb_problem *problem = arm_and_shape(wall, RB_EDGES_CERTIFIED);
    rb_error why;
    ck_assert(rb_edge_free(open_trial(arm_and_shape(wall, RB_EDGES_SAMPLED), RB_SIMD_BASELINE), from, to));
    ck_assert(!rb_edge_free(open_trial(problem, RB_SIMD_BASELINE), from, to));
    ck_assert(!problem->verifier->edge_clear(problem, from, to, &why));
    ck_assert_ptr_nonnull(strstr(why.message, "link 4 touches obstacle 1"));
}

/* The tip's arc bulges past its chord, and passes a post at the given distance. */
START_TEST(the_tip_may_graze_but_not_touch)
{
    const double gap = _i ? 1e-5 : -1e-5;
    const rb_problem *problem =
        arm_and_shape((rb_shape){RB_SHAPE_BALL, NUMBERS(1.01 + gap, 0), 1, 0.01}, RB_EDGES_CERTIFIED);
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    const double from[] = {-0.7, 0, 0, 0}, to[] = {0.9, 0, 0, 0};
    rb_error why;
    ck_assert(rb_edge_free(trial, from, to) == (gap > 0));
    ck_assert(problem->verifier->edge_clear(problem, from, to, &why) == (gap > 0));
    ck_assert_uint_lt(trial->checker->checks, 30);
}

START_TEST(a_straight_arm_does_not_cross_itself)
{
    rb_planar_arm_settings settings = reach_settings(300);
    settings.obstacles.count = 0;
    settings.self_collision = true;
    const rb_problem *problem = rb_planar_arm_create(planning_store(), &settings);
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    double *state = repeated(0, 300);
    state[298] = state[299] = 1.5; /* a hook, which makes the kernels compare links */
    for (int step = 0; step < 100; step++) {
        state[0] = step * 0.0231;
        ck_assert(!rb_state_collides(problem, state) && rb_state_free(trial, state));
    }
}

START_TEST(a_tip_goal_must_be_within_reach_and_outside_obstacles)
{
    const rb_planar_arm_settings settings = reach_settings(5);
    const rb_problem *problem = rb_planar_arm_create(planning_store(), &settings);
    rb_error why;
    ck_assert(rb_planar_arm_verify_tip_goal(problem, settings.goals, &why));
    ck_assert(
        rb_planar_arm_verify_tip_goal(problem, &(rb_arm_goal){.tip = {0.56, 0.35}, .tolerance = 0.02}, &why));
    ck_assert(!rb_planar_arm_verify_tip_goal(problem, &(rb_arm_goal){.tip = {0.65, 0.35}, .tolerance = 0.02},
                                             &why));
    ck_assert(
        !rb_planar_arm_verify_tip_goal(problem, &(rb_arm_goal){.tip = {0, 1.1}, .tolerance = 0.02}, &why));
}

/* The short way from 3 to -3 radians passes a half turn. */
START_TEST(no_joint_folds_through_its_neighbour)
{
    const size_t links = 2 + _i % 3;
    const bool self_collision = _i < 6;
    rb_planar_arm_settings settings = reach_settings(links);
    settings.obstacles.count = 0;
    settings.self_collision = self_collision;
    settings.joint_limit = _i / 3 == 1 ? 4 : 0;
    const rb_problem *problem = rb_planar_arm_create(planning_store(), &settings);
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    rb_error why;
    for (size_t joint = 1; joint < links; joint++) {
        double *from = repeated(0, links), *to = repeated(0, links), *flat = repeated(0, links);
        from[joint] = 3, flat[joint] = RB_PI, to[joint] = settings.joint_limit ? 3.3 : -3;
        ck_assert(rb_state_free(trial, from) && rb_state_free(trial, to));
        ck_assert(rb_state_free(trial, flat) == !self_collision);
        ck_assert(rb_verify_endpoint(problem, flat, &why) == !self_collision);
        ck_assert(rb_edge_free(trial, from, to) == !self_collision);
        ck_assert(problem->verifier->edge_clear(problem, from, to, &why) == !self_collision);
        to[joint] = 0.5;
        ck_assert(rb_edge_free(trial, from, to) && problem->verifier->edge_clear(problem, from, to, &why));
    }
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("planar arm checks");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, checks_agree_with_the_verifier_at_every_level, 0, RB_COUNT_OF(arms));
    tcase_add_loop_test(all, the_verifier_misses_nothing_that_dense_sampling_finds, 0, 6);
    tcase_add_test(all, a_thin_wall_stops_certified_edges_only);
    tcase_add_loop_test(all, the_tip_may_graze_but_not_touch, 0, 2);
    tcase_add_test(all, a_straight_arm_does_not_cross_itself);
    tcase_add_test(all, a_tip_goal_must_be_within_reach_and_outside_obstacles);
    tcase_add_loop_test(all, no_joint_folds_through_its_neighbour, 0, 9);
    suite_add_tcase(suite, all);
    return suite;
}
