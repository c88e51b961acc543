/* How the time of a nearest-neighbour query grows with the tree, in the plane and in SE(3). */
#include "search/tree.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

enum { SIZES = 4, QUERIES = 2000, MOST_NUMBERS = 7, ARENA_BYTES = 1 << 30 };

static const double tree_sizes[SIZES] = {1e3, 1e4, 1e5, 1e6};

/* The goal. Scanning every node would give an exponent of 1. */
static const double MOST_EXPONENT = 0.5;
static const double STEP = 0.5; /* of the tree, in a space that is 10 wide */

typedef struct grown_tree {
    rb_arena arena;
    rb_trial trial;
    rb_tree *tree;
} grown_tree;

/* As RRT grows in open space, so that the index meets nodes in the order that planners give them. */
static void grow(grown_tree *grown, const rb_problem *problem, size_t nodes)
{
    open_arena(&grown->arena, ARENA_BYTES);
    rb_trial *trial = &grown->trial;
    rb_trial_begin(trial, &(rb_trial_spec){.problem = problem, .simd = chosen_simd()}, &grown->arena);
    grown->tree = rb_tree_from_start(trial);
    while (rb_tree_size(grown->tree) < nodes) {
        double state[MOST_NUMBERS];
        rb_sample(trial, state);
        const rb_node near = rb_tree_nearest(grown->tree, state);
        rb_steer(trial, rb_tree_state(grown->tree, near), state, STEP, state);
        rb_tree_add(grown->tree, near, state);
    }
}

static double measure_queries(void *context, size_t round)
{
    (void)round;
    grown_tree *grown = context;
    const double began = rb_wall_clock();
    for (size_t i = 0; i < QUERIES; i++) {
        double state[MOST_NUMBERS];
        rb_sample(&grown->trial, state);
        rb_tree_nearest(grown->tree, state);
    }
    return (rb_wall_clock() - began) / QUERIES;
}

static void measure_space(rb_store *store, const char *name, const rb_part *parts, size_t part_count,
                          size_t rounds)
{
    static const double lower[] = {-5, -5, -5, -1, -1, -1, -1}, upper[] = {5, 5, 5, 1, 1, 1, 1},
                        start[] = {0, 0, 0, 0, 0, 0, 1};
    rb_problem problem = {.space = {.parts = parts, .part_count = part_count, .lower = lower, .upper = upper},
                          .start = start};
    for (size_t i = 0; i < part_count; i++)
        problem.space.size += parts[i].size;
    grown_tree *trees = RB_NEW(store, grown_tree, SIZES);
    speed_side sides[SIZES];
    for (size_t i = 0; i < SIZES; i++) {
        grow(&trees[i], &problem, (size_t)tree_sizes[i]);
        sides[i] = (speed_side){measure_queries, &trees[i]};
    }
    const samples *seconds = measure_sides(store, sides, SIZES, rounds);
    print_figure(name, exponent_figure(tree_sizes, seconds, SIZES), AT_MOST(MOST_EXPONENT));
    for (size_t i = 0; i < SIZES; i++) {
        print_note("%.0f nodes: %.2f us a query, %.1f MB", tree_sizes[i],
                   1e6 * median_figure(seconds[i]).value, (double)trees[i].arena.used / 1e6);
        rb_arena_close(&trees[i].arena);
    }
}

int main(void)
{
    rb_store store = {0};
    const size_t rounds = round_count(15);
    print_heading("Nearest neighbour against 1,000 to 1,000,000 nodes: exponent of the time", rounds);
    measure_space(&store, "the plane", (const rb_part[]){{RB_PART_VECTOR, 2, 1}}, 1, rounds);
    measure_space(&store, "SE(3)", (const rb_part[]){{RB_PART_VECTOR, 3, 1}, {RB_PART_ROTATION, 4, 1}}, 2,
                  rounds);
    rb_store_free(&store);
    return 0;
}
