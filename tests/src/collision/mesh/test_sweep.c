#include "collision/mesh/sweep.h"
#include "support/mesh_fixture.h"
#include "support/suite.h"

static rb_store store;

static rb_clearance_band band_of(const mesh_fixture *f)
{
    return (rb_clearance_band){2e-6 * f->size, 4e-6 * f->size};
}

static bool verifier_clear(const mesh_fixture *f, const rb_pose *from, const rb_pose *to, double tolerance)
{
    rb_verifier_contact contact;
    if (rb_verifier_mesh_edge_clear(&f->verifier, from, to, tolerance, &contact))
        return true;
    const rb_pose there = pose_between(from, to, contact.t);
    ck_assert_double_le(rb_mesh_distance(&f->checker, &there, INFINITY), tolerance * 1.001);
    return false;
}

/* Checks both kinds of sweep at every level, against the verifier and against samples. */
static rb_sweep_result checked_with_blockers(const mesh_fixture *f, const rb_pose *from, const rb_pose *to,
                                             rb_blockers *blockers)
{
    const rb_clearance_band band = band_of(f);
    const rb_blockers before = *blockers;
    const rb_sweep_result first = rb_mesh_first_contact(&f->checker, from, to, band, blockers),
                          any = rb_mesh_sweep(&f->checker, from, to, band);
    for (int level = 0; level < (int)rb_simd_widest(); level++) {
        const rb_mesh_scene scene = at_level(f, level);
        rb_blockers copy = before;
        const rb_sweep_result again = rb_mesh_first_contact(&scene, from, to, band, &copy);
        ck_assert(again.clear == first.clear && again.t == first.t && again.pieces == first.pieces);
        ck_assert(rb_mesh_sweep(&scene, from, to, band).t == any.t);
    }
    ck_assert_int_eq(any.clear, first.clear);
    const rb_pose stop = pose_between(from, to, first.t);
    ck_assert(verifier_clear(f, from, &stop, 0.999 * band.keep));
    for (int i = 0; i <= 20; i++) {
        const rb_pose pose = pose_between(from, &stop, i / 20.0);
        ck_assert(!rb_mesh_within(&f->checker, &pose, 0.999 * band.keep));
    }
    if (!first.clear) {
        ck_assert_double_le(verifier_distance(f, &stop), 1.001 * band.touch);
        ck_assert(!verifier_clear(f, from, to, 1.2 * band.touch));
    }
    return first;
}

static rb_sweep_result checked_first_contact(const mesh_fixture *f, const rb_pose *from, const rb_pose *to)
{
    return checked_with_blockers(f, from, to, &(rb_blockers){0});
}

START_TEST(random_edges_match_the_verifier)
{
    const mesh_fixture f = random_mesh_fixture(&store, _i);
    rb_rng rng = rb_rng_seeded(3);
    int clear = 0, edges = 0;
    while (edges < 150) {
        const rb_pose from = random_pose(&rng, f.bounds), target = random_pose(&rng, f.bounds);
        rb_pose to = pose_between(&from, &target, rb_rng_unit(&rng));
        if (rb_mesh_within(&f.checker, &from, band_of(&f).touch))
            continue;
        if (edges % 5 == 0)
            to.rotation = from.rotation;
        if (edges++ % 5 == 1)
            to.position = from.position;
        clear += checked_first_contact(&f, &from, &to).clear;
    }
    ck_assert(clear > 15 && clear < 135);
}

/* As a planner that works at surfaces does: each edge starts where the last one stopped. */
START_TEST(a_chain_of_contacts_stays_certified_and_can_leave)
{
    const mesh_fixture f = random_mesh_fixture(&store, _i);
    rb_rng rng = rb_rng_seeded(4);
    rb_pose at = random_pose(&rng, f.bounds);
    while (rb_mesh_within(&f.checker, &at, band_of(&f).touch))
        at = random_pose(&rng, f.bounds);
    int contacts = 0;
    for (int i = 0; i < 300; i++) {
        const rb_pose target = random_pose(&rng, f.bounds);
        const rb_sweep_result result = checked_first_contact(&f, &at, &target);
        const rb_pose stop = pose_between(&at, &target, result.t), back = pose_between(&at, &stop, 0.5);
        if (!result.clear && result.t > 0.01) {
            contacts++;
            ck_assert(checked_first_contact(&f, &stop, &back).clear);
        }
        at = stop;
    }
    ck_assert_int_gt(contacts, 10);
}

/* The blockers go with the robot from pose to pose, so some are stale. */
START_TEST(blockers_save_work_and_change_no_answer)
{
    const mesh_fixture f = random_mesh_fixture(&store, _i);
    rb_rng rng = rb_rng_seeded(5);
    rb_pose at = random_pose(&rng, f.bounds);
    while (rb_mesh_within(&f.checker, &at, band_of(&f).touch))
        at = random_pose(&rng, f.bounds);
    rb_blockers blockers = {0};
    uint32_t with = 0, without = 0;
    for (int i = 0; i < 200; i++) {
        const rb_pose target = random_pose(&rng, f.bounds);
        const rb_sweep_result hinted = checked_with_blockers(&f, &at, &target, &blockers),
                              unhinted = rb_mesh_first_contact(&f.checker, &at, &target, band_of(&f),
                                                               &(rb_blockers){0});
        ck_assert_int_eq(hinted.clear, unhinted.clear);
        with += hinted.pieces;
        without += unhinted.pieces;
        if (i % 10 == 0 && !hinted.clear)
            at = pose_between(&at, &target, hinted.t);
    }
    ck_assert_uint_gt(blockers.count, 1);
    ck_assert_uint_le(with, without);
}

static mesh_fixture cube_over_a_floor(void)
{
    return mesh_fixture_of(&store, box_mesh(&store, (rb_point){-1, -1, -1}, (rb_point){1, 1, 1}),
                           box_mesh(&store, (rb_point){-20, -20, -1}, (rb_point){20, 20, 0}));
}

START_TEST(sliding_and_spinning_along_a_wall_takes_few_pieces)
{
    const mesh_fixture f = cube_over_a_floor();
    const double height = 1 + (_i ? 3e-6 : 1e-4) * f.size;
    const rb_pose from = pose_at(-15, -3, height),
                  to = {{15, 4, height}, rb_quat_about((rb_point){0, 0, 1}, 2)};
    const rb_sweep_result result = checked_first_contact(&f, &from, &to);
    ck_assert(result.clear);
    ck_assert_uint_le(result.pieces, 10);
}

/* Both ends are well clear, and in the middle an edge of the cube dips to this clearance. */
START_TEST(a_graze_between_the_ends_is_found)
{
    const mesh_fixture f = cube_over_a_floor();
    const double clearance = (_i ? 5e-6 : 0.5e-6) * f.size;
    const rb_pose from = pose_at(0, 0, sqrt(2) + clearance),
                  to = {{3, 0, from.position.z}, rb_quat_about((rb_point){0, 1, 0}, 1.3)};
    ck_assert_int_eq(checked_first_contact(&f, &from, &to).clear, _i);
    ck_assert_int_eq(verifier_clear(&f, &from, &to, 1e-6 * f.size), _i);
}

START_TEST(a_wall_with_no_thickness_stops_a_long_jump)
{
    const rb_triangle wall = {{{0, -9, -9}, {0, 9, -9}, {0, 0, 9}}};
    const mesh_fixture f = mesh_fixture_of(&store, cube_over_a_floor().meshes.robot, (rb_mesh){&wall, 1});
    const rb_pose from = pose_at(-301, 0, 0), to = pose_at(699, 0, 0), inside = pose_at(0, 0, 0);
    ck_assert_double_eq_tol(checked_first_contact(&f, &from, &to).t, 0.3, 1e-6);
    ck_assert(checked_first_contact(&f, &from, &from).clear);
    const rb_sweep_result stuck =
        rb_mesh_first_contact(&f.checker, &inside, &to, band_of(&f), &(rb_blockers){0});
    ck_assert(!stuck.clear && stuck.t == 0);
    ck_assert(!rb_mesh_sweep(&f.checker, &inside, &inside, band_of(&f)).clear);
    ck_assert(!verifier_clear(&f, &inside, &inside, 1e-6));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("mesh sweeps");
    TCase *tests = tcase_create("mesh sweeps");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, random_edges_match_the_verifier, 0, MESH_FIXTURE_KINDS);
    tcase_add_loop_test(tests, a_chain_of_contacts_stays_certified_and_can_leave, 0, 3);
    tcase_add_loop_test(tests, blockers_save_work_and_change_no_answer, 0, 3);
    tcase_add_loop_test(tests, sliding_and_spinning_along_a_wall_takes_few_pieces, 0, 2);
    tcase_add_loop_test(tests, a_graze_between_the_ends_is_found, 0, 2);
    tcase_add_test(tests, a_wall_with_no_thickness_stops_a_long_jump);
    suite_add_tcase(suite, tests);
    return suite;
}
