/* The arm's sampled edges against its verifier at each sample, at every vector level. */
#include "base/maths.h"
#include "problems/planar_arm/batch.h"
#include "support/planning.h"
#include "support/suite.h"

static const double RESOLUTION = 0.011;

typedef struct sampled_arm {
    const rb_problem *problem;
    rb_trial *trials[RB_SIMD_AVX512 + 1];
    double *from, *to, *between;
    int blocked, clear;
} sampled_arm;

static sampled_arm sampled_arm_of(size_t links, double joint_limit, bool self_collision, rb_shapes obstacles)
{
    rb_planar_arm_settings settings = reach_settings(links);
    settings.joint_limit = joint_limit;
    settings.self_collision = self_collision;
    settings.obstacles = obstacles;
    settings.edges = (rb_edges){RB_EDGES_SAMPLED, RESOLUTION};
    sampled_arm arm = {.problem = rb_planar_arm_create(planning_store(), &settings),
                       .from = repeated(0, links),
                       .to = repeated(0, links),
                       .between = repeated(0, links)};
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++)
        arm.trials[level] = open_trial(arm.problem, level);
    return arm;
}

static void compare_edge(sampled_arm *arm)
{
    const rb_problem *problem = arm->problem;
    if (rb_state_collides(problem, arm->from))
        return;
    const size_t pieces = rb_edge_pieces(rb_problem_step_measure(problem, arm->from, arm->to), RESOLUTION);
    bool truth = true;
    for (size_t i = 1; i <= pieces && truth; i++) {
        rb_space_interpolate(&problem->space, arm->from, arm->to, (double)i / pieces, arm->between);
        truth = !rb_state_collides(problem, arm->between);
    }
    for (size_t level = 0; level < RB_COUNT_OF(arm->trials) && arm->trials[level]; level++) {
        rb_checker *checker = arm->trials[level]->checker;
        checker->checks = 0;
        ck_assert(rb_edge_free(arm->trials[level], arm->from, arm->to) == truth);
        ck_assert_uint_eq(checker->checks, truth ? pieces : arm->trials[0]->checker->checks);
    }
    arm->blocked += !truth;
    arm->clear += truth;
}

static void compare_random_edges(sampled_arm *arm, rb_rng *rng, double bend, int rounds)
{
    const rb_space *space = &arm->problem->space;
    for (int round = 0; round < rounds; round++) {
        for (size_t k = 0; k < space->size; k++) {
            const double most = k == 0 ? space->upper[0] : bend;
            arm->from[k] = rb_rng_between(rng, -most, most);
            arm->to[k] = rb_rng_between(rng, -most, most);
        }
        rb_space_interpolate(space, arm->from, arm->to, rb_rng_unit(rng) / 2, arm->to);
        compare_edge(arm);
    }
    ck_assert(arm->blocked > 0 && arm->clear > 0);
}

static const struct {
    size_t links;
    double joint_limit, bend;
    bool self_collision;
    size_t obstacles;
} arms[] = {
    {1, 0, 0, true, 4},
    {2, 2.5, 2.5, false, 14},
    {3, 0, 3.1, true, 14},
    {8, 0, 1.5, true, 14},
    {16, 3, 1.5, true, 0},
    {17, 2.5, 1.3, true, 14},
    {RB_ARM_BATCH_LINKS, 0, 0.8, true, 5},
    {RB_ARM_BATCH_LINKS, 3, 0.8, true, 0},
    {RB_ARM_BATCH_LINKS + 1, 3, 0.3, false, 14},
};

START_TEST(random_edges_agree_with_the_verifier)
{
    rb_rng rng = rb_rng_seeded(50 + _i);
    sampled_arm arm = sampled_arm_of(arms[_i].links, arms[_i].joint_limit, arms[_i].self_collision,
                                     random_obstacles(&rng, arms[_i].obstacles));
    compare_random_edges(&arm, &rng, arms[_i].bend, 200);
}

/* A straight arm swings past a floor that is far larger than floats can place, just in or out of reach. */
START_TEST(huge_obstacles_stay_where_they_are)
{
    const bool in_reach = _i % 2;
    const double top = in_reach ? -0.99 : -1.01;
    const rb_shape floors[] = {{RB_SHAPE_SEGMENT, NUMBERS(-1e7, top - 1e4, 1e7, top + 1e4), 2, 0},
                               {RB_SHAPE_BOX, NUMBERS(-1e7, -1e7, 1e7, top), 2, 0},
                               {RB_SHAPE_BALL, NUMBERS(0, top - 10), 1, 10},
                               {RB_SHAPE_BALL, NUMBERS(0, top - 1e6), 1, 1e6}};
    sampled_arm arm = sampled_arm_of(5, 0, false, (rb_shapes){&floors[_i / 2], 1, 2});
    arm.from[0] = -0.5;
    arm.to[0] = -2.9;
    compare_edge(&arm);
    ck_assert_int_eq(in_reach ? arm.blocked : arm.clear, 1);
}

START_TEST(collinear_links_do_not_cross)
{
    sampled_arm arm = sampled_arm_of(_i ? RB_ARM_BATCH_LINKS : 3, 0, true, (rb_shapes){NULL, 0, 2});
    for (int step = 0; step < 60; step++) {
        arm.from[0] = rb_wrap_angle(0.1 * step);
        arm.to[0] = rb_wrap_angle(0.1 * step + 0.3);
        compare_edge(&arm);
    }
    ck_assert_int_eq(arm.clear, 60);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("planar arm samples");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, random_edges_agree_with_the_verifier, 0, RB_COUNT_OF(arms));
    tcase_add_loop_test(all, huge_obstacles_stay_where_they_are, 0, 8);
    tcase_add_loop_test(all, collinear_links_do_not_cross, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
