#include "run/workers.h"
#include "support/suite.h"
#include "support/trials.h"

static rb_store store;
static rb_error error;
static atomic_int opened, closed, taken, workers_begun;
static int rows_before_failure;
static bool open_fails;

static struct rb_worker_state *open_state(const rb_problem *problem)
{
    (void)problem;
    if (open_fails)
        return NULL;
    opened++;
    return (struct rb_worker_state *)&opened;
}

static void close_state(struct rb_worker_state *state)
{
    closed += state == (struct rb_worker_state *)&opened;
}

static bool begin(trial_sink *sink, const binding *bindings, size_t count, rb_error *why)
{
    (void)sink, (void)bindings;
    workers_begun = (int)count;
    return taken == 0 || rb_fail(why, "a trial came before the beginning");
}

static bool take(trial_sink *sink, const finished_trial *t, const char *row, size_t size, const char *cause,
                 rb_error *why)
{
    (void)sink, (void)t, (void)cause;
    if (strlen(row) < size || memchr(row, '\n', size) != row + size - 1)
        return rb_fail(why, "not one row");
    return ++taken != rows_before_failure || rb_fail(why, "the sink is full");
}

/* Runs the small experiment on two workers, with hooks for worker state on its two problems. */
static bool run_team(void)
{
    const experiment_overrides overrides = {0};
    const experiment *e = experiment_load(&store, write_small_experiment(temp_folder()), &overrides, &error);
    ck_assert_msg(e != NULL, "%s", error.message);
    rb_planning_ops hooked = *e->cells[0].problem->planning;
    hooked.open = open_state;
    hooked.close = close_state;
    for (size_t i = 0; i < e->cell_count; i++)
        ((rb_problem *)e->cells[i].problem)->planning = &hooked;

    machine m;
    schedule s;
    ck_assert(machine_open(&m, &store, &error) && schedule_init(&s, &store, e, (shard){1, 1}, &error));
    const run_plan plan = {.experiment = e,
                           .machine = &m,
                           .placement = placement_plan(&store, &m, (placement_request){PIN_CORES, 2})};
    atomic_bool stop = false;
    const bool ran = workers_run(&plan, &s, &(trial_sink){begin, take}, &stop, &error);
    machine_close(&m);
    return ran;
}

START_TEST(each_worker_opens_each_problem_once)
{
    ck_assert_msg(run_team(), "%s", error.message);
    ck_assert_int_eq(workers_begun, 2);
    ck_assert_int_eq(taken, 24);
    ck_assert_int_eq(opened, 4);
    ck_assert_int_eq(closed, 4);
}
END_TEST

START_TEST(a_problem_that_cannot_open_stops_the_team_before_it_begins)
{
    open_fails = true;
    ck_assert(!run_team());
    assert_contains(error.message, "cannot set up arm[links=4]");
    ck_assert_int_eq(workers_begun + taken, 0);
}
END_TEST

START_TEST(a_failing_sink_fails_the_team_and_all_is_closed)
{
    rows_before_failure = 3;
    ck_assert(!run_team());
    ck_assert_str_eq(error.message, "the sink is full");
    ck_assert_int_eq(closed, 4);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("workers");
    TCase *tests = tcase_create("workers");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, each_worker_opens_each_problem_once);
    tcase_add_test(tests, a_problem_that_cannot_open_stops_the_team_before_it_begins);
    tcase_add_test(tests, a_failing_sink_fails_the_team_and_all_is_closed);
    suite_add_tcase(suite, tests);
    return suite;
}
