#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "results/results.h"
#include "support/background.h"
#include "support/plugins.h"
#include "support/suite.h"
#include "support/trials.h"

/* `faulty` misbehaves in the share $SHARE of its trials, in the way that $FAULT names. `slow` takes long
 * enough to be running beside it. Each trial that goes wrong leaves a mark in $MARKS. */
static const char plugin[] =
    "#include <signal.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n"
    "static int dive(volatile char *above) { volatile char here[4096]; here[0] = *above; return dive(here) + "
    "here[1]; }\n"
    "static rb_status faulty(rb_trial *t, const void *s) {\n"
    "    const char *fault = getenv(\"FAULT\");\n"
    "    if (rb_random(t) >= atof(getenv(\"SHARE\"))) return RB_NO_PATH;\n"
    "    FILE *marks = fopen(getenv(\"MARKS\"), \"a\"); fprintf(marks, \"%d\\n\", getpid()); fclose(marks);\n"
    "    if (!strcmp(fault, \"segfault\")) *(volatile int *)8 = 1;\n"
    "    if (!strcmp(fault, \"overflow\")) dive(\"\");\n"
    "    if (!strcmp(fault, \"abort\")) abort();\n"
    "    if (!strcmp(fault, \"exit\")) exit(0);\n"
    "    if (!strcmp(fault, \"_exit\")) _exit(7);\n"
    "    if (!strcmp(fault, \"killed\")) kill(getpid(), SIGKILL);\n"
    "    if (!strcmp(fault, \"arena\")) for (;;) rb_trial_alloc(t, 1000, 1000);\n"
    "    if (!strcmp(fault, \"malloc\")) for (int i = 0; i < 200; i++) { char *volatile p = malloc(1 << 20); "
    "memset(p, 1, 1 << 20); }\n"
    "    if (!strcmp(fault, \"waits\")) { while (rb_trial_in_budget(t)) usleep(500); return "
    "rb_trial_stop_reason(t); }\n"
    "    for (;;) usleep(1000);\n"
    "}\n"
    "static rb_status slow(rb_trial *t, const void *s) { usleep(4000); return RB_NO_PATH; }\n"
    "static const rb_planner a = {.name = \"faulty\", .summary = \"\", .solve = faulty};\n"
    "static const rb_planner b = {.name = \"slow\", .summary = \"\", .solve = slow};\n"
    "RB_PLUGIN(&a, &b);\n";

static rb_store store;
static const char *file, *out, *marks;

static void build(void)
{
    const char *home = temp_folder();
    write_small_experiment(home);
    build_plugin(home, "faulty", plugin);
    file = write_file(home, "faults.yaml",
                      "name: faults\ntrials: 12\nseed: 1\nbudget: {seconds: 100, memory_mb: 8}\n"
                      "plugins: [faulty.so]\nproblems: [{file: scene.yaml, links: 4}]\n"
                      "planners: [slow, faulty, rrt-connect]\n");
}

static void choose_fault(const char *fault, const char *share)
{
    out = path_in(temp_folder(), "out");
    marks = text_of("%s.marks", out);
    setenv("FAULT", fault, 1);
    setenv("SHARE", share, 1);
    setenv("MARKS", marks, 1);
}

static const char *run_with(const char *options)
{
    const command_result r = run_rrtbench("run %s -o %s -j 3 --figures none %s", file, out, options);
    assert_status(r, 0);
    return r.err;
}

static const result_cell *cell_of(const char *planner)
{
    rb_error error;
    const results *r = results_read(&store, out, &error);
    ck_assert_msg(r && r->record->finished, "%s", error.message);
    return results_find_cell(r, "arm", planner);
}

/* The trials in which the planner's first random number is below the share get this status, and no others. */
static size_t assert_only_faulty_trials_are_blamed(rb_status status, size_t trials)
{
    const result_cell *faulty = cell_of("faulty"), *slow = cell_of("slow"),
                      *built_in = cell_of("rrt-connect");
    ck_assert(faulty->count == trials && slow->count == trials && built_in->count == trials);
    size_t blamed = 0;
    for (size_t i = 0; i < trials; i++) {
        rb_rng rng = rb_rng_seeded(faulty->seed[i]);
        const bool misbehaves = rb_rng_unit(&rng) < strtod(getenv("SHARE"), NULL);
        blamed += misbehaves;
        ck_assert_int_eq(faulty->status[i], misbehaves ? status : RB_NO_PATH);
        ck_assert(slow->status[i] == RB_NO_PATH && built_in->status[i] == RB_SOLVED);
    }
    ck_assert(blamed > 0 && blamed < trials);
    return blamed;
}

static const struct {
    const char *fault, *told;
    bool names_itself;
} crashes[] = {
    {"segfault", "signal 11", true},
    {"overflow", "signal 11", true},
    {"abort", "signal 6", true},
    {"exit", "it called exit(0)", true},
    {"_exit", "run alone, its process ended with status 7", false},
    {"killed", "run alone, its process was killed by signal 9", false},
};

START_TEST(a_crash_costs_its_own_trial_and_no_other)
{
    choose_fault(crashes[_i].fault, "0.4");
    const char *told = run_with("");
    const size_t blamed = assert_only_faulty_trials_are_blamed(RB_CRASHED, 12);
    ck_assert_uint_eq(count_of(told, "faulty on arm crashed in trial"), 1);
    assert_contains(told, crashes[_i].told);
    ck_assert_uint_ge(count_of(read_file(marks), "\n"), blamed);
    ck_assert(crashes[_i].names_itself == !strstr(told, "each alone"));
}
END_TEST

START_TEST(a_planner_that_ignores_its_budget_is_killed)
{
    choose_fault("hang", "0.4");
    const char *told = run_with("--trials 4 --set budget.seconds=0.1");
    assert_only_faulty_trials_are_blamed(RB_TIMEOUT, 4);
    assert_contains(told, "faulty on arm hung in trial");
}
END_TEST

START_TEST(memory_past_the_budget_ends_the_trial)
{
    choose_fault("arena", "0.4");
    run_with("");
    assert_only_faulty_trials_are_blamed(RB_OUT_OF_MEMORY, 12);
#ifndef __SANITIZE_ADDRESS__
    choose_fault("malloc", "0.4");
    const char *told = run_with("--trials 4");
    assert_contains(told, "faulty on arm ran out of memory");
    assert_only_faulty_trials_are_blamed(RB_OUT_OF_MEMORY, 4);
#endif
}
END_TEST

START_TEST(a_cell_that_always_crashes_is_given_up_for_good)
{
    choose_fault("segfault", "1");
    const char *told = run_with("--trials 40");
    assert_contains(told, "faulty on arm is given up");
    const size_t crashed = cell_of("faulty")->count;
    ck_assert(crashed >= 10 && crashed < 20);
    ck_assert_uint_eq(cell_of("slow")->count, 40);
    told = run_with("--trials 40");
    assert_contains(told, "Nothing to run");
    told = run_with("--trials 41");
    assert_contains(told, "faulty on arm is given up");
    ck_assert(cell_of("faulty")->count == crashed && cell_of("slow")->count == 41);
}
END_TEST

/* Returns once a planner has begun to misbehave, with the process that it runs in. */
static pid_t start_and_find_workers(const char *options, pid_t *workers)
{
    const pid_t run =
        start_shell("%s run %s -o %s --no-report %s 2>%s.log", rrtbench_path(), file, out, options, out);
    await_lines(run, marks, 1);
    *workers = (pid_t)strtol(read_file(marks), NULL, 10);
    return run;
}

START_TEST(no_worker_outlives_its_supervisor)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGKILL};
    choose_fault("hang", "1");
    pid_t workers;
    const pid_t run = start_and_find_workers("-j 1", &workers);
    ck_assert_int_ne(workers, run);
    ck_assert_int_eq(stop_shell(run, signals[_i]), signals[_i] == SIGKILL ? 128 + SIGKILL : 130);
    await_end(workers);
    if (signals[_i] == SIGKILL)
        return;
    const char *rows = rows_without_times(out);
    assert_contains(rows, "|slow|");
    assert_lacks(rows, "|faulty|");
}
END_TEST

START_TEST(a_suspended_trial_is_run_again)
{
    choose_fault("waits", "1");
    pid_t workers;
    const pid_t run =
        start_and_find_workers("-j 1 --trials 1 --planner faulty --set budget.seconds=0.4", &workers);
    kill(workers, SIGSTOP);
    usleep(100000);
    kill(workers, SIGCONT);
    ck_assert_int_eq(stop_shell(run, 0), 0);
    ck_assert_uint_eq(count_of(read_file(marks), "\n"), 2);
    ck_assert_uint_eq(cell_of("faulty")->count, 1);
}
END_TEST

START_TEST(an_editors_save_during_a_run_loses_no_row)
{
    choose_fault("waits", "1");
    pid_t workers;
    const pid_t run = start_and_find_workers("-j 1 --trials 3 --set budget.seconds=0.3", &workers);
    assert_status(run_shell("sed -i 's/$/,edited/' '%s/trials.csv'", out), 0);
    ck_assert_int_eq(stop_shell(run, 0), 0);
    ck_assert(cell_of("faulty")->count == 3 && cell_of("slow")->count == 3);
    assert_contains(read_file(path_in(out, "run.yaml")), "another program changed");
    assert_contains(read_file(path_in(out, "trials.csv.edited-1")), ",edited");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("faults");
    TCase *tests = tcase_create("faults");
    tcase_set_timeout(tests, 60);
    tcase_add_unchecked_fixture(tests, build, NULL);
    tcase_add_loop_test(tests, a_crash_costs_its_own_trial_and_no_other, 0, RB_COUNT_OF(crashes));
    tcase_add_test(tests, a_planner_that_ignores_its_budget_is_killed);
    tcase_add_test(tests, memory_past_the_budget_ends_the_trial);
    tcase_add_test(tests, a_cell_that_always_crashes_is_given_up_for_good);
    tcase_add_loop_test(tests, no_worker_outlives_its_supervisor, 0, 3);
    tcase_add_test(tests, a_suspended_trial_is_run_again);
    tcase_add_test(tests, an_editors_save_during_a_run_loses_no_row);
    suite_add_tcase(suite, tests);
    return suite;
}
