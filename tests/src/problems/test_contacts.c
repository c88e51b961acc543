#include "base/maths.h"
#include "rrtbench/contacts.h"
#include "support/contact_scenes.h"
#include "support/suite.h"
#include "trial/contacts.h"

static rb_contacts contacts_at(const rb_problem *problem, const double *state, double within, size_t capacity)
{
    rb_contacts contacts = {repeated(0, capacity), repeated(0, capacity * problem->dof), 0, capacity};
    problem->contacts->closest(open_trial(problem, RB_SIMD_BASELINE)->checker, state, within, &contacts);
    return contacts;
}

static size_t nearest_of(const rb_contacts *contacts)
{
    size_t nearest = 0;
    for (size_t i = 1; i < contacts->count; i++)
        nearest = contacts->gaps[i] < contacts->gaps[nearest] ? i : nearest;
    return nearest;
}

static const rb_problem *arm_with(const char *more)
{
    return problem_from_text(
        text_of("{type: planar-arm, start: 0, goal: {tip: [1, 0], tolerance: 0.1}, %s}", more));
}

START_TEST(a_point_sees_boxes_balls_and_sides)
{
    const rb_shape shapes[] = {BOX(2.3, 2.4, 3, 3),
                               {RB_SHAPE_BALL, NUMBERS(2, 1), 1, 0.8},
                               {RB_SHAPE_SEGMENT, NUMBERS(1.9, 1.9, 1.9, 4), 2, 0},
                               BOX(5, 0, 6, 1)};
    const rb_contacts all = contacts_at(point_among(shapes, 4), NUMBERS(2, 2), 1, 8);
    ck_assert_uint_eq(all.count, 3);
    assert_near(all.gaps, NUMBERS(0.5, 0.2, 0.1), 3, 1e-12);
    assert_near(all.gradients, NUMBERS(-0.6, -0.8, 0, 1, 1, 0), 6, 1e-12);

    const rb_contacts two = contacts_at(point_among(shapes, 4), NUMBERS(2, 2), 1, 2);
    assert_near(two.gaps, NUMBERS(0.1, 0.2), 2, 1e-12);
    assert_near(two.gradients, NUMBERS(1, 0, 0, 1), 4, 1e-12);
}

START_TEST(a_link_under_a_circle_closes_the_gap_by_its_lever_arms)
{
    const rb_problem *arm =
        arm_with("links: 3, length: 3, obstacles: [{circle: {center: [1.5, 0.3], radius: 0.2}}]");
    const rb_contacts contacts = contacts_at(arm, NUMBERS(0, 0, 0), 0.2, 8);
    ck_assert_uint_eq(contacts.count, 1);
    ck_assert_double_eq_tol(contacts.gaps[0], 0.1, 1e-12);
    assert_near(contacts.gradients, NUMBERS(-1.5, -0.5, 0), 3, 1e-12);
}

START_TEST(only_the_joints_between_two_links_move_them_apart)
{
    /* Round a unit square and then down: the tip is 1 - sin(60 degrees) above the middle of the first link.
     */
    const rb_problem *arm = arm_with("links: 4, length: 4, self_collision: true");
    const rb_contacts contacts = contacts_at(arm, NUMBERS(0, RB_PI / 2, RB_PI / 2, 2 * RB_PI / 3), 0.2, 8);
    ck_assert_uint_eq(contacts.count, 1);
    ck_assert_double_eq_tol(contacts.gaps[0], 1 - sqrt(0.75), 1e-12);
    assert_near(contacts.gradients, NUMBERS(0, -0.5, -0.5, 0.5), 4, 1e-12);
    ck_assert_uint_eq(
        contacts_at(arm_with("links: 200, length: 1, self_collision: true"), repeated(0.001, 200), 0.2, 8)
            .count,
        0);
}

START_TEST(an_arms_nearest_pair_matches_the_verifier_and_its_gradient_the_change)
{
    const size_t links = (size_t[]){3, 20, 150}[_i];
    rb_rng rng = rb_rng_seeded(links);
    rb_planar_arm_settings settings = reach_settings(links);
    settings.obstacles = random_obstacles(&rng, 12);
    settings.tip_radius = 0.03;
    const rb_problem *arm = rb_planar_arm_create(planning_store(), &settings);
    rb_trial *trial = open_trial(arm, RB_SIMD_BASELINE);
    rb_contacts found = {repeated(0, 8), repeated(0, 8 * links), 0, 8};
    double *state = repeated(0, links);
    rb_error why;
    for (int tested = 0; tested < 40;) {
        for (size_t k = 0; k < links; k++)
            state[k] = rb_rng_between(&rng, -3, 3) / (k ? sqrt(links) : 1);
        if (!arm->verifier->state_clear(arm, state, 1e-3, &why))
            continue;
        arm->contacts->closest(trial->checker, state, 0.2, &found);
        const double gap = found.count ? found.gaps[nearest_of(&found)] : 0.2;
        ck_assert(arm->verifier->state_clear(arm, state, gap - 1e-9, &why));
        if (found.count == 0)
            continue;
        ck_assert(!arm->verifier->state_clear(arm, state, gap + 1e-9, &why));
        double predicted = gap;
        for (size_t k = 0; k < links; k++) {
            const double change = rb_rng_between(&rng, -1e-7, 1e-7);
            state[k] += change;
            predicted += change * found.gradients[nearest_of(&found) * links + k];
        }
        ck_assert(arm->verifier->state_clear(arm, state, predicted - 1e-9, &why));
        ck_assert(!arm->verifier->state_clear(arm, state, predicted + 1e-9, &why));
        tested++;
    }
}

START_TEST(a_long_arm_finds_its_nearest_fold)
{
    /* Two straight halves, joined by a link at right angles, close in on one another toward the ends. */
    const rb_problem *arm = arm_with("links: 201, length: 2.01, self_collision: true");
    double *state = repeated(0, 201);
    state[100] = RB_PI / 2;
    state[101] = RB_PI / 2 + 0.006;
    const rb_contacts contacts = contacts_at(arm, state, 0.005, 32);
    ck_assert_uint_gt(contacts.count, 0);
    ck_assert_double_eq_tol(contacts.gaps[nearest_of(&contacts)], 0.01 - sin(0.006), 1e-9);
}

START_TEST(bisection_stops_in_the_band_and_then_can_slide_or_leave)
{
    const rb_problem *problem = point_among(&BOX(3, 0, 5, 6), 1);
    rb_trial *trial = open_trial(problem, RB_SIMD_BASELINE);
    double contact[2], next[2];
    ck_assert_int_eq(rb_first_contact(trial, NUMBERS(1, 1), NUMBERS(7, 4), contact), RB_REACH_CONTACT);
    assert_near(contact, NUMBERS(3, 2), 2, RB_CONTACT_BAND * 10);
    ck_assert_double_gt(3 - contact[0], RB_PLANNING_MARGIN * 10);
    ck_assert_int_eq(rb_first_contact(trial, contact, NUMBERS(7, 4), next), RB_REACH_STUCK);
    ck_assert_int_eq(rb_first_contact(trial, contact, NUMBERS(contact[0], 5), next), RB_REACH_END);
    ck_assert_int_eq(rb_first_contact(trial, contact, NUMBERS(2, 5), next), RB_REACH_END);
    assert_near(next, NUMBERS(2, 5), 2, 0);
}

START_TEST(first_contacts_are_in_the_band_and_their_edges_verify)
{
    const rb_planar_arm_settings settings = reach_settings(12);
    const rb_problem *problem = _i ? peg_at_a_hole() : rb_planar_arm_create(planning_store(), &settings);
    rb_trial *trial = open_trial(problem, RB_SIMD_BASELINE);
    double *sample = rb_state_new(trial), *contact = rb_state_new(trial);
    rb_error why;
    for (int found = 0; found < 20;) {
        rb_sample(trial, sample);
        if (rb_first_contact(trial, problem->start, sample, contact) != RB_REACH_CONTACT)
            continue;
        found++;
        ck_assert(problem->verifier->edge_clear(problem, problem->start, contact, &why));
        ck_assert(!problem->verifier->state_clear(problem, contact, RB_CONTACT_BAND * problem->size, &why));
    }
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("contacts");
    TCase *all = tcase_create("all");
    tcase_add_test(all, a_point_sees_boxes_balls_and_sides);
    tcase_add_test(all, a_link_under_a_circle_closes_the_gap_by_its_lever_arms);
    tcase_add_test(all, only_the_joints_between_two_links_move_them_apart);
    tcase_add_loop_test(all, an_arms_nearest_pair_matches_the_verifier_and_its_gradient_the_change, 0, 3);
    tcase_add_test(all, a_long_arm_finds_its_nearest_fold);
    tcase_add_test(all, bisection_stops_in_the_band_and_then_can_slide_or_leave);
    tcase_add_loop_test(all, first_contacts_are_in_the_band_and_their_edges_verify, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
