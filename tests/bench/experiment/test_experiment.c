#include <stdlib.h>
#include <unistd.h>

#include "base/yaml/yaml.h"
#include "experiment/experiment.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;

#define ARM "type: planar-arm, goal: {tip: [0, 0.5]}"
#define POINT "type: point, bounds: {min: 0, max: 1}, start: 0.1, goal: 0.9"
#define SETS(...) \
    (&(experiment_overrides){.sets = RB_NAMES(__VA_ARGS__), \
                             .set_count = RB_COUNT_OF(RB_NAMES(__VA_ARGS__)) - 1})
#define ONLY(name) (&(experiment_overrides){.planners = RB_NAMES(name), .planner_count = 1})

static const char mixed[] =
    "budget: {iterations: 50}\n"
    "edges: sampled\n"
    "problems:\n"
    "  - {name: a.1, " ARM ", sweep: {links: [3, 1e1]}}\n"
    "  - {name: p, " POINT ", dimensions: 4, edges: certified, budget: {seconds: 2},\n"
    "     planners: [eager, rrt-connect]}\n"
    "planners:\n"
    "  - rrt\n"
    "  - {type: rrt, name: eager, sweep: {goal_bias: [.5, 0.75]}}\n";

static const experiment *load_file(const char *path, const experiment_overrides *overrides)
{
    const experiment *e = experiment_load(&store, path, overrides, &error);
    ck_assert_msg(e != NULL, "%s", error.message);
    return e;
}

static const experiment *load(const char *text, const experiment_overrides *overrides)
{
    return load_file(write_file(temp_folder(), "study.yaml", text), overrides);
}

static const char *refusal(const char *text, const experiment_overrides *overrides)
{
    ck_assert_ptr_null(
        experiment_load(&store, write_file(temp_folder(), "study.yaml", text), overrides, &error));
    return error.message;
}

static const char *labels(const experiment *e)
{
    const char *text = "";
    for (size_t i = 0; i < e->cell_count; i++)
        text = text_of("%s%s/%s ", text, e->cells[i].problem_label.text, e->cells[i].planner_label.text);
    return text;
}

static double goal_bias(const cell *c)
{
    const rb_param *param = c->planner->params;
    while (strcmp(param->name, "goal_bias") != 0)
        param++;
    return *(const double *)((const char *)c->settings + param->offset);
}

static const char *problem_value(const experiment *e, size_t problem, const char *key)
{
    return rb_yaml_inline(&store, rb_yaml_get(rb_yaml_get(e->resolved, "problems")->items[problem], key));
}

START_TEST(sweeps_and_own_planners_make_the_cells)
{
    const experiment *e = load(mixed, NULL);
    ck_assert_str_eq(
        labels(e), "a.1[links=3]/rrt a.1[links=3]/eager[goal_bias=0.5] a.1[links=3]/eager[goal_bias=0.75] "
                   "a.1[links=10]/rrt a.1[links=10]/eager[goal_bias=0.5] a.1[links=10]/eager[goal_bias=0.75] "
                   "p/eager[goal_bias=0.5] p/eager[goal_bias=0.75] p/rrt-connect ");
    ck_assert_uint_eq(e->cells[3].problem->dof, 10);
    ck_assert_str_eq(e->cells[3].problem_label.swept[0].value, "10");
    ck_assert_double_eq(goal_bias(&e->cells[7]), 0.75);
}
END_TEST

START_TEST(defaults_and_the_top_level_fill_the_gaps)
{
    const experiment *e = load(mixed, NULL);
    const cell *arm = &e->cells[0], *point = &e->cells[8];
    ck_assert_str_eq(e->name, "study");
    ck_assert(e->trials == 100 && e->seed == 1);
    ck_assert(arm->budget.seconds == 10 && arm->budget.iterations == 50 && arm->budget.nodes == 0);
    ck_assert(point->budget.seconds == 2 && point->budget.iterations == 50);
    ck_assert_uint_eq(point->budget.memory_bytes, 2048 * RB_MEGABYTE);
    ck_assert(arm->problem->edges.mode == RB_EDGES_SAMPLED &&
              point->problem->edges.mode == RB_EDGES_CERTIFIED);
    ck_assert_str_ne(problem_value(e, 0, "resolution"), "auto");
}
END_TEST

START_TEST(a_sweep_takes_every_combination_of_dotted_keys)
{
    const experiment *e =
        load("problems: [{name: a, " ARM ", sweep: {links: [2, 3], goal.tolerance: [0.1, 0.2]}}]\n"
             "planners: [rrt]\n",
             NULL);
    ck_assert_uint_eq(e->cell_count, 4);
    ck_assert_str_eq(e->cells[1].problem_label.text, "a[links=2,goal.tolerance=0.2]");
    ck_assert_str_eq(problem_value(e, 1, "goal"), "{tip: [0, 0.5], tolerance: 0.2}");
}
END_TEST

START_TEST(seeds_follow_the_problem_and_not_the_planner)
{
    const experiment *e = load(mixed, NULL);
    const uint64_t seed = experiment_trial(e, &e->cells[0], 7, RB_SIMD_BASELINE).seed;
    ck_assert_uint_eq(seed, experiment_trial(e, &e->cells[1], 7, RB_SIMD_BASELINE).seed);
    ck_assert_uint_ne(seed, experiment_trial(e, &e->cells[3], 7, RB_SIMD_BASELINE).seed);
    ck_assert_uint_ne(seed, experiment_trial(e, &e->cells[0], 8, RB_SIMD_BASELINE).seed);
}
END_TEST

START_TEST(files_are_relative_to_the_file_that_names_them)
{
    const char *folder = temp_folder();
    write_file(folder, "scenes/base.yaml", "{" ARM ", length: 2, sweep: {links: [4, 5]}}");
    write_file(folder, "scenes/long.yaml", "{file: base.yaml, length: 3}");
    const experiment *e =
        load_file(write_file(folder, "e.yaml",
                             "problems:\n"
                             "  - scenes/base.yaml\n"
                             "  - {file: scenes/long.yaml, links: 7, goal.tolerance: 0.25}\n"
                             "planners: [rrt]\n"),
                  NULL);
    ck_assert_str_eq(labels(e), "base[links=4]/rrt base[links=5]/rrt long/rrt ");
    ck_assert_uint_eq(e->cells[2].problem->dof, 7);
    ck_assert_str_eq(problem_value(e, 0, "length"), "2");
    ck_assert_str_eq(problem_value(e, 2, "length"), "3");
    ck_assert_str_eq(problem_value(e, 2, "goal"), "{tip: [0, 0.5], tolerance: 0.25}");
    ck_assert_uint_eq(e->input_count, 3);
    assert_contains(e->inputs[0].path, "/e.yaml");
}
END_TEST

START_TEST(faults_in_included_files_name_those_files)
{
    const char *folder = temp_folder();
    write_file(folder, "a.yaml", "file: b.yaml\n");
    write_file(folder, "b.yaml", "links: 3\nfile: ./a.yaml\n");
    write_file(folder, "c.yaml", "type: planar-arm\nlinks: 1\n");
    assert_contains(refusal(text_of("problems: ['%s/a.yaml']", folder), NULL), "b.yaml:2: ");
    assert_contains(error.message, "cycle");
    assert_contains(refusal(text_of("problems: ['%s/c.yaml']", folder), NULL),
                    "c.yaml:2: links: 1 is out of range");
}
END_TEST

START_TEST(set_reaches_all_that_have_a_bare_key)
{
    const experiment *e =
        load(mixed, SETS("links=6", "goal_bias=0.25", "budget.seconds=3", "edges=sampled", "trials=5"));
    ck_assert_str_eq(
        labels(e),
        "a.1[links=6]/rrt a.1[links=6]/eager[goal_bias=0.25] p/eager[goal_bias=0.25] p/rrt-connect ");
    ck_assert_uint_eq(e->trials, 5);
    ck_assert_uint_eq(e->cells[0].problem->dof, 6);
    ck_assert_double_eq(goal_bias(&e->cells[0]), 0.25);
    ck_assert(e->cells[3].budget.seconds == 3 && e->cells[3].problem->edges.mode == RB_EDGES_SAMPLED);
}
END_TEST

START_TEST(set_reaches_one_entry_by_name)
{
    const experiment *e =
        load(mixed, SETS("problems.a.1.links=[7, 8]", "planners.rrt.goal_bias=1", "p.sweep.dimensions=[9]"));
    ck_assert(e->cells[0].problem->dof == 7 && e->cells[3].problem->dof == 8 &&
              e->cells[6].problem->dof == 9);
    ck_assert(goal_bias(&e->cells[0]) == 1 && goal_bias(&e->cells[1]) == 0.5);
    assert_contains(refusal(mixed, SETS("link=4")),
                    "--set link=4: unknown key 'link'; did you mean 'links'?");
    assert_contains(refusal(mixed, SETS("problems.zzz.links=4")), "unknown problem 'zzz'");
    assert_contains(refusal(mixed, SETS("links=1")), "--set links=1: links: 1 is out of range");
    assert_contains(refusal(mixed, SETS("links")), "expected KEY=VALUE");
}
END_TEST

START_TEST(a_sweep_never_undoes_a_set)
{
    const experiment *e =
        load("problems: [{type: planar-arm, links: 3, sweep: {goal: [{tip: [0, 0.5]}]}}]\nplanners: [rrt]\n",
             SETS("goal.tolerance=0.125"));
    assert_contains(problem_value(e, 0, "goal"), "tolerance: 0.125");
}
END_TEST

START_TEST(planner_option_keeps_a_label_a_name_or_a_type)
{
    ck_assert_str_eq(labels(load(mixed, ONLY("rrt"))), "a.1[links=3]/rrt a.1[links=10]/rrt ");
    ck_assert_uint_eq(load(mixed, ONLY("eager"))->cell_count, 6);
    ck_assert_uint_eq(load(mixed, ONLY("eager[goal_bias=0.5]"))->cell_count, 3);
    ck_assert_str_eq(labels(load("problems: [{" ARM ", links: 2}]\nplanners: [{type: rrt, name: x}, ts-rrt]",
                                 ONLY("rrt"))),
                     "planar-arm/x ");
    ck_assert_str_eq(labels(load("{" ARM ", links: 2}", ONLY("ts-rrt"))), "study/ts-rrt ");
    assert_contains(refusal(mixed, ONLY("ts-rrt")), "the experiment does not list that planner");
    assert_contains(refusal(mixed, ONLY("eagre")), "unknown planner 'eagre'");
}
END_TEST

START_TEST(the_record_loads_again_from_anywhere)
{
    const char *folder = temp_folder();
    write_file(folder, "e.yaml", mixed);
    char *home = getcwd(NULL, 0);
    ck_assert_int_eq(chdir(folder), 0);
    const experiment *first =
        load_file("e.yaml", _i == 0 ? SETS("seed=9", "length=1.5") : ONLY("rrt-connect"));
    ck_assert_int_eq(unlink("e.yaml"), 0);
    ck_assert_int_eq(chdir(home), 0);
    free(home);

    rb_yaml *record = rb_yaml_new(&store, RB_YAML_MAP);
    rb_yaml_default(&store, record, "format", "1");
    rb_yaml_set(&store, record, "experiment", rb_yaml_copy(&store, first->resolved));
    const char *path = write_file(temp_folder(), "run.yaml", rb_yaml_emit(&store, record));
    const experiment *again = experiment_load_recorded(&store, path, &error);
    ck_assert_msg(again != NULL, "%s", error.message);
    ck_assert_str_eq(labels(again), labels(first));
    ck_assert_str_eq(labels(load_file(path, NULL)), labels(first));
    ck_assert_uint_eq(again->seed, first->seed);
    ck_assert_str_eq(rb_yaml_emit(&store, again->resolved), rb_yaml_emit(&store, first->resolved));
    for (size_t i = 0; i < first->cell_count; i++) {
        const cell *a = &first->cells[i], *b = &again->cells[i];
        ck_assert_mem_eq(a->settings, b->settings, a->planner->settings_size);
        ck_assert_double_eq(a->problem->edges.resolution, b->problem->edges.resolution);
    }
}
END_TEST

START_TEST(a_range_counts_in_exact_decimals)
{
    const char *text =
        "problems: [{" ARM ", sweep: {links: {from: 6, to: 3, step: -2}}}]\n"
        "planners: [{type: rrt, name: r, sweep: {goal_bias: {from: 0.1, to: 0.3, step: 0.1}}}]\n";
    ck_assert_str_eq(labels(load(text, SETS("links={from: 9, to: 9}"))),
                     "planar-arm[links=9]/r[goal_bias=0.1] planar-arm[links=9]/r[goal_bias=0.2] "
                     "planar-arm[links=9]/r[goal_bias=0.3] ");
    ck_assert_str_eq(labels(load(text, SETS("goal_bias=0"))),
                     "planar-arm[links=6]/r[goal_bias=0] planar-arm[links=4]/r[goal_bias=0] ");
    assert_contains(refusal(text, SETS("links={from: 9, to: 3}")), "does not lead from");
    assert_contains(refusal(text, SETS("links={from: 1, to: 3, step: 0}")), "does not lead from");
    assert_contains(refusal(text, SETS("links={from: 1, to: 1e12}")), "limit of 10000 values");
}
END_TEST

START_TEST(paths_may_start_from_the_data_folder)
{
    const char *data = temp_folder();
    write_file(data, "scenes/p.yaml", "{" POINT ", dimensions: 2}");
    const char *text = "problems: [$data/scenes/p.yaml]\nplanners: [rrt]\n";
    assert_contains(refusal(text, NULL),
                    "study.yaml:1: $data/scenes/p.yaml is outside data; name its folder");
    text = text_of("%sneeds_data: a clone of the scenes\n", text);
    assert_contains(refusal(text, NULL), "--set data=FOLDER. It needs: a clone of the scenes");
    ck_assert_str_eq(labels(load(text, SETS(text_of("data=%s", data)))), "p/rrt ");
    assert_contains(refusal(text, SETS(text_of("data=%s/scenes/p.yaml", data))), "is not a folder");
}
END_TEST

START_TEST(a_sweep_that_may_be_one_decimal_is_warned_of)
{
    const char *form = "problems: [{" ARM ", sweep: {links: [3,5], length: [%s]}}]\nplanners: [rrt]\n";
    const experiment *e = load(text_of(form, "1,5"), NULL);
    ck_assert_uint_eq(e->warning_count, 1);
    assert_contains(e->warnings[0], "study.yaml:1: length: [1,5] is two values");
    ck_assert_uint_eq(load(text_of(form, "1, 5"), NULL)->warning_count, 0);
    ck_assert_uint_eq(load(text_of(form, "1,5,7"), NULL)->warning_count, 0);
    assert_contains(refusal(text_of(form, "1,000"), NULL), "'1,000' looks like a decimal comma");
}
END_TEST

START_TEST(a_polygon_may_touch_itself)
{
    const char *keyhole =
        "[[2, 2], [2.7, 2.1], [2.7, 2.9], [2, 2.9], [2, 2], [2.1, 2.3], [2.2, 2.6], [2.5, 2.5], [2.1, 2.3]]";
    ck_assert_uint_eq(
        load(text_of("problems: [{" ARM ", links: 3, obstacles: [polygon: %s]}]\nplanners: [rrt]", keyhole),
             NULL)
            ->cell_count,
        1);
}
END_TEST

START_TEST(post_processing_reaches_the_trial)
{
    const experiment *e = load(mixed, SETS("planners.rrt.shortcut=true", "shortcut_attempts=7"));
    const rb_post_settings cut = experiment_trial(e, &e->cells[0], 0, RB_SIMD_BASELINE).post;
    ck_assert(cut.shortcut && !cut.smooth && cut.shortcut_attempts == 7);
    ck_assert(!experiment_trial(e, &e->cells[1], 0, RB_SIMD_BASELINE).post.shortcut);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("experiment");
    TCase *tests = tcase_create("experiment");
    tcase_add_test(tests, sweeps_and_own_planners_make_the_cells);
    tcase_add_test(tests, defaults_and_the_top_level_fill_the_gaps);
    tcase_add_test(tests, a_sweep_takes_every_combination_of_dotted_keys);
    tcase_add_test(tests, seeds_follow_the_problem_and_not_the_planner);
    tcase_add_test(tests, files_are_relative_to_the_file_that_names_them);
    tcase_add_test(tests, faults_in_included_files_name_those_files);
    tcase_add_test(tests, set_reaches_all_that_have_a_bare_key);
    tcase_add_test(tests, set_reaches_one_entry_by_name);
    tcase_add_test(tests, a_sweep_never_undoes_a_set);
    tcase_add_test(tests, planner_option_keeps_a_label_a_name_or_a_type);
    tcase_add_test(tests, a_range_counts_in_exact_decimals);
    tcase_add_test(tests, paths_may_start_from_the_data_folder);
    tcase_add_test(tests, a_sweep_that_may_be_one_decimal_is_warned_of);
    tcase_add_test(tests, a_polygon_may_touch_itself);
    tcase_add_test(tests, post_processing_reaches_the_trial);
    tcase_add_loop_test(tests, the_record_loads_again_from_anywhere, 0, 2);
    suite_add_tcase(suite, tests);
    return suite;
}
