/* Dynobench's problems with their solutions, and OMPL.app's cars. Needs dynobench/ and omplapp/ under DATA.
 */
#include "base/yaml/yaml.h"
#include "experiment/experiment.h"
#include "support/outside.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/vehicles.h"

static const char *const solved[] = {"unicycle1_v0/parallelpark_0", "unicycle1_v0/bugtrap_0",
                                     "unicycle2_v0/parallelpark_0", "unicycle2_v0/bugtrap_0"};

static const rb_problem *problem_in(const char *file)
{
    const char *text = text_of("problems: [{file: '%s'}]\nplanners: [kino-rrt]", file);
    rb_error error;
    const experiment *e =
        experiment_load(planning_store(), write_file(temp_folder(), "e.yaml", text), NULL, &error);
    ck_assert_msg(e, "%s", error.message);
    return e->problems->problem;
}

static rb_path solution_in(const rb_problem *problem, const char *file)
{
    rb_error error;
    const rb_yaml *root = rb_yaml_load(planning_store(), file, &error);
    ck_assert_msg(root, "%s", error.message);
    const rb_yaml *states = rb_yaml_get(root, "states"), *actions = rb_yaml_get(root, "actions");
    const size_t size = problem->space.size, width = size + problem->path_extra;
    double *rows = repeated(0, states->count * width);
    for (size_t i = 0; i < states->count; i++) {
        double *row = rows + i * width;
        ck_assert(rb_yaml_reals(states->items[i], RB_ANY_NUMBER, size, row, &error));
        ck_assert(i == actions->count ||
                  rb_yaml_reals(actions->items[i], RB_ANY_NUMBER, 2, row + size, &error));
        rb_space_normalise(&problem->space, row);
        row[width - 1] = i < actions->count ? problem->dynamics->step : 0;
    }
    return (rb_path){rows, states->count, width};
}

START_TEST(dynobench_solutions_replay_step_by_step)
{
    const char *stem = text_of("dynobench/envs/%s", solved[_i]);
    const char *file = outside_data(text_of("%s.yaml", stem));
    const char *answer = file ? outside_data(text_of("%s/idbastar_v0_opt_solution_v0.yaml", stem)) : NULL;
    if (!answer)
        return;
    const rb_problem *problem = problem_in(file);
    const rb_path path = solution_in(problem, answer);
    ck_assert_uint_gt(path.count, 30);
    for (size_t i = 1; i < path.count; i++) {
        const double *from = rb_path_row(&path, i - 1), *to = rb_path_row(&path, i);
        rb_control control;
        ck_assert(rb_control_of_row(problem, from, &control));
        ck_assert_double_lt(state_gap(problem, simulated_end(problem, from, &control), to), 1e-4);
    }
    rb_error why;
    ck_assert_msg(rb_verify_path(problem, &path, &why), "%s", why.message);
}

START_TEST(ompl_app_cars_are_solved)
{
    const char *file =
        outside_data(_i ? "omplapp/resources/2D/BugTrap_dcar.cfg" : "omplapp/resources/2D/Maze_kcar.cfg");
    if (!file)
        return;
    const rb_problem *problem = problem_in(file);
    ck_assert_int_eq(rb_vehicle_of(problem)->settings.physics.kind, _i ? RB_DYNAMIC_CAR : RB_KINEMATIC_CAR);
    rb_trial_spec spec = vehicle_spec(problem, "kino-rrt", "truncate=true");
    spec.budget.iterations = 300000;
    ck_assert_str_eq(rb_status_name(run_spec(&spec).status), "solved");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("outside vehicles");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, dynobench_solutions_replay_step_by_step, 0, RB_COUNT_OF(solved));
    tcase_add_loop_test(all, ompl_app_cars_are_solved, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
