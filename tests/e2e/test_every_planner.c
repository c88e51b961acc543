/* configs/every-planner.yaml leaves no pair out, and each pair runs. */
#include "experiment/experiment.h"
#include "planners/registry.h"
#include "problems/problem_reader.h"
#include "results/results.h"
#include "support/command.h"
#include "support/suite.h"
#include "trial/problem.h"

#define FILE_NAME "configs/every-planner.yaml"

static rb_store store;

static const experiment *load(void)
{
    rb_error error;
    const experiment *e = experiment_load(&store, FILE_NAME, NULL, &error);
    ck_assert_msg(e, "%s", error.message);
    return e;
}

/* "" stands for any. */
static bool has_pair(const experiment *e, const char *type, const char *planner)
{
    for (const cell *c = e->cells; c < e->cells + e->cell_count; c++)
        if ((!*type || strcmp(c->problem->type, type) == 0) &&
            (!*planner || strcmp(c->planner->name, planner) == 0))
            return true;
    return false;
}

START_TEST(no_supported_pair_is_missing)
{
    const experiment *e = load();
    for (const rb_problem_type *const *type = rb_problem_types; *type; type++)
        ck_assert_msg(has_pair(e, (*type)->name, ""), FILE_NAME " lacks a %s problem", (*type)->name);
    for (const rb_planner *const *p = rb_planners; *p; p++) {
        ck_assert_msg(has_pair(e, "", (*p)->name), FILE_NAME " lacks %s", (*p)->name);
        for (size_t i = 0; i < e->problem_count; i++) {
            const rb_problem *problem = e->problems[i].problem;
            const bool supported = ((*p)->needs & ~rb_problem_capabilities(problem)) == 0;
            ck_assert_msg(!supported || has_pair(e, problem->type, (*p)->name), FILE_NAME " lacks %s on %s",
                          (*p)->name, problem->type);
        }
    }
}
END_TEST

START_TEST(every_pair_searches_and_no_path_is_invalid)
{
    const char *folder = path_in(temp_folder(), "out");
    const command_result run =
        run_shell("'%s' run " FILE_NAME
                  " --trials 1 -j 1 --set budget.iterations=500 --set budget.seconds=60 --no-report -o '%s'",
                  rrtbench_path(), folder);
    assert_status(run, 0);
    rb_error error;
    const results *r = results_read(&store, folder, &error);
    ck_assert_msg(r, "%s", error.message);
    ck_assert_uint_eq(r->cell_count, load()->cell_count);
    size_t solved = 0;
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++) {
        ck_assert_msg(c->status[0] == RB_SOLVED || c->status[0] == RB_EXHAUSTED, "%s on %s has status %d",
                      c->planner.text, c->problem.text, (int)c->status[0]);
        ck_assert_msg(c->status[0] == RB_SOLVED || c->metrics[METRIC_NODES][0] > 2, "%s on %s grew no tree",
                      c->planner.text, c->problem.text);
        solved += c->status[0] == RB_SOLVED;
    }
    ck_assert_uint_ge(solved, r->cell_count / 3);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("every planner");
    TCase *tests = tcase_create("every planner");
    tcase_set_timeout(tests, 120);
    tcase_add_test(tests, no_supported_pair_is_missing);
    tcase_add_test(tests, every_pair_searches_and_no_path_is_invalid);
    suite_add_tcase(suite, tests);
    return suite;
}
