#include <unistd.h>

#include "results/results.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

static rb_store store;
static rb_error error;
static const char *home, *file, *out;

static command_result in_home(int status, const char *words)
{
    const command_result r = run_shell("cd %s && %s %s --no-report", home, rrtbench_path(), words);
    assert_status(r, status);
    return r;
}

/* The third shard reads its own copy of the experiment, as it might on another machine. */
static void run_shards(void)
{
    home = temp_folder();
    file = write_small_experiment(home);
    out = path_in(home, "out");
    for (int i = 1; i <= 3; i++)
        in_home(0, text_of("run %s -o s%d --shard %d/3 --save-paths",
                           i < 3 ? file : write_small_experiment(temp_folder()), i, i));
    in_home(0, "run small.yaml -o whole --save-paths");
}

static void assert_like_the_whole_run(void)
{
    ck_assert_str_eq(rows_without_times(out), rows_without_times(path_in(home, "whole")));
    ck_assert_int_eq(run_shell("diff -r %s/paths %s/whole/paths", out, home).status, 0);
    ck_assert(run_record_read(&store, out, &error)->finished);
}

static void assert_refused(const char *shards, const char *cause)
{
    const command_result r = in_home(2, text_of("merge -o out %s", shards));
    assert_contains(r.err, cause);
    ck_assert(!file_exists(out));
}

START_TEST(merged_shards_are_the_whole_run)
{
    run_shell("sed -i 's/^  cpu: .*/  cpu: Other/' %s/s2/run.yaml", home);
    const command_result r = in_home(0, "merge -o out s3 s1 s2");
    assert_like_the_whole_run();
    assert_contains(r.err, "are mixed in this folder");
    ck_assert(run_record_machines_differ(run_record_read(&store, out, &error)));
    const command_result again = in_home(0, "run small.yaml -o out --save-paths");
    assert_contains(again.err, "Nothing to run");
    const command_result twice = in_home(2, "merge -o out s1 s2 s3");
    assert_contains(twice.err, "holds results already");
    in_home(2, "merge -o s1 s1 s2 s3");
}
END_TEST

START_TEST(gaps_are_named_and_a_partial_merge_can_be_finished)
{
    assert_refused("s1", "shards 2/3 to 3/3 are missing");
    assert_refused("s1 s3", "shard 2/3 is missing");
    run_shell("truncate -s -5 %s/s3/trials.csv", home);
    assert_refused("s1 s2 s3", "shard 3/3 (s3) is unfinished; trials left: 1");
    in_home(0, "merge -o out s1 s3 --partial");
    ck_assert(!run_record_read(&store, out, &error)->finished);
    const command_result rest = in_home(0, "run small.yaml -o out --save-paths");
    assert_contains(rest.err, "Running 9 trials");
    assert_like_the_whole_run();
}
END_TEST

START_TEST(shards_of_other_runs_are_refused)
{
    in_home(0, "run small.yaml -o seed --shard 3/3 --save-paths --seed 2");
    assert_refused("s1 s2 seed", "seed was 1, and is now 2");
    in_home(0, "run small.yaml -o short --shard 3/3 --save-paths --trials 2");
    assert_refused("s1 s2 short", "short was run with 2 trials");
    assert_refused("s1 whole", "whole is one of 1 shards");
    assert_refused("s1 s2 s3 ./s2", "shard 2/3 is given twice");
    assert_refused("s1 .", "not a shard");
    run_shell("cd %s && cp s1/trials.csv s2/", home);
    assert_refused("s1 s2 s3", "s2/trials.csv:2: trial");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("merge");
    TCase *tests = tcase_create("merge");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, run_shards, NULL);
    tcase_add_test(tests, merged_shards_are_the_whole_run);
    tcase_add_test(tests, gaps_are_named_and_a_partial_merge_can_be_finished);
    tcase_add_test(tests, shards_of_other_runs_are_refused);
    suite_add_tcase(suite, tests);
    return suite;
}
