/* The index against brute force, in every kind of space and at every vector level. */
#include "base/maths.h"
#include "search/linear_scan.h"
#include "search/vertices.h"
#include "support/planning.h"
#include "support/suite.h"

enum { POINTS = 3000, SEVERAL = 7, MOST_NUMBERS = 40 };

static const struct {
    rb_part parts[3];
    rb_metric metric;
    size_t first_angle; /* numbers from this one on wrap; 0 for none */
    double centre;
    double grid; /* numbers are rounded to this, which makes ties */
    bool all_wrap;
    double spread; /* numbers are multiplied by this, which takes them out of bounds or crowds them */
    double scales[5];
} cases[] = {
    {.parts = {{RB_PART_VECTOR, 2, 1}}},
    {.parts = {{RB_PART_VECTOR, 2, 1}}, .grid = 0.5},
    {.parts = {{RB_PART_VECTOR, 3, 1}}, .centre = 1e7},
    {.parts = {{RB_PART_VECTOR, 40, 1}}},
    {.parts = {{RB_PART_VECTOR, 2, 0.3}}, .all_wrap = true},
    {.parts = {{RB_PART_VECTOR, 2, 1}}, .all_wrap = true, .spread = 4},
    {.parts = {{RB_PART_VECTOR, 21, 7}}, .all_wrap = true, .grid = RB_PI},
    {.parts = {{RB_PART_VECTOR, 7, 0.01}}, .metric = RB_METRIC_SQUARES},
    {.parts = {{RB_PART_VECTOR, 7, 1}}, .spread = 30},
    {.parts = {{RB_PART_VECTOR, 7, 1}}, .spread = 1e-4},
    {.parts = {{RB_PART_VECTOR, 3, 1}}, .centre = 1e13},
    {.parts = {{RB_PART_VECTOR, 5, 1}}, .first_angle = 1},
    {.parts = {{RB_PART_VECTOR, 2, 1}, {RB_PART_VECTOR, 1, 0.5}}, .first_angle = 2},
    {.parts = {{RB_PART_VECTOR, 3, 0.1}, {RB_PART_ROTATION, 4, 1}}},
    {.parts = {{RB_PART_VECTOR, 3, 0.1}, {RB_PART_ROTATION, 4, 5}, {RB_PART_VECTOR, 3, 0.01}},
     .metric = RB_METRIC_SQUARES},
    {.parts = {{RB_PART_VECTOR, 3, 1}}, .scales = {30, 1, 0.01}},
    {.parts = {{RB_PART_VECTOR, 5, 1}}, .first_angle = 2, .scales = {1, 0.1, 7, 0.3, 2}, .grid = 0.5},
};

static rb_space space_of(int which)
{
    rb_space space = {.parts = cases[which].parts, .metric = cases[which].metric};
    while (space.part_count < 3 && space.parts[space.part_count].size)
        space.size += space.parts[space.part_count++].size;
    space.lower = repeated(cases[which].centre - RB_PI, space.size);
    space.upper = repeated(cases[which].centre + RB_PI, space.size);
    bool *wraps =
        cases[which].first_angle || cases[which].all_wrap ? RB_NEW(planning_store(), bool, space.size) : NULL;
    for (size_t i = cases[which].first_angle; wraps && i < space.size; i++)
        wraps[i] = true;
    space.wraps = wraps;
    space.scales = cases[which].scales[0] ? cases[which].scales : NULL;
    return space;
}

static void draw(int which, const rb_space *space, rb_rng *rng, double *state)
{
    rb_space_sample(space, rng, state);
    for (size_t i = 0; cases[which].spread && i < space->size; i++)
        state[i] *= cases[which].spread;
    for (size_t i = 0; cases[which].grid && i < space->size; i++)
        state[i] = round(state[i] / cases[which].grid) * cases[which].grid;
}

static rb_node nearest(rb_vertices *vertices, const double *query)
{
    return rb_vertices_nearest(vertices, query, INFINITY).node;
}

static void compare(rb_vertices *vertices, const bool *gone, const double *query)
{
    static double distances[POINTS];
    const size_t points = rb_vertices_count(vertices);
    for (size_t i = 0; i < points; i++)
        distances[i] =
            gone[i] ? INFINITY : rb_space_distance(vertices->space, rb_vertex_state(vertices, i), query);
    const rb_neighbours found = rb_vertices_near(vertices, query, INFINITY, SEVERAL);
    ck_assert(found.count == SEVERAL || points < 2 * SEVERAL);
    ck_assert_int_eq(nearest(vertices, query), found.items[0].node);
    const double radius = found.items[found.count / 2].distance;
    size_t in_radius = 0;
    for (size_t i = 0; i < points; i++)
        in_radius += distances[i] <= radius;
    for (size_t rank = 0; rank < found.count; rank++) {
        size_t best = 0;
        for (size_t i = 1; i < points; i++)
            best = distances[i] < distances[best] ? i : best;
        ck_assert(found.items[rank].node == (rb_node)best && found.items[rank].distance == distances[best]);
        distances[best] = INFINITY;
    }
    const rb_neighbours within = rb_vertices_near(vertices, query, radius, SIZE_MAX);
    ck_assert(within.count == in_radius && within.items[within.count - 1].distance == radius);
}

/* The search makes the index take the point in now. */
static void add_drawn(int which, rb_trial *trial, rb_vertices *vertices)
{
    double state[MOST_NUMBERS];
    draw(which, rb_space_of(trial), &trial->rng, state);
    rb_vertices_add(vertices, state);
    nearest(vertices, state);
}

START_TEST(the_index_agrees_with_brute_force)
{
    const rb_problem problem = {.space = space_of(_i)};
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++) {
        rb_trial *trial = open_trial(&problem, level);
        rb_vertices *vertices = rb_vertices_new(trial);
        bool gone[POINTS] = {false};
        double query[MOST_NUMBERS] = {0};
        ck_assert_int_eq(nearest(vertices, query), RB_NO_NODE);
        for (rb_node n = 0; n < POINTS; n++) {
            add_drawn(_i, trial, vertices);
            if (n % 5 == 4) {
                gone[n / 2] = true;
                rb_vertex_hide(vertices, n / 2, true);
            }
            draw(_i, &problem.space, &trial->rng, query);
            if (n < 40 || n % 40 == 0)
                compare(vertices, gone, query);
        }
    }
}
END_TEST

/* Moves a point, takes it out, or puts it back. */
static void disturb(int which, rb_trial *trial, rb_vertices *vertices, bool *gone)
{
    const rb_node node = (rb_node)rb_random_below(trial, rb_vertices_count(vertices));
    double state[MOST_NUMBERS];
    draw(which, rb_space_of(trial), &trial->rng, state);
    rb_vertex_move(vertices, node, state);
    gone[node] = node >= SEVERAL && rb_chance(trial, 0.4);
    rb_vertex_hide(vertices, node, gone[node]);
}

START_TEST(moved_and_removed_points_survive_the_change_from_scan_to_tree)
{
    const rb_problem problem = {.space = space_of(_i)};
    const size_t limit = rb_linear_scan_limit(&problem.space);
    ck_assert(limit > 0 && 2 * limit <= POINTS);
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++) {
        rb_trial *trial = open_trial(&problem, level);
        rb_vertices *vertices = rb_vertices_new(trial);
        bool gone[POINTS] = {false};
        double query[MOST_NUMBERS];
        for (size_t n = 0; n < 2 * limit; n++) {
            add_drawn(_i, trial, vertices);
            disturb(_i, trial, vertices, gone);
            draw(_i, &problem.space, &trial->rng, query);
            if (n % 40 == 0 || (n + 10 > limit && n < limit + 10))
                compare(vertices, gone, query);
        }
    }
}
END_TEST

/* Half a turn apart in every number is the highest score there is. */
START_TEST(the_farthest_possible_point_is_still_found)
{
    static const size_t sizes[] = {1, 2, 3, 64, 10000};
    const size_t size = sizes[_i];
    const rb_part part = {RB_PART_VECTOR, size, 1};
    const rb_problem problem = {.space = {.size = size,
                                          .parts = &part,
                                          .part_count = 1,
                                          .lower = repeated(-RB_PI, size),
                                          .upper = repeated(RB_PI, size),
                                          .wraps = memset(RB_NEW(planning_store(), bool, size), true, size)}};
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++) {
        rb_vertices *vertices = rb_vertices_new(open_trial(&problem, level));
        for (rb_node n = 0; n < 3; n++)
            rb_vertices_add(vertices, repeated(RB_PI, size));
        for (rb_node n = 0; n < 3; n++) {
            ck_assert_int_eq(nearest(vertices, repeated(0, size)), n);
            rb_vertex_hide(vertices, n, true);
        }
        ck_assert_int_eq(nearest(vertices, repeated(0, size)), RB_NO_NODE);
    }
}
END_TEST

/* A planner's straight run is the worst order for a k-d tree. */
START_TEST(points_along_a_line_take_linear_memory)
{
    const rb_problem problem = {.space = space_of(0)};
    rb_trial *trial = open_trial(&problem, rb_simd_widest());
    rb_vertices *vertices = rb_vertices_new(trial);
    for (rb_node n = 0; n < 20000; n++)
        rb_vertices_add(vertices, NUMBERS(n * 1e-4, 1));
    ck_assert_int_eq(nearest(vertices, NUMBERS(1.23452, 0)), 12345);
    ck_assert_uint_lt(trial->search.arena->used, 20000 * 80);
}
END_TEST

/* Few are kept in order and many in a heap, so the counts lie on both sides of the change. */
START_TEST(any_number_of_neighbours_is_the_start_of_all_in_order)
{
    const rb_problem problem = {.space = space_of(_i)};
    rb_trial *trial = open_trial(&problem, rb_simd_widest());
    rb_vertices *vertices = rb_vertices_new(trial);
    for (rb_node n = 0; n < POINTS; n++)
        add_drawn(_i, trial, vertices);
    const double *query = rb_vertex_state(vertices, POINTS / 2);
    const rb_neighbours found = rb_vertices_near(vertices, query, INFINITY, SIZE_MAX);
    ck_assert_uint_eq(found.count, POINTS);
    static rb_neighbour all[POINTS];
    memcpy(all, found.items, sizeof all);
    for (const rb_neighbour *n = all + 1; n < all + POINTS; n++)
        ck_assert(n[-1].distance < n->distance || (n[-1].distance == n->distance && n[-1].node < n->node));

    const size_t counts[] = {0, 1, 2, 255, 256, 257, 1000, POINTS - 1};
    for (const size_t *most = counts; most < counts + RB_COUNT_OF(counts); most++) {
        const rb_neighbours some = rb_vertices_near(vertices, query, all[*most].distance, *most);
        ck_assert_uint_eq(some.count, *most);
        for (size_t i = 0; i < *most; i++)
            if (some.items[i].node != all[i].node)
                ck_abort_msg("neighbour %zu of %zu", i, *most);
    }
}
END_TEST

/* As a one-way street: going left takes three times as long. The parts' metric is a lower bound on that. */
static double one_way_length(const void *data, const double *from, const double *to)
{
    (void)data;
    return hypot(to[0] - from[0], to[1] - from[1]) + 2 * fmax(from[0] - to[0], 0);
}

START_TEST(with_curves_each_tree_measures_the_way_that_it_will_be_driven)
{
    rb_problem problem = {.space = space_of(0)};
    problem.space.curves = &(rb_curves){.length = one_way_length};
    problem.space.asymmetric = true;
    rb_trial *trial = open_trial(&problem, rb_simd_widest());
    rb_tree *tree = _i ? rb_tree_new_reversed(trial) : rb_tree_new(trial);
    double state[2], query[2];
    for (rb_node n = 0; n < POINTS; n++) {
        rb_sample(trial, state);
        rb_tree_add(tree, RB_NO_NODE, state);
        if (n % 30 != 0)
            continue;
        rb_sample(trial, query);
        rb_neighbour best = {RB_NO_NODE, INFINITY};
        for (rb_node other = 0; other <= n; other++) {
            const double *point = rb_tree_state(tree, other);
            const double length =
                _i ? one_way_length(NULL, query, point) : one_way_length(NULL, point, query);
            best = length < best.distance ? (rb_neighbour){other, length} : best;
        }
        ck_assert_int_eq(rb_tree_nearest(tree, query), best.node);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("nearest");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, the_index_agrees_with_brute_force, 0, RB_COUNT_OF(cases));
    tcase_add_loop_test(all, moved_and_removed_points_survive_the_change_from_scan_to_tree, 0, 2);
    tcase_add_loop_test(all, the_farthest_possible_point_is_still_found, 0, 5);
    tcase_add_test(all, points_along_a_line_take_linear_memory);
    tcase_add_loop_test(all, any_number_of_neighbours_is_the_start_of_all_in_order, 0, RB_COUNT_OF(cases));
    tcase_add_loop_test(all, with_curves_each_tree_measures_the_way_that_it_will_be_driven, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
