/* PROT's geometry on cases worked out by hand, and the planner as a whole. */
#include "base/vec3.h"
#include "collision/shapes/verifier.h"
#include "planners/task_space/prot_drawing.h"
#include "problems/planar_arm/arm.h"
#include "support/planning.h"
#include "support/suite.h"

#define AT(x, y) ((rb_point){x, y, 0})

/* A gate whose posts are 0.5 from the base, so that each half-disc has radius 0.5. */
static const rb_side_obstacles gate = {{true, true}, {{-0.3, 0.4, 0}, {0.3, 0.4, 0}}};

/* Five links of 0.2, straight up through the gate. */
static rb_region through_gate(rb_point goal, double range)
{
    const rb_skeleton arm = {repeated(0, 6), NUMBERS(0, 0.2, 0.41, 0.6, 0.8, 1), 5, 1};
    return rb_region_of(&arm, &gate, range, goal);
}

START_TEST(the_reachable_area_is_a_sector_and_two_half_discs_beyond_the_base_line)
{
    const rb_region region = through_gate(AT(0, 0.7), 1);
    ck_assert(rb_region_reaches(&region, AT(0, 0.99)) && !rb_region_reaches(&region, AT(0, 1.01)));
    ck_assert(rb_region_reaches(&region, AT(0, 0.41)) && !rb_region_reaches(&region, AT(0, 0.39)));
    ck_assert(rb_region_reaches(&region, AT(0.55, 0.8)));
    for (int side = -1; side <= 1; side += 2) {
        ck_assert(rb_region_reaches(&region, AT(side * 0.79, 0.45)));
        ck_assert(!rb_region_reaches(&region,
                                     AT(side * 0.81, 0.45))); /* in the arm's reach, but not round the post */
        ck_assert(!rb_region_reaches(&region, AT(side * 0.6, 0.35))); /* in the disc, below the base line */
    }
}
END_TEST

START_TEST(the_goal_decides_which_region_is_productive)
{
    const rb_region promising = through_gate(AT(0.6, 0.5), 1);
    ck_assert_int_eq(promising.kind, RB_REGION_PROMISING);
    ck_assert(rb_region_is_productive(&promising, AT(-0.6, 0.5)) &&
              !rb_region_is_productive(&promising, AT(0, 0.1)));

    /* The wedge opens downward from the tip at (0, 1), by 0.5 either way for each 1. */
    const rb_region trapped = through_gate(AT(0.6, -0.5), 1);
    ck_assert(trapped.kind == RB_REGION_DETOUR && !trapped.reversed);
    ck_assert(rb_region_is_productive(&trapped, AT(0.49, 0)) &&
              !rb_region_is_productive(&trapped, AT(0.51, 0)));
    ck_assert(!rb_region_is_productive(&trapped, AT(0, 1.05)));
}
END_TEST

/* The posts are 0.5 from the last link, whose near end is at (0, 0.8). */
START_TEST(far_obstacles_do_not_constrain)
{
    ck_assert_int_eq(through_gate(AT(0, -1), 0.51).kind, RB_REGION_DETOUR);
    const rb_region free_node = through_gate(AT(0, -1), 0.49);
    ck_assert(free_node.kind == RB_REGION_ANYWHERE && rb_region_is_productive(&free_node, AT(1, 1)));
}
END_TEST

START_TEST(an_even_number_of_crossings_turns_the_wedge_round)
{
    const rb_skeleton back_through = {NUMBERS(0, -0.1, 0, 0), NUMBERS(0, 0.5, 0.5, 0.3), 3, 1};
    const rb_region even = rb_region_of(&back_through, &gate, 1, AT(0, -1));
    ck_assert(even.reversed && rb_region_detours(&even, AT(0, 0.1)) && !rb_region_detours(&even, AT(0, 0.6)));

    const rb_skeleton back_outside = {NUMBERS(0, 0, 0.4, 0.4), NUMBERS(0, 0.5, 0.5, 0.3), 3, 1};
    ck_assert(!rb_region_of(&back_outside, &gate, 1, AT(0, -1)).reversed);
}
END_TEST

typedef struct outlines {
    rb_canvas canvas;
    rb_point probe;
    bool reachable, detour;
} outlines;

static void probe_outline(rb_canvas *canvas, const rb_mark *mark)
{
    outlines *seen = (outlines *)canvas;
    double points[600];
    for (size_t i = 0; i < mark->count; i++)
        points[2 * i] = mark->points[i].x, points[2 * i + 1] = mark->points[i].y;
    const rb_shape polygon = {RB_SHAPE_POLYGON, points, mark->count, 0};
    if (mark->kind == RB_MARK_POLYGON &&
        rb_verifier_segment_to_shape(seen->probe, seen->probe, &polygon) == 0)
        *(strcmp(mark->title, "detour domain") == 0 ? &seen->detour : &seen->reachable) = true;
}

static rb_point random_point(rb_rng *rng, double size)
{
    const double x = rb_rng_between(rng, -size, size);
    return AT(x, rb_rng_between(rng, -size, size));
}

START_TEST(the_drawn_outlines_hold_what_the_tests_accept)
{
    rb_rng rng = rb_rng_seeded(1);
    int disagreements = 0, inside = 0;
    for (int round = 0; round < 3000; round++) {
        rb_region region = {.reversed = round % 2, .length = 1, .tip = random_point(&rng, 0.7)};
        region.left = random_point(&rng, 0.7);
        region.right = random_point(&rng, 0.7);
        outlines seen = {.canvas = {probe_outline}, .probe = random_point(&rng, 1)};
        rb_region_draw(&region, &(rb_workspace){2, {-1, -1, 0}, {1, 1, 0}}, &seen.canvas);
        disagreements += seen.reachable != rb_region_reaches(&region, seen.probe) ||
                         seen.detour != rb_region_detours(&region, seen.probe);
        inside += seen.reachable;
    }
    ck_assert_int_gt(inside, 300);
    ck_assert_int_le(disagreements, 3); /* arcs are drawn as chords */
}
END_TEST

START_TEST(flanks_are_the_nearest_points_on_each_side)
{
    const rb_shape shapes[] = {{RB_SHAPE_BOX, NUMBERS(0.3, 0.2, 0.3001, 0.4), 2, 0},
                               {RB_SHAPE_BALL, NUMBERS(0.9, 0.35), 1, 0.1},
                               {RB_SHAPE_SEGMENT, NUMBERS(0.6, -0.5, 0.7, -0.1), 2, 0}};
    rb_planar_arm_settings settings = reach_settings(20);
    settings.obstacles = (rb_shapes){shapes, 3, 2};
    const rb_problem *problem = rb_planar_arm_create(planning_store(), &settings);
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++) {
        rb_checker *checker = open_trial(problem, level)->checker;
        const rb_side_obstacles all = problem->skeleton->side_obstacles(checker, problem->start, 0);
        ck_assert_double_lt(rb_vec_distance(all.at[RB_LEFT], AT(0.3, 0.2)), 2e-4);
        ck_assert_double_lt(rb_vec_distance(all.at[RB_RIGHT], AT(0.7, -0.1)), 1e-12);
        const rb_side_obstacles outer = problem->skeleton->side_obstacles(checker, problem->start, 15);
        ck_assert_double_lt(rb_vec_distance(outer.at[RB_LEFT], AT(0.9, 0.25)), 1e-12);
        ck_assert(!problem->skeleton->side_obstacles(checker, NUMBERS(-1.57, [19] = 0), 19).found[RB_RIGHT]);
    }
}
END_TEST

/* The arm turns left after passing a box on its right, which then lies left of the outer links' line. */
START_TEST(an_obstacle_keeps_the_side_on_which_the_arm_passes_it)
{
    const rb_shape shapes[] = {{RB_SHAPE_BOX, NUMBERS(0.1, -0.1, 0.2, -0.01), 2, 0},
                               {RB_SHAPE_BALL, NUMBERS(0.1, 0.5), 1, 0.05}};
    rb_planar_arm_settings settings = reach_settings(4);
    settings.obstacles = (rb_shapes){shapes, 2, 2};
    const rb_problem *problem = rb_planar_arm_create(planning_store(), &settings);
    const rb_side_obstacles flanks = problem->skeleton->side_obstacles(
        open_trial(problem, rb_simd_widest())->checker, NUMBERS(0, 0, RB_PI / 2, 0), 0);
    ck_assert_double_eq_tol(flanks.at[RB_RIGHT].y, -0.01, 1e-12);
    ck_assert_double_lt(rb_vec_distance(flanks.at[RB_LEFT], AT(0.15, 0.5)), 1e-9);
}
END_TEST

START_TEST(without_its_bias_prot_is_ts_rrt)
{
    const rb_planar_arm_settings settings = reach_settings(12);
    const rb_problem *problem = rb_planar_arm_create(planning_store(), &settings);
    const rb_trial_spec plain = planner_spec(problem, "ts-rrt", "");
    const rb_trial_spec unbiased = planner_spec(problem, "prot", "bias=0");
    const rb_trial_spec biased = planner_spec(problem, "prot", "");
    ck_assert_uint_eq(run_spec(&plain).digest, run_spec(&unbiased).digest);
    const rb_outcome outcome = run_spec(&biased);
    ck_assert_double_gt(counter_named(&biased, &outcome, "rejected_samples"), 0);
    ck_assert_double_gt(counter_named(&biased, &outcome, "promising_nodes"), 0);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("prot");
    TCase *all = tcase_create("all");
    tcase_add_test(all, the_reachable_area_is_a_sector_and_two_half_discs_beyond_the_base_line);
    tcase_add_test(all, the_goal_decides_which_region_is_productive);
    tcase_add_test(all, far_obstacles_do_not_constrain);
    tcase_add_test(all, an_even_number_of_crossings_turns_the_wedge_round);
    tcase_add_test(all, the_drawn_outlines_hold_what_the_tests_accept);
    tcase_add_test(all, flanks_are_the_nearest_points_on_each_side);
    tcase_add_test(all, an_obstacle_keeps_the_side_on_which_the_arm_passes_it);
    tcase_add_test(all, without_its_bias_prot_is_ts_rrt);
    suite_add_tcase(suite, all);
    return suite;
}
