#include "support/mesh_fixture.h"
#include "support/suite.h"

static rb_store store;

static double pair_distance(const mesh_fixture *f, const rb_pose *pose, size_t robot, size_t world)
{
    const rb_frame frame = rb_pose_frame(pose);
    const rb_triangle placed = rb_triangle_placed(&f->meshes.robot.triangles[robot], &frame);
    return rb_verifier_triangle_gap(&placed, &f->meshes.world.triangles[world]).distance;
}

START_TEST(checker_and_verifier_match_brute_force)
{
    const mesh_fixture f = random_mesh_fixture(&store, _i);
    static rb_mesh_contact contacts[4096];
    const rb_contact_search unmerged = {.within = 0.04 * f.size, .merge_cosine = 2};
    rb_rng rng = rb_rng_seeded(1);
    for (int i = 0; i < 12; i++) {
        const rb_pose pose = random_pose(&rng, f.bounds);
        double least = INFINITY;
        size_t within = 0;
        for (size_t r = 0; r < f.meshes.robot.count; r++)
            for (size_t w = 0; w < f.meshes.world.count; w++) {
                const double distance = pair_distance(&f, &pose, r, w);
                least = rb_min(least, distance);
                within += distance <= unmerged.within;
            }
        ck_assert_double_eq_tol(verifier_distance(&f, &pose), least, 1e-9 * f.size);
        ck_assert_double_eq_tol(rb_mesh_distance(&f.checker, &pose, INFINITY), least, 1e-9 * f.size);
        ck_assert_uint_eq(rb_mesh_contacts(&f.checker, &pose, &unmerged, contacts, RB_COUNT_OF(contacts)),
                          within);
    }
}

static rb_mesh_contact nearest_contact(const rb_mesh_scene *scene, const rb_pose *pose)
{
    rb_mesh_contact nearest;
    ck_assert_uint_eq(rb_mesh_contacts(scene, pose, &(rb_contact_search){.within = INFINITY}, &nearest, 1),
                      1);
    return nearest;
}

static void check_queries(const mesh_fixture *f, const rb_mesh_scene *scene, const rb_pose *pose,
                          double distance)
{
    const double tolerance = 1e-9 * f->size;
    const rb_mesh_contact nearest = nearest_contact(scene, pose);
    ck_assert_double_eq_tol(nearest.distance, distance, tolerance);
    ck_assert_double_eq_tol(rb_vec_distance(nearest.on_robot, nearest.on_world), distance, tolerance);
    ck_assert(rb_mesh_within(scene, pose, distance + tolerance));
    ck_assert_double_le(rb_mesh_distance_bound(scene, pose, INFINITY), nearest.distance);
    if (distance > tolerance) {
        ck_assert(!rb_mesh_collides(scene, pose));
        ck_assert(!rb_mesh_within(scene, pose, distance - tolerance));
        ck_assert_double_eq(rb_mesh_distance(scene, pose, distance / 2), distance / 2);
    }
    ck_assert_double_eq(nearest.distance, rb_mesh_distance(scene, pose, INFINITY));
    ck_assert_double_eq(nearest.distance, rb_mesh_distance(&f->checker, pose, INFINITY));
    ck_assert_double_eq(rb_mesh_distance_bound(scene, pose, INFINITY),
                        rb_mesh_distance_bound(&f->checker, pose, INFINITY));
}

/* Each free pose is also moved to a hair from contact, far below the precision of floats. */
START_TEST(every_level_matches_the_verifier)
{
    const mesh_fixture f = random_mesh_fixture(&store, _i);
    rb_rng rng = rb_rng_seeded(2);
    int colliding = 0;
    double bounds = 0, distances = 0;
    for (int i = 0; i < 200; i++) {
        const rb_pose pose = random_pose(&rng, f.bounds);
        const rb_mesh_contact nearest = nearest_contact(&f.checker, &pose);
        const rb_pose grazing = {
            rb_vec_along(pose.position, nearest.normal, 1e-8 * f.size - nearest.distance), pose.rotation};
        const double distance = verifier_distance(&f, &pose), hair = verifier_distance(&f, &grazing);
        for (int level = 0; level <= (int)rb_simd_widest(); level++) {
            const rb_mesh_scene scene = at_level(&f, level);
            check_queries(&f, &scene, &pose, distance);
            check_queries(&f, &scene, &grazing, hair);
            ck_assert_int_eq(rb_mesh_collides(&scene, &pose), distance < 1e-11 * f.size);
        }
        colliding += nearest.distance == 0;
        bounds += rb_mesh_distance_bound(&f.checker, &pose, INFINITY);
        distances += distance;
    }
    ck_assert(colliding > 10 && colliding < 190);
    ck_assert_double_gt(bounds, 0.7 * distances);
}

static mesh_fixture cube_in_a_room(void)
{
    return mesh_fixture_of(&store, box_mesh(&store, (rb_point){-1, -1, -1}, (rb_point){1, 1, 1}),
                           box_mesh(&store, (rb_point){0, 0, 0}, (rb_point){10, 30, 10}));
}

START_TEST(only_surfaces_collide_and_touching_counts)
{
    const mesh_fixture f = cube_in_a_room();
    const rb_pose inside = pose_at(5, 5, 5), resting = pose_at(5, 5, 1), hovering = pose_at(5, 5, 1 + 1e-10),
                  far = pose_at(1e100, 0, 0);
    ck_assert(!rb_mesh_collides(&f.checker, &inside));
    ck_assert(rb_mesh_collides(&f.checker, &resting));
    ck_assert(!rb_mesh_collides(&f.checker, &hovering));
    ck_assert(!rb_mesh_collides(&f.checker, &far));
}

START_TEST(contacts_are_merged_sorted_and_cut_to_the_buffer)
{
    const mesh_fixture f = cube_in_a_room();
    const rb_pose pose = pose_at(1.02, 20, 1.01);
    rb_mesh_contact contacts[16];
    const rb_contact_search by_wall = {.within = 0.1, .merge_distance = 10, .merge_cosine = 0.99};
    ck_assert_uint_eq(rb_mesh_contacts(&f.checker, &pose, &by_wall, contacts, 16), 2);
    ck_assert_double_eq_tol(contacts[0].normal.z, 1, 1e-9);
    ck_assert_double_eq_tol(contacts[0].on_robot.z, 0.01, 1e-12);
    ck_assert_double_eq_tol(contacts[0].on_world.z, 0, 1e-12);
    ck_assert_double_eq_tol(contacts[1].normal.x, 1, 1e-9);
    ck_assert_double_eq_tol(contacts[1].distance, 0.02, 1e-12);

    const rb_contact_search by_corner = {.within = 0.1, .merge_distance = 0.1, .merge_cosine = 0.99};
    ck_assert_uint_gt(rb_mesh_contacts(&f.checker, &pose, &by_corner, contacts, 16), 4);
    ck_assert_uint_eq(rb_mesh_contacts(&f.checker, &pose, &by_corner, contacts, 2), 2);
    ck_assert_double_eq_tol(contacts[1].distance, 0.01, 1e-12);
    ck_assert_uint_eq(rb_mesh_contacts(&f.checker, &pose, &by_corner, NULL, 0), 0);
}

START_TEST(an_empty_world_is_free)
{
    const mesh_fixture f = mesh_fixture_of(&store, cube_in_a_room().meshes.robot, (rb_mesh){0});
    ck_assert(!rb_mesh_collides(&f.checker, &RB_POSE_IDENTITY));
    ck_assert_double_eq(rb_mesh_distance(&f.checker, &RB_POSE_IDENTITY, 3), 3);
    ck_assert_double_infinite(verifier_distance(&f, &RB_POSE_IDENTITY));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("mesh queries");
    TCase *tests = tcase_create("mesh queries");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, checker_and_verifier_match_brute_force, 0, MESH_FIXTURE_KINDS);
    tcase_add_loop_test(tests, every_level_matches_the_verifier, 0, MESH_FIXTURE_KINDS);
    tcase_add_test(tests, only_surfaces_collide_and_touching_counts);
    tcase_add_test(tests, contacts_are_merged_sorted_and_cut_to_the_buffer);
    tcase_add_test(tests, an_empty_world_is_free);
    suite_add_tcase(suite, tests);
    return suite;
}
