/* `rrtbench report` on made-up folders, whose statistics are known by hand. */
#include <stdio.h>

#include "base/store.h"
#include "support/command.h"
#include "support/csv_field.h"
#include "support/suite.h"

static const char *new_folder(void)
{
    const char *folder = temp_folder();
    write_file(folder, "trials.csv",
               "problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,"
               "path_length,memory_bytes,digest,path_file,rejected\n");
    return folder;
}

/* A letter for each trial's status. Trial k, from 1, spent k * scale of everything but seconds, which are a
 * thousandth of that; its path is k long. `cell` is the problem, planner and dof, as CSV. */
static void add_trials(const char *folder, const char *cell, const char *statuses, int scale)
{
    static const char *const names[] = {
        ['s'] = "solved",  ['t'] = "timeout", ['e'] = "exhausted", ['o'] = "out-of-memory",
        ['n'] = "no-path", ['i'] = "invalid", ['c'] = "crashed"};
    FILE *file = fopen(path_in(folder, "trials.csv"), "a");
    for (int k = 1; statuses[k - 1]; k++) {
        const int spent = k * scale;
        fprintf(file, "%s,%d,,%s,%g,,%d,%d,%d,%d,%d,,,%s\n", cell, k - 1, names[(int)statuses[k - 1]],
                spent / 1e3, spent, spent, spent, k, spent, strstr(cell, "prot") ? text_of("%d", 2 * k) : "");
    }
    fclose(file);
}

#define assert_field(row, column, text) \
    ck_assert_str_eq(csv_field(path_in(folder, "summary.csv"), row, column), text)

static const char *report(const char *folder, const char *options)
{
    const command_result result = run_rrtbench("report '%s' %s", folder, options);
    assert_status(result, 0);
    return result.out;
}

START_TEST(budgets_give_bounds)
{
    const char *folder = new_folder();
    add_trials(folder, "p,prot,2", "sssssssss", 1);
    add_trials(folder, "p,rrt,2", "ssssteoee", 1);
    const char *out = report(folder, "--figures none");
    assert_contains(out, "9/9 [66, 100]%      5.00 ms [2.00, 8.00]");
    assert_contains(out, "4/9 [13, 79]%     > 5.00 ms [2.00, > 8.00]");
    assert_field(1, "nodes_median", "5");
    assert_field(1, "nodes_q3", "7");
    assert_field(1, "rejected_mean_all", "10");
    assert_field(2, "nodes_median", ">5");
    assert_field(2, "nodes_median_low", "2");
    assert_field(2, "nodes_median_high", ">8");
    assert_field(2, "nodes_mean_solved", "2.5");
    assert_field(2, "nodes_mean_all", ">5");
    assert_field(2, "path_length_median", "2.5");
    assert_field(2, "exhausted", "3");
    assert_field(2, "rejected_median", "");
    assert_field(2, "cpu_seconds_median", "");
    ck_assert(!file_exists(path_in(folder, "figures")));
}

START_TEST(quick_failures_never_flatter)
{
    const char *folder = new_folder();
    add_trials(folder, "p,a,2", "nicssssss", 1);
    add_trials(folder, "p,b,2", "iiiiissss", 1);
    const char *out = report(folder, "--figures none");
    assert_field(1, "nodes_median", "8");
    assert_field(1, "nodes_mean_all", "inf");
    assert_field(1, "path_length_mean_solved", "6.5");
    assert_field(2, "seconds_median", "inf");
    assert_contains(out, " never ");
    assert_contains(out, "Caution: 6 trials returned an invalid path");
    assert_contains(out, "Caution: 1 trial crashed, which counts as a failure: a on p (1).");
}

START_TEST(busy_machine_is_called_out)
{
    const char *folder = new_folder();
    add_trials(folder, "p,a,2", "sss", 1);
    assert_lacks(report(folder, "--figures none"), "Caution");
    FILE *file = fopen(path_in(folder, "trials.csv"), "a");
    fputs("p,b,2,0,,solved,0.02,0.001,1,1,1,1,1,,,\np,b,2,1,,solved,0.02,0.019,1,1,1,1,1,,,\n", file);
    fclose(file);
    assert_contains(report(folder, "--figures none"), "The machine was busy: 1 of 5 trials");
}

/* Nodes grow as links squared for rrt, until it is censored, and as links for prot. */
static const char *scaling_folder(void)
{
    const char *folder = new_folder();
    for (int links = 2; links <= 16; links *= 2) {
        const char *problem = text_of("arm[links=%d]", links);
        add_trials(folder, text_of("%s,rrt,%d", problem, links), links < 16 ? "sssssssss" : "eeeeeeeee",
                   links < 16 ? links * links : 70);
        add_trials(folder, text_of("%s,prot,%d", problem, links), "sssssssss", links);
    }
    return folder;
}

START_TEST(exponents_leave_out_censored_cells)
{
    const char *folder = scaling_folder();
    const char *out = report(folder, "--figures none --curve rejected:dof");
    assert_field(1, "links", "2");
    assert_field(1, "nodes_exponent_links", "2");
    assert_field(1, "nodes_exponent_links_fitted", "3");
    assert_field(1, "nodes_exponent_links_left_out", "1");
    assert_field(8, "seconds_exponent_links", "1");
    assert_field(1, "rejected_exponent_dof", "");
    assert_field(2, "rejected_exponent_dof", "0");
    assert_contains(out, "3 of 4");
    assert_contains(out, "Censored points");
}

START_TEST(planner_sweeps_and_other_keys_keep_their_own_series)
{
    const char *folder = new_folder();
    for (int step = 1; step <= 2; step++) {
        add_trials(folder, text_of("p,\"a[step=%d,mode=x]\",2", step), "sssssss", step);
        add_trials(folder, text_of("p,\"a[step=%d,mode=y]\",2", step), "sssssss", step * step * step);
    }
    assert_contains(report(folder, "--figures none"), "a[mode=y]");
    assert_field(1, "nodes_exponent_step", "1");
    assert_field(4, "nodes_exponent_step", "3");
    assert_field(4, "mode", "y");
}

START_TEST(figures_hold_the_data_and_redraw_by_hand)
{
    const char *folder = scaling_folder();
    assert_contains(report(folder, ""), text_of("Figures: %s/figures/", folder));
    const char *curve = read_file(path_in(folder, "figures/nodes-against-links.dat"));
    assert_contains(curve, "# arm, rrt\n2 20 0 8 0 32 0\n");
    assert_contains(curve, "\n16 350 1 140 1 560 1\n");
    assert_contains(read_file(path_in(folder, "figures/nodes-boxes.dat")),
                    "\n2 1 5.6 0 12 0 20 0 28 0 34.4 0\n");
    assert_contains(read_file(path_in(folder, "figures/solved.dat")), "\n0.036 1 0.6637 1 2\n");
    assert_contains(read_file(path_in(folder, "figures/seconds-boxes.svg")), "0/9");
    const command_result by_hand =
        run_shell("cd '%s/figures' && gnuplot -e \"format='pdf'\" nodes-against-links.gp", folder);
    assert_status(by_hand, 0);
    ck_assert_str_eq(by_hand.err, "");
    assert_contains(read_file(path_in(folder, "figures/nodes-against-links.pdf")), "%PDF");
}

START_TEST(an_improving_planner_has_solved_at_its_first_path)
{
    const char *folder = temp_folder();
    write_file(folder, "trials.csv",
               "problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,"
               "path_length,memory_bytes,digest,path_file,first_path_seconds\n"
               "p,star,2,0,,solved,5,,9,9,9,1,9,,,0.25\np,plain,2,0,,solved,2,,9,9,9,1,9,,,\n");
    report(folder, "");
    const char *data = read_file(path_in(folder, "figures/solved.dat"));
    assert_contains(data, "# p, star\n0.25 0 ");
    assert_contains(data, "# p, plain\n2 0 ");
}

START_TEST(planner_keeps_its_style_where_another_is_absent)
{
    const char *folder = new_folder();
    add_trials(folder, "p,a,2", "s", 1);
    add_trials(folder, "q[links=2],b,2", "sss", 1);
    add_trials(folder, "q[links=4],b,4", "ccc", 1);
    report(folder, "");
    assert_contains(read_file(path_in(folder, "figures/nodes-against-links.gp")), "line_styles[1] = 2\n");
}

START_TEST(labels_stay_text)
{
    const char *folder = new_folder();
    add_trials(folder, "\"=1+1 `touch ran` <b>\",\"a\"\"\n'\x1b[2J %s\",2", "sss", 1);
    const char *out = report(folder, "");
    assert_contains(out, "a\"\\n'\\x1b[2J %s");
    assert_field(1, "problem", "'=1+1 `touch ran` <b>");
    assert_contains(read_file(path_in(folder, "figures/solved.svg")), "`touch ran` &lt;b");
    ck_assert(!file_exists(path_in(folder, "figures/ran")));
}

START_TEST(without_gnuplot_the_summary_is_still_written)
{
    const char *folder = new_folder();
    for (int problem = 0; problem < 130; problem++)
        add_trials(folder, text_of("p%d,rrt,2", problem), "s", 1);
    const command_result result = run_shell("PATH='%s' '%s' report '%s'", folder, rrtbench_path(), folder);
    assert_status(result, 0);
    assert_contains(result.err, "gnuplot is not installed");
    assert_field(130, "problem", "p129");
    assert_contains(result.out, "A figure stops after 10 pages");
    ck_assert(file_exists(path_in(folder, "figures/solved-10.gp")));
    ck_assert(!file_exists(path_in(folder, "figures/solved-11.gp")));
    assert_contains(read_file(path_in(folder, "figures/nodes-boxes-4.gp")), "\"p129\"");
}

START_TEST(run_yaml_gives_settings_and_the_expected_trials)
{
    const char *folder = new_folder();
    add_trials(folder, "p,a,2", "sss", 1);
    write_file(folder, "run.yaml",
               "format: 1\nname: mine\ntrials: 10\ncells: [{problem: {label: p}, planner: {label: a}}]\n"
               "experiment: {report: {figures: none, curves: [{metric: checks, against: dof},\n"
               "  {metric: nodes, against: links}]}}\n");
    const char *out = report(folder, "");
    assert_contains(out, "mine: 3 trials of 1 planner on 1 problem");
    assert_contains(out, "The run is unfinished: 3 of 10 trials");
    assert_contains(out, "A curve is left out");
    assert_field(1, "checks_exponent_dof_fitted", "1");
    ck_assert(!file_exists(path_in(folder, "figures")));
}

static const char *const refusals[][2] = {
    {"--curve node:links", "unknown metric 'node'; did you mean 'nodes'?"},
    {"--curve nodes:link", "did you mean 'links'?"},
    {"--curve cpu_seconds:links", "no trial has both"},
    {"--curve nodes", "METRIC:KEY"},
    {"--figures svg,jpg", "unknown figure format 'jpg'"},
};

START_TEST(bad_options_write_nothing)
{
    const char *folder = scaling_folder();
    const command_result result = run_rrtbench("report '%s' %s", folder, refusals[_i][0]);
    assert_status(result, 2);
    assert_contains(result.err, refusals[_i][1]);
    ck_assert(!file_exists(path_in(folder, "summary.csv")));
}

START_TEST(empty_or_unwritable_folder_is_an_error)
{
    const char *folder = new_folder();
    command_result result = run_rrtbench("report '%s'", folder);
    assert_status(result, 2);
    assert_contains(result.err, "no finished trial");
    add_trials(folder, "p,a,2", "s", 1);
    write_file(folder, "figures", "a file in the way");
    result = run_rrtbench("report '%s'", folder);
    assert_status(result, 3);
    assert_field(1, "solved", "1");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("report");
    TCase *cases = tcase_create("made-up folders");
    tcase_set_timeout(cases, 60);
    tcase_add_test(cases, budgets_give_bounds);
    tcase_add_test(cases, quick_failures_never_flatter);
    tcase_add_test(cases, busy_machine_is_called_out);
    tcase_add_test(cases, exponents_leave_out_censored_cells);
    tcase_add_test(cases, planner_sweeps_and_other_keys_keep_their_own_series);
    tcase_add_test(cases, figures_hold_the_data_and_redraw_by_hand);
    tcase_add_test(cases, an_improving_planner_has_solved_at_its_first_path);
    tcase_add_test(cases, planner_keeps_its_style_where_another_is_absent);
    tcase_add_test(cases, labels_stay_text);
    tcase_add_test(cases, without_gnuplot_the_summary_is_still_written);
    tcase_add_test(cases, run_yaml_gives_settings_and_the_expected_trials);
    tcase_add_loop_test(cases, bad_options_write_nothing, 0, RB_COUNT_OF(refusals));
    tcase_add_test(cases, empty_or_unwritable_folder_is_an_error);
    suite_add_tcase(suite, cases);
    return suite;
}
