/* A plug-in's slip is told to its author, and changes nobody else's results. */
#include <locale.h>
#include <stdlib.h>

#include "base/store.h"
#include "support/comma_locale.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

/* `slip` runs the code under test and gives up. `witness` records how it finds the process.
 */
static const char plugin_text[] =
    "#define _GNU_SOURCE\n"
    "#include <fenv.h>\n#include <locale.h>\n#include <rrtbench.h>\n#include <sched.h>\n#include <signal.h>\n"
    "#include <stdio.h>\n#include <string.h>\n#include <sys/stat.h>\n#include <unistd.h>\n"
    "static void on_load(void) __attribute__((constructor));\n"
    "static void on_load(void) { %s; }\n"
    "static rb_status slip(rb_trial *t, const void *settings) { %s; return RB_NO_PATH; }\n"
    "static rb_status witness(rb_trial *t, const void *settings) {\n"
    "    sigset_t blocked; pthread_sigmask(SIG_BLOCK, NULL, &blocked);\n"
    "    cpu_set_t cpus; sched_getaffinity(0, sizeof cpus, &cpus);\n"
    "    rb_count(t, 0, CPU_COUNT(&cpus) + 0.5);\n"
    "    rb_count(t, 1, access(\"slips.yaml\", F_OK) + 2 * sigismember(&blocked, SIGSEGV) + 4 * "
    "umask(022));\n"
    "    return RB_NO_PATH;\n"
    "}\n"
    "static const rb_param params[] = {{\"gain\", RB_PARAM_REAL, 0, \"1\", 0, 9, \"\"}, {0}};\n"
    "static const rb_counter counters[] = {{\"cpus\", \"\"}, {\"surroundings\", \"\"}, {0}};\n"
    "static const rb_planner a = {.name = \"slip\", .summary = \"\", .solve = slip, .params = params,\n"
    "                             .settings_size = sizeof(double), .counters = counters};\n"
    "static const rb_planner b = {.name = \"witness\", .summary = \"\", .solve = witness, .counters = "
    "counters};\n"
    "RB_PLUGIN(&a, &b);\n";

static const char experiment_text[] =
    "plugins: [slip.so]\ntrials: 4\nbudget: {iterations: 3000, memory_mb: 8}\n"
    "problems:\n"
    "  - {name: \"it's walled\", type: point, bounds: {min: 0, max: 1}, start: [0.1, 0.1], goal: [0.9, "
    "0.1],\n"
    "     obstacles: [{box: {min: [0.45, -1], max: [0.55, 0.7]}}]}\n"
    "planners: [slip, rrt, witness]\n";

static const char *folder_with(const char *on_load, const char *in_trial, const char *flags)
{
    const char *folder = temp_folder();
    write_file(folder, "slips.yaml", experiment_text);
    const char *source = write_file(folder, "slip.c", text_of(plugin_text, on_load, in_trial));
    assert_status(
        run_shell("cc -g -w -shared -fPIC %s -Isrc '%s' -o '%s/slip.so' -lm", flags, source, folder), 0);
    return folder;
}

static command_result run_in(const char *folder, const char *command)
{
    return run_shell("cd '%s' && umask 022 && PATH=$(dirname '%s'):$PATH && %s", folder, rrtbench_path(),
                     command);
}

static const char *warnings_of_run(const char *folder)
{
    const command_result run =
        run_in(folder, "rrtbench run slips.yaml -o out -j 1 --pin none --no-report --save-paths");
    assert_status(run, 0);
    return run.err;
}

/* The rows and the saved paths of every planner but `slip`. */
static const char *others_results(const char *folder)
{
    const command_result paths = run_in(folder, "cd out/paths/*/rrt && stat -c '%n %a' * && cat *");
    assert_status(paths, 0);
    const char *rows = rows_without_times(path_in(folder, "out"));
    ck_assert_uint_eq(count_of(rows, "|solved|"), 4);
    return text_of("%s%s", strstr(rows, "|rrt|"), paths.out);
}

static const char *undisturbed;

static void run_undisturbed(void)
{
    const char *folder = folder_with("", "", "");
    assert_lacks(warnings_of_run(folder), "warning");
    undisturbed = others_results(folder);
}

static const struct {
    const char *code, *told;
} crashes[] = {
    {"((double *)rb_start(t))[0] = 0.8", "it wrote to the problem"},
    {"((double *)rb_start(t))[-9] = 0", "it wrote to the problem"},
    {"rb_sample(t, (double *)rb_start(t))", "it wrote to the problem"},
    {"*(double *)settings += 1", "or to its settings"},
    {"rb_count(t, 2, 1)", "the counter at index 2, but its `counters` table declares 2"},
    {"rb_count(t, 24, 1)", "the counter at index 24,"},
    {"rb_part_end(t, 7, rb_part_begin(t))", "the counter at index 7,"},
};

START_TEST(a_forbidden_write_is_the_planners_own_crash)
{
    const char *folder = folder_with("", crashes[_i].code, "");
    assert_contains(warnings_of_run(folder), crashes[_i].told);
    ck_assert_uint_eq(count_of(rows_without_times(path_in(folder, "out")), "|crashed|"), 4);
    ck_assert_str_eq(others_results(folder), undisturbed);
}

static const char *const meddlings[] = {
    "fesetround(FE_UPWARD)",
    "feenableexcept(FE_INEXACT)",
    "chdir(\"/\")",
    "umask(0777)",
    "setlocale(LC_NUMERIC, \"comma\")",
    "uselocale(newlocale(LC_NUMERIC_MASK, \"comma\", NULL))",
    "sigset_t all; sigfillset(&all); pthread_sigmask(SIG_BLOCK, &all, NULL)",
    "cpu_set_t one; CPU_ZERO(&one); CPU_SET(sched_getcpu(), &one); sched_setaffinity(0, sizeof one, &one)",
};

START_TEST(a_change_to_the_process_ends_with_its_trial_or_with_loading)
{
    const char *code = meddlings[_i / 2];
    if (strstr(code, "comma")) {
        use_comma_locale();
        setlocale(LC_NUMERIC, "C");
        setenv("LSAN_OPTIONS", "detect_leaks=0", 1); /* the plug-in never frees its locale */
    }
    const char *folder = _i % 2 ? folder_with(code, "", "") : folder_with("", code, "");
    warnings_of_run(folder);
    ck_assert_str_eq(others_results(folder), undisturbed);
}

START_TEST(a_replay_draws_where_it_was_told_to)
{
    const char *folder = folder_with("", "chdir(\"out\")", "");
    warnings_of_run(folder);
    assert_status(run_in(folder, "rrtbench replay out --planner slip --no-animation -o drawn"), 0);
    ck_assert(file_exists(path_in(folder, "drawn")) && !file_exists(path_in(folder, "out/drawn")));
}

static const char *command_in(const char *warnings)
{
    const char *start = strstr(warnings, "rrtbench replay ");
    ck_assert_msg(start, "%s", warnings);
    return text_of("%.*s", (int)strcspn(start, "\n"), start);
}

START_TEST(the_command_in_a_warning_repeats_the_crash)
{
    const char *folder = folder_with("", "if (rb_chance(t, 0.5)) *(double *)rb_start(t) = 0", "");
    const char *command = command_in(warnings_of_run(folder));
    ck_assert_uint_lt(count_of(rows_without_times(path_in(folder, "out")), "|crashed|"), 4);
    const command_result replay =
        run_in(folder, text_of("ulimit -c 0; ASAN_OPTIONS=handle_segv=0 %s", command));
    assert_status(replay, 128 + 11);
}

static const struct {
    const char *code, *told;
} refusals[] = {
    {"rb_path_solves(t, (double[]){0.1, 0.1, 0.3, 0.2, 0.7, 0.2, 0.9, 0.1}, 4)",
     "edge 2 of 3, from [0.3, 0.2] to [0.7, 0.2]"},
    {"rb_path_solves(t, NULL, 0)", "its last path was refused: it has no states"},
};

START_TEST(a_refused_path_is_explained_in_the_run_and_in_its_replay)
{
    const char *folder = folder_with("", refusals[_i].code, "");
    const char *told = warnings_of_run(folder);
    assert_contains(told, refusals[_i].told);
    assert_contains(run_in(folder, text_of("%s --figures none", command_in(told))).out, refusals[_i].told);
}

/* Each takes whole cache lines, so that without a red zone the next allocation would hide the slip. */
#define TWO_ARRAYS "volatile double *a = rb_trial_alloc(t, 8, 8), *b = rb_trial_alloc(t, 8, 8); "
static const char *const overruns[] = {TWO_ARRAYS "a[7] = b[0] = 1", TWO_ARRAYS "a[8] = 1",
                                       TWO_ARRAYS "b[-1] = 1", TWO_ARRAYS "b[100] = 1"};
#define REPLAY_BOTH "rrtbench replay out --planner rrt --planner slip --figures none"

START_TEST(address_sanitizer_sees_an_overrun)
{
    const char *folder = folder_with("", overruns[_i], "-fsanitize=address");
    const char *asan = "LD_PRELOAD=$(cc -print-file-name=libasan.so) ASAN_OPTIONS=exitcode=9:detect_leaks=0";
    const command_result run = run_in(
        folder, text_of("%s rrtbench run slips.yaml -o out -j 1 --pin none --no-report --save-paths", asan));
    assert_status(run, 0);
    /* Red zones count toward no row's memory. */
    ck_assert_str_eq(others_results(folder), undisturbed);
    const command_result replay = run_in(folder, text_of("%s " REPLAY_BOTH, asan));
    assert_status(replay, _i ? 9 : 0);
    ck_assert((strstr(replay.err, "WRITE of size 8") != NULL) == (_i > 0));
}

START_TEST(valgrind_sees_an_overrun)
{
    const char *folder = folder_with("", overruns[_i], "");
    warnings_of_run(folder);
    const command_result replay = run_in(folder, "valgrind -q --error-exitcode=9 " REPLAY_BOTH);
    assert_status(replay, _i ? 9 : 0);
    ck_assert((strstr(replay.err, "Invalid write of size 8") != NULL) == (_i > 0));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("plug-in slips");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_unchecked_fixture(all, run_undisturbed, NULL);
    tcase_add_loop_test(all, a_forbidden_write_is_the_planners_own_crash, 0, RB_COUNT_OF(crashes));
    tcase_add_loop_test(all, a_change_to_the_process_ends_with_its_trial_or_with_loading, 0,
                        2 * RB_COUNT_OF(meddlings));
    tcase_add_test(all, a_replay_draws_where_it_was_told_to);
    tcase_add_test(all, the_command_in_a_warning_repeats_the_crash);
    tcase_add_loop_test(all, a_refused_path_is_explained_in_the_run_and_in_its_replay, 0,
                        RB_COUNT_OF(refusals));
    tcase_add_loop_test(all, address_sanitizer_sees_an_overrun, 0, RB_COUNT_OF(overruns));
#ifdef __SANITIZE_ADDRESS__
    (void)valgrind_sees_an_overrun; /* valgrind cannot run a sanitized program */
#else
    tcase_add_loop_test(all, valgrind_sees_an_overrun, 0, 2);
#endif
    suite_add_tcase(suite, all);
    return suite;
}
