#include "experiment/experiment.h"
#include "problems/vehicle/footprint.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/vehicles.h"
#include "support/yaml_problem.h"

/* Each is one more line after the scene's: line 7, or line 10 for the shuttle. */
static const struct {
    rb_model_kind kind;
    const char *line, *cause;
} impossible[] = {
    {RB_SHUTTLE, "mass: 0", "mass"},
    {RB_SHUTTLE, "inertia: [1, 0, 1]", "inertia"},
    {RB_SHUTTLE, "inertia: [1, 1, 3]", "above the sum of the other two"},
    {RB_SHUTTLE, "wheelbase: 1", "the model shuttle has no `wheelbase`"},
    {RB_SHUTTLE, "footprint: {radius: 1}", "for a planar vehicle"},
    {RB_UNICYCLE1, "step: 0", "step"},
    {RB_UNICYCLE1, "steps: {min: 11}", "min is above max (11 > 10)"},
    {RB_UNICYCLE1, "steps: 0", "steps"},
    {RB_UNICYCLE1, "control_bounds: {min: 1, max: 1}", "control_bounds are empty"},
    {RB_UNICYCLE1, "control_bounds: {min: 1, max: 0}", "min is above max"},
    {RB_UNICYCLE1, "control_bounds: {min: -20, max: 20}", "lower `step`"},
    {RB_UNICYCLE1, "state_bounds: {min: 0, max: 1}", "has no `state_bounds`"},
    {RB_UNICYCLE1, "weights: [1, 1, 1]", "weights"},
    {RB_UNICYCLE1, "goal_weights: 0", "all zero"},
    {RB_UNICYCLE1, "goal_tolerance: 0", "goal_tolerance"},
    {RB_UNICYCLE1, "footprint: {size: 1, radius: 1}", "either"},
    {RB_UNICYCLE2, "state_bounds: {min: [0, 0], max: [1, 0]}", "dimension 2 is empty"},
    {RB_KINEMATIC_CAR, "control_bounds: {min: [-1, -30], max: [1, 30]}", "right angle"},
    {RB_DYNAMIC_CAR, "wheelbase: -1", "wheelbase"},
};

START_TEST(impossible_settings_are_refused_with_their_line)
{
    const char *message = refusal_of_yaml(vehicle_yaml(impossible[_i].kind, impossible[_i].line));
    assert_contains(message, impossible[_i].kind == RB_SHUTTLE ? "scene.yaml:10: " : "scene.yaml:7: ");
    assert_contains(message, impossible[_i].cause);
}

START_TEST(starts_are_checked)
{
    assert_contains(refusal_of_yaml(vehicle_yaml(RB_UNICYCLE1, "footprint: {radius: 1}")),
                    "scene.yaml:4: the start is in collision");
    assert_contains(refusal_of_yaml(vehicle_yaml(RB_UNICYCLE2, "state_bounds: {min: 0.1}")),
                    "the start is out of bounds");
    const char *shuttle = "{type: vehicle, model: shuttle, robot: {box: {size: 1}}, bounds: {min: 0, max: "
                          "9}, goal: [1, 1, 1], start:";
    assert_contains(refusal_of_yaml(text_of("%s [1, 2]}", shuttle)), "13 numbers");
    assert_contains(refusal_of_yaml(text_of("%s [1, 1, 1, 0, 0, 0, 0]}", shuttle)), "quaternion is zero");
}

static const char model[] =
    "dynamics: unicycle2\ndt: .2\nmin_vel: -0.1\nmax_vel: 0.7\nmin_angular_vel: -0.3\n"
    "max_angular_vel: 0.4\nmax_acc_abs: 1\nmax_angular_acc: 2\nsize: [0.4, 0.2]\n"
    "distance_weights: [1, 2, 3, 4]\n";
static const char scene[] = "environment:\n  min: [0, 0]\n  max: [5, 3]\n  obstacles:\n"
                            "    - {type: box, center: [2, 1], size: [1, 0.5]}\n"
                            "    - {type: %s, center: [4, 2], size: [0.3]}\n"
                            "robots:\n  - {type: %s, start: [1, 2, 0, 0, 0], goal: [4, 1, 3, 0, 0]}\n";

static const experiment *load_dynobench(const char *model_text, const char *shape, const char *type,
                                        rb_error *error)
{
    const char *folder = temp_folder();
    write_file(folder, "models/cart.yaml", model_text);
    write_file(folder, "envs/cart/yard.yaml", text_of(scene, shape, type));
    return experiment_load(
        planning_store(),
        write_file(folder, "e.yaml", "problems: [{file: envs/cart/yard.yaml}]\nplanners: [kino-rrt]"), NULL,
        error);
}

START_TEST(a_dynobench_problem_takes_its_settings_from_the_model_file)
{
    rb_error error;
    const experiment *e = load_dynobench(model, "sphere", "cart", &error);
    ck_assert_msg(e, "%s", error.message);
    const rb_vehicle_settings *s = &rb_vehicle_of(e->problems->problem)->settings;
    const rb_footprint_body *body = (const rb_footprint_body *)s->body;
    ck_assert(s->physics.kind == RB_UNICYCLE2 && s->physics.step == 0.2 && s->goal_tolerance == 0.3);
    ck_assert(s->lower[3] == -0.1 && s->upper[3] == 0.7 && s->lower[4] == -0.3 && s->upper[4] == 0.4);
    ck_assert(s->control_lower[0] == -1 && s->control_upper[1] == 2 && s->weights[3] == 4 && s->goal[2] == 3);
    ck_assert(body->footprint.half_length == 0.2 && body->obstacles.items[1].radius == 0.3);
    const double *box = body->obstacles.items[0].points;
    ck_assert(box[0] == 1.5 && box[1] == 0.75 && box[2] == 2.5 && box[3] == 1.25);
    ck_assert_uint_eq(e->input_count, 3);
}

/* Each model file, the most angular acceleration and the radius that it means, and its warning or NULL. */
static const struct {
    const char *text;
    double turning, radius;
    const char *warning;
} readings[] = {
    {"", 0.25, 0, NULL},
    {"max_angular_acc: .25", 0.25, 0, NULL},
    {"max_angular_acc_abs: 1", 1, 0, NULL},
    {"max_angular_acc: 2", 2, 0,
     "cart.yaml:2: Dynobench does not read `max_angular_acc`, and would use 0.25; rrtb"},
    {"max_angular_acc: 2\nmax_angular_acc_abs: 1", 1, 0, "and would use 1; so does rrtbench"},
    {"shape: sphere\nsize: [0.125, 3]", 0.25, 0.125, NULL},
    {"shape: sphere\nradius: 0.125", 0.25, 0.125, "cart.yaml:3: Dynobench does not read `radius`"},
    {"max_vell: 1", 0.25, 0, "cart.yaml:2: ignoring the unknown key 'max_vell'; did you mean 'max_vel'?"},
};

START_TEST(a_dynobench_model_means_what_its_own_code_reads)
{
    rb_error error;
    const experiment *e =
        load_dynobench(text_of("dynamics: unicycle2\n%s", readings[_i].text), "sphere", "cart", &error);
    ck_assert_msg(e, "%s", error.message);
    const rb_vehicle_settings *s = &rb_vehicle_of(e->problems->problem)->settings;
    ck_assert(s->physics.step == 0.1 && s->upper[3] == 0.5 && s->control_upper[0] == 0.25);
    ck_assert_double_eq(s->control_lower[1], -readings[_i].turning);
    ck_assert_double_eq(((const rb_footprint_body *)s->body)->footprint.radius, readings[_i].radius);
    ck_assert_uint_eq(e->warning_count, readings[_i].warning != NULL);
    if (readings[_i].warning)
        assert_contains(e->warnings[0], readings[_i].warning);
}

START_TEST(a_dynobench_model_is_found_at_any_depth_and_slips_are_named)
{
    static const char *const places[] = {"p.yaml", "envs/p.yaml", "envs/a/b/c/p.yaml"};
    const char *folder = temp_folder();
    write_file(folder, "models/puck.yaml", "dynamics: integrator2_2d\nshape: sphere\nmax_acc: 2\n");
    write_file(folder, places[_i],
               "environment:\n  min: [0, 0]\n  max: [5, 3]\n  obstacle: []\n"
               "robots: [{type: puck, start: [1, 2, 0, 0], goal: [4, 1, 0, 0]}]\n");
    const char *file =
        write_file(folder, "e.yaml", text_of("problems: [{file: %s}]\nplanners: [kino-rrt]", places[_i]));
    rb_error error;
    const experiment *e = experiment_load(planning_store(), file, NULL, &error);
    ck_assert_msg(e, "%s", error.message);
    const rb_vehicle_settings *s = &rb_vehicle_of(e->problems->problem)->settings;
    ck_assert(s->physics.kind == RB_DOUBLE_INTEGRATOR && s->lower[3] == -1 && s->control_upper[1] == 2);
    ck_assert_double_eq(((const rb_footprint_body *)s->body)->footprint.radius, 0.1);
    ck_assert_uint_eq(e->warning_count, 1);
    assert_contains(e->warnings[0],
                    "p.yaml:4: ignoring the unknown key 'obstacle'; did you mean 'obstacles'?");
}

START_TEST(a_dynobench_error_names_the_file_that_holds_it)
{
    rb_error error;
    ck_assert(!load_dynobench(model, "cone", "cart", &error));
    assert_contains(error.message, "yard.yaml:6: ");
    ck_assert(!load_dynobench(model, "sphere", "trolley", &error));
    assert_contains(error.message, "yard.yaml:8: cannot open");
    ck_assert(!load_dynobench("dt: 1\ndynamics: quad3d", "sphere", "cart", &error));
    assert_contains(error.message, "cart.yaml:2: ");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("vehicle reader");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, impossible_settings_are_refused_with_their_line, 0, RB_COUNT_OF(impossible));
    tcase_add_test(all, starts_are_checked);
    tcase_add_test(all, a_dynobench_problem_takes_its_settings_from_the_model_file);
    tcase_add_loop_test(all, a_dynobench_model_means_what_its_own_code_reads, 0, RB_COUNT_OF(readings));
    tcase_add_loop_test(all, a_dynobench_model_is_found_at_any_depth_and_slips_are_named, 0, 3);
    tcase_add_test(all, a_dynobench_error_names_the_file_that_holds_it);
    suite_add_tcase(suite, all);
    return suite;
}
