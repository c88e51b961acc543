#include <stdlib.h>

#include "support/command.h"
#include "support/suite.h"
#include "support/vehicles.h"

static const char *experiment_on(rb_model_kind kind)
{
    const char *folder = temp_folder();
    setenv("RRTBENCH_CACHE", path_in(folder, "cache"), 1);
    write_file(folder, "yard.yaml", vehicle_yaml(kind, ""));
    return write_file(
        folder, "e.yaml",
        "name: e\ntrials: 4\nbudget: {iterations: 20000}\nproblems: [{file: yard.yaml}]\nplanners:\n"
        "  - {type: kino-rrt, controls: 8}\n  - {type: motion-db-rrt, controls: 8, motions: 3000}\n");
}

static const char *run_into_new_folder(const char *file, const char *options)
{
    const char *out = path_in(temp_folder(), "out");
    const command_result run = run_rrtbench("run '%s' -o '%s' --no-report %s", file, out, options);
    assert_status(run, 0);
    return out;
}

static const char *digests_in(const char *out)
{
    return run_shell("awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i } "
                     "{ print $at[\"status\"], $at[\"digest\"] }' '%s/trials.csv'",
                     out)
        .out;
}

START_TEST(one_worker_and_two_give_the_same_digests)
{
    const char *file = experiment_on(RB_SHUTTLE);
    const char *two = run_into_new_folder(file, "-j 2"), *one = run_into_new_folder(file, "-j 1");
    ck_assert_str_eq(digests_in(one), digests_in(two));
    assert_contains(digests_in(one), "solved");
    assert_lacks(digests_in(one), "invalid");
    assert_contains(read_file(path_in(two, "run.yaml")), "cached: false");
    assert_contains(read_file(path_in(one, "run.yaml")), "cached: true");
    const command_result report = run_rrtbench("report '%s' --figures none", one);
    assert_contains(report.out, "pays after");
}

START_TEST(a_saved_path_holds_the_controls_that_check_replays)
{
    const char *file = experiment_on(_i ? RB_SHUTTLE : RB_DYNAMIC_CAR);
    const char *out = run_into_new_folder(file, "-j 1 --trials 1 --planner motion-db-rrt --save-paths");
    const char *path = run_shell("find '%s/paths' -type f | tr -d '\\n'", out).out;
    ck_assert_str_eq(run_shell("awk '{ print NF }' '%s' | uniq", path).out, _i ? "17\n" : "8\n");
    assert_contains(run_rrtbench("check '%s' --path '%s'", file, path).out, "valid: ");

    const char *altered =
        write_file(temp_folder(), "path", run_shell("awk 'NR == 1 { $NF += 0.1 } { print }' '%s'", path).out);
    const command_result verdict = run_rrtbench("check '%s' --path '%s'", file, altered);
    assert_status(verdict, 1);
    assert_contains(verdict.out, "between states 1 and 2");
}

START_TEST(replay_repeats_a_prepared_planner_and_plots_its_controls)
{
    const char *out =
        run_into_new_folder(experiment_on(RB_UNICYCLE2), "-j 1 --trials 1 --planner motion-db-rrt");
    setenv("RRTBENCH_CACHE", "none", 1);
    const command_result replay = run_rrtbench("replay '%s' --no-animation", out);
    assert_status(replay, 0);
    assert_contains(replay.out, "the digest matches");
    assert_contains(read_file(path_in(out, "replay/yard/trial-0/motion-db-rrt-controls.svg")),
                    "turn acceleration");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("vehicles");
    TCase *all = tcase_create("all");
    tcase_add_test(all, one_worker_and_two_give_the_same_digests);
    tcase_add_loop_test(all, a_saved_path_holds_the_controls_that_check_replays, 0, 2);
    tcase_add_test(all, replay_repeats_a_prepared_planner_and_plots_its_controls);
    suite_add_tcase(suite, all);
    return suite;
}
