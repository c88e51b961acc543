#include "run/schedule.h"
#include "support/suite.h"

enum { CELLS = 5, TRIALS = 60 };

static rb_store store;
static rb_error error;

/* Three planners on one problem, and two on another. */
static void start(schedule *s, uint64_t trials, shard part)
{
    static const cell cells[CELLS] = {{.problem_label.text = "p"},
                                      {.problem_label.text = "p"},
                                      {.problem_label.text = "p"},
                                      {.problem_label.text = "q"},
                                      {.problem_label.text = "q"}};
    const experiment e = {.cells = cells, .cell_count = CELLS, .trials = trials};
    ck_assert(schedule_init(s, &store, &e, part, &error));
}

START_TEST(planners_interleave_and_take_turns_to_go_first)
{
    static const size_t order[] = {0, 1, 2, 3, 4, 1, 2, 0, 4, 3, 2, 0, 1, 3, 4};
    schedule s;
    start(&s, 3, (shard){1, 1});
    task t;
    for (size_t i = 0; i < RB_COUNT_OF(order); i++) {
        ck_assert(schedule_take(&s, &t));
        ck_assert_uint_eq(t.cell, order[i]);
        ck_assert_uint_eq(t.trial, i / CELLS);
    }
    ck_assert(!schedule_take(&s, &t));
}
END_TEST

START_TEST(shards_hold_each_trial_once_and_keep_a_seeds_planners_together)
{
    for (uint64_t count = 1; count <= 7; count++) {
        uint64_t owner[TRIALS][CELLS] = {0};
        for (uint64_t index = 1; index <= count; index++) {
            schedule s;
            start(&s, TRIALS, (shard){index, count});
            uint64_t taken = 0;
            uint64_t problems = 0;
            for (task t; schedule_take(&s, &t); taken++) {
                ck_assert_uint_eq(owner[t.trial][t.cell], 0);
                owner[t.trial][t.cell] = index;
                problems += t.cell == 0 || t.cell == 3;
            }
            ck_assert_uint_eq(taken, s.total);
            ck_assert_uint_le(problems - 2 * (uint64_t)TRIALS / count, 1);
        }
        for (size_t i = 0; i < TRIALS; i++)
            ck_assert(owner[i][0] && owner[i][0] == owner[i][1] && owner[i][1] == owner[i][2] &&
                      owner[i][3] && owner[i][3] == owner[i][4]);
    }
}
END_TEST

START_TEST(a_shard_keeps_its_trials_when_the_run_grows)
{
    schedule small;
    schedule large;
    start(&small, 7, (shard){2, 3});
    start(&large, TRIALS, (shard){2, 3});
    ck_assert_uint_gt(small.total, 0);
    for (task t; schedule_take(&small, &t);)
        ck_assert(schedule_owns(&large, t));
}
END_TEST

START_TEST(exactly_the_trials_that_are_left_are_handed_out)
{
    schedule s;
    start(&s, TRIALS, (shard){1, 1});
    int runs[TRIALS][CELLS] = {0};
    for (uint64_t trial = 0; trial < TRIALS; trial += 3) {
        ck_assert(schedule_mark_done(&s, (task){trial % CELLS, trial}));
        ck_assert(!schedule_mark_done(&s, (task){trial % CELLS, trial}));
        runs[trial][trial % CELLS]++;
    }
    ck_assert_uint_eq(s.done, TRIALS / 3);
    for (task t; schedule_take(&s, &t);)
        runs[t.trial][t.cell]++;
    for (size_t trial = 0; trial < TRIALS; trial++)
        for (size_t c = 0; c < CELLS; c++)
            ck_assert_int_eq(runs[trial][c], 1);
}
END_TEST

START_TEST(bad_shards_and_vast_runs_are_refused)
{
    static const char *const bad[] = {"0/2", "3/2", "1", "1/0", "/2", "1/2/3", "-1/2", "1/ 2", "a/b"};
    shard part;
    for (size_t i = 0; i < RB_COUNT_OF(bad); i++)
        ck_assert_msg(!shard_parse(bad[i], &part, &error), "%s", bad[i]);
    ck_assert(shard_parse("2/10", &part, &error) && part.index == 2 && part.count == 10);
    schedule s;
    ck_assert(
        !schedule_init(&s, &store, &(experiment){.cell_count = 2, .trials = MOST_TRIALS}, part, &error));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("schedule");
    TCase *tests = tcase_create("schedule");
    tcase_add_test(tests, planners_interleave_and_take_turns_to_go_first);
    tcase_add_test(tests, shards_hold_each_trial_once_and_keep_a_seeds_planners_together);
    tcase_add_test(tests, a_shard_keeps_its_trials_when_the_run_grows);
    tcase_add_test(tests, exactly_the_trials_that_are_left_are_handed_out);
    tcase_add_test(tests, bad_shards_and_vast_runs_are_refused);
    suite_add_tcase(suite, tests);
    return suite;
}
