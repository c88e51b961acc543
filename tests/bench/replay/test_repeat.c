/* Trials that the clock ends at awkward moments must still repeat. */
#include <stdlib.h>

#include "problems/point/point.h"
#include "replay/repeat.h"
#include "support/suite.h"

#define SECONDS 0.05

typedef enum stall { NEVER, BETWEEN_ITERATIONS, WITHIN_AN_ITERATION, BEFORE_HANDING_IN } stall;

static void stall_if(rb_trial *trial, bool now)
{
    while (now && rb_trial_seconds(trial) <= SECONDS)
        continue;
}

/* Adds 50 nodes in each of 40 iterations, then goes straight to the goal. */
static rb_status solve(rb_trial *trial, const void *settings)
{
    const stall where = *(const stall *)settings;
    rb_tree *tree = rb_tree_new(trial);
    double state[2];
    rb_tree_add(tree, RB_NO_NODE, rb_start(trial));
    for (int iteration = 1; rb_trial_next_iteration(trial); iteration++) {
        for (int i = 0; i < 50 && (where == BETWEEN_ITERATIONS || rb_trial_in_budget(trial)); i++) {
            rb_sample(trial, state);
            rb_tree_add(tree, 0, state);
            stall_if(trial, where == WITHIN_AN_ITERATION && iteration == 3);
        }
        stall_if(trial, iteration == (where == BETWEEN_ITERATIONS ? 3 : 40) && where != NEVER);
        if (iteration == 40 && rb_tree_solves(tree, rb_tree_add(tree, 0, (double[]){1, 1})))
            return RB_SOLVED;
    }
    return rb_trial_stop_reason(trial);
}

/* Records a trial that stalls, and repeats it without the stall, as a faster machine would. */
static bool repeats(stall where, uint64_t repeat_seed, rb_status *recorded, char **said)
{
    static const double zeros[] = {0, 0}, ones[] = {1, 1};
    static const rb_planner planner = {.name = "stalling", .solve = solve};
    rb_store store = {0};
    rb_error error;
    const rb_point_settings square = {2, zeros, ones, zeros, ones, .obstacles = {.dimensions = 2}};
    const cell c = {.budget = {.seconds = where == NEVER ? 100 : SECONDS, .memory_bytes = 1 << 24}};
    rb_trial_spec spec = {.problem = rb_point_create(&store, &square),
                          .planner = &planner,
                          .settings = &where,
                          .budget = c.budget,
                          .seed = 1};
    rb_arena arena;
    rb_outcome first;
    ck_assert(rb_arena_open(&arena, c.budget.memory_bytes, &error));
    rb_run_trial(&spec, &arena, &first);
    rb_arena_close(&arena);
    *recorded = first.status;

    repeated_trial t = {
        .cell = &c,
        .recorded = {true, first.status, first.seconds, first.iterations, first.nodes, first.digest}};
    where = NEVER;
    spec.seed = repeat_seed;
    ck_assert(repeat_run(&t, &store, spec, &error));
    size_t size = 0;
    FILE *out = open_memstream(said, &size);
    const bool same = repeat_judge(&t, out);
    fclose(out);
    repeat_close(&t);
    rb_store_free(&store);
    return same;
}

START_TEST(matches_wherever_the_clock_struck)
{
    rb_status recorded;
    char *said = NULL;
    const bool same = repeats((stall)_i, 1, &recorded, &said);
    ck_assert_msg(same, "%s", said);
    ck_assert_int_eq(recorded, _i == NEVER ? RB_SOLVED : RB_TIMEOUT);
    assert_contains(said, "the digest matches");
    free(said);
}
END_TEST

START_TEST(another_seed_never_matches)
{
    rb_status recorded;
    char *said = NULL;
    ck_assert(!repeats((stall)_i, 2, &recorded, &said));
    assert_contains(said, "MISMATCH");
    free(said);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("repeat");
    TCase *tests = tcase_create("clock");
    tcase_add_loop_test(tests, matches_wherever_the_clock_struck, NEVER, BEFORE_HANDING_IN + 1);
    tcase_add_loop_test(tests, another_seed_never_matches, NEVER, BEFORE_HANDING_IN + 1);
    suite_add_tcase(suite, tests);
    return suite;
}
