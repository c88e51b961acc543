#include <math.h>

#include "draw/motion.h"
#include "draw/simulation.h"
#include "draw/trace.h"
#include "support/suite.h"
#include "support/vehicles.h"
#include "trial/dynamics.h"

/* Half a circle of radius 0.5 about (0, 0.5), as one control. */
static const char exact[] = "integrator: rk4\nstep: 0.0314159265358979\ncontrol_bounds: {min: -1, max: 1}";
static const double rows[] = {0, 0, 0, 0.5, 1, M_PI, 0, 1, M_PI, 0, 0, 0};

START_TEST(a_path_follows_its_controls_and_not_the_chord)
{
    const rb_problem *problem = vehicle_problem(RB_UNICYCLE1, exact);
    const rb_path steps = path_in_steps(planning_store(), problem, &(rb_path){rows, 2, 6});
    const motion m = motion_of(planning_store(), problem, &steps);
    double state[3];
    motion_state(&m, 0.5, state);
    ck_assert_uint_eq(steps.count, 101);
    ck_assert_double_lt(state_gap(problem, state, NUMBERS(0.5, 0.5, M_PI / 2)), 1e-6);
}

START_TEST(so_does_a_tree)
{
    const rb_problem *problem = vehicle_problem(RB_UNICYCLE1, exact);
    rb_tree *tree = rb_tree_from_start(open_trial(problem, 0));
    rb_tree_set_state(tree, 0, rows);
    rb_tree_add_motion(tree, 0, &(rb_control){NUMBERS(0.5, 1), 100}, rows + 6);
    const strokes drawn =
        trace_search(planning_store(), problem, &(rb_outcome){.first_tree = tree}, TRACE_WORKSPACE);
    ck_assert_uint_gt(drawn.count, 10);
    for (size_t i = 0; i < drawn.count; i++)
        ck_assert_double_eq_tol(hypot(drawn.items[i].to.x, drawn.items[i].to.y - 0.5), 0.5, 1e-6);
    ck_assert_double_eq_tol(drawn.items[drawn.count - 1].to.y, 1, 1e-6);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("simulation");
    TCase *all = tcase_create("all");
    tcase_add_test(all, a_path_follows_its_controls_and_not_the_chord);
    tcase_add_test(all, so_does_a_tree);
    suite_add_tcase(suite, all);
    return suite;
}
