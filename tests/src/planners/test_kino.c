#include <math.h>

#include "support/suite.h"
#include "support/temp_files.h"
#include "support/vehicles.h"
#include "trial/dynamics.h"

static const struct {
    const char *name, *changes;
} planners[] = {{"kino-rrt", "controls=10"},
                {"kino-rrt", "controls=10 truncate=true"},
                {"motion-db-rrt", "controls=10 motions=3000"},
                {"motion-db-rrt", "controls=10 motions=3000 truncate=true error_threshold=3"},
                {"sst", "controls=5"}};

START_TEST(each_planner_solves_each_model_alike_at_every_vector_level)
{
    const size_t which = _i / RB_MODEL_COUNT;
    rb_trial_spec spec =
        vehicle_spec(vehicle_problem(_i % RB_MODEL_COUNT, ""), planners[which].name, planners[which].changes);
    spec.budget.iterations = spec.planner->keeps_improving ? 4000 : 50000;
    const rb_outcome outcome = run_spec(&spec);
    ck_assert_str_eq(rb_status_name(outcome.status), "solved");
    ck_assert_uint_gt(outcome.path.count, 2);
    ck_assert(isnan(counter_named(&spec, &outcome, "validation_seconds")));
    spec.simd = RB_SIMD_BASELINE;
    const rb_outcome again = run_spec(&spec);
    ck_assert(again.digest == outcome.digest && again.checks == outcome.checks);
}

START_TEST(more_controls_need_fewer_iterations)
{
    const rb_problem *problem = vehicle_problem(RB_UNICYCLE1, "");
    uint64_t iterations[2] = {0};
    for (int i = 0; i < 40; i++) {
        rb_trial_spec spec = vehicle_spec(problem, "kino-rrt", i % 2 ? "controls=30" : "controls=1");
        spec.seed = i;
        const rb_outcome outcome = run_spec(&spec);
        ck_assert(counter_named(&spec, &outcome, "simulated_motions") ==
                  outcome.iterations * (i % 2 ? 30 : 1));
        iterations[i % 2] += outcome.iterations;
    }
    ck_assert_uint_lt(2 * iterations[1], iterations[0]);
}

static const rb_dynamics_ops *sound;

static size_t blows_up_turning_left(const rb_problem *problem, struct rb_worker_state *worker,
                                    const double *from, const rb_control *control, double *states)
{
    const size_t steps = sound->simulate(problem, worker, from, control, states);
    if (control->value[1] < 0.3)
        return steps;
    for (size_t i = 0; i < steps * problem->space.size; i++)
        states[i] = NAN;
    return 0;
}

START_TEST(a_motion_that_blows_up_ends_only_itself)
{
    rb_vehicle faulty = *rb_vehicle_of(vehicle_problem(RB_UNICYCLE1, ""));
    sound = faulty.problem.dynamics_ops;
    faulty.problem.dynamics_ops = &faulty.dynamics_ops;
    faulty.dynamics_ops.simulate = blows_up_turning_left;
    faulty.dynamics_ops.best_control = NULL;
    const rb_trial_spec spec = vehicle_spec(&faulty.problem, planners[_i].name, planners[_i].changes);
    const rb_outcome outcome = run_spec(&spec);
    ck_assert_int_eq(outcome.status, RB_SOLVED);
    for (size_t i = 0; i < outcome.path.count; i++)
        ck_assert_double_lt(rb_path_row(&outcome.path, i)[4], 0.3);
}

START_TEST(the_database_is_used_as_often_as_the_thesis_says)
{
    const rb_problem *problem = vehicle_problem(RB_UNICYCLE1, "goal_tolerance: 1e-9");
    /* With no local state, every query finds all of the motions. */
    const rb_trial_spec spec =
        vehicle_spec(problem, "motion-db-rrt", _i ? "motions=4 controls=16" : "motions=500 controls=16");
    const rb_outcome outcome = run_spec(&spec);
    const double asked = counter_named(&spec, &outcome, "retrievals");
    ck_assert_double_eq_tol(asked / outcome.iterations, 0.85, 0.01);
    ck_assert_double_eq(counter_named(&spec, &outcome, "retrieved_motions") / asked, _i ? 4 : 16);
    ck_assert_double_eq_tol(counter_named(&spec, &outcome, "database_extensions") / asked, _i ? 0.5 : 1,
                            0.015);
}

START_TEST(each_of_the_three_conditions_validates)
{
    static const char *const changes[] = {"", " error_threshold=0.01", " obstacle_threshold=0.3",
                                          " goal_threshold=1"};
    const rb_problem *problem = vehicle_problem(RB_UNICYCLE2, "goal_tolerance: 1e-9");
    rb_trial_spec spec =
        vehicle_spec(problem, "motion-db-rrt",
                     text_of("motions=2000 error_threshold=1e9 obstacle_threshold=1e-9%s", changes[_i]));
    spec.budget.iterations = 1000;
    const rb_outcome outcome = run_spec(&spec);
    ck_assert((counter_named(&spec, &outcome, "validations") > 0) == (_i > 0));
}

START_TEST(sst_approaches_the_quickest_way_and_stays_sparse)
{
    /* No way is quicker than 1.7 m straight at 0.5 m/s. */
    const rb_problem *problem =
        vehicle_problem(RB_UNICYCLE1, "footprint: {radius: 0.01}\ngoal_weights: [1, 0]");
    rb_trial_spec spec = vehicle_spec(problem, "sst", "selection_radius=0.3 pruning_radius=0.15");
    spec.budget.iterations = 100000;
    const rb_outcome outcome = run_spec(&spec);
    const rb_improvements *better = &outcome.improvements;
    ck_assert(outcome.status == RB_SOLVED && better->count > 2);
    for (size_t i = 1; i < better->count; i++)
        ck_assert_double_lt(better->lengths[i], better->lengths[i - 1]);
    ck_assert_double_gt(outcome.path_length, 3.4);
    ck_assert_double_lt(outcome.path_length, 1.5 * 3.4);

    size_t active = 0;
    for (rb_node node = 0; (size_t)node < rb_tree_size(outcome.first_tree); node++) {
        rb_tree *tree = (rb_tree *)outcome.first_tree;
        const bool hidden = rb_vertex_is_hidden(rb_tree_vertices(tree), node);
        active += !hidden;
        ck_assert(rb_tree_is_cut(tree, node) || !hidden || rb_tree_first_child(tree, node) != RB_NO_NODE);
    }
    ck_assert_double_eq(counter_named(&spec, &outcome, "witnesses"), active);
    ck_assert_uint_lt(active, outcome.iterations / 10);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("kinodynamic planners");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, each_planner_solves_each_model_alike_at_every_vector_level, 0,
                        RB_COUNT_OF(planners) * RB_MODEL_COUNT);
    tcase_add_test(all, more_controls_need_fewer_iterations);
    tcase_add_loop_test(all, a_motion_that_blows_up_ends_only_itself, 0, RB_COUNT_OF(planners));
    tcase_add_loop_test(all, the_database_is_used_as_often_as_the_thesis_says, 0, 2);
    tcase_add_loop_test(all, each_of_the_three_conditions_validates, 0, 4);
    tcase_add_test(all, sst_approaches_the_quickest_way_and_stays_sparse);
    suite_add_tcase(suite, all);
    return suite;
}
