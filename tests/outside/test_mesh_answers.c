/* Needs omplapp/, open-ppl-env/ and verdicts/ (FCL's answers at 1,000 poses of each scene) under DATA. */
#include "base/text/number.h"
#include "base/text/text.h"
#include "collision/mesh/sweep.h"
#include "io/mesh/mesh_file.h"
#include "support/mesh_fixture.h"
#include "support/outside.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;

static const char *const scenes[][3] = {
    {"Easy", "Easy_robot", "Easy_env"},
    {"Twistycool", "Twistycool_robot", "Twistycool_env"},
    {"alpha-1.5", "alpha_robot", "alpha_env-1.5"},
    {"bugtrap", "bugtrap_robot", "bugtrap_env"},
    {"cubicles", "cubicles_robot", "cubicles_env"},
};

static mesh_fixture fixture_from(const char *robot, const char *world)
{
    mesh_pair meshes;
    ck_assert_msg(read_omplapp_pair(&store, robot, world, &meshes, &error), "%s", error.message);
    return mesh_fixture_of(&store, meshes.robot, meshes.world);
}

static void check_answer(const mesh_fixture *f, char *row)
{
    double n[9];
    for (int i = 0; i < 9; i++)
        ck_assert(row && rb_parse_real(strsep(&row, ","), &n[i], NULL));
    const rb_pose pose = {{n[0], n[1], n[2]}, rb_quat_unit((rb_quat){n[3], n[4], n[5], n[6]})};
    const double verified = verifier_distance(f, &pose);
    ck_assert_double_eq_tol(verified, n[8], 1e-4 * f->size);
    ck_assert_int_eq(verified < 1e-12 * f->size, n[7] != 0);
    for (int level = 0; level <= (int)rb_simd_widest(); level++) {
        const rb_mesh_scene scene = at_level(f, level);
        ck_assert_int_eq(rb_mesh_collides(&scene, &pose), n[7] != 0);
        ck_assert_double_eq_tol(rb_mesh_distance(&scene, &pose, INFINITY), verified, 1e-9 * f->size);
    }
}

START_TEST(collisions_and_distances_agree_with_fcl)
{
    const char *folder = outside_data("omplapp/resources/3D");
    const char *answers = folder ? outside_data(text_of("verdicts/%s.verdicts.csv", scenes[_i][0])) : NULL;
    if (!answers)
        return;
    const mesh_fixture f = fixture_from(text_of("%s/%s.dae", folder, scenes[_i][1]),
                                        text_of("%s/%s.dae", folder, scenes[_i][2]));
    rb_text text;
    ck_assert(rb_text_read(&store, answers, RB_MEGABYTE, &text, &error));
    rb_lines lines = rb_text_lines(&text);
    ck_assert_str_eq(rb_lines_next(&lines), "x,y,z,qx,qy,qz,qw,collides,distance");
    size_t count = 0;
    for (char *row; (row = rb_lines_next(&lines)) && *row; count++)
        check_answer(&f, row);
    ck_assert_uint_eq(count, 1000);
}

static rb_pose pose_in(char *row)
{
    double n[7];
    for (int i = 0; i < 7; i++)
        ck_assert(row && rb_parse_real(strsep(&row, " "), &n[i], NULL));
    return (rb_pose){{n[0], n[1], n[2]}, rb_quat_unit((rb_quat){n[3], n[4], n[5], n[6]})};
}

static const char *const solved[][3] = {{"Easy", "Easy_robot", "Easy_env"},
                                        {"cubicles", "cubicles_robot", "cubicles_env"},
                                        {"alpha-1.1", "alpha_robot", "alpha_env-1.1"},
                                        {"alpha-1.5", "alpha_robot", "alpha_env-1.5"},
                                        {"Apartment", "Apartment_robot", "Apartment_env"}};

START_TEST(checker_and_verifier_pass_every_edge_of_a_sample_path)
{
    const char *folder = outside_data("omplapp/resources/3D");
    if (!folder)
        return;
    const mesh_fixture f = fixture_from(text_of("%s/%s.dae", folder, solved[_i][1]),
                                        text_of("%s/%s.dae", folder, solved[_i][2]));
    rb_text text;
    ck_assert(rb_text_read(&store, text_of("%s/%s.path", folder, solved[_i][0]), RB_MEGABYTE, &text, &error));
    rb_lines lines = rb_text_lines(&text);
    rb_pose from = pose_in(rb_lines_next(&lines));
    for (char *row; (row = rb_lines_next(&lines)) && *row;) {
        const rb_pose to = pose_in(row);
        rb_verifier_contact contact;
        ck_assert_msg(rb_verifier_mesh_edge_clear(&f.verifier, &from, &to, 1e-6 * f.size, &contact),
                      "line %zu", lines.number);
        ck_assert(
            rb_mesh_sweep(&f.checker, &from, &to, (rb_clearance_band){1e-6 * f.size, 2e-6 * f.size}).clear);
        from = to;
    }
    ck_assert_uint_gt(lines.number, 2);
}

START_TEST(robots_have_omplapp_centres)
{
    static const struct {
        const char *name;
        rb_point centre;
    } robots[] = {{"Easy", {270.404, 160.656, -297.823}},
                  {"alpha", {-21.910, -11.107, -14.135}},
                  {"bugtrap", {17.181, 0.894, -4.618}},
                  {"cubicles", {-4.958, -40.620, 70.565}}};
    const char *folder = outside_data("omplapp/resources/3D");
    for (size_t i = 0; folder && i < RB_COUNT_OF(robots); i++) {
        rb_mesh_file file;
        ck_assert(rb_mesh_read(&store, text_of("%s/%s_robot.dae", folder, robots[i].name), RB_MESH_Y_UP,
                               &file, &error));
        ck_assert_double_lt(rb_vec_distance(file.vertex_mean, robots[i].centre), 1e-3);
    }
}

START_TEST(the_flange_starts_just_free)
{
    const char *folder = outside_data("open-ppl-env/flange_1.0");
    if (!folder)
        return;
    const mesh_fixture f = fixture_from(path_in(folder, "robot.g"), path_in(folder, "obstacle.g"));
    const rb_pose start = pose_at(2.31, 2, 1.5), goal = pose_at(-3.23308, -0.22556, -1.8797);
    ck_assert_double_eq_tol(rb_mesh_distance(&f.checker, &start, INFINITY), 0.0029, 0.00005);
    ck_assert_double_eq_tol(verifier_distance(&f, &start), 0.0029, 0.00005);
    ck_assert(!rb_mesh_collides(&f.checker, &goal));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("mesh answers");
    TCase *tests = tcase_create("mesh answers");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, collisions_and_distances_agree_with_fcl, 0, RB_COUNT_OF(scenes));
    tcase_add_loop_test(tests, checker_and_verifier_pass_every_edge_of_a_sample_path, 0, RB_COUNT_OF(solved));
    tcase_add_test(tests, robots_have_omplapp_centres);
    tcase_add_test(tests, the_flange_starts_just_free);
    suite_add_tcase(suite, tests);
    return suite;
}
