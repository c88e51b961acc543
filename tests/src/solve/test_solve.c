/* The library as a user's program meets it. */
#include <fcntl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/memory_checker.h"
#include "experiment/experiment.h"
#include "support/comma_locale.h"
#include "support/kinds.h"
#include "support/planning.h"
#include "support/suite.h"
#include "support/temp_files.h"
#include "support/vehicles.h"

#define TRAP "configs/scenes/t-trap.yaml"

static rb_problem *parse(const char *yaml)
{
    rb_error error;
    rb_problem *problem = rb_problem_parse(yaml, NULL, &error);
    ck_assert_msg(problem, "%s", error.message);
    return problem;
}

static const char *const pairs[][2] = {
    {"{file: configs/scenes/reach.yaml, links: 8}", "{type: prot, bias: 0.5}"},
    {"configs/scenes/s-tunnel.yaml", "sr-rrt"},
    {"configs/scenes/baxter-2.yaml", "{type: rrt-connect, shortcut: true}"},
    {"configs/scenes/shuttle.yaml", "{type: motion-db-rrt, motions: 1500}"},
    {TRAP, "continuum"},
};

START_TEST(a_seed_repeats_the_harnesss_trial)
{
    rb_error error;
    setenv("RRTBENCH_CACHE", "none", 1);
    const char *folder = temp_folder();
    ck_assert_int_eq(symlink(path_in(getcwd((char[4096]){0}, 4096), "configs"), path_in(folder, "configs")),
                     0);
    const char *file = write_file(
        folder, "e.yaml",
        text_of("problems: [%s]\nplanners: [%s]\nbudget: {iterations: 300}\n", pairs[_i][0], pairs[_i][1]));
    const experiment *e = experiment_load(planning_store(), file, NULL, &error);
    ck_assert_msg(e, "%s", error.message);
    const rb_trial_spec spec = prepared_spec(experiment_trial(e, e->cells, 3, rb_simd_widest()));
    const rb_outcome expected = run_spec(&spec);

    rb_problem *problem = parse(pairs[_i][0]);
    rb_result *result = rb_solve(problem, pairs[_i][1], NULL, spec.seed, &spec.budget, &error);
    rb_problem_free(problem);
    ck_assert_msg(result, "%s", error.message);
    ck_assert(result->status == expected.status && result->digest == expected.digest &&
              result->nodes == expected.nodes);
    ck_assert(result->checks == expected.checks && result->rows == expected.path.count &&
              result->flaw[0] == 0);
    if (result->rows > 0)
        ck_assert_mem_eq(result->path, expected.path.rows, result->rows * result->columns * sizeof(double));
    rb_result_free(result);
}

static const char *const bad_problems[][2] = {
    {"absent.yaml", "cannot open absent.yaml"},
    {"configs/demo.yaml", "is an experiment"},
    {"{type: point", "the problem's text:"},
    {"", "the problem's text"},
    {"[1, 2]", "the problem's text"},
    {"{type: pont}", "point"},
    {"{file: " TRAP ", stard: 0}", "did you mean 'start'"},
    {"{file: " TRAP ", sweep: {start: [0, 1]}}", "a sweep is many problems"},
    {"{file: " TRAP ", version: 2}", "needs a newer rrtbench"},
    {"{type: rigid-body, robot: tests/fuzz/ply/refused-empty-face.ply, bounds: {min: 0, max: 1}, "
     "start: {position: [0, 0, 0]}, goal: {position: [1, 1, 1]}}",
     "refused-empty-face.ply"},
    {NULL, "NULL"},
};

static const char *const bad_planners[][2] = {
    {"rrt-conect", "did you mean 'rrt-connect'"},
    {"{type: rrt, stepp: 1}", "did you mean 'step'"},
    {"{type: rrt, step: -1}", "step"},
    {"{type: rrt, sweep: {step: [1, 2]}}", "a sweep is many planners"},
    {"{step: 1}", "'type'"},
    {"[rrt]", "the planner's text"},
    {"", "the planner's text"},
    {"sst", "needs dynamics"},
    {NULL, "NULL"},
};

START_TEST(bad_input_is_an_error_and_nothing_is_printed)
{
    const char *log = path_in(temp_folder(), "printed");
    const int file = open(log, O_WRONLY | O_CREAT, 0600);
    ck_assert(dup2(file, STDOUT_FILENO) >= 0 && dup2(file, STDERR_FILENO) >= 0);
    rb_error error;
    for (size_t i = 0; i < RB_COUNT_OF(bad_problems); i++) {
        ck_assert(!rb_problem_parse(bad_problems[i][0], NULL, &error) &&
                  !rb_problem_parse(bad_problems[i][0], NULL, NULL));
        assert_contains(error.message, bad_problems[i][1]);
    }
    rb_problem *problem = rb_problem_load(TRAP, NULL, NULL);
    for (size_t i = 0; i < RB_COUNT_OF(bad_planners); i++) {
        ck_assert_ptr_null(rb_solve(problem, bad_planners[i][0], NULL, 1, NULL, &error));
        assert_contains(error.message, bad_planners[i][1]);
    }
    const rb_budget budgets[] = {{0},
                                 {.seconds = NAN},
                                 {.seconds = INFINITY},
                                 {.seconds = -1},
                                 {.iterations = 1, .memory_bytes = SIZE_MAX}};
    for (size_t i = 0; i < RB_COUNT_OF(budgets); i++)
        ck_assert_ptr_null(rb_solve(problem, "rrt", NULL, 1, &budgets[i], NULL));
    ck_assert_ptr_null(rb_solve(NULL, "rrt", NULL, 1, NULL, &error));
    rb_problem_free(problem);
    rb_problem_free(NULL);
    rb_result_free(NULL);
    fflush(NULL);
    ck_assert_str_eq(read_file(log), "");
}

START_TEST(a_files_budget_is_honoured_and_its_planners_are_warned_of)
{
    rb_problem *problem = parse("{file: " TRAP ", budget: {iterations: 2}, planners: [rrt]}");
    assert_contains(rb_problem_warning(problem, 0), "'planners' is ignored");
    ck_assert_ptr_null(rb_problem_warning(problem, 1));
    rb_result *result = rb_solve(problem, "{type: rrt, step: 0.1}", NULL, 1, NULL, NULL);
    ck_assert(result->status == RB_EXHAUSTED && result->iterations == 2 && result->rows == 0);
    rb_result_free(result);
    rb_problem_free(problem);
}

START_TEST(the_programs_locale_changes_nothing)
{
    uint64_t digests[2];
    for (int i = 0; i < 2; i++) {
        if (i == 1)
            use_comma_locale();
        rb_problem *problem = parse("configs/scenes/baxter-2.yaml");
        rb_result *result = rb_solve(problem, "{type: rrt-connect, step: 0.75}", NULL, 1, NULL, NULL);
        digests[i] = result->digest;
        rb_result_free(result);
        rb_problem_free(problem);
    }
    ck_assert_uint_eq(digests[0], digests[1]);
}

START_TEST(threads_may_share_a_problem)
{
    rb_problem *problem = parse("configs/scenes/shuttle.yaml");
    uint64_t digests[8];
#pragma omp parallel for num_threads(4)
    for (int i = 0; i < 8; i++) {
        rb_result *result = rb_solve(problem, "kino-rrt", NULL, i % 2, &(rb_budget){.iterations = 40}, NULL);
        digests[i] = result->digest;
        rb_result_free(result);
    }
    for (int i = 2; i < 8; i++)
        ck_assert(digests[i] == digests[i - 2] && digests[i] != digests[i - 1]);
    rb_problem_free(problem);
}

static bool define_greedily(void *data, rb_definition *d)
{
    rb_define_alloc(d, SIZE_MAX / 2, 4);
    return disc_kind.define(data, d);
}

START_TEST(an_impossible_allocation_is_an_error)
{
    rb_problem_kind kind = disc_kind;
    kind.define = define_greedily;
    rb_error error;
    ck_assert_ptr_null(rb_problem_parse("{type: disc}", offer_of(&kind), &error));
    assert_contains(error.message, "out of memory");
}

static size_t mapped_bytes(void)
{
    char pages[64];
    FILE *file = fopen("/proc/self/statm", "r");
    ck_assert(file && fgets(pages, sizeof pages, file));
    fclose(file);
    return strtoul(pages, NULL, 10) * (size_t)sysconf(_SC_PAGESIZE);
}

/* A sanitizer's own mappings do not survive a limit on addresses. */
START_TEST(running_out_of_memory_at_any_point_is_an_error)
{
    struct rlimit usual;
    getrlimit(RLIMIT_AS, &usual);
    size_t failures = 0;
    rb_result *result = NULL;
    for (size_t room = 0; !result; room += (64 << 10) + room / 4) {
        rb_error error = {""};
        if (!rb_memory_is_checked())
            setrlimit(RLIMIT_AS, &(struct rlimit){mapped_bytes() + room, usual.rlim_max});
        rb_problem *problem = rb_problem_load("configs/scenes/living-room.yaml", NULL, &error);
        result = problem ? rb_solve(problem, "rrt", NULL, 1,
                                    &(rb_budget){.iterations = 5, .memory_bytes = 1 << 20}, &error)
                         : NULL;
        rb_problem_free(problem);
        setrlimit(RLIMIT_AS, &usual);
        failures += !result;
        if (!result)
            assert_contains(error.message, "emory");
    }
    ck_assert(failures > 10 || rb_memory_is_checked());
    rb_result_free(result);
}

/* ---- A program's own planner ---- */

static int cleaned[3], cleanings;

static void clean(void *number)
{
    cleaned[cleanings++] = *(const int *)number;
}

static rb_status hoard(rb_trial *trial, const void *settings)
{
    static int numbers[] = {1, 2};
    rb_trial_on_end(trial, clean, &numbers[0]);
    rb_trial_on_end(trial, clean, &numbers[1]);
    while (rb_trial_next_iteration(trial)) {
        rb_count_nodes(trial, 1);
        if (*(const bool *)settings)
            rb_count_memory(trial, 1 << 16);
        else
            rb_trial_alloc(trial, 1, 1 << 16);
    }
    return rb_trial_stop_reason(trial);
}

static const rb_planner hoarder = {
    .name = "rrt",
    .summary = "",
    .settings_size = sizeof(bool),
    .params = (const rb_param[]){{"outside", RB_PARAM_BOOL, 0, "false", 0, 0, "", NULL}, {0}},
    .solve = hoard};
RB_PLUGIN(&hoarder);

START_TEST(a_planners_own_memory_and_nodes_meet_the_budget_and_it_is_cleaned_up)
{
    rb_problem *problem = parse(TRAP);
    const rb_budget budget = {.iterations = 1000, .memory_bytes = 1 << 20, .nodes = _i == 2 ? 7 : 0};
    rb_result *result =
        rb_solve(problem, _i ? "{type: rrt, outside: true}" : "rrt", &rrtbench_plugin, 1, &budget, NULL);
    ck_assert_int_eq(result->status, _i == 2 ? RB_EXHAUSTED : RB_OUT_OF_MEMORY);
    ck_assert_uint_eq(result->nodes, _i == 2 ? 7 : 16);
    ck_assert(cleanings == 2 && cleaned[0] == 2 && cleaned[1] == 1);
    rb_result_free(result);
    rb_problem_free(problem);
}

START_TEST(memory_is_the_most_that_was_held_at_once)
{
    rb_problem *problem = parse(TRAP);
    rb_trial *trial = open_trial(problem, 0);
    const size_t before = rb_trial_memory(trial), limit = trial->search.arena->limit;
    ck_assert(rb_count_memory(trial, 6400) && rb_count_memory(trial, -6400) && rb_count_memory(trial, 640));
    rb_trial_alloc(trial, 1, 640);
    ck_assert_uint_eq(rb_trial_memory(trial), before + 6400);
    rb_trial_alloc(trial, 1, 6400);
    ck_assert(rb_count_memory(trial, -100000));
    ck_assert(rb_trial_memory(trial) == before + 7680 && trial->search.arena->limit == limit);
    rb_problem_free(problem);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("solve");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_loop_test(all, a_seed_repeats_the_harnesss_trial, 0, RB_COUNT_OF(pairs));
    tcase_add_test(all, bad_input_is_an_error_and_nothing_is_printed);
    tcase_add_test(all, a_files_budget_is_honoured_and_its_planners_are_warned_of);
    tcase_add_test(all, the_programs_locale_changes_nothing);
    tcase_add_test(all, threads_may_share_a_problem);
    tcase_add_test(all, an_impossible_allocation_is_an_error);
    tcase_add_test(all, running_out_of_memory_at_any_point_is_an_error);
    tcase_add_loop_test(all, a_planners_own_memory_and_nodes_meet_the_budget_and_it_is_cleaned_up, 0, 3);
    tcase_add_test(all, memory_is_the_most_that_was_held_at_once);
    suite_add_tcase(suite, all);
    return suite;
}
