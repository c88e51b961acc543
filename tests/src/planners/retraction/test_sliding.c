#include "planners/retraction/linear.h"
#include "planners/retraction/retraction.h"
#include "search/tree.h"
#include "support/contact_scenes.h"
#include "support/suite.h"

static rb_trial *trial_among(const rb_shape *shapes, size_t count)
{
    return open_trial(point_among(shapes, count), RB_SIMD_BASELINE);
}

static void add_face(rb_polyhedron *p, const double *normal, double least)
{
    rb_scale(normal, 1, p->size, rb_face_normal(p, p->count));
    p->least[p->count] = least / rb_make_unit(rb_face_normal(p, p->count), p->size);
    p->count++;
}

START_TEST(projection_onto_a_face_an_edge_and_a_corner)
{
    rb_polyhedron p = rb_polyhedron_start(trial_among(NULL, 0), 3);
    double v[3];
    add_face(&p, NUMBERS(1, 1, 0), 0);
    rb_project(&p, NUMBERS(-3, 1, 5), v);
    assert_near(v, NUMBERS(-2, 2, 5), 3, 1e-8);
    add_face(&p, NUMBERS(0, -1, 0), -1);
    add_face(&p, NUMBERS(0, -1, 0), -1);
    rb_project(&p, NUMBERS(-3, 1, 5), v);
    assert_near(v, NUMBERS(-1, 1, 5), 3, 1e-8);
    add_face(&p, NUMBERS(0, 0, -1), -2);
    rb_project(&p, NUMBERS(-3, 1, 5), v);
    assert_near(v, NUMBERS(-1, 1, 2), 3, 1e-8);
    rb_project(&p, NUMBERS(4, 0, 1), v);
    assert_near(v, NUMBERS(4, 0, 1), 3, 0);
}
END_TEST

/* Dykstra's alternating projections: slow, and nothing like the method under test. */
static double *project_slowly(const rb_polyhedron *p, const double *wish)
{
    double pushes[RB_MAX_FACES] = {0};
    double *v = repeated(0, p->size);
    rb_scale(wish, 1, p->size, v);
    for (int sweep = 0; sweep < 4000; sweep++) {
        for (size_t face = 0; face < p->count; face++) {
            const double push =
                fmax(0, pushes[face] + p->least[face] - rb_dot(rb_face_normal(p, face), v, p->size));
            rb_add_scaled(v, rb_face_normal(p, face), push - pushes[face], p->size);
            pushes[face] = push;
        }
    }
    return v;
}

START_TEST(projection_agrees_with_another_method)
{
    const size_t size = (size_t[]){2, 6, 60}[_i];
    rb_polyhedron p = rb_polyhedron_start(trial_among(NULL, 0), size);
    rb_rng rng = rb_rng_seeded(size);
    double *normal = repeated(0, size), *wish = repeated(0, size), *v = repeated(0, size);
    for (int round = 0; round < 10; round++) {
        for (p.count = 0; p.count < 24;) {
            for (size_t i = 0; i < size; i++) {
                normal[i] = rb_rng_normal(&rng);
                wish[i] = 5 * rb_rng_normal(&rng);
            }
            add_face(&p, normal, -rb_rng_between(&rng, 0.2, 1));
        }
        rb_project(&p, wish, v);
        assert_near(v, project_slowly(&p, wish), size, 1e-4);
    }
}
END_TEST

START_TEST(a_compromise_shares_the_shortfall)
{
    rb_polyhedron p = rb_polyhedron_start(trial_among(NULL, 0), 2);
    double v[2];
    add_face(&p, NUMBERS(1, 0), 1);
    rb_compromise(&p, v);
    assert_near(v, NUMBERS(1, 0), 2, 0.05);
    /* x >= 1 and x <= 0 are equally short at 0.5. */
    add_face(&p, NUMBERS(-1, 0), 0);
    rb_compromise(&p, v);
    assert_near(v, NUMBERS(0.5, 0), 2, 0.05);
}
END_TEST

static const rb_measured HALF = {0.5, RB_MEASURE_DISTANCE};

START_TEST(a_step_runs_along_the_wall_and_stands_off_it)
{
    rb_slider slider = rb_slider_start(trial_among(&BOX(3, 0, 5, 6), 1));
    double state[2];
    ck_assert(rb_slide(&slider, NUMBERS(2.9995, 1), NUMBERS(4, 4), HALF, state));
    ck_assert_double_eq_tol(state[0], 3 - RB_STANDOFF * 0.5, 1e-9);
    ck_assert(state[1] > 1.45 && state[1] <= 1.5);
    /* Opposite the target there is nothing to gain, and away from the wall nothing to slide on. */
    ck_assert(!rb_slide(&slider, NUMBERS(2.9995, 4), NUMBERS(4, 4), HALF, state));
    ck_assert(rb_slide(&slider, NUMBERS(2, 1), NUMBERS(4, 4), HALF, state));
    assert_near(state, NUMBERS(4, 4), 2, 0);
}
END_TEST

START_TEST(a_step_passes_a_slit_narrower_than_the_standoff)
{
    rb_slider slider = rb_slider_start(open_trial(point_at_a_slit(0.004), RB_SIMD_BASELINE));
    double state[2];
    ck_assert(rb_slide(&slider, NUMBERS(3.5, 2.0019), NUMBERS(7, 5), HALF, state));
    ck_assert_double_eq_tol(state[0], 3.975, 0.026);
    ck_assert_double_eq_tol(state[1], 2, 0.0018);
}
END_TEST

START_TEST(a_step_stops_where_a_wall_meets_the_bounds)
{
    /* The wall's slope would lead below y = 0. */
    rb_slider slider =
        rb_slider_start(trial_among(&(rb_shape){RB_SHAPE_SEGMENT, NUMBERS(2, 1, 4, -1), 2, 0}, 1));
    double state[2];
    ck_assert(rb_slide(&slider, NUMBERS(2.799, 0.2), NUMBERS(7, 0.5), HALF, state));
    assert_near(state, NUMBERS(3 - sqrt(2) * RB_STANDOFF * 0.5, 0), 2, 1e-6);
}
END_TEST

static rb_retraction retraction_at(rb_trial *trial, const double *contact, const double *target,
                                   int64_t steps)
{
    rb_tree *tree = rb_tree_new(trial);
    rb_retraction retraction =
        rb_retraction_start(trial, tree, &(rb_retraction_settings){.step = 0.2, .steps = steps});
    rb_retraction_begin(&retraction, rb_tree_add(tree, RB_NO_NODE, contact), target);
    return retraction;
}

static const double *finish(rb_retraction *r)
{
    while (rb_retraction_advance(r))
        continue;
    return rb_tree_state(r->tree, r->last.node);
}

START_TEST(retraction_ends_at_the_nearest_point_of_the_surface)
{
    const double target[] = {4, 3.5};
    rb_trial *trial = trial_among(&(rb_shape){RB_SHAPE_BALL, NUMBERS(4, 3), 1, 1}, 1);
    rb_retraction r = retraction_at(trial, NUMBERS(2.9995, 3), target, 50);
    assert_near(finish(&r), NUMBERS(4, 4), 2, 0.2);
    for (rb_node node = 1; node <= r.last.node; node++)
        ck_assert_double_lt(rb_distance(trial, rb_tree_state(r.tree, node), target),
                            rb_distance(trial, rb_tree_state(r.tree, node - 1), target));
    ck_assert_int_lt(r.last.node, 20);
}
END_TEST

START_TEST(retraction_ends_at_its_limit_and_at_a_cut_node)
{
    const double target[] = {4, 5};
    rb_trial *trial = trial_among(&BOX(3, 0, 5, 6), 1);
    rb_retraction r = retraction_at(trial, NUMBERS(2.9995, 1), target, 3);
    assert_near(finish(&r), NUMBERS(3, 1.57), 2, 0.03);
    rb_retraction_begin(&r, 3, target);
    ck_assert(rb_retraction_advance(&r));
    rb_tree_cut(r.tree, 2);
    ck_assert(!rb_retraction_advance(&r));
}
END_TEST

START_TEST(a_peg_is_turned_to_follow_its_hole)
{
    /* It starts half in and tilted by 0.1, and the sample is beyond the wall, to one side and tilted by 0.6.
     */
    const double target[] = {1, 0, 4, 0, sin(0.3), 0, cos(0.3)};
    rb_trial *trial = open_trial(peg_at_a_hole(), RB_SIMD_BASELINE);
    double contact[7];
    ck_assert_int_eq(rb_first_contact(trial, NUMBERS(0, 0, -1, 0, sin(0.05), 0, cos(0.05)), target, contact),
                     RB_REACH_CONTACT);
    ck_assert_double_lt(contact[2], 0);
    rb_retraction r = retraction_at(trial, contact, target, 50);
    ck_assert_double_gt(finish(&r)[2], 1.25);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("sliding");
    TCase *all = tcase_create("all");
    tcase_add_test(all, projection_onto_a_face_an_edge_and_a_corner);
    tcase_add_loop_test(all, projection_agrees_with_another_method, 0, 3);
    tcase_add_test(all, a_compromise_shares_the_shortfall);
    tcase_add_test(all, a_step_runs_along_the_wall_and_stands_off_it);
    tcase_add_test(all, a_step_passes_a_slit_narrower_than_the_standoff);
    tcase_add_test(all, a_step_stops_where_a_wall_meets_the_bounds);
    tcase_add_test(all, retraction_ends_at_the_nearest_point_of_the_surface);
    tcase_add_test(all, retraction_ends_at_its_limit_and_at_a_cut_node);
    tcase_add_test(all, a_peg_is_turned_to_follow_its_hole);
    suite_add_tcase(suite, all);
    return suite;
}
