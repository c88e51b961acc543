/* The bundled rigid-body scenes. Each witness is a solution in a few states. */
#include "experiment/experiment.h"
#include "problems/rigid_body/rigid_body.h"
#include "problems/states.h"
#include "support/data_folder.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"

static const struct {
    const char *name, *scales, *witness;
    double published_triangles;
} scenes[] = {
    {"s-tunnel", "0.85, 1.0, 1.15, 1.3", "s-tunnel", 64},
    {"bug-trap", "1", "bug-trap", 2700},
    {"flange", "1", "flange", 6300},
    {"wiper", "0.9", "wiper-0.9", 26700},
    {"wiper", "1", "wiper", 26700},
    {"pipe", "1", "pipe", 48400},
    {"living-room", "1", "living-room", 137000},
};

static const experiment *swept_scene(int index)
{
    const char *file = write_file(
        temp_folder(), "e.yaml",
        text_of(
            "{planners: [rrt], problems: [{file: '%s/configs/scenes/%s.yaml', sweep: {robot.scale: [%s]}}]}",
            data_folder(), scenes[index].name, scenes[index].scales));
    rb_error error;
    const experiment *e = experiment_load(planning_store(), file, NULL, &error);
    ck_assert_msg(e, "%s", error.message);
    return e;
}

START_TEST(a_scene_has_a_solution_but_no_straight_one)
{
    const experiment *e = swept_scene(_i);
    const char *witness = text_of("%s/tests/e2e/witnesses/%s.path", data_folder(), scenes[_i].witness);
    for (size_t i = 0; i < e->problem_count; i++) {
        const rb_problem *problem = e->problems[i].problem;
        const rb_rigid_body_settings *body = rb_rigid_body_settings_of(problem);
        rb_path path;
        rb_error why;
        ck_assert_msg(rb_states_read(planning_store(), witness, problem, 0, &path, &why) &&
                          rb_verify_path(problem, &path, &why),
                      "%s: %s", e->problems[i].label.text, why.message);
        ck_assert(!problem->verifier->edge_clear(problem, body->start, body->goal, &why));
        ck_assert_double_eq_tol(
            (body->robot->mesh.count + body->world->mesh.count) / scenes[_i].published_triangles, 1, 0.2);
        /* A sweep builds its world once. */
        ck_assert_ptr_eq(body->world, rb_rigid_body_settings_of(e->problems[0].problem)->world);
    }
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("rigid-body scenes");
    TCase *tests = tcase_create("rigid-body scenes");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, a_scene_has_a_solution_but_no_straight_one, 0, RB_COUNT_OF(scenes));
    suite_add_tcase(suite, tests);
    return suite;
}
