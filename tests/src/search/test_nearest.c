/* The index against brute force, in every kind of space and at every vector level. */
#include "base/maths.h"
#include "search/linear_scan.h"
#include "search/nearest.h"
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

static void compare(rb_nearest *index, const rb_space *space, const rb_array *pool, const bool *gone,
                    const double *query)
{
    static double distances[POINTS];
    for (size_t i = 0; i < pool->count; i++)
        distances[i] = gone[i] ? INFINITY : rb_space_distance(space, rb_array_at(pool, i), query);
    rb_neighbour found[SEVERAL];
    const size_t count = rb_nearest_several(index, query, INFINITY, SEVERAL, found);
    ck_assert(count == SEVERAL || pool->count < 2 * SEVERAL);
    ck_assert_int_eq(rb_nearest_one(index, query), found[0].node);
    for (size_t rank = 0; rank < count; rank++) {
        size_t best = 0;
        for (size_t i = 1; i < pool->count; i++)
            best = distances[i] < distances[best] ? i : best;
        ck_assert(found[rank].node == (rb_node)best && found[rank].distance == distances[best]);
        distances[best] = INFINITY;
    }
    const double radius = found[count / 2].distance;
    const size_t within = rb_nearest_several(index, query, radius, SEVERAL, found);
    ck_assert(within > count / 2 && found[within - 1].distance == radius);
}

START_TEST(the_index_agrees_with_brute_force)
{
    const rb_problem problem = {.space = space_of(_i)};
    const rb_space *space = &problem.space;
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++) {
        rb_trial *trial = open_trial(&problem, level);
        rb_array pool = rb_array_start(trial, space->size * sizeof(double));
        rb_nearest *index = rb_nearest_new(trial, space, &pool);
        bool gone[POINTS] = {false};
        double query[MOST_NUMBERS] = {0};
        ck_assert_int_eq(rb_nearest_one(index, query), RB_NO_NODE);
        for (rb_node n = 0; n < POINTS; n++) {
            draw(_i, space, &trial->rng, rb_array_append(&pool));
            rb_nearest_add(index, n);
            if (n % 5 == 4) {
                gone[n / 2] = true;
                rb_nearest_remove(index, n / 2);
            }
            draw(_i, space, &trial->rng, query);
            if (n < 40 || n % 40 == 0)
                compare(index, space, &pool, gone, query);
        }
    }
}
END_TEST

/* Moves a point, takes it out, or puts it back. */
static void disturb(int which, rb_trial *trial, rb_nearest *index, const rb_array *pool, bool *gone)
{
    const rb_node node = (rb_node)rb_random_below(trial, pool->count);
    if (!gone[node])
        rb_nearest_remove(index, node);
    draw(which, trial->space, &trial->rng, rb_array_at(pool, node));
    gone[node] = node >= SEVERAL && rb_chance(trial, 0.4);
    if (!gone[node])
        rb_nearest_add(index, node);
}

START_TEST(moved_and_removed_points_survive_the_change_from_scan_to_tree)
{
    const rb_problem problem = {.space = space_of(_i)};
    const rb_space *space = &problem.space;
    const size_t limit = rb_linear_scan_limit(space);
    ck_assert(limit > 0 && 2 * limit <= POINTS);
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++) {
        rb_trial *trial = open_trial(&problem, level);
        rb_array pool = rb_array_start(trial, space->size * sizeof(double));
        rb_nearest *index = rb_nearest_new(trial, space, &pool);
        bool gone[POINTS] = {false};
        double query[MOST_NUMBERS];
        for (size_t n = 0; n < 2 * limit; n++) {
            draw(_i, space, &trial->rng, rb_array_append(&pool));
            rb_nearest_add(index, (rb_node)n);
            disturb(_i, trial, index, &pool, gone);
            draw(_i, space, &trial->rng, query);
            if (n % 40 == 0 || (n + 10 > limit && n < limit + 10))
                compare(index, space, &pool, gone, query);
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
    const rb_problem problem = {.space = {size, &part, 1, RB_METRIC_SUM, repeated(-RB_PI, size),
                                          repeated(RB_PI, size),
                                          memset(RB_NEW(planning_store(), bool, size), true, size)}};
    for (rb_simd level = RB_SIMD_BASELINE; level <= rb_simd_widest(); level++) {
        rb_trial *trial = open_trial(&problem, level);
        rb_array pool = rb_array_start(trial, size * sizeof(double));
        rb_nearest *index = rb_nearest_new(trial, &problem.space, &pool);
        for (rb_node n = 0; n < 3; n++) {
            memcpy(rb_array_append(&pool), repeated(RB_PI, size), pool.item_size);
            rb_nearest_add(index, n);
        }
        for (rb_node n = 0; n < 3; n++) {
            ck_assert_int_eq(rb_nearest_one(index, repeated(0, size)), n);
            rb_nearest_remove(index, n);
        }
        ck_assert_int_eq(rb_nearest_one(index, repeated(0, size)), RB_NO_NODE);
    }
}
END_TEST

/* A planner's straight run is the worst order for a k-d tree. */
START_TEST(points_along_a_line_take_linear_memory)
{
    const rb_problem problem = {.space = space_of(0)};
    rb_trial *trial = open_trial(&problem, rb_simd_widest());
    rb_array pool = rb_array_start(trial, 2 * sizeof(double));
    rb_nearest *index = rb_nearest_new(trial, &problem.space, &pool);
    for (rb_node n = 0; n < 20000; n++) {
        memcpy(rb_array_append(&pool), NUMBERS(n * 1e-4, 1), pool.item_size);
        rb_nearest_add(index, n);
    }
    ck_assert_int_eq(rb_nearest_one(index, NUMBERS(1.23452, 0)), 12345);
    ck_assert_uint_lt(trial->arena->used, 20000 * 80);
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
    suite_add_tcase(suite, all);
    return suite;
}
