/* duel --instructions, on plug-ins whose work is known to the instruction. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/command.h"
#include "support/plugins.h"
#include "support/suite.h"

/* Each turn of the loop is two instructions. `first` may change `turns`. */
static const char *looping(const char *folder, const char *file, const char *first)
{
    return build_plugin(
        folder, file,
        text_of("#pragma GCC optimize(\"O2\")\n#include <poll.h>\n#include <signal.h>\n#include "
                "<stdlib.h>\n#include <unistd.h>\n"
                "static rb_status solve(rb_trial *t, long turns) {\n"
                "    double path[] = {0.1, 0.1, 0.9, 0.9};\n"
                "    %s;\n"
                "    for (; turns != 0; turns--) __asm__ volatile(\"\" : \"+r\"(turns));\n"
                "    return rb_path_solves(t, path, 2) ? RB_SOLVED : RB_NO_PATH;\n}\n"
                "static rb_status a(rb_trial *t, const void *s) { return solve(t, 500000); }\n"
                "static rb_status b(rb_trial *t, const void *s) { return solve(t, 1000000); }\n"
                "static const rb_planner small = {.name = \"small\", .summary = \"s\", .solve = a};\n"
                "static const rb_planner large = {.name = \"large\", .summary = \"s\", .solve = b};\n"
                "RB_PLUGIN(&small, &large);",
                first));
}

static const char *experiment_in(const char *folder)
{
    return write_file(folder, "e.yaml",
                      "trials: 6\nplanners: [small, large, rrt]\nbudget: {seconds: 30}\nproblems:\n"
                      "  - {name: p, type: point, bounds: {min: 0, max: 1}, start: [0.1, 0.1], goal: 0.9}\n");
}

static command_result duel_of(const char *old, const char *new, const char *options)
{
    const char *folder = temp_folder();
    return run_rrtbench("duel %s %s %s --instructions --format csv %s", looping(folder, "old", old),
                        looping(folder, "new", new), experiment_in(folder), options);
}

typedef enum csv_field { FIELD_OLD, FIELD_NEW, FIELD_CHANGE } csv_field;

static double field_of(const char *csv, const char *planner, const char *verdict, csv_field field)
{
    const char *key = text_of("\np,%s,instructions,%s,", planner, verdict);
    assert_contains(csv, key);
    const char *at = strstr(csv, key) + strlen(key);
    for (csv_field i = 0; i < field; i++)
        at += strcspn(at, ",") + 1;
    return strtod(at, NULL);
}

/* ---- valgrind, which cannot run a sanitised program ---- */

#ifndef __SANITIZE_ADDRESS__
#define MORE_IN_LARGE "turns += turns / 1000000 * 20000"

START_TEST(two_percent_in_one_cell_is_caught_there_alone)
{
    const char *rounds = path_in(temp_folder(), "100%p");
    const command_result r = duel_of("", MORE_IN_LARGE, text_of("--counter valgrind -o %s", rounds));
    assert_status(r, 1);
    ck_assert_double_eq_tol(field_of(r.out, "large", "regression", FIELD_OLD), 2e6, 1e4);
    ck_assert_double_eq_tol(field_of(r.out, "large", "regression", FIELD_CHANGE), 0.02, 2e-4);
    ck_assert_double_eq_tol(field_of(r.out, "small", "unchanged", FIELD_NEW), 1e6, 1e4);
    ck_assert_double_eq_tol(field_of(r.out, "rrt", "unchanged", FIELD_CHANGE), 0, 1e-3);
    assert_lacks(r.out, "seconds");
    assert_contains(r.err, "counted by valgrind");
    ck_assert_int_eq(duel_of("", MORE_IN_LARGE, "--threshold 3 --trials 1").status, 0);
}
END_TEST

START_TEST(less_work_passes_and_a_wait_is_no_work)
{
    const command_result r = duel_of(MORE_IN_LARGE, "usleep(20000)", "--trials 2");
    assert_status(r, 0);
    ck_assert_double_lt(field_of(r.out, "large", "improved", FIELD_CHANGE), -0.019);
    ck_assert_double_eq_tol(field_of(r.out, "small", "unchanged", FIELD_CHANGE), 0, 1e-3);
}
END_TEST

/* Both builds make the same calls, but those of the second take long. */
START_TEST(a_trial_that_is_held_up_reads_the_clock_no_more_often)
{
    const char *loop = "turns = 1; for (int i = 0; i < 200; i++) poll(0, 0, %d), rb_trial_in_budget(t)";
    const command_result r =
        duel_of(text_of(loop, 0), text_of(loop, 1), "--trials 2 --planner small --counter valgrind");
    assert_status(r, 0);
    ck_assert_double_eq_tol(field_of(r.out, "small", "unchanged", FIELD_CHANGE), 0, 1e-3);
}
END_TEST

/* The second build writes no log, as release 0.1.0 does not. */
START_TEST(crashes_put_no_count_in_the_wrong_cell)
{
    static const char *const ends[] = {"*(volatile int *)0 = 1", "exit(4)", "_exit(4)",
                                       "rb_trial_alloc(t, 1 << 30, 64)"};
    const char *folder = temp_folder();
    const char *plugin =
        looping(folder, "both", text_of("if (rb_chance(t, 0.4) && turns == 500000) %s", ends[_i]));
    const char *old =
        write_file(folder, "old",
                   text_of("#!/bin/sh\nunset RRTBENCH_INSTRUCTION_LOG\nexec '%s' \"$@\"\n", rrtbench_path()));
    run_shell("chmod +x %s", old);
    const command_result r = run_rrtbench("duel '%s' %s %s --instructions --format csv --set plugins=%s",
                                          rrtbench_path(), old, experiment_in(folder), plugin);
    assert_status(r, 0);
    assert_contains(r.out, "p,small,success,unchanged,0.6");
    for (csv_field s = FIELD_OLD; s <= FIELD_NEW; s++) {
        /* A trial that runs out of memory returns, and its few instructions count. */
        ck_assert_double_eq_tol(field_of(r.out, "small", "unchanged", s), _i == 3 ? 4e6 / 6 : 1e6, 1e4);
        ck_assert_double_eq_tol(field_of(r.out, "large", "unchanged", s), 2e6, 1e4);
    }
}
END_TEST

START_TEST(another_search_gets_an_interval)
{
    const command_result r =
        duel_of("", "rb_trial_next_iteration(t); turns += rb_random_below(t, 9000) + turns / 2",
                "--trials 12 --planner small");
    assert_status(r, 1);
    ck_assert_double_eq_tol(field_of(r.out, "small", "regression", FIELD_CHANGE), 0.51, 0.015);
    ck_assert_double_lt(field_of(r.out, "small", "regression", FIELD_CHANGE + 1),
                        field_of(r.out, "small", "regression", FIELD_CHANGE));
}
END_TEST

START_TEST(what_valgrind_cannot_count_is_no_pass)
{
    const char *only_there = "if (getenv(\"LD_PRELOAD\")) raise(SIGILL)";
    command_result r = duel_of(only_there, only_there, "--trials 1 --counter valgrind");
    assert_status(r, 3);
    assert_contains(r.err, "lost under valgrind");

    const char *folder = temp_folder(), *stripped = path_in(folder, "stripped"),
               *file = experiment_in(folder);
    const char *options = "--instructions --counter valgrind --set 'planners=[rrt]'";
    run_shell("strip '%s' -o %s", rrtbench_path(), stripped);
    r = run_rrtbench("duel %s %s %s %s", stripped, stripped, file, options);
    assert_status(r, 3);
    assert_contains(r.err, "valgrind saw 0 of 6 trials");
    r = run_shell("PATH=/nowhere '%s' duel %s %s %s %s", rrtbench_path(), stripped, stripped, file, options);
    assert_status(r, 2);
    assert_contains(r.err, "valgrind: cannot run it");
}
END_TEST

START_TEST(an_interrupt_is_not_reported_as_a_failure_to_count)
{
    const char *folder = temp_folder(), *program = rrtbench_path();
    const char *stand_in = write_file(folder, "valgrind", "#!/bin/sh\nkill -INT $PPID\nexec sleep 60\n");
    const command_result r = run_shell("chmod +x %s; PATH=%s:$PATH '%s' duel '%s' '%s' %s --instructions "
                                       "--counter valgrind --set 'planners=[rrt]'",
                                       stand_in, folder, program, program, program, experiment_in(folder));
    assert_status(r, 130);
    assert_lacks(r.err, "rrtbench: ");
}
END_TEST
#endif

/* ---- The CPU's counter, played by a file of readings ---- */

static const char mock_counter[] =
    "#include <dlfcn.h>\n#include <fcntl.h>\n#include <linux/perf_event.h>\n#include <stdlib.h>\n"
    "#include <sys/syscall.h>\n"
    "long syscall(long n, long a, long b, long c, long d, long e, long f) {\n"
    "    const struct perf_event_attr *event = (void *)a;\n"
    "    if (n != SYS_perf_event_open)\n"
    "        return ((long (*)(long, ...))dlsym((void *)-1, \"syscall\"))(n, a, b, c, d, e, f);\n"
    "    if (event->type != PERF_TYPE_HARDWARE || event->config != PERF_COUNT_HW_INSTRUCTIONS) return -1;\n"
    "    return open(getenv(\"READINGS\"), O_RDONLY);\n}\n";

/* A build whose counter goes up by `step` between readings, and runs for `running` of each 10 ns. */
static const char *build_counting(const char *folder, const char *name, uint64_t step, uint64_t running)
{
    const char *readings = path_in(folder, text_of("%s.readings", name));
    FILE *file = fopen(readings, "wb");
    for (uint64_t i = 0; i < 100; i++)
        fwrite((uint64_t[]){i * step, i * 10, i * running}, sizeof(uint64_t), 3, file);
    fclose(file);
    const char *path = write_file(
        folder, name,
        text_of(
            "#!/bin/sh\nASAN_OPTIONS=verify_asan_link_order=0 READINGS=%s LD_PRELOAD=%s exec '%s' \"$@\"\n",
            readings, build_plugin(folder, "mock", mock_counter), rrtbench_path()));
    run_shell("chmod +x %s", path);
    return path;
}

START_TEST(the_cpus_counter_is_used_unless_it_missed_some)
{
    const char *folder = temp_folder(), *file = experiment_in(folder);
    const char *old = build_counting(folder, "old", 1000, 10);
    const char *options = "--instructions --format csv --set 'planners=[rrt]'";
    command_result r =
        run_rrtbench("duel %s %s %s %s", old, build_counting(folder, "new", 1020, 10), file, options);
    assert_status(r, 1);
    ck_assert_double_eq(field_of(r.out, "rrt", "regression", FIELD_NEW), 1020);
    assert_contains(r.err, "counted by the CPU");
    r = run_rrtbench("duel %s %s %s %s --counter hardware", old, build_counting(folder, "lent", 1000, 9),
                     file, options);
    assert_status(r, 3);
    assert_contains(r.err, "lent: the system gave it no counter");
}
END_TEST

START_TEST(trials_that_the_clock_ends_are_refused_unless_they_show_a_regression)
{
    const char *endless = "while (rb_trial_in_budget(t)) {} return rb_trial_stop_reason(t)";
    const char *options = "--set budget.seconds=0.2 --planner small";
    command_result r = duel_of(endless, endless, text_of("%s --trials 1", options));
    assert_status(r, 2);
    assert_contains(r.err, "the clock ended trial 0 of small on p");
    r = duel_of("", "if (rb_chance(t, 0.5)) abort(); while (rb_trial_in_budget(t)) {}", options);
    assert_status(r, 1);
    assert_contains(r.err, "no instructions were counted");
}
END_TEST

START_TEST(options_that_would_do_nothing_are_refused)
{
    static const char *const wrong[] = {"--instructions --rounds 8", "--instructions --wall-clock",
                                        "--counter valgrind", "--instructions --counter perf"};
    const command_result r = run_rrtbench("duel a b demo %s", wrong[_i]);
    assert_status(r, 2);
    assert_contains(r.err, _i < 2 ? "a duel on time" : "counter");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("instructions");
    TCase *tests = tcase_create("instructions");
    tcase_set_timeout(tests, 180);
#ifndef __SANITIZE_ADDRESS__
    tcase_add_test(tests, two_percent_in_one_cell_is_caught_there_alone);
    tcase_add_test(tests, less_work_passes_and_a_wait_is_no_work);
    tcase_add_test(tests, a_trial_that_is_held_up_reads_the_clock_no_more_often);
    tcase_add_loop_test(tests, crashes_put_no_count_in_the_wrong_cell, 0, 4);
    tcase_add_test(tests, another_search_gets_an_interval);
    tcase_add_test(tests, what_valgrind_cannot_count_is_no_pass);
    tcase_add_test(tests, an_interrupt_is_not_reported_as_a_failure_to_count);
#endif
    tcase_add_test(tests, the_cpus_counter_is_used_unless_it_missed_some);
    tcase_add_test(tests, trials_that_the_clock_ends_are_refused_unless_they_show_a_regression);
    tcase_add_loop_test(tests, options_that_would_do_nothing_are_refused, 0, 4);
    suite_add_tcase(suite, tests);
    return suite;
}
