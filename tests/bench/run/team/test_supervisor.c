#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "run/team/supervisor.h"
#include "support/suite.h"
#include "support/trials.h"

static rb_store store;
static rb_error error;
static schedule trials;
static struct {
    atomic_int opened, closed;
} * hooks; /* shared with the workers' process */
static int rows, rows_before_failure, workers_begun;
static size_t most_room;
static enum { OPEN_WORKS, OPEN_FAILS, OPEN_CRASHES } opening;

static struct rb_worker_state *open_state(const rb_problem *problem)
{
    (void)problem;
    if (opening == OPEN_CRASHES)
        abort();
    hooks->opened++;
    return opening == OPEN_FAILS ? NULL : (struct rb_worker_state *)hooks;
}

static void close_state(struct rb_worker_state *state)
{
    hooks->closed += state == (struct rb_worker_state *)hooks;
}

static bool begin(coordinator *c, const binding *bindings, size_t count, rb_error *why)
{
    (void)c, (void)bindings;
    workers_begun = (int)count;
    return rows == 0 || rb_fail(why, "a trial came before the beginning");
}

static size_t fetch(coordinator *c, task *tasks, size_t room)
{
    most_room = most_room ? most_room : room;
    size_t count = 0;
    while (count < room && schedule_take(&trials, &tasks[count]))
        count++;
    c->exhausted |= count < room;
    return count;
}

static bool deliver(coordinator *c, const message *m, rb_error *why)
{
    (void)c;
    if (memchr(m->text, '\n', m->size) != m->text + m->size - 1 || !schedule_mark_done(&trials, m->task))
        return rb_fail(why, "not one new row");
    return ++rows != rows_before_failure || rb_fail(why, "the disk is full");
}

static bool tick(coordinator *c, rb_error *why)
{
    (void)c, (void)why;
    return true;
}

/* Runs the small experiment on two workers, with hooks for worker state on its two problems. */
static bool supervise_small(const char *host, bool shared)
{
    hooks = mmap(NULL, sizeof *hooks, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    const experiment *e = experiment_load(&store, write_small_experiment(temp_folder()), NULL, &error);
    ck_assert_msg(e != NULL, "%s", error.message);
    rb_checker_ops hooked = *e->cells[0].problem->checker_ops;
    hooked.open = open_state;
    hooked.close = close_state;
    for (size_t i = 0; i < e->cell_count; i++)
        ((rb_problem *)e->cells[i].problem)->checker_ops = &hooked;

    machine m;
    ck_assert(machine_open(&m, &store, &error) && schedule_init(&trials, &store, e, (shard){1, 1}, &error));
    m.host = host;
    const run_plan plan = {.experiment = e,
                           .machine = &m,
                           .placement = placement_plan(&store, &m, (placement_request){.workers = 2})};
    const bool ran =
        supervise(&plan, &(coordinator){begin, fetch, deliver, tick, 20, .shared = shared}, &error);
    machine_close(&m);
    ck_assert_int_eq(waitpid(-1, NULL, WNOHANG), -1);
    return ran;
}

START_TEST(each_worker_opens_each_problem_once)
{
    ck_assert_msg(supervise_small("h", false), "%s", error.message);
    ck_assert(workers_begun == 2 && rows == 24);
    ck_assert(hooks->opened == 4 && hooks->closed == 4);
}
END_TEST

START_TEST(rows_larger_than_a_ring_arrive_whole)
{
    char *host = memset(RB_NEW(&store, char, 300001), 'h', 300000);
    ck_assert_msg(supervise_small(host, false), "%s", error.message);
    ck_assert_int_eq(rows, 24);
}
END_TEST

START_TEST(shared_trials_are_at_first_taken_one_for_each_worker)
{
    ck_assert_msg(supervise_small("h", true), "%s", error.message);
    ck_assert(most_room == 2 && rows == 24);
}
END_TEST

START_TEST(workers_that_cannot_be_set_up_end_the_run_before_it_begins)
{
    opening = _i ? OPEN_CRASHES : OPEN_FAILS;
    ck_assert(!supervise_small("h", false));
    assert_contains(error.message, _i ? "started 3 times in vain" : "cannot set up arm[links=4]");
    ck_assert_int_eq(workers_begun + rows, 0);
}
END_TEST

START_TEST(a_failing_coordinator_ends_the_run)
{
    rows_before_failure = 3;
    ck_assert(!supervise_small("h", false));
    ck_assert_str_eq(error.message, "the disk is full");
    ck_assert_int_eq(rows, 3);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("supervisor");
    TCase *tests = tcase_create("supervisor");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, each_worker_opens_each_problem_once);
    tcase_add_test(tests, rows_larger_than_a_ring_arrive_whole);
    tcase_add_test(tests, shared_trials_are_at_first_taken_one_for_each_worker);
    tcase_add_loop_test(tests, workers_that_cannot_be_set_up_end_the_run_before_it_begins, 0, 2);
    tcase_add_test(tests, a_failing_coordinator_ends_the_run);
    suite_add_tcase(suite, tests);
    return suite;
}
