#include <ode/ode.h>

#include "base/vec3.h"
#include "planners/control/local_state.h"
#include "problems/vehicle/create.h"
#include "problems/vehicle/shuttle.h"
#include "problems/vehicle/verifier_step.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/vehicles.h"

static const double at_rest[RB_SHUTTLE_SIZE] = {0, 0, 0, 0, 0, 0, 1};

START_TEST(thrust_moves_the_shuttle_along_its_nose)
{
    const rb_problem *problem = vehicle_problem(RB_SHUTTLE, "mass: 2\nstep: 0.001\n");
    const double facing_y[RB_SHUTTLE_SIZE] = {1, 2, 3, 0, 0, M_SQRT1_2, M_SQRT1_2, 0.5, 0, -1};
    const double *end = simulated_end(problem, facing_y, &(rb_control){NUMBERS(3, 0, 0), 2000});
    /* 2 s at 1.5 m/s^2. Updating the velocity first overshoots by a t h / 2. */
    const double expected[RB_SHUTTLE_SIZE] = {2, 5 + 0.0015, 1, 0, 0, M_SQRT1_2, M_SQRT1_2, 0.5, 3, -1};
    ck_assert_double_lt(state_gap(problem, end, expected), 1e-9);
}

START_TEST(each_torque_spins_it_about_its_own_axis)
{
    const rb_problem *problem = vehicle_problem(RB_SHUTTLE, "inertia: [1, 2, 2.5]\nstep: 0.001\n");
    const rb_control control = {NUMBERS(0, _i ? 0 : 0.5, _i ? 0.5 : 0), 2000};
    const double rate = 0.5 / (_i ? 2.5 : 2), angle = rate * 2 * 2 / 2;
    double expected[RB_SHUTTLE_SIZE] = {[6] = cos(angle / 2)};
    expected[RB_SHUTTLE_ROTATION + 1 + _i] = sin(angle / 2);
    expected[RB_SHUTTLE_SPIN + 1 + _i] = rate * 2;
    ck_assert_double_lt(state_gap(problem, simulated_end(problem, at_rest, &control), expected), 2e-4);
}

/* A free symmetric top: in its own frame, the spin turns about the axis at (I1 - I) / I times the roll rate.
 */
START_TEST(a_free_shuttle_precesses)
{
    const rb_problem *problem = vehicle_problem(RB_SHUTTLE, "inertia: [1, 2, 2]\nstep: 0.0005\n");
    const double spinning[RB_SHUTTLE_SIZE] = {[6] = 1, [RB_SHUTTLE_SPIN] = 1, 0.5, 0};
    double scratch[RB_SHUTTLE_SIZE];
    const double *local =
        rb_local_state(problem->dynamics->local,
                       simulated_end(problem, spinning, &(rb_control){NUMBERS(0, 0, 0), 4000}), scratch);
    ck_assert_double_eq_tol(local[3], 1, 1e-3);
    ck_assert_double_eq_tol(local[4], 0.5 * cos(-1), 1e-3);
    ck_assert_double_eq_tol(local[5], 0.5 * sin(-1), 1e-3);
}

START_TEST(a_world_forgets_what_it_did_even_after_blowing_up)
{
    const rb_problem *problem = vehicle_problem(RB_SHUTTLE, "");
    const rb_dynamics_ops *dynamics_ops = problem->dynamics_ops;
    struct rb_worker_state *world = worker_for(problem);
    double states[10][RB_SHUTTLE_SIZE];
    const double broken[][RB_SHUTTLE_SIZE] = {{[6] = 1, [RB_SHUTTLE_SPIN] = NAN}, {0}, {[6] = 1e-200}};
    const rb_control control = {NUMBERS(1, 0.3, -0.2), 10}, endless = {NUMBERS(1, INFINITY, 1), 10};
    for (size_t i = 0; i < RB_COUNT_OF(broken); i++)
        ck_assert_uint_eq(dynamics_ops->simulate(problem, world, broken[i], &control, *states), 0);
    ck_assert_uint_eq(dynamics_ops->simulate(problem, world, at_rest, &endless, *states), 0);
    const size_t made =
        dynamics_ops->simulate(problem, world, at_rest, &(rb_control){NUMBERS(0, 9e29, 0), 10}, *states);
    ck_assert(made > 0 && made < 10);

    ck_assert_uint_eq(dynamics_ops->simulate(problem, world, at_rest, &control, *states), 10);
    ck_assert_mem_eq(states[9], simulated_end(problem, at_rest, &control), sizeof states[9]);
}

static void fail_on_message(int number, const char *format, __attribute__((unused)) va_list arguments)
{
    ck_abort_msg("ODE's message %d: %s", number, format);
}

START_TEST(no_setting_at_the_readers_limits_makes_ode_print_or_abort)
{
    static const char *const inertias[] = {"1e-9", "1e12", "[1e-9, 1e12, 1e12]"};
    dSetMessageHandler(fail_on_message);
    const char *settings = text_of(
        "mass: %s\nstep: %s\ninertia: %s\nstate_bounds: &all {min: -1e9, max: 1e9}\ncontrol_bounds: *all",
        _i % 2 ? "1e-9" : "1e12", _i / 2 % 2 ? "1e-9" : "1e3", inertias[_i / 4]);
    rb_trial_spec spec = vehicle_spec(vehicle_problem(RB_SHUTTLE, settings), "kino-rrt", "");
    spec.budget.iterations = 20;
    ck_assert_int_ne(run_spec(&spec).status, RB_INVALID);
}

START_TEST(a_car_drives_a_circle)
{
    const rb_problem *problem = vehicle_problem(RB_KINEMATIC_CAR, "integrator: rk4\nwheelbase: 0.4\n");
    const double radius = 0.4 / tan(0.3), angle = 0.5 * 10 / radius;
    const double *end = simulated_end(problem, NUMBERS(0, 0, 0), &(rb_control){NUMBERS(0.5, 0.3), 100});
    ck_assert_double_lt(
        state_gap(problem, end, NUMBERS(radius * sin(angle), radius * (1 - cos(angle)), angle)), 1e-8);
    ck_assert_double_lt(end[2], 0);
}

START_TEST(euler_uses_the_rates_at_the_start_of_a_step)
{
    const rb_problem *unicycle = vehicle_problem(RB_UNICYCLE2, ""),
                     *slider = vehicle_problem(RB_DOUBLE_INTEGRATOR, "");
    const rb_control control = {NUMBERS(1, -2), 1};
    ck_assert_double_lt(state_gap(unicycle,
                                  simulated_end(unicycle, NUMBERS(1, 1, M_PI / 2, 0.4, 0.2), &control),
                                  NUMBERS(1, 1.04, M_PI / 2 + 0.02, 0.5, 0)),
                        1e-12);
    ck_assert_double_lt(state_gap(slider, simulated_end(slider, NUMBERS(1, 1, 0.4, 0.2), &control),
                                  NUMBERS(1.04, 1.02, 0.5, 0)),
                        1e-12);
}

START_TEST(the_kernel_agrees_with_the_verifiers_equations)
{
    const rb_problem *problem = vehicle_problem(_i / 2, _i % 2 ? "integrator: rk4" : "");
    rb_rng rng = rb_rng_seeded(_i);
    for (int round = 0; round < 100; round++) {
        double state[RB_MAX_DYNAMIC_STATE];
        rb_space_sample(&problem->space, &rng, state);
        const rb_control control =
            rb_control_sample(problem->dynamics, &rng, repeated(0, RB_MAX_CONTROL_SIZE));
        const double *end = simulated_end(problem, state, &control);
        for (size_t step = 0; step < control.steps; step++)
            rb_verifier_step(&rb_vehicle_of(problem)->settings.physics, state, control.value, state);
        ck_assert_double_lt(state_gap(problem, end, state), 1e-12);
    }
}

START_TEST(lanes_choose_the_control_that_ends_nearest)
{
    const rb_problem *problem = vehicle_problem(_i / 2, _i % 2 ? "integrator: rk4" : "");
    rb_rng rng = rb_rng_seeded(_i);
    for (rb_simd level = 0; level <= rb_simd_widest(); level++) {
        rb_trial *trial = open_trial(problem, level);
        for (size_t count = 1; count <= 70; count++) {
            double from[RB_MAX_DYNAMIC_STATE], target[RB_MAX_DYNAMIC_STATE], distances[70];
            rb_control controls[70];
            size_t best = 0;
            rb_sample(trial, from);
            rb_sample(trial, target);
            for (size_t i = 0; i < count; i++) {
                controls[i] = rb_control_sample(problem->dynamics, &rng, repeated(0, RB_MAX_CONTROL_SIZE));
                distances[i] = rb_distance(trial, simulated_end(problem, from, &controls[i]), target);
                best = distances[i] < distances[best] ? i : best;
            }
            ck_assert_uint_eq(
                problem->dynamics_ops->best_control(trial->checker, from, controls, count, target), best);
        }
    }
}

/* Rivals differ from the control that hits the target by a billionth, and a later twin must not win. */
START_TEST(arcs_end_where_their_steps_do)
{
    const rb_problem *problem =
        vehicle_problem(_i / 2 ? RB_KINEMATIC_CAR : RB_UNICYCLE1, _i % 2 ? "integrator: rk4" : "");
    static const double turns[] = {0, 1e-300, -1e-9, 0.01, -0.5};
    const double *from = NUMBERS(1, 2, -3);
    for (rb_simd level = 0; level <= rb_simd_widest(); level++) {
        rb_trial *trial = open_trial(problem, level);
        for (size_t i = 0; i < RB_COUNT_OF(turns); i++) {
            const rb_control exact = {NUMBERS(0.4, turns[i]), 300};
            rb_control controls[11];
            for (size_t k = 0; k < RB_COUNT_OF(controls); k++) {
                double *value = rb_store_copy(planning_store(), exact.value, 2, sizeof *value);
                value[k / 2 % 2] += k % 2 ? 1e-9 : -1e-9;
                controls[k] = (rb_control){value, exact.steps};
            }
            controls[7] = controls[8] = exact;
            ck_assert_uint_eq(problem->dynamics_ops->best_control(trial->checker, from, controls,
                                                                  RB_COUNT_OF(controls),
                                                                  simulated_end(problem, from, &exact)),
                              7);
        }
    }
}

START_TEST(the_hash_follows_the_dynamics_and_not_the_scene)
{
    const uint64_t usual = vehicle_problem(RB_SHUTTLE, "")->dynamics->hash;
    rb_vehicle_settings moved = rb_vehicle_of(vehicle_problem(RB_SHUTTLE, ""))->settings;
    moved.lower[0] = -50;
    moved.start[1] = 1;
    rb_error error;
    ck_assert_uint_eq(rb_vehicle_create(planning_store(), &moved, &error)->dynamics->hash, usual);
    static const char *const changes[] = {"mass: 1.01",
                                          "inertia: 0.3",
                                          "step: 0.04",
                                          "steps: {max: 13}",
                                          "control_bounds: {min: -1}",
                                          "state_bounds: {max: 2}",
                                          "weights: 1"};
    for (size_t i = 0; i < RB_COUNT_OF(changes); i++)
        ck_assert_msg(vehicle_problem(RB_SHUTTLE, changes[i])->dynamics->hash != usual, "%s", changes[i]);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("vehicle dynamics");
    TCase *all = tcase_create("all");
    tcase_add_test(all, thrust_moves_the_shuttle_along_its_nose);
    tcase_add_loop_test(all, each_torque_spins_it_about_its_own_axis, 0, 2);
    tcase_add_test(all, a_free_shuttle_precesses);
    tcase_add_test(all, a_world_forgets_what_it_did_even_after_blowing_up);
    tcase_add_loop_test(all, no_setting_at_the_readers_limits_makes_ode_print_or_abort, 0, 12);
    tcase_add_test(all, a_car_drives_a_circle);
    tcase_add_test(all, euler_uses_the_rates_at_the_start_of_a_step);
    tcase_add_loop_test(all, the_kernel_agrees_with_the_verifiers_equations, 0, 2 * RB_SHUTTLE);
    tcase_add_loop_test(all, lanes_choose_the_control_that_ends_nearest, 0, 2 * RB_SHUTTLE);
    tcase_add_loop_test(all, arcs_end_where_their_steps_do, 0, 4);
    tcase_add_test(all, the_hash_follows_the_dynamics_and_not_the_scene);
    suite_add_tcase(suite, all);
    return suite;
}
