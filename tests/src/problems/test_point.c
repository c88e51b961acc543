#include "problems/point/point.h"
#include "support/planning.h"
#include "support/suite.h"

static rb_shapes solids(rb_rng *rng, size_t dimensions)
{
    enum { COUNT = 6 };
    rb_shape *shapes = RB_NEW(planning_store(), rb_shape, COUNT);
    for (size_t s = 0; s < COUNT; s++) {
        double *points = repeated(0, 2 * dimensions);
        for (size_t i = 0; i < dimensions; i++) {
            points[i] = rb_rng_between(rng, -1, 0);
            points[dimensions + i] = points[i] + 0.15 * dimensions;
        }
        shapes[s] = s % 2 ? (rb_shape){RB_SHAPE_BOX, points, 2, 0}
                          : (rb_shape){RB_SHAPE_BALL, points, 1, 0.1 * dimensions};
    }
    return (rb_shapes){shapes, COUNT, dimensions};
}

START_TEST(checks_agree_with_the_verifier)
{
    const size_t dimensions = 2 + 2 * _i;
    rb_rng rng = rb_rng_seeded(_i);
    const rb_point_settings settings = {.dimensions = dimensions,
                                        .lower = repeated(-1, dimensions),
                                        .upper = repeated(1, dimensions),
                                        .obstacles = dimensions == 2 ? random_obstacles(&rng, 30)
                                                                     : solids(&rng, dimensions)};
    const rb_problem *problem = rb_point_create(planning_store(), &settings);
    rb_trial *trial = open_trial(problem, RB_SIMD_BASELINE);
    double from[6], to[6];
    int inside = 0, blocked = 0, clear = 0;
    for (int round = 0; round < 1500; round++) {
        rb_sample(trial, from);
        rb_sample(trial, to);
        const bool collides = rb_state_collides(problem, from);
        ck_assert(rb_state_free(trial, from) == !collides);
        rb_error why;
        const bool truth = problem->verifier->edge_clear(problem, from, to, &why);
        ck_assert(collides ? !truth : rb_edge_free(trial, from, to) == truth);
        inside += collides, blocked += !collides && !truth, clear += truth;
    }
    ck_assert(inside > 10 && blocked > 10 && clear > 10);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("point");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, checks_agree_with_the_verifier, 0, 3);
    suite_add_tcase(suite, all);
    return suite;
}
