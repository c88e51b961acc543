/* What users stored with release 0.1.0 must open whole. That release wrote the files in release-0.1.0/, or
 * read them; they are never edited. */
#include <stdlib.h>

#include "support/command.h"
#include "support/suite.h"

/* A copy, since reports and runs write beside what they read. */
static const char *stored_files(void)
{
    const char *folder = temp_folder();
    assert_status(run_shell("cp -r tests/compatibility/release-0.1.0/. '%s'", folder), 0);
    return folder;
}

static command_result run_in(const char *folder, const char *arguments)
{
    return run_shell("cd '%s' && '%s' %s", folder, rrtbench_path(), arguments);
}

static void assert_repeats(const char *folder, const char *experiment, const char *baseline)
{
    const command_result run = run_in(folder, text_of("run %s -o again -j 1 --no-report", experiment));
    assert_status(run, 0);
    assert_lacks(run.err, "warning");
    /* The digests must match. The times come from another machine and build, so no change in them counts. */
    assert_status(run_in(folder, text_of("compare %s again --exact --threshold 100000", baseline)), 0);
}

START_TEST(an_experiment_repeats_its_stored_baseline)
{
    assert_repeats(stored_files(), "experiment.yaml", "baseline");
}

START_TEST(a_results_folder_compares_with_a_new_run)
{
    assert_repeats(stored_files(), "experiment.yaml", "results");
}

START_TEST(a_new_report_keeps_every_column_and_value_of_the_stored_summary)
{
    const char *folder = stored_files();
    assert_status(run_shell("cd '%s' && mv results/summary.csv stored.csv", folder), 0);
    assert_status(run_in(folder, "report results --figures none"), 0);
    /* Prints each stored value that the new summary lacks, finding columns by their titles. That release
     * gave the time to a first path only for planners that keep improving, and left it empty for others.
     * It censored an unsolved trial's at 0, so its bounds on that time were lower than the trials show. */
    const command_result lost =
        run_shell("cd '%s' && awk -F, 'FNR == 1 { split($0, title); next } "
                  "NR == FNR { for (i = 1; i <= NF; i++) value[FNR, title[i]] = \"=\" $i; next } "
                  "{ for (i = 1; i <= NF; i++) if (value[FNR, title[i]] != \"=\" $i && "
                  "!($i ~ /^(>|$)/ && title[i] ~ /^first_path_seconds_/)) print FNR, title[i], $i }' "
                  "results/summary.csv stored.csv",
                  folder);
    assert_status(lost, 0);
    ck_assert_str_eq(lost.out, "");
}

START_TEST(a_stored_trial_replays_to_its_digest)
{
    const command_result replay =
        run_in(stored_files(), "replay results --problem wall --planner rrt-connect --no-animation");
    assert_status(replay, 0);
    assert_contains(replay.out, "the digest matches");
}

START_TEST(a_stored_motion_database_is_used_as_it_is)
{
    const char *folder = stored_files();
    setenv("RRTBENCH_CACHE", path_in(folder, "cache"), 1);
    assert_repeats(folder, "database.yaml", "database-baseline");
    assert_contains(read_file(path_in(folder, "again/run.yaml")), "cached: true");
    assert_status(run_shell("diff -r tests/compatibility/release-0.1.0/cache '%s/cache'", folder), 0);
}

/* Built on the release's own header, the object is what a user compiled then. */
START_TEST(a_plugin_of_abi_1_loads_and_repeats_its_baseline)
{
    static const char *const headers[] = {"plugin", "\"$OLDPWD\"/src"};
    const char *folder = stored_files();
    assert_status(run_shell("cd '%s' && cc -O2 -shared -fPIC -ffp-contract=off -I%s plugin/greedy.c -o "
                            "plugin/greedy.so",
                            folder, headers[_i]),
                  0);
    assert_repeats(folder, "plugin/greedy.yaml", "plugin/baseline");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("release 0.1.0");
    TCase *all = tcase_create("all");
    tcase_add_test(all, an_experiment_repeats_its_stored_baseline);
    tcase_add_test(all, a_results_folder_compares_with_a_new_run);
    tcase_add_test(all, a_new_report_keeps_every_column_and_value_of_the_stored_summary);
    tcase_add_test(all, a_stored_trial_replays_to_its_digest);
    tcase_add_test(all, a_stored_motion_database_is_used_as_it_is);
    tcase_add_loop_test(all, a_plugin_of_abi_1_loads_and_repeats_its_baseline, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
