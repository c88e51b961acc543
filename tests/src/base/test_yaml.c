#include "base/yaml/yaml.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;

static rb_yaml *try_parse(const char *source)
{
    rb_text text;
    ck_assert(rb_text_decode(&store, "f.yaml", source, strlen(source), &text, &error));
    return rb_yaml_parse(&store, &text, &error);
}

static rb_yaml *parse(const char *source)
{
    rb_yaml *root = try_parse(source);
    ck_assert_msg(root != NULL, "%s", error.message);
    return root;
}

static const char *const refused[][2] = {
    {"a: 1\nb: 2\na: 3\n", "f.yaml:3: duplicate key 'a', first given on line 1"},
    {"a:\n\tb: 1\n", "f.yaml:2: this line is indented with a tab"},
    {"a: 1\nb: {c: 0,5}\n", "f.yaml:2: c: '0,5' has a comma"},
    {"a: [1, 2\nb: 3\n", "starts on line 1"},
    {"a: 1\nb: \x01\n", "f.yaml:2: not valid YAML"},
    {"a: 1\n---\nb: 2\n", "f.yaml:3: a second YAML document"},
    {"a: &x [*x]\n", "f.yaml:1: no anchor &x"},
    {"a: \"x\\0y\"\n", "NUL"},
    {"a:\xC2\xA0z\nb: 2\n", "f.yaml:1: this line has a no-break space"},
    {"```yaml\na: 1\n", "f.yaml:1: this line is a Markdown fence"},
    {"a: 1\nb: !degrees [90, 45]\n", "f.yaml:2: !degrees needs one number"},
    {"a: !radians pi+1\n", "!radians needs one number, or a product"},
    {"a: !radians 1/0\n", "!radians needs one number"},
    {"[a]: 1\n", "a key must be plain text"},
    {"a: {<<: 3}\n", "expected a mapping"},
};

START_TEST(bad_yaml_names_its_line_and_cause)
{
    ck_assert_ptr_null(try_parse(refused[_i][0]));
    assert_contains(error.message, refused[_i][1]);
}
END_TEST

START_TEST(tagged_angles_become_radians)
{
    double angles[4];
    ck_assert(rb_yaml_reals(parse("[!degrees 180, !degrees '-45', !radians -3 * pi/4, !radians 2]"),
                            RB_ANY_NUMBER, 4, angles, &error));
    ck_assert(angles[0] == M_PI && angles[1] == -M_PI / 4 && angles[2] == -3 * M_PI / 4 && angles[3] == 2);
}

START_TEST(nesting_and_aliases_are_limited)
{
    char deep[1000] = {0};
    memset(deep, '[', sizeof deep - 1);
    ck_assert_ptr_null(try_parse(deep));
    assert_contains(error.message, "nested more than 64 deep");

    const char *wide = "a0: &a [1, 1]\n", *tall = wide;
    for (int i = 1; i < 70; i++) {
        wide = text_of("%sa%d: &a [*a, *a]\n", wide, i);
        tall = text_of("%sa%d: &a [*a]\n", tall, i);
    }
    ck_assert_ptr_null(try_parse(wide));
    assert_contains(error.message, "with aliases written out");
    ck_assert_ptr_null(try_parse(tall));
    assert_contains(error.message, "nested more than");
}
END_TEST

START_TEST(aliases_and_merges_are_separate_copies)
{
    rb_yaml *root = parse("a: &x {p: {n: 1}, q: 2}\nb: *x\nc: {<<: *x, q: 3}\n");
    ck_assert(rb_yaml_set_path(&store, root, "b.p.n", rb_yaml_new_count(&store, 9), &error));
    ck_assert_str_eq(rb_yaml_inline(&store, root),
                     "{a: {p: {n: 1}, q: 2}, b: {p: {n: 9}, q: 2}, c: {q: 3, p: {n: 1}}}");
}
END_TEST

START_TEST(getters_check_kind_and_range)
{
    rb_yaml *root = parse("real: '0.5'\nlist: [1, 2]\nflag: Yes\nempty:\n");
    double real, pair[2];
    uint64_t count;
    bool flag = false;
    ck_assert(rb_yaml_real(rb_yaml_need(root, "real", &error), RB_POSITIVE, &real, &error) && real == 0.5);
    ck_assert(rb_yaml_bool(rb_yaml_get(root, "flag"), &flag, &error) && flag);
    ck_assert(rb_yaml_reals(rb_yaml_get(root, "list"), RB_ANY_NUMBER, 2, pair, &error) && pair[1] == 2);
    ck_assert(rb_yaml_count(rb_yaml_default(&store, root, "count", "7"), 0, 9, &count, &error) && count == 7);
    ck_assert(rb_yaml_is(rb_yaml_get(root, "count"), "7"));

    ck_assert(!rb_yaml_real(rb_yaml_get(root, "real"), (rb_range){1, 2, false}, &real, &error));
    ck_assert_str_eq(error.message, "f.yaml:1: real: 0.5 is out of range; it must be at least 1");
    ck_assert(!rb_yaml_real(rb_yaml_default(&store, root, "empty", "1"), RB_ANY_NUMBER, &real, &error));
    ck_assert_str_eq(error.message, "f.yaml:4: empty: expected a number, found nothing");
    ck_assert(!rb_yaml_real(rb_yaml_need(root, "absent", &error), RB_ANY_NUMBER, &real, &error));
    ck_assert_str_eq(error.message, "f.yaml:1: 'absent' is missing");
    ck_assert(!rb_yaml_keys(root, RB_NAMES("real", "lsit"), &error));
    ck_assert_str_eq(error.message, "f.yaml:2: unknown key 'list'; did you mean 'lsit'?");
}
END_TEST

START_TEST(decimal_commas_in_lists_are_told_from_tight_lists)
{
    ck_assert(!rb_yaml_no_decimal_commas(parse("[0,5, -1,25]"), &error));
    assert_contains(error.message, "'0,5' looks like a decimal comma");
    ck_assert(rb_yaml_no_decimal_commas(parse("[1,2,3,4]"), &error));
    ck_assert(rb_yaml_no_decimal_commas(parse("[0.5,1, 2]"), &error));
    ck_assert(rb_yaml_no_decimal_commas(parse("[1,0,0, 0,1,0]"), &error));
}
END_TEST

static const char *const awkward[] = {"",    "null",   "~",    "1e5",   "no",         "a: b", "- x",
                                      " x ", "x\ny\n", "\"'#", "[a,b]", "\xC3\xA9\t", "*x"};

START_TEST(any_text_survives_being_written)
{
    rb_yaml *map = rb_yaml_new(&store, RB_YAML_MAP);
    rb_yaml_set(&store, map, awkward[_i], rb_yaml_new_text(&store, awkward[_i]));
    ck_assert(rb_yaml_is(rb_yaml_get(parse(rb_yaml_emit(&store, map)), awkward[_i]), awkward[_i]));
    ck_assert(rb_yaml_is(rb_yaml_get(parse(rb_yaml_inline(&store, map)), awkward[_i]), awkward[_i]));
}
END_TEST

START_TEST(values_are_written_for_other_readers_too)
{
    rb_yaml *list = rb_yaml_new(&store, RB_YAML_LIST);
    rb_yaml_append(&store, list, rb_yaml_new_real(&store, 1e-6));
    rb_yaml_append(&store, list, rb_yaml_new_text(&store, "12"));
    rb_yaml_append(&store, list, rb_yaml_new_text(&store, "caf\xE9"));
    ck_assert_str_eq(rb_yaml_inline(&store, list), "[1.0e-06, \"12\", \"caf?\"]");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("yaml");
    TCase *tests = tcase_create("yaml");
    tcase_add_loop_test(tests, bad_yaml_names_its_line_and_cause, 0, RB_COUNT_OF(refused));
    tcase_add_test(tests, tagged_angles_become_radians);
    tcase_add_test(tests, nesting_and_aliases_are_limited);
    tcase_add_test(tests, aliases_and_merges_are_separate_copies);
    tcase_add_test(tests, getters_check_kind_and_range);
    tcase_add_test(tests, decimal_commas_in_lists_are_told_from_tight_lists);
    tcase_add_loop_test(tests, any_text_survives_being_written, 0, RB_COUNT_OF(awkward));
    tcase_add_test(tests, values_are_written_for_other_readers_too);
    suite_add_tcase(suite, tests);
    return suite;
}
