#include "collision/mesh/query.h"
#include "problems/rigid_body/rigid_body.h"
#include "space/space.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/yaml_problem.h"
#include "trial/contacts.h"
#include "trial/verify.h"

static const char *const scenes[] = {
    "type: rigid-body\n"
    "robot: [{box: {size: [2, 0.3, 0.3]}}, {cylinder: {radius: 0.2, length: 1, center: [1, 0, 0.4], sides: "
    "7}}]\n"
    "obstacles:\n"
    "  - {box: {min: [-0.1, -4, -4], max: [0.1, -0.8, 4]}, repeat: {count: 2, position: [0, 4.8, 0]}}\n"
    "  - sphere: {radius: 1, center: [2, 2, 0], sides: 8}\n"
    "bounds: {min: -4, max: 4}\n"
    "start: [-3, 3, 0, 0, 0, 2, 2]\n"
    "goal: {position: [3, -3, 1], rpy: [1, 2, 3]}\n",

    "type: rigid-body\n"
    "robot: {polygon: [[-1, -0.2], [1, -0.2], [1, 0.6], [0.7, 0.6], [0.7, 0.2], [-1, 0.2]]}\n"
    "obstacles:\n"
    "  - box: {min: [-0.1, -6], max: [0.1, -0.7]}\n"
    "  - segment: [[0, 0.7], [0, 6]]\n"
    "  - circle: {radius: 1, center: [2, 2.5]}\n"
    "bounds: {min: -4, max: 4}\n"
    "start: [-3, 3, 8]\n"
    "goal: {position: [3, -3], yaw: -2}\n",
};

static double clearance(const rb_problem *problem, const double *s)
{
    const rb_rigid_body_settings *body = rb_rigid_body_settings_of(problem);
    const rb_pose pose = body->planar ? (rb_pose){{s[0], s[1], 0}, {0, 0, sin(s[2] / 2), cos(s[2] / 2)}}
                                      : (rb_pose){{s[0], s[1], s[2]}, {s[3], s[4], s[5], s[6]}};
    const rb_mesh_scene scene = {body->robot->bvh, body->world->bvh, RB_SIMD_BASELINE, NULL};
    return rb_mesh_distance(&scene, &pose, INFINITY);
}

static void sample_free(rb_trial *trial, double *state)
{
    do
        rb_sample(trial, state);
    while (!rb_state_free(trial, state));
}

START_TEST(typed_rotations_are_normalised_and_the_metric_is_ompls)
{
    const rb_problem *space = problem_from_yaml(scenes[0]), *plane = problem_from_yaml(scenes[1]);
    ck_assert_uint_eq(space->dof, 6);
    ck_assert_double_eq_tol(space->start[6], sqrt(0.5), 1e-15);
    ck_assert_double_eq_tol(rb_space_distance(&space->space, space->start, NUMBERS(0, 7, 0, 0, 0, 0, -1)),
                            5 + RB_PI / 4, 1e-12);
    ck_assert_uint_eq(plane->dof, 3);
    ck_assert_double_eq_tol(plane->start[2], 8 - RB_TAU, 1e-12);
    ck_assert_double_eq_tol(rb_space_distance(&plane->space, NUMBERS(0, 0, 3), NUMBERS(3, 4, -3)),
                            5 + RB_PI - 3, 1e-12);
}

START_TEST(sampled_edges_are_checked_every_hundredth_of_the_diagonal_or_of_half_a_turn)
{
    rb_trial *trial =
        open_trial(problem_from_yaml("{type: rigid-body, edges: sampled, robot: {box: {size: 1}}, "
                                     "start: {position: [0, 0, 0]}, goal: {position: [60, 80, 0]}}"),
                   RB_SIMD_BASELINE);
    const double half = 44.5 / 360 * RB_PI;
    ck_assert(rb_edge_free(trial, rb_start(trial), NUMBERS(9.5, 0, 0, 0, 0, 0, 1)));
    ck_assert_uint_eq(trial->checker->checks, 10);
    ck_assert(rb_edge_free(trial, rb_start(trial), NUMBERS(9.5, 0, 0, sin(half), 0, 0, cos(half))));
    ck_assert_uint_eq(trial->checker->checks, 10 + 25);
}

START_TEST(only_sampled_edges_pass_through_a_thin_wall)
{
    const rb_problem *problem =
        problem_from_yaml(text_of("{type: rigid-body, edges: %s, resolution: 1, robot: {box: {size: 0.1}}, "
                                  "obstacles: {segment: [[0.5, -1], "
                                  "[0.5, 1]]}, start: [0, 0, 0], goal: [2, 0, 0]}",
                                  _i ? "sampled" : "certified"));
    rb_error why;
    ck_assert_int_eq(rb_edge_free(open_trial(problem, rb_simd_widest()), problem->start, NUMBERS(2, 0, 0)),
                     _i);
    ck_assert(!problem->verifier->edge_clear(problem, problem->start, NUMBERS(2, 0, 0), &why));
}

START_TEST(half_a_turn_in_the_plane_goes_the_way_that_interpolation_does)
{
    const rb_problem *problem =
        problem_from_yaml("{type: rigid-body, robot: {box: {min: [0, -0.1], max: [2, 0.1]}}, obstacles: "
                          "{circle: {radius: 0.1, center: [1, 0]}}, "
                          "bounds: {min: -1, max: 1}, start: [0, 0, 2], goal: [0, 0, -2]}");
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    rb_error why;
    for (int i = 0; i < 100; i++) {
        const double yaw = (1 + i / 100.0) * (i % 2 ? 1 : -1), *from = NUMBERS(0, 0, yaw);
        const double *to = NUMBERS(0, 0, yaw - copysign(RB_PI, yaw));
        double middle[3];
        rb_interpolate(trial, from, to, 0.5, middle);
        const bool misses_post = fabs(middle[2]) > RB_PI / 2;
        ck_assert_int_eq(rb_edge_free(trial, from, to), misses_post);
        ck_assert_int_eq(problem->verifier->edge_clear(problem, from, to, &why), misses_post);
    }
}

START_TEST(checker_and_verifier_agree_on_states_and_edges)
{
    const rb_problem *problem = problem_from_yaml(scenes[_i]);
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    double from[RB_SE3_SIZE], to[RB_SE3_SIZE];
    int free_edges = 0;
    rb_error why;
    for (int i = 0; i < 300; i++) {
        sample_free(trial, from);
        rb_sample(trial, to);
        ck_assert_int_eq(rb_state_free(trial, to), !rb_state_collides(problem, to));
        const bool clear = rb_edge_free(trial, from, to);
        ck_assert_int_eq(clear, problem->verifier->edge_clear(problem, from, to, &why));
        free_edges += clear;
    }
    ck_assert(free_edges > 30 && free_edges < 270);
}

/* The nearest pair's gradient must foretell the clearance after a small random move. */
static void check_gradient(rb_trial *trial, const double *state)
{
    const rb_problem *problem = trial->spec.problem;
    double gaps[8], gradients[8 * 6], velocity[6], moved[RB_SE3_SIZE], rate = 0;
    rb_contacts contacts = {gaps, gradients, 0, 8};
    problem->contacts->closest(trial->checker, state, RB_CONTACT_BAND * problem->size, &contacts);
    ck_assert_uint_gt(contacts.count, 0);
    ck_assert_double_eq_tol(gaps[0], clearance(problem, state), 1e-12);
    for (size_t k = 0; k < problem->dof; k++) {
        velocity[k] = rb_random(trial) - 0.5;
        rate += gradients[k] * velocity[k];
    }
    rb_velocity_step(&problem->space, state, velocity, 1e-8, moved);
    ck_assert_double_eq_tol((clearance(problem, moved) - gaps[0]) / 1e-8, rate, 1e-2);
}

START_TEST(a_blocked_edge_ends_in_a_contact_that_can_be_left)
{
    const rb_problem *problem = problem_from_yaml(scenes[_i]);
    rb_trial *trial = open_trial(problem, rb_simd_widest());
    double from[RB_SE3_SIZE], to[RB_SE3_SIZE], touching[RB_SE3_SIZE];
    rb_error why;
    for (int blocked = 0; blocked < 50;) {
        sample_free(trial, from);
        rb_sample(trial, to);
        const double t = problem->contacts->first_contact(trial->checker, from, to);
        rb_interpolate(trial, from, to, t, touching);
        ck_assert(problem->verifier->edge_clear(problem, from, touching, &why));
        if (t == 1)
            continue;
        blocked++;
        ck_assert(rb_state_free(trial, touching));
        ck_assert(rb_edge_free(trial, touching, from));
        check_gradient(trial, touching);
    }
}

START_TEST(a_trial_is_solved_alike_at_every_vector_level)
{
    rb_trial_spec spec = planner_spec(problem_from_yaml(scenes[_i % 2]), _i < 2 ? "rrt-connect" : "rrt",
                                      _i < 2 ? "" : "extend=contact");
    spec.simd = RB_SIMD_BASELINE;
    const rb_outcome first = run_spec(&spec);
    ck_assert_int_eq(first.status, RB_SOLVED);
    ck_assert_uint_gt(first.path.count, 2);
    while (spec.simd < rb_simd_widest()) {
        spec.simd++;
        const rb_outcome other = run_spec(&spec);
        ck_assert_uint_eq(other.digest, first.digest);
        ck_assert_uint_eq(other.checks, first.checks);
    }
}

START_TEST(a_million_nodes_take_less_than_150_megabytes)
{
    rb_trial *trial = open_trial(problem_from_yaml(scenes[0]), rb_simd_widest());
    rb_tree *tree = rb_tree_from_start(trial);
    double state[RB_SE3_SIZE];
    /* Asking now and then keeps the index up to date, as a planner would. */
    for (rb_node node = 0; rb_tree_size(tree) < 1000000;) {
        rb_sample(trial, state);
        node = rb_tree_add(tree, node % 1000 ? node : rb_tree_nearest(tree, state), state);
    }
    ck_assert_int_eq(rb_tree_nearest(tree, state), 999999);
    ck_assert_uint_gt(trial->search.arena->used, 56000000);
    ck_assert_uint_lt(trial->search.arena->used, 150000000);
}

START_TEST(a_colliding_start_says_where_things_are)
{
    const char *message =
        refusal_of_yaml("type: rigid-body\nrobot: {box: {min: [10, 0, 0], max: [12, 1, 1]}}\n"
                        "obstacles: {triangles: [[[12, 2.5, 3.5], [20, 2.5, 3.5], [20, 2.6, 3.5]]]}\n"
                        "start: {position: [1, 2, 3]}\ngoal: {position: [0, 0, 0]}\n");
    assert_contains(message, "scene.yaml:4: the start is in collision");
    assert_contains(message, "the obstacles' triangle 1 at (13, 2.5");
    assert_contains(message, "reference point is at (1, 2, 3)");
    assert_contains(message, "spans (10, 0, 0) to (12, 1, 1)");
}

static const char *const slips[][2] = {
    {"start: [0, 0, 0, 0, 0, 0, 0], goal: [1, 0, 0, 0, 0, 0, 1]", "quaternion is zero"},
    {"start: [0, 0, 0], goal: [1, 0, 0, 0, 0, 0, 1]", "[x, y, yaw]"},
    {"space: se3, start: [0, 0, 0], goal: [1, 0, 0]", "qx, qy, qz, qw"},
    {"start: [0, 0, 0], goal: {position: [1, 0], rpy: [0, 0, 1]}", "unknown key 'rpy'"},
    {"start: [0, 0, 0], goal: [0, 0, 1]", "single point"},
    {"start: [0, 0, 0], goal: [2, 0, 1], bounds: {min: -1, max: 1}", "goal is out of bounds"},
};

/* A planner could otherwise turn a bar round in a slot, by way of a quaternion that is no rotation. */
START_TEST(a_path_through_a_quaternion_of_another_length_is_refused)
{
    const rb_problem *problem = problem_from_yaml(
        "{type: rigid-body, robot: {box: {size: [2, 0.2, 0.2]}}, bounds: {min: -4, max: 4}, "
        "obstacles: [{box: {min: [-3, 0.5, -3], max: [3, 0.6, 3]}}], "
        "start: [0, 0, 0, 0, 0, 0, 1], goal: [0, 0, 0, 0, 0, 1, 0]}");
    const double w = _i * 1e-30;
    const double rows[][7] = {{0, 0, 0, 0, 0, 0, 1}, {0, 0, 0, 0, 0, 0, w}, {0, 0, 0, 0, 0, 1, 0}};
    rb_error why;
    ck_assert(!problem->verifier->edge_clear(problem, rows[0], rows[2], &why));
    ck_assert(!rb_verify_path(problem, &(rb_path){rows[0], RB_COUNT_OF(rows), 7}, &why));
    assert_contains(why.message, "quaternion");
}

START_TEST(a_bad_state_is_refused)
{
    assert_contains(refusal_of_yaml(text_of("{type: rigid-body, robot: {box: {size: 1}}, %s}", slips[_i][0])),
                    slips[_i][1]);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("rigid body");
    TCase *tests = tcase_create("rigid body");
    tcase_set_timeout(tests, 120);
    tcase_add_test(tests, typed_rotations_are_normalised_and_the_metric_is_ompls);
    tcase_add_test(tests, sampled_edges_are_checked_every_hundredth_of_the_diagonal_or_of_half_a_turn);
    tcase_add_loop_test(tests, only_sampled_edges_pass_through_a_thin_wall, 0, 2);
    tcase_add_test(tests, half_a_turn_in_the_plane_goes_the_way_that_interpolation_does);
    tcase_add_loop_test(tests, checker_and_verifier_agree_on_states_and_edges, 0, RB_COUNT_OF(scenes));
    tcase_add_loop_test(tests, a_blocked_edge_ends_in_a_contact_that_can_be_left, 0, RB_COUNT_OF(scenes));
    tcase_add_loop_test(tests, a_trial_is_solved_alike_at_every_vector_level, 0, 4);
    tcase_add_loop_test(tests, a_path_through_a_quaternion_of_another_length_is_refused, 0, 2);
    tcase_add_test(tests, a_million_nodes_take_less_than_150_megabytes);
    tcase_add_test(tests, a_colliding_start_says_where_things_are);
    tcase_add_loop_test(tests, a_bad_state_is_refused, 0, RB_COUNT_OF(slips));
    suite_add_tcase(suite, tests);
    return suite;
}
