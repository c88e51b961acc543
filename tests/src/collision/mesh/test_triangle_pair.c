#include "collision/mesh/triangle_pair.h"
#include "support/mesh_fixture.h"
#include "support/suite.h"

static rb_store store;
static const rb_triangle base = {{{0, 0, 0}, {4, 0, 0}, {0, 4, 0}}};

static const struct {
    rb_triangle other;
    double distance;
} cases[] = {
    {{{{1, 1, 2}, {1, 2, 5}, {2, 1, 5}}}, 2},         /* corner over face */
    {{{{2, -3, -1}, {2, -3, 1}, {2, -9, 0}}}, 3},     /* edge across edge */
    {{{{-3, -4, 0}, {-9, -4, 0}, {-9, -9, 1}}}, 5},   /* corner to corner */
    {{{{1, 1, -1}, {1, 1, 1}, {9, 9, 0}}}, 0},        /* piercing */
    {{{{1, 1, 0}, {1, 2, 5}, {2, 1, 5}}}, 0},         /* corner on face */
    {{{{0, 0, 0}, {4, 0, 0}, {0, 0, 4}}}, 0},         /* shared edge */
    {{{{0, 0, 0}, {4, 0, 0}, {0, 4, 0}}}, 0},         /* identical */
    {{{{1, 1, 0}, {2, 1, 0}, {1, 2, 0}}}, 0},         /* coplanar, inside */
    {{{{3, 3, 0}, {-1, 3, 0}, {3, -1, 0}}}, 0},       /* coplanar, only edges cross */
    {{{{1, -1, 0}, {3, -1, 0}, {2, -5, 0}}}, 1},      /* coplanar, parallel edges */
    {{{{0, 0, 0.5}, {4, 0, 0.5}, {0, 4, 0.5}}}, 0.5}, /* parallel faces */
    {{{{1, 1, -1}, {1, 1, 1}, {1, 1, 3}}}, 0},        /* a segment through */
    {{{{6, 0, 0}, {7, 0, 0}, {7, 0, 0}}}, 2},         /* a segment in line with an edge */
    {{{{1, 1, 3}, {1, 1, 3}, {1, 1, 3}}}, 3},         /* a point */
};

/* Returns the distance, once the checker and the verifier, both orders and every level agree on it. */
static double agreed_distance(const rb_triangle *a, const rb_triangle *b, const rb_pose *pose)
{
    const rb_frame frame = rb_pose_frame(pose);
    const rb_triangle first = rb_triangle_placed(a, &frame), second = rb_triangle_placed(b, &frame);
    const rb_closest_points points = rb_triangles_closest(&first, &second);
    ck_assert_double_eq_tol(rb_vec_distance(points.on_first, points.on_second), points.distance, 1e-14);
    ck_assert_double_eq_tol(rb_triangles_closest(&second, &first).distance, points.distance, 1e-13);
    ck_assert_double_eq_tol(rb_verifier_triangle_gap(&first, &second).distance, points.distance, 1e-13);

    const mesh_fixture f = mesh_fixture_of(&store, (rb_mesh){a, 1}, (rb_mesh){&second, 1});
    ck_assert_double_eq_tol(verifier_distance(&f, pose), points.distance, 1e-13);
    for (int level = 0; level <= (int)rb_simd_widest(); level++) {
        const rb_mesh_scene scene = at_level(&f, level);
        ck_assert(rb_mesh_within(&scene, pose, points.distance));
        ck_assert_int_eq(rb_mesh_collides(&scene, pose), points.distance < 1e-6);
    }
    return points.distance;
}

START_TEST(known_cases_hold_however_they_are_turned)
{
    rb_rng rng = rb_rng_seeded(1);
    for (int i = 0; i < 50; i++) {
        const rb_pose pose = i ? random_pose(&rng, (rb_bounds){{0, 0, 0}, {1, 1, 1}}) : RB_POSE_IDENTITY;
        ck_assert_double_eq_tol(agreed_distance(&cases[_i].other, &base, &pose), cases[_i].distance, 1e-13);
    }
}

/* Corners on a small grid make most pairs touch, share a plane or line, or have no area. */
START_TEST(grid_triangles_keep_their_distance_when_turned)
{
    rb_rng rng = rb_rng_seeded(2);
    for (int i = 0; i < 3000; i++) {
        rb_triangle t[2];
        for (int k = 0; k < 6; k++) {
            const size_t cell = rb_rng_below(&rng, i % 2 ? 9 : 27), y = cell / 3 % 3, z = cell / 9;
            t[k / 3].corner[k % 3] = (rb_point){(double)(cell % 3), (double)y, (double)z};
        }
        const rb_pose pose = random_pose(&rng, (rb_bounds){{0, 0, 0}, {1, 1, 1}});
        ck_assert_double_eq_tol(agreed_distance(&t[0], &t[1], &pose),
                                agreed_distance(&t[0], &t[1], &RB_POSE_IDENTITY), 1e-13);
        rb_store_free(&store);
    }
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("triangle pair");
    TCase *tests = tcase_create("triangle pair");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, known_cases_hold_however_they_are_turned, 0, RB_COUNT_OF(cases));
    tcase_add_test(tests, grid_triangles_keep_their_distance_when_turned);
    suite_add_tcase(suite, tests);
    return suite;
}
