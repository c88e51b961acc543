/* The checker of an arm in space against its verifier, and both against cases worked out by hand. */
#include "collision/solids/gjk.h"
#include "collision/solids/verifier.h"
#include "support/arm_fixture.h"
#include "support/suite.h"
#include "trial/contacts.h"

static const char OBSTACLES[] =
    "obstacles:\n"
    "- {box: {size: [0.3, 0.002, 0.3]}, position: [0.1, 0.5, 0.4], rpy: [0.3, 0.2, 1]}\n"
    "- {cylinder: {radius: 0.08, length: 0.2}, position: [-0.4, 0.1, 0.3], rpy: [1, 0, 0]}\n"
    "- {sphere: {radius: 0.1, center: [0, -0.5, 0.6]}}\n"
    "- {capsule: {radius: 0.03, length: 0.4}, position: [0.3, -0.4, 0]}\n"
    "- {cone: {radius: 0.12, length: 0.3}, position: [0.45, 0.2, 0.55], rpy: [2, 0.5, 0]}\n"
    "- {mesh: wedge.obj, scale: 0.2, position: [-0.3, -0.5, 0.1], yaw: 2}\n"
    "- {cloud: dust.xyz, point_radius: 0.01, position: [-0.2, 0.3, -0.3], yaw: 1}\n"
    "- {octomap: cells.bt, position: [0.1, 0.1, 0.65], rpy: [0.2, 0, 0.4]}\n";
static const char *const ROBOTS[] = {"urdf: mixed.urdf\ngoal: {joints: 0}",
                                     "snake: {joints: 9}\ngoal: {joints: 0}",
                                     "snake: {joints: 60}\ngoal: {joints: 0}"};

static const rb_problem *cluttered(int robot, const char *more)
{
    const char *folder = temp_folder(), *dust = "";
    write_mixed_robot(folder);
    for (int i = 0; i < 100; i++)
        dust = text_of("%s%f %f %f\n", dust, 0.2 * sin(i), 0.2 * sin(2.3 * i), 0.1 * sin(3.7 * i));
    write_file(folder, "dust.xyz", dust);
    char map[100] = "# Octomap OcTree binary file\nres 0.05\ndata\n";
    const unsigned char nodes[][2] = {{0, 0xC0}, {3, 0}, {0x82, 0x20}}; /* root, a chain, three cells */
    size_t size = strlen(map);
    for (int depth = 0; depth < 16; depth++, size += 2)
        memcpy(map + size, nodes[(depth > 0) + (depth == 15)], sizeof nodes[0]);
    write_bytes(folder, "cells.bt", map, size);
    return load_arm(folder, text_of("%s\n%s\n%s", ROBOTS[robot], more, OBSTACLES));
}

static double *random_state(rb_trial *trial)
{
    double *state = rb_state_new(trial);
    rb_sample(trial, state);
    for (size_t i = 2; rb_state_size(trial) > 20 && i < rb_state_size(trial); i++)
        state[i] *= 0.5;
    return state;
}

static double *free_state(rb_trial *trial)
{
    for (;;) {
        double *state = random_state(trial);
        if (rb_state_free(trial, state))
            return state;
    }
}

START_TEST(states_agree_with_the_verifier)
{
    const rb_problem *problem = cluttered(_i, "");
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    int blocked = 0;
    for (int i = 0; i < 3000; i++) {
        const double *state = random_state(trial);
        const bool is_free = rb_state_free(trial, state);
        const double clearance =
            is_free ? RB_PLANNING_MARGIN * problem->size : 2 * rb_urdf_arm_least_clearance(problem);
        rb_error why;
        ck_assert_int_eq(problem->verifier->state_clear(problem, state, clearance, &why), is_free);
        blocked += !is_free;
    }
    ck_assert(blocked > 100 && blocked < 2900);
}

static bool some_pose_is_near(const rb_problem *problem, const double *from, const double *to)
{
    double state[64];
    rb_error why;
    for (int i = 0; i <= 5000; i++) {
        rb_space_interpolate(&problem->space, from, to, i / 5000.0, state);
        if (!problem->verifier->state_clear(problem, state, 1e-3, &why))
            return true;
    }
    return false;
}

START_TEST(certified_edges_agree_with_the_verifier)
{
    const rb_problem *problem = cluttered(_i, "");
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    int blocked = 0;
    for (int i = 0; i < 100; i++) {
        double *from = free_state(trial), *to = random_state(trial);
        rb_interpolate(trial, from, to, 0.4, to);
        rb_error why;
        const bool clear = problem->verifier->edge_clear(problem, from, to, &why);
        if (rb_edge_free(trial, from, to))
            ck_assert_msg(clear, "%s", why.message);
        else
            ck_assert(!clear || some_pose_is_near(problem, from, to));
        blocked += !clear;
    }
    ck_assert(blocked > 10 && blocked < 90);
}

START_TEST(skipping_samples_changes_no_verdict)
{
    const rb_problem *problem = cluttered(_i, "edges: sampled\njoint_resolution: 0.03125");
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    double *between = rb_state_new(trial);
    uint64_t made = 0, samples = 0;
    for (int i = 0; i < 150; i++) {
        double *from = free_state(trial), *to = random_state(trial);
        rb_interpolate(trial, from, to, 0.4, to);
        const int count = (int)ceil(32 * rb_distance(trial, from, to));
        bool all_free = true;
        for (int k = 1; all_free && k <= count; k++) {
            rb_interpolate(trial, from, to, (double)k / count, between);
            all_free = rb_state_free(trial, between);
        }
        const uint64_t before = trial->checker->checks;
        ck_assert_int_eq(rb_edge_free(trial, from, to), all_free);
        made += all_free ? trial->checker->checks - before : 0;
        samples += all_free ? count : 0;
    }
    ck_assert_uint_le(made, samples);
    ck_assert(_i > 0 || made < samples);
}

START_TEST(every_vector_level_gives_the_same_verdicts_and_counts)
{
    const rb_problem *problem = cluttered(_i / 2, _i % 2 ? "edges: sampled" : "");
    uint64_t first = 0;
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++) {
        rb_trial *trial = open_trial(problem, level);
        uint64_t summary = 0;
        for (int i = 0; i < 200; i++) {
            double *from = free_state(trial), *to = random_state(trial);
            rb_interpolate(trial, from, to, 0.2, to);
            summary = summary * 31 + rb_edge_free(trial, from, to);
            summary += 2 * trial->checker->checks;
        }
        first = level == RB_SIMD_BASELINE ? summary : first;
        ck_assert_uint_eq(summary, first);
    }
}

START_TEST(a_wire_between_two_samples_stops_a_certified_edge)
{
    const char *scene =
        "snake: {joints: 2, radius: 0.001}\ngoal: {joints: 0}\nresolution: 0.5\n"
        "obstacles: [{cylinder: {radius: 0.0001, length: 1, center: [0.8, 0.31, 0]}}]\nedges: ";
    const double *from = NUMBERS(0, 0), *to = NUMBERS(1, 0);
    const rb_problem *sampled = load_arm(temp_folder(), text_of("%ssampled", scene));
    const rb_problem *certified = load_arm(temp_folder(), text_of("%scertified", scene));
    ck_assert(rb_edge_free(open_trial(sampled, rb_simd_widest()), from, to));
    ck_assert(!rb_edge_free(open_trial(certified, rb_simd_widest()), from, to));
    rb_error why;
    ck_assert(!certified->verifier->edge_clear(certified, from, to, &why));
    assert_contains(why.message, "link 'link2' touches obstacle 1 (cylinder)");
}

/* The arm passes a wire at a right angle, which falls on each sample in turn of edges of every length. */
START_TEST(a_wire_is_found_wherever_it_lies_on_an_edge)
{
    const rb_problem *problem = load_arm(
        temp_folder(), text_of("snake: {joints: 2, radius: 0.001}\ngoal: {joints: 0}\n%s\n"
                               "obstacles: [{cylinder: {radius: 0.0001, length: 1, center: [0, 0.99, 0]}}]",
                               _i ? "edges: sampled\njoint_resolution: 0.015625" : ""));
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    for (int count = 1; count <= 130; count++) {
        for (int k = 1; k <= count; k++) {
            const double from = RB_PI / 2 - k / 64.0, to = from + (count - 1e-6) / 64;
            ck_assert_msg(!rb_edge_free(trial, NUMBERS(from, 0), NUMBERS(to, 0)), "%d of %d", k, count);
        }
        ck_assert(rb_edge_free(trial, NUMBERS(RB_PI / 2 - (count + 1) / 64.0, 0),
                               NUMBERS(RB_PI / 2 - 1 / 64.0, 0)));
    }
}

static double least_gap(rb_trial *trial, const double *state, double *gradient)
{
    double gaps[8], gradients[8][5];
    rb_contacts contacts = {gaps, gradients[0], 0, 8};
    trial->spec.problem->contacts->closest(trial->checker, state, 0.03, &contacts);
    size_t nearest = 0;
    for (size_t i = 1; i < contacts.count; i++)
        nearest = gaps[i] < gaps[nearest] ? i : nearest;
    if (contacts.count > 0 && gradient)
        memcpy(gradient, gradients[nearest], sizeof gradients[0]);
    return contacts.count ? gaps[nearest] : INFINITY;
}

START_TEST(contacts_give_the_clearance_and_its_slope)
{
    const rb_problem *problem = cluttered(0, "self_collision: false");
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    int found = 0;
    for (int i = 0; i < 400; i++) {
        double *state = free_state(trial), gradient[5] = {0}, predicted = 0;
        const double gap = least_gap(trial, state, gradient);
        rb_error why;
        ck_assert(problem->verifier->state_clear(problem, state, fmin(gap, 0.03) - 1e-6, &why));
        if (gap > 0.029)
            continue;
        ck_assert(!problem->verifier->state_clear(problem, state, gap + 1e-6, &why));
        for (size_t k = 0; k < 5; k++) {
            state[k] += 1e-5;
            predicted += 1e-5 * gradient[k];
        }
        ck_assert_double_eq_tol(least_gap(trial, state, NULL) - gap, predicted, 5e-7);
        found++;
    }
    ck_assert_int_gt(found, 20);
}

START_TEST(distances_between_solids_match_closed_forms)
{
    const rb_solid cube = rb_box_solid((rb_point){2, 2, 2}), drum = rb_cylinder_solid(1, 2);
    const rb_frame diagonal =
        rb_pose_frame(&(rb_pose){{4, 0, 0}, rb_quat_about((rb_point){0, 0, 1}, RB_PI / 4)});
    const rb_frame corner = rb_pose_frame(&(rb_pose){{3, 4, 6}, RB_QUAT_IDENTITY});
    const rb_frame sunk = rb_pose_frame(&(rb_pose){{1, 1, 1}, RB_QUAT_IDENTITY});
    const struct {
        rb_solid a, b;
        double distance;
    } cases[] = {{cube, rb_solid_placed(&cube, &diagonal), 3 - sqrt(2)},
                 {drum, rb_solid_placed(&drum, &corner), 5},
                 {drum, rb_solid_placed(&cube, &corner), hypot(sqrt(13) - 1, 4)},
                 {drum, rb_solid_placed(&cube, &sunk), 0}};
    for (size_t i = 0; i < RB_COUNT_OF(cases); i++) {
        ck_assert_double_eq_tol(rb_verifier_solid_to_solid(&cases[i].a, &cases[i].b, INFINITY),
                                cases[i].distance, 1e-7);
        ck_assert_double_eq_tol(rb_gjk_distance(&cases[i].a, &cases[i].b, INFINITY, 1e-9).distance,
                                cases[i].distance, 1e-7);
    }
}

/* Near a wall, the floats must never call a pose free that is inside the margin. */
START_TEST(a_long_chain_keeps_its_margin_in_floats)
{
    const rb_problem *problem =
        load_arm(temp_folder(), "snake: {joints: 200}\ngoal: {joints: 0}\nself_collision: false\n"
                                "obstacles: [{box: {min: [-2, 0.3, -2], max: [2, 2, 2]}}]");
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    for (int i = 0; i < 30; i++) {
        double *state = repeated(0.0001 * (i - 15), 200), low = 0, high = 1;
        for (int step = 0; step < 30; step++) {
            state[0] = (low + high) / 2;
            *(rb_state_free(trial, state) ? &low : &high) = state[0];
        }
        state[0] = low;
        rb_error why;
        ck_assert(problem->verifier->state_clear(problem, state, RB_PLANNING_MARGIN * problem->size, &why));
        ck_assert(!problem->verifier->state_clear(problem, state, RB_CONTACT_BAND * problem->size, &why));
    }
}

static const char *const PLANNERS[] = {"rrt",  "rrt-connect", "ts-rrt", "hybrid-rrt",
                                       "rrrt", "sr-rrt",      "mgb-rrt"};

START_TEST(planners_reach_a_tip_goal)
{
    const rb_problem *problem =
        load_arm(temp_folder(), "snake: {joints: 6}\ngoal: {tip: [0.3, 0.6, 0.2], tolerance: 0.03}\n"
                                "obstacles: [{sphere: {radius: 0.1, center: [0.6, 0.3, 0.1]}}]");
    const rb_trial_spec spec = planner_spec(problem, PLANNERS[_i], "");
    ck_assert_int_eq(run_spec(&spec).status, RB_SOLVED);
}

START_TEST(inverse_kinematics_meets_an_orientation)
{
    const rb_problem *problem =
        load_arm(temp_folder(), "snake: {joints: 10}\ngoal: {tip: [0.4, 0.5, 0.1], tolerance: 0.001, "
                                "orientation: [0, 0, 1, 1], angle_tolerance: 0.002}");
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    double state[10];
    int tries = 0;
    while (!rb_goal_sample(trial, state))
        ck_assert_int_lt(++tries, 100);
    rb_frame frames[12];
    rb_urdf_verifier_frames(rb_urdf_arm_settings_of(problem)->model, state, frames);
    ck_assert_double_le(rb_vec_distance(frames[11].origin, (rb_point){0.4, 0.5, 0.1}), 0.001);
    ck_assert_double_le(rb_vec_distance(frames[11].basis.axis[0], (rb_point){0, 1, 0}), 0.002);
    ck_assert(problem->verifier->at_goal(problem, 0, state));
    state[9] += 0.006;
    ck_assert(!problem->verifier->at_goal(problem, 0, state));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("urdf checks");
    TCase *tests = tcase_create("urdf checks");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, states_agree_with_the_verifier, 0, RB_COUNT_OF(ROBOTS));
    tcase_add_loop_test(tests, certified_edges_agree_with_the_verifier, 0, RB_COUNT_OF(ROBOTS));
    tcase_add_loop_test(tests, skipping_samples_changes_no_verdict, 0, RB_COUNT_OF(ROBOTS));
    tcase_add_loop_test(tests, every_vector_level_gives_the_same_verdicts_and_counts, 0,
                        2 * RB_COUNT_OF(ROBOTS));
    tcase_add_test(tests, a_wire_between_two_samples_stops_a_certified_edge);
    tcase_add_loop_test(tests, a_wire_is_found_wherever_it_lies_on_an_edge, 0, 2);
    tcase_add_test(tests, contacts_give_the_clearance_and_its_slope);
    tcase_add_test(tests, distances_between_solids_match_closed_forms);
    tcase_add_test(tests, a_long_chain_keeps_its_margin_in_floats);
    tcase_add_loop_test(tests, planners_reach_a_tip_goal, 0, RB_COUNT_OF(PLANNERS));
    tcase_add_test(tests, inverse_kinematics_meets_an_orientation);
    suite_add_tcase(suite, tests);
    return suite;
}
