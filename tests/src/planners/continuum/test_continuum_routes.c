/* The continuum planner's search: spirals, regions and smooth routes. */
#include "base/vec3.h"
#include "collision/shapes/verifier.h"
#include "planners/continuum/route.h"
#include "support/planning.h"
#include "support/suite.h"

#define AT(x, y) ((rb_point){x, y, 0})

static rb_trial *bare_trial(void)
{
    static const rb_problem problem;
    return open_trial(&problem, RB_SIMD_BASELINE);
}

static double curvature_at(const rb_piece *piece, double along)
{
    const double h = 1e-6;
    return (rb_piece_heading(piece, along + h) - rb_piece_heading(piece, along - h)) / (2 * h);
}

START_TEST(spirals_have_the_known_constants)
{
    ck_assert_double_eq_tol(rb_spiral_chord_ratio(RB_PI / 4), 0.962903, 5e-7);
    ck_assert_double_eq_tol(rb_spiral_chord_ratio(-RB_PI / 2), 0.855802, 5e-7);
    const double chord = 1.5 * (RB_PI / 2) * 0.855802 / 4; /* the paper's d_min */
    const rb_piece tightest = {.from = AT(1, 2), .length = chord / 0.855802, .deflection = RB_PI / 2};
    ck_assert_double_eq_tol(curvature_at(&tightest, tightest.length / 2), 4, 1e-5);
    ck_assert_double_eq_tol(curvature_at(&tightest, 0), 0, 1e-9);
    ck_assert_double_eq_tol(curvature_at(&tightest, tightest.length), 0, 1e-9);
    ck_assert_double_lt(rb_vec_distance(rb_piece_point(&tightest, tightest.length),
                                        AT(1 + chord / sqrt(2), 2 + chord / sqrt(2))),
                        1e-6);
}
END_TEST

/* Corridors 2 wide meet at a right angle. The arc through the inner corner has radius 2 + sqrt 2. */
START_TEST(a_turn_keeps_to_each_of_its_three_limits)
{
    rb_convex_side buffer[RB_CONVEX_MAX_SIDES];
    const rb_convex overlap = rb_convex_box(AT(-1, -1), AT(1, 1), buffer);
    rb_turn turn = {AT(-20, 0), AT(0, 0), AT(0, 20), &overlap, .share_in = 0.5, .share_out = 0.5};
    const double radius = 2 + sqrt(2), curvature = 1.5 * RB_PI / 2 * 0.855802 / (radius * sqrt(2));
    ck_assert_double_eq_tol(rb_turn_setback(&turn, &(rb_turn_limits){1.01 * curvature, 0}), radius, 1e-9);
    ck_assert_double_lt(rb_turn_setback(&turn, &(rb_turn_limits){0.99 * curvature, 0}), 0);
    turn.after = AT(0, 4);
    ck_assert_double_eq_tol(rb_turn_setback(&turn, &(rb_turn_limits){9, 0}), 2, 1e-9);
    ck_assert_double_lt(rb_turn_setback(&turn, &(rb_turn_limits){9, 12}), 0);
}
END_TEST

/* Odd seeds give boxes on a grid, which touch and overlap exactly. */
static rb_planar_scene random_scene(int seed, rb_rng *rng)
{
    rb_shapes obstacles = random_obstacles(rng, 12);
    for (size_t i = 0; seed % 2 && i < obstacles.count; i++) {
        double *points = repeated(0, 4);
        for (size_t k = 0; k < 2; k++) {
            points[k] = 0.25 * rb_rng_below(rng, 8) - 1;
            points[k + 2] = points[k] + 0.25 * (1 + rb_rng_below(rng, 2)) - 1 / 64.0;
        }
        ((rb_shape *)obstacles.items)[i] = (rb_shape){RB_SHAPE_BOX, points, 2, 0};
    }
    return (rb_planar_scene){obstacles, AT(-1, -1), AT(1, 1), 1 / 128.0};
}

static double clearance(const rb_planar_scene *scene, rb_point a, rb_point b)
{
    double least = INFINITY;
    for (size_t i = 0; i < scene->obstacles.count; i++)
        least = fmin(least, rb_verifier_segment_to_shape(a, b, &scene->obstacles.items[i]));
    return least;
}

static rb_point corner_of(const rb_convex *region, size_t i)
{
    return AT(region->sides[i % region->count].x, region->sides[i % region->count].y);
}

/* True if the side cannot move outward without meeting an obstacle or leaving the scene. */
static bool side_is_held(const rb_regions *regions, const rb_convex *region, size_t side)
{
    rb_convex_side buffer[RB_CONVEX_MAX_SIDES];
    rb_convex pushed = rb_convex_box(AT(-2, -2), AT(2, 2), buffer);
    for (size_t i = 0; i < region->count; i++) {
        rb_half_plane plane = region->sides[i].inside;
        plane.offset += i == side ? 1e-4 : 0;
        pushed = rb_convex_clip(&pushed, plane, 1e-12, buffer);
    }
    bool held = fmax(fmax(pushed.max_x, pushed.max_y), -fmin(pushed.min_x, pushed.min_y)) > 1 + 1e-9;
    for (size_t i = 0; i < regions->obstacle_count; i++)
        held |= rb_convex_overlap(&pushed, &regions->obstacles[i], 1e-12);
    return held;
}

START_TEST(regions_are_convex_free_and_maximal)
{
    rb_rng rng = rb_rng_seeded(_i);
    const rb_planar_scene scene = random_scene(_i, &rng);
    rb_regions regions;
    ck_assert(rb_regions_find(bare_trial(), &scene, &regions));
    for (const rb_convex *r = regions.items; r < regions.items + regions.count; r++) {
        const bool inside_an_outline = clearance(&scene, corner_of(r, 0), corner_of(r, 0)) == 0;
        bool sound = true;
        for (size_t i = 0; i < r->count; i++) {
            sound &= rb_convex_contains_point(r, corner_of(r, i), 1e-8) && side_is_held(&regions, r, i);
            sound &= inside_an_outline ||
                     clearance(&scene, corner_of(r, i), corner_of(r, i + 1)) > 0.999 * scene.growth;
        }
        for (size_t i = 0; i < scene.obstacles.count; i++)
            sound &= !rb_convex_contains_point(r, rb_shape_corner(&scene.obstacles.items[i], 2, 0), 0);
        ck_assert_msg(sound, "region %td", r - regions.items);
    }
    for (int round = 0; round < 300; round++) {
        const rb_point p = {rb_rng_between(&rng, -1, 1), rb_rng_between(&rng, -1, 1), 0};
        bool covered = false;
        for (size_t i = 0; i < regions.count; i++)
            covered |= rb_convex_contains_point(&regions.items[i], p, 1e-9);
        ck_assert(covered || clearance(&scene, p, p) < 4 * scene.growth + 0.01);
    }
}
END_TEST

static void assert_smooth_and_free(const rb_planar_scene *scene, const rb_route_query *query,
                                   const rb_route *route)
{
    rb_piece last = {.from = route->corners[0], .heading = route->pieces[0].heading};
    for (const rb_piece *piece = route->pieces; piece < route->pieces + route->count; last = *piece++) {
        ck_assert_double_lt(rb_vec_distance(rb_piece_point(&last, last.length), piece->from), 1e-7);
        ck_assert_double_lt(fabs(rb_wrap_angle(rb_piece_heading(&last, last.length) - piece->heading)), 1e-7);
        /* A spiral's curvature peaks at 1.5 times its mean. */
        ck_assert_double_le(1.5 * fabs(piece->deflection),
                            piece->length * query->limits.max_curvature * (1 + 1e-9));
        bool sound = true;
        for (int step = 0; step <= 50; step++) {
            const rb_point p = rb_piece_point(piece, piece->length * step / 50);
            sound &= clearance(scene, p, p) > 0.999 * scene->growth;
        }
        ck_assert(sound);
    }
    ck_assert_double_lt(rb_vec_distance(rb_piece_point(&last, last.length), query->goal), 1e-7);
}

START_TEST(routes_are_smooth_free_and_within_their_curvature)
{
    rb_rng rng = rb_rng_seeded(_i);
    const rb_planar_scene scene = random_scene(_i, &rng);
    rb_trial *trial = bare_trial();
    rb_regions regions;
    ck_assert(rb_regions_find(trial, &scene, &regions));
    int turns = 0;
    for (int round = 0; round < 12; round++) {
        rb_route_query query = {
            &regions, {rb_rng_between(&rng, 4, 20), 0.05}, .fold_radius = (round % 3 - 1) * 0.02};
        do {
            query.start = AT(rb_rng_between(&rng, -0.9, 0.9), -0.9 + 0.15 * round);
            query.goal = AT(rb_rng_between(&rng, -0.9, 0.9), 0.9 - 0.15 * round);
        } while (clearance(&scene, query.start, query.start) < 0.04 && rb_rng_below(&rng, 50));
        rb_route route;
        if (clearance(&scene, query.start, query.start) < 0.04 ||
            rb_route_find(trial, &query, &route) != RB_ROUTE_FOUND)
            continue;
        assert_smooth_and_free(&scene, &query, &route);
        const rb_point heading = {cos(route.pieces->heading), sin(route.pieces->heading), 0};
        ck_assert_double_eq_tol(rb_vec_cross(rb_vec_sub(route.corners[0], query.start), heading).z,
                                query.fold_radius, 1e-9);
        turns += route.line_count - 1;
    }
    ck_assert_int_gt(turns, 0);
}
END_TEST

START_TEST(a_hairpin_too_tight_for_the_curvature_has_no_route)
{
    const rb_shape wall = {RB_SHAPE_SEGMENT, NUMBERS(0, 0.1, 0.8, 0.1), 2, 0};
    const rb_planar_scene scene = {{&wall, 1, 2}, AT(0, 0), AT(1, 0.2), 0.001};
    rb_trial *trial = bare_trial();
    rb_regions regions;
    rb_route route;
    ck_assert(rb_regions_find(trial, &scene, &regions) && regions.count == 3);
    rb_route_query query = {&regions, {.max_curvature = 50}, .start = AT(0.1, 0.05), .goal = AT(0.1, 0.15)};
    ck_assert_int_eq(rb_route_find(trial, &query, &route), RB_ROUTE_FOUND);
    query.limits.max_curvature = 9;
    ck_assert_int_eq(rb_route_find(trial, &query, &route), RB_ROUTE_NONE);
    query.goal = AT(0.5, 0.1005);
    ck_assert_int_eq(rb_route_find(trial, &query, &route), RB_ROUTE_END_COVERED);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("continuum routes");
    TCase *all = tcase_create("all");
    tcase_add_test(all, spirals_have_the_known_constants);
    tcase_add_test(all, a_turn_keeps_to_each_of_its_three_limits);
    tcase_add_loop_test(all, regions_are_convex_free_and_maximal, 0, 8);
    tcase_add_loop_test(all, routes_are_smooth_free_and_within_their_curvature, 0, 6);
    tcase_add_test(all, a_hairpin_too_tight_for_the_curvature_has_no_route);
    suite_add_tcase(suite, all);
    return suite;
}
