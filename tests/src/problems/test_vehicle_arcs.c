/* Runge-Kutta steps are checked along their true motion, by the checker and by the verifier. */
#include <math.h>

#include "problems/vehicle/verifier_step.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/vehicles.h"
#include "support/yaml_problem.h"

/* One step along a circle of radius 1 through 1.5 radians. The arc's middle is (0.6816, 0.2683), and the
 * chord's is (0.4997, 0.4655). */
static const double quarter[] = {0, 0, 0, 1.5, 1.5, 1, 0.9993731692907466, 0.9310125066743478, 1.5, 0, 0, 0};

#define DISC "footprint: {radius: 0.05}, "
#define BLOCK "robot: {box: {size: 0.1}}, "
#define ON_THE_ARC "obstacles: [{circle: {center: [0.6816, 0.2683], radius: 0.15}}]"
#define ON_THE_CHORD "obstacles: [{circle: {center: [0.4997, 0.4655], radius: 0.15}}]"

static const struct {
    const char *scene;
    bool clear;
} scenes[] = {
    {DISC ON_THE_ARC, false},
    {DISC ON_THE_CHORD, true},
    {BLOCK ON_THE_ARC, false},
    {BLOCK ON_THE_CHORD, true},
    {DISC "edges: sampled, " ON_THE_ARC, false},
    {DISC "edges: sampled, " ON_THE_CHORD, true},
    /* About the arc's own centre, the disc's inner side runs at a radius of 0.95. */
    {DISC "obstacles: [{circle: {center: [0, 1], radius: 0.9499}}]", true},
    /* And its outer side at 1.05, where these two posts stand 1e-4 beyond it and 1e-4 within it. */
    {DISC "obstacles: [{circle: {center: [0.7226052, 0.2243366], radius: 0.01}}]", true},
    {DISC "obstacles: [{circle: {center: [0.7224689, 0.2244830], radius: 0.01}}]", false},
};

START_TEST(the_arc_decides_and_not_its_chord)
{
    const rb_problem *problem = problem_from_yaml(text_of(
        "{type: vehicle, model: unicycle1, integrator: rk4, step: 1, control_bounds: {min: -1.5, max: 1.5},"
        "bounds: {min: -1, max: 2}, start: [0, 0, 0], goal: [1, 0.93, 1.5], %s}",
        scenes[_i].scene));
    const rb_control control = {NUMBERS(1.5, 1.5), 1};
    rb_error why = {""};
    ck_assert_msg(rb_verify_path(problem, &(rb_path){quarter, 2, 6}, &why) == scenes[_i].clear, "%s",
                  why.message);
    ck_assert_uint_eq(rb_free_steps(open_trial(problem, 0), quarter, &control, quarter + 6, 1),
                      scenes[_i].clear);
}

/* The parabola y = 0.5 - 2 t + 2 t^2 has both ends at 0.5, and dips to 0. */
START_TEST(an_arc_must_stay_within_the_bounds)
{
    const rb_problem *problem =
        problem_from_yaml(text_of("{type: vehicle, model: double-integrator, integrator: rk4, step: 1, "
                                  "control_bounds: {min: -4, max: 4},"
                                  "state_bounds: {min: -3, max: 3}, bounds: {min: [0, %g], max: 3}, start: "
                                  "[1, 0.5, 1, -2], goal: [2, 0.5, 1, 2]}",
                                  _i ? -0.001 : 0.001));
    const double rows[] = {1, 0.5, 1, -2, 0, 4, 1, 2, 0.5, 1, 2, 0, 0, 0};
    const rb_control control = {NUMBERS(0, 4), 1};
    rb_error why;
    ck_assert(rb_verify_path(problem, &(rb_path){rows, 2, 7}, &why) == _i);
    ck_assert_uint_eq(rb_free_steps(open_trial(problem, 0), rows, &control, rows + 7, 1), _i);
}

static const char *const long_steps[] = {
    "model: unicycle1, control_bounds: {min: -1.5, max: 1.5}",
    "model: unicycle2, state_bounds: {min: -1.5, max: 1.5}, control_bounds: {min: -3, max: 3}",
    "model: kinematic-car, wheelbase: 1, control_bounds: {min: [-1.5, -0.8], max: [1.5, 0.8]}",
    ("model: dynamic-car, wheelbase: 3, state_bounds: {min: -1.2, max: 1.2},"
     "control_bounds: {min: -2, max: 2}"),
    "model: double-integrator, state_bounds: {min: -1.5, max: 1.5}, control_bounds: {min: -3, max: 3}",
};

static const rb_problem *among_posts(size_t which)
{
    const char *posts = "";
    for (int row = 0; row < 3; row++)
        for (int column = 0; column < 3; column++)
            posts = text_of("%s{circle: {center: [%g, %g], radius: 0.04}}, ", posts, 1 + column * 1.5,
                            1 + row * 1.5);
    return problem_from_yaml(text_of(
        "{type: vehicle, integrator: rk4, step: 1, steps: 1, %s, %s, bounds: {min: 0, max: 5}, obstacles: "
        "[%s],"
        "start: [0.3, 0.3], goal: [4.6, 4.6], goal_tolerance: 0.6}",
        long_steps[which / 2],
        which % 2 ? "robot: {box: {size: [0.6, 0.1, 0.1]}}" : "footprint: {size: [0.6, 0.1]}", posts));
}

/* Whether the body is within bounds, and clear by this much, at each of 400 small steps. */
static bool dense_samples_clear(const rb_problem *problem, const double *from, const rb_control *control,
                                double clearance)
{
    rb_physics physics = rb_vehicle_of(problem)->settings.physics;
    physics.step /= 400;
    double state[RB_MAX_PLANAR_STATE] = {0}, next[RB_MAX_PLANAR_STATE] = {0};
    memcpy(next, from, problem->space.size * sizeof *from);
    rb_error why;
    for (int i = 0; i <= 400; i++) {
        memcpy(state, next, sizeof next);
        if (fmin(state[0], state[1]) < clearance || fmax(state[0], state[1]) > 5 - clearance ||
            !problem->verifier->state_clear(problem, state, clearance, &why))
            return false;
        rb_verifier_step(&physics, state, control->value, next);
    }
    return true;
}

START_TEST(checker_and_verifier_agree_with_dense_samples_of_the_motion)
{
    const rb_problem *problem = among_posts(_i);
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    size_t blocked = 0, clear = 0, missed_by_the_chord = 0;
    rb_error why;
    for (int round = 0; round < 3000 && (blocked < 40 || missed_by_the_chord < 2); round++) {
        double from[RB_MAX_PLANAR_STATE], to[RB_MAX_PLANAR_STATE];
        rb_sample(trial, from);
        const rb_control control =
            rb_control_sample(problem->dynamics, &trial->rng, repeated(0, RB_MAX_CONTROL_SIZE));
        problem->dynamics_ops->simulate(problem, NULL, from, &control, to);
        if (!rb_state_free(trial, from) || rb_space_first_outside(&problem->space, to) < problem->space.size)
            continue;
        const bool planned = rb_free_steps(trial, from, &control, to, 1);
        const bool verified = rb_verifier_arc_clear(rb_vehicle_of(problem), from, control.value, to, &why);
        ck_assert_msg(verified || !planned, "round %d: %s", round, why.message);
        if (verified)
            ck_assert_msg(dense_samples_clear(problem, from, &control, 0), "round %d", round);
        if (!planned)
            ck_assert_msg(!dense_samples_clear(problem, from, &control, 0.03), "round %d", round);
        blocked += !planned, clear += planned;
        missed_by_the_chord += !verified && rb_free_steps(trial, from, NULL, to, 1);
    }
    ck_assert_msg(blocked >= 40 && clear > 20 && missed_by_the_chord >= 2, "%zu, %zu, %zu", blocked, clear,
                  missed_by_the_chord);
}

START_TEST(every_planners_path_is_verified)
{
    static const char *const planners[][2] = {
        {"kino-rrt", ""}, {"sst", ""}, {"motion-db-rrt", "motions=2000"}};
    rb_trial_spec spec = vehicle_spec(among_posts(0), planners[_i][0], planners[_i][1]);
    spec.budget = (rb_budget){.iterations = 4000, .memory_bytes = spec.budget.memory_bytes};
    size_t solved = 0;
    for (spec.seed = 0; spec.seed < 8; spec.seed++) {
        const rb_status status = run_spec(&spec).status;
        ck_assert_int_ne(status, RB_INVALID);
        solved += status == RB_SOLVED;
    }
    ck_assert_uint_ge(solved, 4);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("vehicle arcs");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_loop_test(all, the_arc_decides_and_not_its_chord, 0, RB_COUNT_OF(scenes));
    tcase_add_loop_test(all, an_arc_must_stay_within_the_bounds, 0, 2);
    tcase_add_loop_test(all, checker_and_verifier_agree_with_dense_samples_of_the_motion, 0,
                        2 * RB_COUNT_OF(long_steps));
    tcase_add_loop_test(all, every_planners_path_is_verified, 0, 3);
    suite_add_tcase(suite, all);
    return suite;
}
