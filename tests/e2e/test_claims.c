/* Tables and claims: refused when they are wrong, and judged on made-up trials whose answers are known. */
#include <stdio.h>

#include "base/store.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

static const char experiment[] = "trials: 2\n"
                                 "budget: {iterations: 20}\n"
                                 "problems: [{name: arm, type: planar-arm, clutter: {count: 2}, sweep: "
                                 "{links: [4, 6], clutter.seed: [1, 2]}}]\n"
                                 "planners: [ts-rrt, prot]\n";

#define ONE "problem: 'arm[links=4,clutter.seed=1]', "
#define NODES "metric: nodes, estimator: median, "
#define PAIR "planner: prot, baseline: ts-rrt, "
#define CLAIM(text) "claims: [{" text "}]"
#define TABLE(text) "published: {source: s, scene: original, tables: [{table: t, " ONE NODES text "}]}"

static const char *const refusals[][2] = {
    {CLAIM("problem: leg, " NODES PAIR "ratio: 2"), "unknown problem 'leg'"},
    {CLAIM("problem: arm, " NODES PAIR "ratio: 2"), "say which `problem` is meant"},
    {CLAIM("over: clutter.seed, " NODES PAIR "ratio: 2"), "say which `problem` is meant"},
    {CLAIM("over: size, " NODES PAIR "ratio: 2"), "does not sweep 'size'"},
    {CLAIM(ONE NODES "planner: prot, baseline: tsrrt, ratio: 2"), "did you mean 'ts-rrt'"},
    {CLAIM(ONE NODES "planner: prot, baseline: prot, ratio: 2"), "the very thing"},
    {CLAIM(ONE PAIR "metric: node, estimator: median, ratio: 2"), "did you mean 'nodes'"},
    {CLAIM(ONE PAIR "metric: promising_nodes, estimator: median, ratio: 2"), "'ts-rrt' does not count"},
    {CLAIM(ONE PAIR "metric: nodes + checks / seconds, estimator: median, ratio: 2"), "a metric is"},
    {CLAIM(ONE PAIR "metric: nodes, ratio: 2"), "an `estimator` is needed"},
    {CLAIM(ONE PAIR "metric: nodes, estimator: max, ratio: 2"), "a maximum has no interval"},
    {CLAIM(ONE PAIR "metric: checks, estimator: mean-restricted, ratio: 2"), "that a budget limits"},
    {"report: {curves: [{metric: checks, against: links, estimator: mean-restricted}]}",
     "that a budget limits"},
    {CLAIM(ONE NODES PAIR "ratio: fast"), "is not a number"},
    {CLAIM(ONE NODES PAIR "ratio: 1/0"), "is not a number"},
    {CLAIM(ONE NODES PAIR "ratio: -2"), "above 0"},
    {CLAIM(ONE NODES PAIR "ratio: 1"), "needs `within`"},
    {CLAIM(ONE NODES PAIR "ratio: 2, direction: lower"), "just one of"},
    {CLAIM(ONE NODES "planner: prot, ratio: 2"), "needs a `baseline`"},
    {CLAIM(ONE NODES PAIR "ration: 2"), "ration"},
    {TABLE("columns: [prot], rows: [{values: [1, 2]}]"), "2 values for 1 columns"},
    {TABLE("columns: [rrt], rows: [{values: [1]}]"), "unknown planner 'rrt'"},
    {TABLE("columns: [prot], rows: [{values: [many]}]"), "is not a number"},
    {"published: {source: s, scene: mine}", "reconstructed"},
    {"report: {pool: link}", "did you mean 'links'"},
};

START_TEST(slips_are_refused_before_any_trial)
{
    const char *folder = temp_folder();
    const char *file = write_file(folder, "e.yaml", text_of("%s%s\n", experiment, refusals[_i][0]));
    const command_result result = run_rrtbench("run '%s' -o '%s/out'", file, folder);
    assert_status(result, 2);
    assert_contains(result.err, "e.yaml:5: ");
    assert_contains(result.err, refusals[_i][1]);
    ck_assert(!file_exists(path_in(folder, "out")));
}
END_TEST

static const char *const narrowing_options[] = {"--planner prot", "--set links=6"};

START_TEST(options_that_remove_cells_hide_no_slip)
{
    const char *slip = CLAIM(ONE NODES "planner: prot, baseline: tsrrt, ratio: 2");
    const char *file = write_file(temp_folder(), "e.yaml", text_of("%s%s\n", experiment, slip));
    const command_result result = run_rrtbench("run '%s' --dry-run %s", file, narrowing_options[_i]);
    assert_status(result, 2);
    assert_contains(result.err, "e.yaml:5: ");
    assert_contains(result.err, "did you mean 'ts-rrt'");
}
END_TEST

START_TEST(a_curve_without_its_planner_stops_neither_run_nor_replay)
{
    const char *folder = temp_folder();
    const char *report = "report: {figures: none, curves: [{metric: promising_nodes, against: links}]}\n";
    const char *file = write_file(folder, "e.yaml", text_of("%s%s", experiment, report));
    const command_result run = run_rrtbench("run '%s' -o '%s/out' --planner ts-rrt", file, folder);
    assert_status(run, 0);
    assert_contains(run.out, "A curve is left out");
    const command_result recorded = run_rrtbench("check '%s/out/run.yaml'", folder);
    assert_status(recorded, 0);
}
END_TEST

START_TEST(a_claim_without_its_planner_is_skipped)
{
    const char *folder = temp_folder();
    const char *file =
        write_file(folder, "e.yaml",
                   text_of("%s%s\nreport: {figures: none}", experiment, CLAIM(ONE NODES PAIR "ratio: 2")));
    const command_result result = run_rrtbench("run '%s' -o '%s/out' --planner prot", file, folder);
    assert_status(result, 0);
    assert_contains(result.out, "Claims: 1 skipped");
}
END_TEST

/* On scene k of 8, trial t of 9 takes `slow` 10 k (100 + t) nodes, and `fast` half that, but twice on the
 * last scene. `stuck` runs out at 100,000. A quarter of every trial's nodes are `culled`. */
static const char *made_up_folder(const char *sections)
{
    const char *folder = temp_folder();
    FILE *trials = fopen(path_in(folder, "trials.csv"), "w");
    fputs("problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,path_length,"
          "memory_bytes,digest,path_file,culled\n",
          trials);
    for (int k = 1; k <= 8; k++) {
        for (int t = 0; t < 9; t++) {
            const int slow = 10 * k * (100 + t), fast = k < 8 ? slow / 2 : slow * 2;
            fprintf(trials, "s[seed=%d],slow,2,%d,,solved,1,1,1,%d,1,%d,1,,,%g\n", k, t, slow, t, slow / 4.0);
            fprintf(trials, "s[seed=%d],fast,2,%d,,solved,1,1,1,%d,1,1,1,,,%g\n", k, t, fast, fast / 4.0);
            fprintf(trials, "s[seed=%d],stuck,2,%d,,exhausted,1,1,1,100000,1,,1,,,\n", k, t);
        }
    }
    fclose(trials);
    write_file(folder, "run.yaml",
               text_of("format: 1\nname: made up\nfinished: true\nexperiment: {%s}\n", sections));
    return folder;
}

static const char *report(const char *folder, const char *options)
{
    const command_result result = run_rrtbench("report '%s' %s", folder, options);
    assert_status(result, 0);
    return result.out;
}

#define FIRST "problem: 's[seed=1]', "

static const char *const judgements[][3] = {
    {FIRST NODES "planner: fast, baseline: slow, ratio: 1/2.2", "reproduced: paper 0.455, ours 0.500 [",
     "Ours are 520 and 1.04k."},
    {FIRST NODES "planner: slow, baseline: fast, ratio: 0.5", "contradicted: paper 0.500, ours 2 [",
     "slow / fast"},
    {FIRST "metric: nodes, estimator: mean-solved, planner: fast, baseline: stuck, ratio: '<0.01'",
     "reproduced: paper < 0.0100, ours < 0.00520 [0, ", "stuck solved 0 of 9"},
    {FIRST "metric: success, planner: fast, baseline: stuck, direction: higher",
     "reproduced: paper > 1, ours inf [", "100% and 0%"},
    {FIRST NODES "planner: fast, baseline: {problem: 's[seed=4]'}, ratio: 1, within: 2",
     "contradicted: paper 0.500 to 2, ours 0.250", "s[seed=1] / s[seed=4]"},
    {FIRST "planner: slow, metric: culled / (nodes - culled), estimator: mean-all, at_most: 0.5",
     "ours 0.333", "1 reproduced"},
    {FIRST "planner: slow, metric: nodes, estimator: max, at_most: 1079",
     "paper at most 1.079k, ours 1.080k (a maximum)", "1 contradicted"},
    {FIRST "planner: slow, metric: path_length, estimator: sd-solved, at_least: 1", "ours 2.74 [",
     "1 reproduced"},
    {"over: seed, " NODES "planner: fast, baseline: slow, direction: lower",
     "inconclusive: paper < 1, ours 0.500 [0.500, 2]", "Lower on 7 of 8 scenes, 87.5%"},
    {"over: problems, " NODES "planner: fast, baseline: stuck, direction: lower",
     "reproduced: paper < 1, ours < 0.0234", "Lower on 8 of 8 scenes"},
};

START_TEST(claims_get_the_verdicts_worked_out_by_hand)
{
    const char *out = report(made_up_folder(text_of("claims: [{%s}]", judgements[_i][0])), "--figures none");
    assert_contains(out, judgements[_i][1]);
    assert_contains(out, judgements[_i][2]);
}
END_TEST

/* One trial of six culls nothing, and the rest `most` of their 100 nodes. */
static const char *culled_share(int most)
{
    const char *folder =
        made_up_folder("claims: [{metric: culled / nodes, estimator: mean-all, at_most: 1}]");
    const char *rows = "problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,"
                       "path_length,memory_bytes,digest,path_file,culled\n";
    for (int t = 0; t < 6; t++)
        rows = text_of("%ss,p,2,%d,,solved,1,1,1,100,1,1,1,,,%d\n", rows, t, t ? most : 0);
    write_file(folder, "trials.csv", rows);
    return report(folder, "--figures none");
}

START_TEST(a_part_of_a_whole_has_no_interval_past_all_of_it)
{
    assert_contains(culled_share(100), ", 1]\n");
    assert_contains(culled_share(101), "1 inconclusive");
}
END_TEST

START_TEST(tables_keep_their_shape_and_their_text)
{
    const char *folder = made_up_folder(
        "published: {source: s, scene: original, tables: [{table: T, " FIRST "estimator: mean-solved, "
        "columns: [{metric: nodes}, {label: ok, metric: success}, {label: n, ours: false}], "
        "rows: [{label: '[a]_|<b>&\\x', planner: fast, values: [500, 90%, 2.7k]}, {planner: stuck, values: "
        "['>60', '-', 1]}]}]}, "
        "claims: [{says: '=1+1,\"x\"', " FIRST NODES "planner: fast, baseline: stuck, direction: lower}]");
    report(folder, "--figures none");
    const char *markdown = read_file(path_in(folder, "claims.md")),
               *latex = read_file(path_in(folder, "claims.tex"));
    assert_contains(markdown,
                    "| [a]\\_\\|\\<b\\>\\&\\\\x | paper | 500 | 90% | 2.7k |\n|  | ours | 520 | 100% |  |\n");
    assert_contains(markdown, "| stuck | paper | \\>60 | - | 1 |\n|  | ours | \\> 100000 | 0% |  |\n");
    assert_contains(latex, "\\midrule\n{[}a{]}\\_\\textbar{}\\textless{}b\\textgreater{}\\&\\textbackslash{}"
                           "x & paper & 500 & 90\\% & 2.7k \\\\\n");
    assert_contains(read_file(path_in(folder, "claims.csv")),
                    "1,\"'=1+1,\"\"x\"\"\",reproduced,,,1,,0,0.0052,0,");
    assert_contains(read_file(path_in(folder, "report.html")), "[a]_|&#60;b&#62;&#38;\\x");
}
END_TEST

START_TEST(a_long_latex_table_is_cut_into_floats_and_loses_no_row)
{
    const char *rows = "";
    for (int i = 0; i < 12; i++)
        rows = text_of("%s{label: r%d, values: [1]}, ", rows, i);
    const char *folder =
        made_up_folder(text_of("published: {source: s, scene: original, tables: [{table: T, " FIRST NODES
                               "columns: [fast], rows: [%s]}]}",
                               rows));
    report(folder, "--figures none");
    const char *latex = read_file(path_in(folder, "claims.tex"));
    ck_assert_uint_eq(count_of(latex, "\\begin{table*}"), 2);
    ck_assert_uint_eq(count_of(latex, " & ours & "), 12);
    assert_contains(strstr(latex, "T (continued)"), "\\midrule\nr9 & paper");
}
END_TEST

START_TEST(a_family_pools_into_one_row)
{
    const char *folder = made_up_folder("report: {pool: seed}, claims: [{over: seed, " NODES
                                        "planner: fast, baseline: slow, ratio: 0.5}]");
    const char *out = report(folder, "--per-trial culled");
    assert_contains(out, "s (8 scenes)");
    assert_contains(out, "72/72 [63, 100]%"); /* as for 8 of 8 */
    assert_contains(read_file(path_in(folder, "summary.csv")), "\ns,slow,2,8,72,72,");
    assert_contains(read_file(path_in(folder, "summary-by-scene.csv")), "\ns[seed=8],slow,2,8,9,9,");
    assert_contains(read_file(path_in(folder, "figures/claim-1-scenes.dat")), "\n 1040 0 520 0\n");
    assert_contains(read_file(path_in(folder, "figures/culled-per-trial.dat")), "\n0 250 0\n");
    assert_contains(report(folder, "--figures none --pool none"), "s[seed=8]");
    assert_status(run_rrtbench("report '%s' --pool size", folder), 2);
}
END_TEST

START_TEST(a_curve_may_show_means)
{
    const char *folder = made_up_folder("");
    assert_contains(report(folder, "--curve nodes:seed:mean-solved"),
                    "mean nodes of solved trials against seed");
    assert_contains(read_file(path_in(folder, "figures/mean-solved-nodes-against-seed.dat")), "\n2 2080 0 ");
}
END_TEST

START_TEST(too_few_negative_values_are_not_bounded_below)
{
    const char *folder = made_up_folder("claims: [{metric: checks - nodes, estimator: median, at_least: 0}, "
                                        "{metric: checks - nodes, estimator: mean-all, at_least: -200}]");
    write_file(folder, "trials.csv",
               "problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,"
               "path_length,memory_bytes,digest,path_file\ns,p,2,0,,solved,1,1,1,100,1,1,1,,\n");
    const char *out = report(folder, "--figures none");
    assert_contains(out, "inconclusive: paper at least 0, ours -99 (too few)");
    assert_contains(out, "inconclusive: paper at least -200, ours -99 (too few)");
}
END_TEST

START_TEST(a_skipped_claim_names_no_limit)
{
    const char *folder = made_up_folder(
        "claims: [{" FIRST "planner: absent, metric: nodes, estimator: mean-restricted, at_most: 9}]");
    const char *out = report(folder, "--figures none");
    assert_contains(out, "1 skipped");
    assert_lacks(out, "Means are restricted");
}
END_TEST

START_TEST(a_figure_asked_for_twice_is_drawn_once)
{
    const char *folder = made_up_folder("report: {pool: seed, per_trial: culled}");
    ck_assert_uint_eq(count_of(report(folder, "--per-trial culled"), "culled-per-trial"), 1);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("claims");
    TCase *tests = tcase_create("claims");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, slips_are_refused_before_any_trial, 0, RB_COUNT_OF(refusals));
    tcase_add_loop_test(tests, options_that_remove_cells_hide_no_slip, 0, RB_COUNT_OF(narrowing_options));
    tcase_add_test(tests, a_curve_without_its_planner_stops_neither_run_nor_replay);
    tcase_add_test(tests, a_claim_without_its_planner_is_skipped);
    tcase_add_loop_test(tests, claims_get_the_verdicts_worked_out_by_hand, 0, RB_COUNT_OF(judgements));
    tcase_add_test(tests, a_part_of_a_whole_has_no_interval_past_all_of_it);
    tcase_add_test(tests, tables_keep_their_shape_and_their_text);
    tcase_add_test(tests, a_long_latex_table_is_cut_into_floats_and_loses_no_row);
    tcase_add_test(tests, a_family_pools_into_one_row);
    tcase_add_test(tests, a_curve_may_show_means);
    tcase_add_test(tests, too_few_negative_values_are_not_bounded_below);
    tcase_add_test(tests, a_skipped_claim_names_no_limit);
    tcase_add_test(tests, a_figure_asked_for_twice_is_drawn_once);
    suite_add_tcase(suite, tests);
    return suite;
}
