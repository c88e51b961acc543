/* The pseudoinverse step, against a Jacobian made by finite differences of the verifier's kinematics. */
#include "base/maths.h"
#include "problems/planar_arm/arm.h"
#include "support/planning.h"
#include "support/suite.h"

static const size_t sizes[] = {3, 8, 21, 300};

static rb_trial *bent_arm(size_t links, double *state)
{
    const rb_planar_arm_settings settings = reach_settings(links);
    rb_trial *trial = open_trial(rb_planar_arm_create(planning_store(), &settings), rb_simd_widest());
    for (size_t k = 0; k < links; k++)
        state[k] = rb_rng_between(&trial->rng, 0.2, 6) / links;
    return trial;
}

static rb_point jacobian_column(const rb_problem *problem, double *state, size_t k)
{
    const double h = 1e-6, was = state[k];
    state[k] = was + h;
    const rb_point ahead = rb_arm_verifier_tip(problem, state);
    state[k] = was - h;
    const rb_point behind = rb_arm_verifier_tip(problem, state);
    state[k] = was;
    return (rb_point){(ahead.x - behind.x) / (2 * h), (ahead.y - behind.y) / (2 * h), 0};
}

START_TEST(the_step_is_the_pseudoinverse_plus_the_null_space_pull)
{
    const size_t links = sizes[_i];
    double *from = repeated(0, links), *to = repeated(0, links);
    rb_trial *trial = bent_arm(links, from);
    const rb_task_control control = {.tip_step = 1, .joint_step = 3, .null_gain = 0.01};
    const rb_point tip = rb_task_tip(trial, from);
    ck_assert_double_eq_tol(tip.x, rb_arm_verifier_tip(trial->spec.problem, from).x, 1e-13);
    ck_assert(rb_task_steer(trial, &control, from, (rb_point){tip.x + 0.003, tip.y - 0.004, 0}, NULL, to));

    rb_point *j = RB_NEW(planning_store(), rb_point, links);
    double xx = 0, xy = 0, yy = 0, ux = 0.003, uy = -0.004;
    for (size_t k = 0; k < links; k++) {
        j[k] = jacobian_column(trial->spec.problem, from, k);
        xx += j[k].x * j[k].x, xy += j[k].x * j[k].y, yy += j[k].y * j[k].y;
        ux += 0.01 * from[k] * j[k].x, uy += 0.01 * from[k] * j[k].y;
    }
    const double wx = (yy * ux - xy * uy) / (xx * yy - xy * xy),
                 wy = (xx * uy - xy * ux) / (xx * yy - xy * xy);
    for (size_t k = 0; k < links; k++)
        ck_assert_double_eq_tol(to[k] - from[k], j[k].x * wx + j[k].y * wy - 0.01 * from[k], 1e-4 / links);
}

static double largest_change(const double *from, const double *to, size_t links)
{
    double largest = 0;
    for (size_t k = 0; k < links; k++)
        largest = fmax(largest, fabs(to[k] - from[k]));
    return largest;
}

START_TEST(steps_are_capped_unless_normalised)
{
    const size_t links = sizes[_i];
    double *from = repeated(0, links), *to = repeated(0, links);
    rb_trial *trial = bent_arm(links, from);
    rb_task_control control = {.tip_step = 0.05, .joint_step = 0.05, .null_gain = 0.05};
    for (int round = 0; round < 50; round++) {
        control.normalise = round % 2;
        ck_assert(rb_task_steer(trial, &control, from, rb_task_sample(trial), NULL, to));
        ck_assert_double_le(largest_change(from, to, links), 0.05 + 1e-12);
        if (control.normalise)
            ck_assert_double_ge(largest_change(from, to, links), 0.05 - 1e-12);
        else
            ck_assert_double_le(rb_step_measure(trial, from, to), 0.1 + 1e-12);
    }
}

START_TEST(the_straight_pose_is_singular_but_safe)
{
    double *straight = repeated(0, 20), *to = repeated(0, 20);
    rb_trial *trial = bent_arm(20, to);
    const rb_task_control control = {.tip_step = 0.05, .joint_step = 0.05};
    ck_assert(!rb_task_steer(trial, &control, straight, (rb_point){0.5, 0, 0}, NULL, to));
    ck_assert(rb_task_steer(trial, &control, straight, (rb_point){1, 1, 0}, NULL, to));
    ck_assert_double_eq_tol(rb_task_tip(trial, to).y, 0.05, 1e-3);
}

START_TEST(inverse_kinematics_finds_free_goal_states)
{
    const size_t links = _i ? 1000 : 4;
    double *state = repeated(0, links);
    rb_trial *trial = bent_arm(links, state);
    const rb_problem *problem = trial->spec.problem;
    int found = 0;
    for (int attempt = 0; attempt < 40; attempt++) {
        if (!rb_goal_sample(trial, state))
            continue;
        rb_error why;
        ck_assert(rb_verify_endpoint(problem, state, &why) && problem->verifier->at_goal(problem, 0, state));
        found++;
    }
    ck_assert_int_ge(found, 15);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("planar arm steering");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, the_step_is_the_pseudoinverse_plus_the_null_space_pull, 0, RB_COUNT_OF(sizes));
    tcase_add_loop_test(all, steps_are_capped_unless_normalised, 0, RB_COUNT_OF(sizes));
    tcase_add_test(all, the_straight_pose_is_singular_but_safe);
    tcase_add_loop_test(all, inverse_kinematics_finds_free_goal_states, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
