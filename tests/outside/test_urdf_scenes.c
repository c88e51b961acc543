/* MotionBenchMaker's Panda problems, VAMP's verdicts on them, and OctoMap's sample map. */
#include <stdlib.h>

#include "io/clouds/cloud_file.h"
#include "support/arm_fixture.h"
#include "support/command.h"
#include "support/outside.h"
#include "support/suite.h"

static const rb_problem *panda_in(const char *folder, const char *scene)
{
    return load_arm(temp_folder(),
                    text_of("urdf: %s/panda_spherized.urdf\nsrdf: %s/panda.srdf\nmoveit_scene: %s/%s\n"
                            "start: &ready [0, -0.785, 0, -2.356, 0, 1.571, 0.785]\ngoal: {joints: *ready}",
                            folder, folder, folder, scene));
}

START_TEST(both_sides_agree_with_every_verdict)
{
    const char *table = outside_data("verdicts/panda.verdicts.csv"),
               *folder = table ? outside_data("mbm") : NULL;
    if (!folder)
        return;
    const char *loaded = "";
    rb_trial *trial = NULL;
    int rows = 0;
    strtok((char *)text_of("%s", read_file(table)), "\r\n");
    for (const char *scene = strtok(NULL, ",\r\n"); scene; scene = strtok(NULL, ",\r\n"), rows++) {
        double row[8];
        for (size_t i = 0; i < 8; i++)
            row[i] = strtod(strtok(NULL, ",\r\n"), NULL);
        if (!trial || strcmp(scene, loaded) != 0)
            trial = open_trial(panda_in(realpath(folder, NULL), scene), rb_simd_widest());
        loaded = scene;
        ck_assert_msg(rb_state_collides(trial->spec.problem, row) == row[7], "the verifier, row %d",
                      rows + 1);
        ck_assert_msg(rb_state_free(trial, row) != row[7], "the checker, row %d", rows + 1);
    }
    ck_assert_int_eq(rows, 1000);
}

START_TEST(all_seventy_problems_are_solved_and_verified)
{
    const char *folder = outside_data("mbm"), *out = temp_folder();
    if (!folder)
        return;
    assert_status(
        run_rrtbench("run panda-moveit --set 'data=%s' --trials 1 -j 1 --no-report -o '%s'", folder, out), 0);
    ck_assert_str_eq(run_shell("grep edges=certified '%s/trials.csv' | grep -c ,solved,", out).out, "70\n");
}

START_TEST(the_sample_map_has_its_stated_cells)
{
    const char *path = outside_data("octomap/geb079.bt");
    if (!path)
        return;
    rb_cloud_file map;
    rb_error error;
    ck_assert_msg(rb_cloud_read(planning_store(), path, RB_OCTOMAP, &map, &error), "%s", error.message);
    double cells = 0;
    for (size_t i = 0; i < map.count; i++)
        cells += pow(round(2 * map.cubes[i].half / map.resolution), 3);
    ck_assert_double_eq(map.resolution, 0.08);
    ck_assert_uint_eq(map.count, 143729);
    ck_assert_double_eq(cells, 185673);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("urdf scenes");
    TCase *tests = tcase_create("urdf scenes");
    tcase_set_timeout(tests, 120);
    tcase_add_test(tests, both_sides_agree_with_every_verdict);
    tcase_add_test(tests, all_seventy_problems_are_solved_and_verified);
    tcase_add_test(tests, the_sample_map_has_its_stated_cells);
    suite_add_tcase(suite, tests);
    return suite;
}
