/* What the public headers say of each built-in kind of problem. */
#include <math.h>

#include "support/arm_fixture.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/yaml_problem.h"

static const rb_problem *arm(bool planar)
{
    if (planar)
        return problem_from_yaml("{type: planar-arm, links: 5, goal: {joints: 0.3, tolerance: 0.2}}");
    const char *folder = temp_folder();
    write_mixed_robot(folder);
    return load_arm(
        folder,
        "urdf: mixed.urdf\ntip_link: tool\nself_collision: false\ngoal: {joints: 0.01, tolerance: 0.005}\n");
}

START_TEST(each_links_jacobian_is_the_derivative_of_its_pose)
{
    rb_trial *trial = open_trial(arm(_i), rb_simd_widest());
    const size_t size = rb_state_size(trial);
    const double h = 1e-7;
    double *state = rb_state_new(trial), *jacobian = repeated(NAN, 6 * size);
    rb_sample(trial, state);
    for (size_t link = 0; link < rb_link_count(trial); link++) {
        rb_link_jacobian(trial, state, link, jacobian);
        const rb_frame before = rb_link_frame(trial, state, link);
        for (size_t k = 0; k < size; k++) {
            state[k] += h;
            const rb_frame after = rb_link_frame(trial, state, link);
            state[k] -= h;
            const rb_point shift = {jacobian[k], jacobian[size + k], jacobian[2 * size + k]};
            const rb_point turn = {jacobian[3 * size + k], jacobian[4 * size + k], jacobian[5 * size + k]};
            ck_assert_double_lt(rb_vec_distance(rb_vec_along(before.origin, shift, h), after.origin),
                                1e-5 * h);
            for (size_t i = 0; i < 3; i++) {
                const rb_point axis = before.basis.axis[i];
                ck_assert_double_lt(
                    rb_vec_distance(rb_vec_along(axis, rb_vec_cross(turn, axis), h), after.basis.axis[i]),
                    1e-5 * h);
            }
        }
    }
}

START_TEST(the_tip_is_a_link_and_the_projection)
{
    rb_trial *trial = open_trial(arm(_i), rb_simd_widest());
    double *state = rb_state_new(trial);
    rb_sample(trial, state);
    size_t tip = rb_link_count(trial) - 1;
    while (strcmp(rb_link_name(trial, tip), _i ? "" : "tool") != 0)
        tip--;
    ck_assert_double_lt(rb_vec_distance(rb_link_frame(trial, state, tip).origin, rb_projection(trial, state)),
                        1e-12);
}

static const rb_problem *with_goal_state(int which)
{
    if (which < 2)
        return arm(which);
    if (which == 2)
        return problem_from_yaml("{type: point, dimensions: 3, bounds: {min: 0, max: 1}, start: 0.1, goal: "
                                 "{position: 0.8, tolerance: 0.1}}");
    return problem_from_yaml(
        "{type: rigid-body, robot: {box: {size: [0.1, 0.1, 0.1]}}, bounds: {min: -1, max: 1}, "
        "start: {position: [0, 0, 0]}, goal: {position: [0.5, 0, 0], tolerance: 0.2}}");
}

START_TEST(the_cost_to_the_goal_is_admissible_and_not_idle)
{
    rb_trial *trial = open_trial(with_goal_state(_i), rb_simd_widest());
    double *goal = rb_state_new(trial), *end = rb_state_new(trial), *state = rb_state_new(trial);
    ck_assert(rb_goal_sample(trial, goal));
    size_t ends = 0;
    for (int i = 0; i < 3000; i++) {
        rb_sample_near(trial, goal, i % 2 ? 0.012 : 0.25, end);
        rb_sample(trial, state);
        if (!rb_at_goal(trial, end))
            continue;
        ends++;
        if (rb_cost_to_goal(trial, end) > 1e-12 ||
            rb_cost_to_goal(trial, state) > rb_cost(trial, state, end) + 1e-12)
            ck_abort_msg("round %d", i);
    }
    ck_assert_uint_gt(ends, 20);
    ck_assert_double_gt(rb_cost_to_goal(trial, state), rb_cost(trial, state, goal) - 0.21);

    const double cost = rb_cost_to_goal(trial, rb_start(trial)) + 0.3;
    ck_assert(rb_sample_informed(trial, cost, state));
    ck_assert_double_lt(rb_cost_bound(trial, rb_start(trial), state) + rb_cost_to_goal(trial, state), cost);
    ck_assert(!rb_sample_informed(trial, 0, state));
}

START_TEST(a_tip_goal_has_no_heuristic)
{
    const rb_planar_arm_settings settings = reach_settings(4);
    rb_trial *trial = open_trial(rb_planar_arm_create(planning_store(), &settings), rb_simd_widest());
    double *state = rb_state_new(trial);
    ck_assert(rb_cost_to_goal(trial, rb_start(trial)) == 0 && rb_sample_informed(trial, 0.5, state));
    ck_assert_double_lt(rb_distance(trial, rb_start(trial), state), 0.5);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("links and heuristics");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_loop_test(all, each_links_jacobian_is_the_derivative_of_its_pose, 0, 2);
    tcase_add_loop_test(all, the_tip_is_a_link_and_the_projection, 0, 2);
    tcase_add_loop_test(all, the_cost_to_the_goal_is_admissible_and_not_idle, 0, 4);
    tcase_add_test(all, a_tip_goal_has_no_heuristic);
    suite_add_tcase(suite, all);
    return suite;
}
