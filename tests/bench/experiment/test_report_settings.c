#include "base/yaml/yaml.h"
#include "experiment/report_check.h"
#include "experiment/report_settings.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;

static void free_store(void)
{
    rb_store_free(&store);
}

static const rb_yaml *section(const char *text)
{
    const rb_yaml *root = rb_yaml_load(&store, write_file(temp_folder(), "e.yaml", text), &error);
    ck_assert_msg(root, "%s", error.message);
    return root;
}

static bool check(const char *text)
{
    static const rb_counter counters[] = {{"rejected", ""}, {0}};
    static const rb_planner planner = {.counters = counters};
    static const swept_value swept[] = {{"links", "20"}, {"edges", "sampled"}};
    const cell only = {.problem_label = {.swept = swept, .swept_count = 2}, .planner = &planner};
    return report_section_check(&store, section(text), &only, 1, &error);
}

START_TEST(reads_formats_and_curves)
{
    const char *text = "figures: [svg, PDF]\ncurves:\n- {metric: rejected, against: links}\n"
                       "- {metric: success, against: dof}\n";
    report_settings settings;
    ck_assert(check(text));
    ck_assert(report_settings_read(&store, section(text), &settings, &error));
    ck_assert_uint_eq(settings.formats, REPORT_SVG | REPORT_PDF);
    ck_assert_uint_eq(settings.curve_count, 2);
    ck_assert_str_eq(settings.curves[0].metric, "rejected");
    ck_assert_str_eq(settings.curves[1].against, "dof");
    ck_assert(report_settings_read(&store, section("figures: []"), &settings, &error));
    ck_assert_uint_eq(settings.formats, REPORT_NO_FIGURES);
}

static const char *const refusals[][2] = {
    {"\nfigure: svg", "e.yaml:2: unknown key 'figure'; did you mean 'figures'?"},
    {"figures:\n- svg\n- jpg", "e.yaml:3: unknown figure format 'jpg'"},
    {"figures: none, svg", "e.yaml:1: the figure format 'none' cannot go with another"},
    {"curves: nodes", "a list"},
    {"curves:\n- {metric: nodes}", "against"},
    {"curves:\n- {metric: node, against: links}", "e.yaml:2: unknown metric 'node'; did you mean 'nodes'?"},
    {"curves:\n- {metric: nodes, against: edges}", "e.yaml:2: unknown numeric swept key 'edges'"},
};

START_TEST(refuses_with_file_and_line)
{
    ck_assert(!check(refusals[_i][0]));
    assert_contains(error.message, refusals[_i][1]);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("report settings");
    TCase *cases = tcase_create("section");
    tcase_add_checked_fixture(cases, NULL, free_store);
    tcase_add_test(cases, reads_formats_and_curves);
    tcase_add_loop_test(cases, refuses_with_file_and_line, 0, RB_COUNT_OF(refusals));
    suite_add_tcase(suite, cases);
    return suite;
}
