#include <math.h>

#include "problems/vehicle/footprint.h"
#include "problems/vehicle/verifier_step.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/vehicles.h"
#include "support/yaml_problem.h"

START_TEST(a_footprint_measures_the_clearance_that_the_verifier_does)
{
    rb_rng rng = rb_rng_seeded(_i);
    const rb_shapes obstacles = random_obstacles(&rng, 11);
    const rb_vehicle_body *body = rb_footprint_body_create(
        planning_store(), _i ? (rb_footprint){.radius = 0.07} : (rb_footprint){0.15, 0.05, 0}, &obstacles);
    uint64_t checks = 0;
    rb_deadline never = {0};
    size_t touching = 0, apart = 0;
    rb_error why;
    for (int round = 0; round < 3000; round++) {
        const double pose[] = {rb_rng_between(&rng, -1, 1), rb_rng_between(&rng, -1, 1),
                               round % 2 ? rb_rng_between(&rng, -M_PI, M_PI) : round % 8 * M_PI / 4};
        const rb_body_query narrow = {body, RB_SIMD_BASELINE, 0, &checks, &never},
                            wide = {body, rb_simd_widest(), 0, &checks, &never};
        const double gap = body->ops->clearance(&narrow, pose, INFINITY);
        ck_assert(gap == body->ops->clearance(&wide, pose, INFINITY));
        const bool touches = body->ops->within(&wide, pose, 0);
        ck_assert(touches != body->ops->pose_clear(body, pose, 0, &why));
        ck_assert(touches || (body->ops->pose_clear(body, pose, gap - 1e-9, &why) &&
                              !body->ops->pose_clear(body, pose, gap + 1e-9, &why)));
        touching += touches, apart += !touches;
    }
    ck_assert(touching > 100 && apart > 100);
}

START_TEST(a_motion_is_free_for_as_long_as_the_verifier_says)
{
    const bool mesh = _i == RB_MODEL_COUNT;
    const rb_problem *problem =
        vehicle_problem(mesh ? RB_KINEMATIC_CAR : _i,
                        mesh ? "step: 0.3\nrobot: {box: {size: [0.6, 0.1, 0.1]}}" : "step: 0.3");
    const size_t size = problem->space.size;
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    struct rb_worker_state *worker = worker_for(problem);
    size_t blocked = 0, whole = 0;
    rb_error why;
    for (int round = 0; round < 600; round++) {
        double states[13 * RB_MAX_DYNAMIC_STATE];
        rb_sample(trial, states);
        if (!rb_state_free(trial, states))
            continue;
        const rb_control control =
            rb_control_sample(problem->dynamics, &trial->rng, repeated(0, RB_MAX_CONTROL_SIZE));
        problem->dynamics_ops->simulate(problem, worker, states, &control, states + size);
        size_t clear = 0;
        while (clear < control.steps && rb_verifier_chord_clear(rb_vehicle_of(problem), states + clear * size,
                                                                states + (clear + 1) * size,
                                                                RB_VERIFY_TOLERANCE * problem->size, &why))
            clear++;
        ck_assert_uint_eq(rb_free_steps(trial, states, &control, states + size, control.steps), clear);
        blocked += clear < control.steps, whole += clear == control.steps;
    }
    ck_assert_msg(blocked > 5 && whole > 100, "%zu blocked, %zu free", blocked, whole);
}

START_TEST(only_certified_motions_see_a_wall_between_two_steps)
{
    const rb_problem *problem = problem_from_yaml(text_of(
        "{type: vehicle, model: unicycle1, step: 2, footprint: {radius: 0.01}, bounds: {min: 0, max: 2}, %s,"
        "start: [0.5, 1], goal: [1.5, 1], obstacles: [{segment: [[1, 0], [1, 2]]}]}",
        _i ? "edges: sampled, resolution: 1" : "edges: certified"));
    const double rows[] = {0.5, 1, 0, 0.5, 0, 2, 1.5, 1, 0, 0, 0, 0};
    rb_error why;
    ck_assert_uint_eq(rb_free_steps(open_trial(problem, 0), rows, NULL, rows + 6, 1), _i);
    ck_assert(!rb_verify_path(problem, &(rb_path){rows, 2, 6}, &why));
    assert_contains(why.message, "touches obstacle 1");
}

static const struct {
    double rows[2][8];
    const char *flaw;
} paths[] = {
    {{{1, 1, 0, 0.4, 0, 0, 0, 2}, {1.8, 1, 0, 0.4, 0}}, NULL},
    {{{1, 1, 0, 0.4, 0, 0, 0, 1}, {1.8, 1, 0, 0.4, 0}}, "the controls make number 1 of the next state 1.4,"},
    {{{1, 1, 0, 0.4, 0, 0, 0, 0.1}, {1.04, 1, 0, 0.4, 0}}, "the controls do not end in the goal"},
    {{{1, 1, 0, 0.4, 0, 0.3, 0, 2}, {1.8, 1, 0, 0.4, 0}}, "number 1 of the control is 0.3, outside"},
    {{{1, 1, 0, 0.4, 0, 0.25, 0, 2}, {1.8, 1, 0, 0.4, 0}}, "step 5: number 4 of the state is 0.525"},
    {{{1, 1, 0, 0.4, 0, 0, 0, 2.05}, {1.82, 1, 0, 0.4, 0}}, "not a whole number of steps"},
    {{{1, 1, 0, 0.4, 0, 0, 0, -2}, {1.8, 1, 0, 0.4, 0}}, "not a whole number of steps"},
    {{{1, 1, 0, 0.4, 0, NAN, 0, 2}, {1.8, 1, 0, 0.4, 0}}, "of the control is nan"},
    {{{1.4, 1, 0, 0.4, 0, 0, 0, 1}, {1.8, 1, 0, 0.4, 0}}, "the controls make"},
};

START_TEST(the_verifier_goes_by_the_controls)
{
    const rb_problem *problem =
        problem_from_yaml("{type: vehicle, model: unicycle2, bounds: {min: 0, max: 3},"
                          "start: [1, 1, 0, 0.4, 0], goal: [1.8, 1]}");
    const rb_path path = {*paths[_i].rows, 2, 8};
    rb_error why;
    ck_assert(rb_verify_path(problem, &path, &why) == !paths[_i].flaw);
    if (paths[_i].flaw)
        assert_contains(why.message, paths[_i].flaw);
    else
        ck_assert_double_eq(rb_path_length(problem, &path), 2);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("vehicle checks");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, a_footprint_measures_the_clearance_that_the_verifier_does, 0, 2);
    tcase_add_loop_test(all, a_motion_is_free_for_as_long_as_the_verifier_says, 0, RB_MODEL_COUNT + 1);
    tcase_add_loop_test(all, only_certified_motions_see_a_wall_between_two_steps, 0, 2);
    tcase_add_loop_test(all, the_verifier_goes_by_the_controls, 0, RB_COUNT_OF(paths));
    suite_add_tcase(suite, all);
    return suite;
}
