#include "io/loader.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;

static rb_loader new_loader(void)
{
    return (rb_loader){.store = &store, .error = &error};
}

START_TEST(a_warning_has_its_place)
{
    rb_loader loader = new_loader();
    rb_loader_warn(&loader, RB_PLACE("scenes/a.yaml", 7), "%d%% is %s", 5, "odd");
    ck_assert_uint_eq(loader.warning_count, 1);
    ck_assert_str_eq(loader.warnings[0], "scenes/a.yaml:7: 5% is odd");
}

START_TEST(one_text_is_one_warning_for_a_folder)
{
    rb_loader loader = new_loader();
    rb_loader_warn(&loader, RB_PLACE("scenes/a.yaml", 7), "odd");
    rb_loader_warn(&loader, RB_PLACE("scenes/a.yaml", 7), "odd");
    ck_assert_str_eq(loader.warnings[0], "scenes/a.yaml:7: odd");
    rb_loader_warn(&loader, RB_PLACE("scenes/b.yaml", 7), "odd");
    ck_assert_str_eq(loader.warnings[0], "scenes/a.yaml:7: odd (and in 1 more place in this folder)");
    rb_loader_warn(&loader, RB_PLACE("others/a.yaml", 7), "odd");
    rb_loader_warn(&loader, RB_PLACE("scenes/a.yaml", 7), "even");
    rb_loader_warn(&loader, RB_PLACE("scenes/a.yaml", 8), "odd");
    ck_assert_uint_eq(loader.warning_count, 3);
    ck_assert_str_eq(loader.warnings[0], "scenes/a.yaml:7: odd (and in 2 more places in this folder)");
    ck_assert_str_eq(loader.warnings[1], "others/a.yaml:7: odd");
    ck_assert_str_eq(loader.warnings[2], "scenes/a.yaml:7: even");
}

START_TEST(counting_stops_at_a_thousand)
{
    rb_loader loader = new_loader();
    for (size_t line = 1; line < 1500; line++)
        rb_loader_warn(&loader, RB_PLACE("a.log", line), "odd");
    ck_assert_uint_eq(loader.warning_count, 1);
    ck_assert_str_eq(loader.warnings[0], "a.log:1: odd (and in at least 1000 more places in this folder)");
}

START_TEST(only_keys_in_neither_list_are_named_with_a_suggestion)
{
    rb_loader loader = new_loader();
    const char *path =
        write_file(temp_folder(), "a.yaml", "size: 1\ncolour: 2\nsise: 3\ncolor: 4\nzzzzzz: 5\n");
    const rb_yaml *map = rb_loader_yaml(&loader, path);
    rb_loader_check_keys(&loader, map, RB_NAMES("size", "pose"), RB_NAMES("colour"));
    ck_assert_uint_eq(loader.warning_count, 3);
    assert_contains(loader.warnings[0], "a.yaml:3: ignoring the unknown key 'sise'; did you mean 'size'?");
    assert_contains(loader.warnings[1], "a.yaml:4: ignoring the unknown key 'color'; did you mean 'colour'?");
    assert_contains(loader.warnings[2], "a.yaml:5: ignoring the unknown key 'zzzzzz'");
    assert_contains(loader.warnings[2], "pose");
}

START_TEST(the_list_of_irrelevant_keys_may_be_absent)
{
    rb_loader loader = new_loader();
    const rb_yaml *map = rb_loader_yaml(&loader, write_file(temp_folder(), "a.yaml", "size: [1]\n"));
    rb_loader_check_keys(&loader, map, RB_NAMES("size"), NULL);
    ck_assert_uint_eq(loader.warning_count, 0);
    rb_loader_check_keys(&loader, map, RB_NAMES("pose"), NULL);
    ck_assert_uint_eq(loader.warning_count, 1);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("warnings");
    TCase *tests = tcase_create("warnings");
    tcase_add_test(tests, a_warning_has_its_place);
    tcase_add_test(tests, one_text_is_one_warning_for_a_folder);
    tcase_add_test(tests, counting_stops_at_a_thousand);
    tcase_add_test(tests, only_keys_in_neither_list_are_named_with_a_suggestion);
    tcase_add_test(tests, the_list_of_irrelevant_keys_may_be_absent);
    suite_add_tcase(suite, tests);
    return suite;
}
