#include "draw/axis.h"
#include "support/suite.h"

static const struct {
    double values[2];
    unit u;
    const char *scale, *first_tick, *last_tick;
} axes[] = {
    {{3e-5, 7}, UNIT_SECONDS, "; set logscale", "\"100 µs\" 0.0001 0", "\"1 s\" 1 0"},
    {{110, 110}, UNIT_COUNT, "; set logscale", "\"100\" 100 0", "\"200\" 200 0"},
    {{0, 4000}, UNIT_COUNT, "; unset logscale", "\"0\" 0 0", "\"4k\" 4000 0"},
    {{0.2, 0.3}, UNIT_SHARE, "; unset logscale", "\"0%%\" 0 0", "\"100%%\" 1 0"},
};

START_TEST(axis_has_two_labels_or_more)
{
    rb_store store = {0};
    axis a = {.unit = axes[_i].u};
    axis_include(&store, &a, axes[_i].values[0]);
    axis_include(&store, &a, INFINITY);
    axis_include(&store, &a, axes[_i].values[1]);
    const char *commands = axis_commands(&store, &a, 'x', 4);
    assert_contains(commands, axes[_i].scale);
    assert_contains(commands, axes[_i].first_tick);
    assert_contains(commands, axes[_i].last_tick);
    rb_store_free(&store);
}

START_TEST(a_sweeps_axis_labels_both_of_its_ends)
{
    rb_store store = {0};
    axis a = {.unit = UNIT_PLAIN, .ticks_at_values = true};
    for (const double *v = (const double[]){2, 3, 50, 1000, 0}; *v > 0; v++)
        axis_include(&store, &a, *v);
    assert_contains(axis_commands(&store, &a, 'x', 8), "(\"1000\" 1000 0, \"50\" 50 0, \"2\" 2 0)");
    rb_store_free(&store);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("axis");
    TCase *cases = tcase_create("axis");
    tcase_add_loop_test(cases, axis_has_two_labels_or_more, 0, RB_COUNT_OF(axes));
    tcase_add_test(cases, a_sweeps_axis_labels_both_of_its_ends);
    suite_add_tcase(suite, cases);
    return suite;
}
