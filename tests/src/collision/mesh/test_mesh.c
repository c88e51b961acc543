#include "support/mesh_fixture.h"
#include "support/suite.h"

static rb_store store;

START_TEST(cleaning_drops_copies_in_any_order_and_keeps_the_rest)
{
    const rb_point a = {0, 0, 0}, minus_a = {-0.0, 0, -0.0}, b = {1, 0, 0}, c = {0, 1, 0}, d = {0, 1, 1e-12};
    const rb_triangle triangles[] = {{{b, c, a}}, {{a, b, c}}, {{c, b, a}}, {{minus_a, c, b}},
                                     {{a, b, d}}, {{a, a, b}}, {{a, b, a}}};
    const rb_mesh cleaned = rb_mesh_cleaned(&store, (rb_mesh){triangles, RB_COUNT_OF(triangles)});
    ck_assert_uint_eq(cleaned.count, 3);
    ck_assert_mem_eq(&cleaned.triangles[0], &triangles[0], sizeof(rb_triangle));
    ck_assert_mem_eq(&cleaned.triangles[1], &triangles[4], sizeof(rb_triangle));
    ck_assert_mem_eq(&cleaned.triangles[2], &triangles[5], sizeof(rb_triangle));
}

START_TEST(placing_scales_then_turns_then_shifts)
{
    const rb_pose pose = {{10, 0, 0}, rb_quat_about((rb_point){0, 0, 1}, RB_PI / 2)};
    const rb_mesh cube = box_mesh(&store, (rb_point){0, 0, 0}, (rb_point){1, 1, 1});
    const rb_bounds bounds = rb_mesh_bounds(rb_mesh_placed(&store, cube, (rb_point){2, 3, 4}, &pose));
    ck_assert_double_lt(rb_vec_distance(bounds.lower, (rb_point){7, 0, 0}), 1e-14);
    ck_assert_double_lt(rb_vec_distance(bounds.upper, (rb_point){10, 2, 4}), 1e-14);
    ck_assert_double_eq_tol(rb_mesh_reach(cube, (rb_point){0, 0, 0}), sqrt(3), 1e-15);
}

START_TEST(quaternions_matrices_and_turns_agree)
{
    rb_rng rng = rb_rng_seeded(1);
    const rb_point p = {1, -2, 3};
    for (int i = 0; i < 100; i++) {
        const rb_pose a = random_pose(&rng, (rb_bounds){{0, 0, 0}, {1, 1, 1}}),
                      b = random_pose(&rng, (rb_bounds){{0, 0, 0}, {1, 1, 1}});
        const rb_pose both = rb_pose_compose(&a, &b), end = pose_between(&a, &b, 1);
        const rb_frame frame = rb_pose_frame(&both);
        ck_assert_double_lt(
            rb_vec_distance(rb_frame_apply(&frame, p), rb_pose_apply(&a, rb_pose_apply(&b, p))), 1e-13);
        ck_assert_double_lt(rb_vec_distance(rb_basis_undo(&frame.basis, rb_basis_apply(&frame.basis, p)), p),
                            1e-13);
        ck_assert_double_lt(rb_vec_distance(rb_pose_apply(&end, p), rb_pose_apply(&b, p)), 1e-13);
        ck_assert_double_le(rb_vec_length(rb_quat_turn_between(a.rotation, b.rotation)), RB_PI);
    }
}

static void count_triangles(const rb_mesh_bvh *h, uint32_t at, int depth, int *seen)
{
    ck_assert_int_le(depth, RB_SPLIT_MAX_DEPTH);
    const rb_mesh_node *node = &h->nodes[at];
    for (int slot = 0; node->used >> slot; slot++)
        if (node->triangles >> slot & 1)
            seen[node->child[slot]]++;
        else
            count_triangles(h, node->child[slot], depth + 1, seen);
}

/* Identical triangles cannot be split, and ones that shrink geometrically split one at a time. */
START_TEST(a_bvh_holds_each_triangle_once_however_they_lie)
{
    enum { COUNT = 700 };
    rb_triangle triangles[COUNT];
    for (int i = 0; i < COUNT; i++) {
        const double size = _i ? pow(0.5, i) : 1;
        triangles[i] = (rb_triangle){{{size, 0, 0}, {0, size, 0}, {-size, -size, 0}}};
    }
    const rb_mesh mesh = {triangles, COUNT};
    const mesh_fixture f = mesh_fixture_of(&store, mesh, mesh);
    int seen[COUNT] = {0};
    count_triangles(f.checker.world, 0, 0, seen);
    for (int i = 0; i < COUNT; i++)
        ck_assert_int_eq(seen[i], 1);
    ck_assert(rb_mesh_collides(&f.checker, &RB_POSE_IDENTITY));
    const rb_pose above = pose_at(0, 0, 0.5);
    ck_assert(!rb_mesh_within(&f.checker, &above, 0.49));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("mesh");
    TCase *tests = tcase_create("mesh");
    tcase_add_test(tests, cleaning_drops_copies_in_any_order_and_keeps_the_rest);
    tcase_add_test(tests, placing_scales_then_turns_then_shifts);
    tcase_add_test(tests, quaternions_matrices_and_turns_agree);
    tcase_add_loop_test(tests, a_bvh_holds_each_triangle_once_however_they_lie, 0, 2);
    suite_add_tcase(suite, tests);
    return suite;
}
