/* Two real ranks, which talk over shared memory and the loopback interface alone. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/yaml/yaml.h"
#include "results/results.h"
#include "support/background.h"
#include "support/plugins.h"
#include "support/suite.h"
#include "support/trials.h"

static const char *home, *file, *out;

static void set_up(void)
{
    home = temp_folder();
    file = write_small_experiment(home);
    out = path_in(home, "out");
}

START_TEST(no_mpi_runs_alone_under_a_launcher)
{
    setenv("OMPI_COMM_WORLD_SIZE", "2", 1);
#ifndef WITH_MPI
    const command_result refused = run_rrtbench("run %s -o %s", file, out);
    assert_status(refused, 3);
    assert_contains(refused.err, "built without MPI");
#endif
    const command_result r = run_rrtbench("run %s -o %s --no-report --no-mpi", file, out);
    assert_status(r, 0);
    ck_assert_uint_eq(count_of(rows_without_times(out), "\n"), 24);
}
END_TEST

#ifdef WITH_MPI

/* Open MPI leaks by design, and not through us. */
#define MPIRUN \
    "env ASAN_OPTIONS=detect_leaks=0 mpirun --allow-run-as-root --oversubscribe --bind-to none --mca plm " \
    "isolated " \
    "--mca pml ob1 --mca osc sm --mca btl self,vader --mca btl_vader_single_copy_mechanism none " \
    "--mca oob_tcp_if_include lo --mca odls_base_sigkill_timeout 0 "

static rb_store store;
static rb_error error;

/* Rank 1 is given a folder that it could not write, if it tried. */
static const char *two_ranks(const char *second_file, const char *options)
{
    return text_of(MPIRUN
                   "-np 1 %s run %s -o %s --no-report -j 1 %s : -np 1 %s run %s -o /dev/null/out -j 1 %s",
                   rrtbench_path(), file, out, options, rrtbench_path(), second_file, options);
}

static const char *rows_without_mpi(const char *options)
{
    const char *folder = temp_folder();
    const command_result r = run_rrtbench("run %s -o %s --no-report %s", file, folder, options);
    assert_status(r, 0);
    return rows_without_times(folder);
}

/* `who` counts its rank and hands in a path; `crashes` always does. */
static void use_plugin(void)
{
    build_plugin(home, "ranks",
                 "#include <stdlib.h>\n#include <unistd.h>\n"
                 "static rb_status who(rb_trial *t, const void *s) {\n"
                 "    usleep(10000); rb_count(t, 0, atoi(getenv(\"OMPI_COMM_WORLD_RANK\")));\n"
                 "    rb_path_solves(t, rb_start(t), 1); return RB_SOLVED; }\n"
                 "static rb_status crashes(rb_trial *t, const void *s) { abort(); }\n"
                 "static const rb_counter counters[] = {{\"rank\", \"its rank\"}, {0}};\n"
                 "static const rb_planner a = {.name = \"who\", .summary = \"\", .solve = who, .counters = "
                 "counters};\n"
                 "static const rb_planner b = {.name = \"crashes\", .summary = \"\", .solve = crashes};\n"
                 "RB_PLUGIN(&a, &b);\n");
    file =
        write_file(home, "ranks.yaml",
                   "name: ranks\ntrials: 60\nplugins: [ranks.so]\nproblems: [{file: scene.yaml, links: 4}]\n"
                   "planners: [who, crashes]\n");
}

START_TEST(ranks_share_the_trials_and_rank_0_holds_all_results)
{
    use_plugin();
    const command_result run = run_shell("%s", two_ranks(file, "--save-paths"));
    assert_status(run, 0);
    const results *r = results_read(&store, out, &error);
    ck_assert_msg(r && r->record->finished, "%s", error.message);
    ck_assert_uint_eq(r->cells[0].count, 60);
    double on_rank_1 = 0;
    for (size_t i = 0; i < 60; i++) {
        on_rank_1 += r->cells[0].metrics[results_find_metric(r, "rank")][i];
        ck_assert_str_eq(read_file(text_of("%s/paths/arm/who/%zu.txt", out, i)), "0 0 0 0\n");
    }
    ck_assert(on_rank_1 > 0 && on_rank_1 < 60);
    assert_contains(run.err, "crashes on arm is given up");
    ck_assert_uint_lt(r->cells[1].count, 60);

    ck_assert_uint_eq(r->record->machine_count, 2);
    const rb_yaml *other = rb_yaml_get(r->record->root, "other_ranks")->items[0];
    const char *own_cpus = rb_yaml_get(rb_yaml_get(r->record->root, "workers")->items[0], "cpus")->text;
    if (!strstr(run.err, "workers share"))
        ck_assert_str_ne(rb_yaml_get(rb_yaml_get(other, "workers")->items[0], "cpus")->text, own_cpus);
}
END_TEST

START_TEST(a_killed_job_resumes_to_the_rows_of_a_plain_run)
{
    const pid_t job = start_shell("%s 2>%s/log", two_ranks(file, "--trials 1000"), home);
    await_lines(job, path_in(out, "trials.csv"), 2);
    ck_assert_int_ne(stop_shell(job, SIGTERM), 0);
    ck_assert(!run_record_read(&store, out, &error)->finished);
    const command_result again = run_shell("%s", two_ranks(file, "--trials 1000"));
    assert_status(again, 0);
    assert_contains(again.err, "Resuming");
    ck_assert(strcmp(rows_without_times(out), rows_without_mpi("--trials 1000")) == 0);
}
END_TEST

START_TEST(a_rank_with_other_files_is_refused)
{
    const char *elsewhere = temp_folder();
    const char *other = write_small_experiment(elsewhere);
    run_shell("sed -i s/0.75/0.76/ %s/scene.yaml", elsewhere);
    const command_result r = run_shell("%s", two_ranks(other, ""));
    assert_status(r, 3);
    assert_contains(r.err, "has another experiment or build than rank 0");
    assert_contains(r.err, "scene.yaml has changed");
}
END_TEST

START_TEST(a_mistake_in_the_experiment_is_told_once)
{
    const command_result r = run_shell("%s", two_ranks(file, "--planner nope"));
    assert_status(r, 2);
    ck_assert_uint_eq(count_of(r.err, "rrtbench: "), 1);
    ck_assert(!file_exists(out));
}
END_TEST

#endif

Suite *test_suite(void)
{
    Suite *suite = suite_create("mpi");
    TCase *tests = tcase_create("mpi");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, set_up, NULL);
    tcase_add_test(tests, no_mpi_runs_alone_under_a_launcher);
#ifdef WITH_MPI
    tcase_add_test(tests, ranks_share_the_trials_and_rank_0_holds_all_results);
    tcase_add_test(tests, a_killed_job_resumes_to_the_rows_of_a_plain_run);
    tcase_add_test(tests, a_rank_with_other_files_is_refused);
    tcase_add_test(tests, a_mistake_in_the_experiment_is_told_once);
#endif
    suite_add_tcase(suite, tests);
    return suite;
}
