#include <math.h>

#include "draw/outline.h"
#include "support/suite.h"

static rb_store store;

static void free_store(void)
{
    rb_store_free(&store);
}

START_TEST(thinning_takes_from_crowds_and_moves_nothing)
{
    rb_rng rng = rb_rng_seeded(1);
    strokes list = {0};
    for (int i = 0; i < 100000; i++) {
        const rb_point p = {rb_rng_unit(&rng), rb_rng_unit(&rng), i};
        strokes_add(&list, &store, p, (rb_point){p.x + 0.01, p.y, i});
    }
    strokes_add(&list, &store, (rb_point){3, 3, 1e6}, (rb_point){3 + 0.01, 3, 1e6});
    strokes_thin(&list, 2000);
    ck_assert(list.count <= 2000 && list.count > 1000);
    ck_assert_double_eq(list.items[list.count - 1].from.x, 3);
    for (size_t i = 1; i < list.count; i++) {
        ck_assert(list.items[i].from.z > list.items[i - 1].from.z);
        ck_assert(list.items[i].to.x == list.items[i].from.x + 0.01);
    }
}

START_TEST(thinning_copes_with_one_place)
{
    strokes list = {0};
    for (int i = 0; i < 100; i++)
        strokes_add(&list, &store, (rb_point){1, 1, 0}, (rb_point){1, 1, 0});
    strokes_thin(&list, 16);
    ck_assert_uint_eq(list.count, 1);
}

START_TEST(simplifying_keeps_the_ends_and_the_gaps)
{
    strokes list = {0};
    for (int i = 0; i < 1000; i++)
        strokes_add(&list, &store, (rb_point){i, 0, 0}, (rb_point){i + 1, 0, 0});
    strokes_add(&list, &store, (rb_point){1000, 1, 0}, (rb_point){1000, 2, 0});
    strokes_simplify(&list, 10.5);
    ck_assert_uint_eq(list.count, 101);
    ck_assert_double_eq(list.items[0].from.x, 0);
    ck_assert(rb_vec_equal(list.items[99].to, (rb_point){1000, 0, 0}));
}

static void add_triangle(sketch *s, rb_point a, rb_point b, rb_point c)
{
    s->canvas.add(&s->canvas,
                  &(rb_mark){.kind = RB_MARK_POLYGON, .points = (rb_point[]){a, b, c}, .count = 3});
}

static size_t outline_size(const sketch *s, view v)
{
    strokes lines = {0};
    outline_add(&lines, &store, s, &v);
    return lines.count;
}

START_TEST(outline_leaves_out_a_flat_diagonal_whatever_the_winding)
{
    const rb_point a = {0, 0, 0}, b = {1, 0, 0}, c = {1, 1, 0}, d = {0, 1, -0.0};
    sketch square = sketch_new(&store);
    add_triangle(&square, a, b, c);
    add_triangle(&square, a, d, c);
    ck_assert_uint_eq(outline_size(&square, view_oblique(30, 20)), 4);
    add_triangle(&square, c, b, a); /* a duplicate */
    add_triangle(&square, a, a, c); /* no area */
    ck_assert_uint_eq(outline_size(&square, view_oblique(30, 20)), 4);
    add_triangle(&square, a, c, (rb_point){0, 0, 1}); /* a wall on the diagonal */
    ck_assert_uint_eq(outline_size(&square, view_oblique(30, 20)), 7);
}

START_TEST(a_smooth_tube_shows_its_rims_and_two_sides)
{
    enum { SIDES = 40 };
    sketch tube = sketch_new(&store);
    for (int i = 0; i < SIDES; i++) {
        const double a = 2 * M_PI * i / SIDES, b = 2 * M_PI * ((i + 1) % SIDES) / SIDES;
        const rb_point corners[] = {
            {cos(a), sin(a), 0}, {cos(b), sin(b), 0}, {cos(b), sin(b), 1}, {cos(a), sin(a), 1}};
        add_triangle(&tube, corners[0], corners[1], corners[2]);
        add_triangle(&tube, corners[0], corners[2], corners[3]);
    }
    ck_assert_uint_eq(outline_size(&tube, view_oblique(32, 24)), 2 * SIDES + 2);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("strokes");
    TCase *tests = tcase_create("strokes");
    tcase_add_checked_fixture(tests, NULL, free_store);
    tcase_add_test(tests, thinning_takes_from_crowds_and_moves_nothing);
    tcase_add_test(tests, thinning_copes_with_one_place);
    tcase_add_test(tests, simplifying_keeps_the_ends_and_the_gaps);
    tcase_add_test(tests, outline_leaves_out_a_flat_diagonal_whatever_the_winding);
    tcase_add_test(tests, a_smooth_tube_shows_its_rims_and_two_sides);
    suite_add_tcase(suite, tests);
    return suite;
}
