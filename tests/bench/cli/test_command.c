#include <stdlib.h>

#include "cli/command.h"
#include "support/suite.h"

static const command sample = {
    .name = "sample",
    .summary = "Do a thing.",
    .operands = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .options =
        (const command_option[]){{.name = "jobs", .letter = 'j', .value = "N", .help = "workers"},
                                 {.name = "set", .value = "KEY=VALUE", .help = "change", .repeats = true},
                                 {.name = "quiet", .help = "say less"},
                                 {0}},
    .example = "rrtbench sample demo",
};

static rb_store store;
static arguments given;
static rb_error error;

static bool parse(const command *c, const char *const *words)
{
    size_t count = 0;
    while (words[count])
        count++;
    return arguments_parse(c, count, words, &store, &given, &error);
}

#define PARSE(...) parse(&sample, (const char *const[]){"rrtbench", "sample", __VA_ARGS__, NULL})

START_TEST(options_come_in_any_form_and_place)
{
    ck_assert(PARSE("--set=a=1", "-j4", "file", "--quiet", "--set", "-b"));
    ck_assert_str_eq(given.operands.items[0], "file");
    ck_assert_str_eq(option_text(&given, "jobs"), "4");
    ck_assert(option_given(&given, "quiet"));
    const word_list sets = option_list(&given, "set");
    ck_assert_uint_eq(sets.count, 2);
    ck_assert_str_eq(sets.items[0], "a=1");
    ck_assert_str_eq(sets.items[1], "-b");

    ck_assert(PARSE("--", "--quiet"));
    ck_assert_str_eq(given.operands.items[0], "--quiet");
    ck_assert(!option_given(&given, "quiet"));
}
END_TEST

START_TEST(misuse_is_named)
{
    static const char *const cases[][4] = {
        {"unknown option '--job'", "file", "--job", "2"},
        {"--jobs needs a value", "file", "--quiet", "-j"},
        {"--quiet takes no value", "file", "--quiet=1", "-j2"},
        {"--jobs is given twice", "file", "-j1", "-j2"},
        {"missing FILE", "-j", "2", "--quiet"},
        {"unexpected argument 'b'", "a", "b", "--quiet"},
        {"did you mean '--quiet'", "file", "--queit", "-j2"},
    };
    for (size_t i = 0; i < RB_COUNT_OF(cases); i++) {
        ck_assert(!PARSE(cases[i][1], cases[i][2], cases[i][3]));
        assert_contains(error.message, cases[i][0]);
    }
}
END_TEST

START_TEST(a_required_option_must_be_given)
{
    const command strict = {
        .options = (const command_option[]){{.name = "trial", .value = "K", .required = true}, {0}}};
    ck_assert(!parse(&strict, (const char *const[]){"rrtbench", "strict", NULL}));
    assert_contains(error.message, "missing --trial K");
}
END_TEST

START_TEST(whole_numbers_are_checked)
{
    static const char *const bad[] = {"0", "9", "-1", "2x", "1.5", "99999999999999999999999"};
    uint64_t value = 7;
    for (size_t i = 0; i < RB_COUNT_OF(bad); i++) {
        ck_assert(PARSE("file", "-j", bad[i]));
        ck_assert(!option_whole(&given, "jobs", 1, 8, &value, &error));
        assert_contains(error.message, "from 1 to 8");
    }
    ck_assert(PARSE("file") && option_whole(&given, "jobs", 1, 8, &value, &error));
    ck_assert_uint_eq(value, 7);
    ck_assert(PARSE("file", "-j", "8") && option_whole(&given, "jobs", 1, 8, &value, &error));
    ck_assert_uint_eq(value, 8);
}
END_TEST

START_TEST(the_typed_line_is_quoted_for_a_shell)
{
    ck_assert(PARSE("it's here", "--set", "a=[1]"));
    ck_assert_str_eq(given.typed, "rrtbench sample 'it'\\''s here' --set 'a=[1]'");
}
END_TEST

START_TEST(help_needs_no_operand_and_shows_the_table)
{
    ck_assert(PARSE("--help") && given.wants_help);
    char text[1024] = "";
    FILE *out = fmemopen(text, sizeof text, "w");
    command_print_help(&sample, out);
    fclose(out);
    assert_contains(text, "Usage: rrtbench sample FILE [OPTIONS]");
    assert_contains(text, "-j, --jobs N");
    assert_contains(text, "Example:\n  rrtbench sample demo");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("command");
    TCase *tests = tcase_create("command");
    tcase_add_test(tests, options_come_in_any_form_and_place);
    tcase_add_test(tests, misuse_is_named);
    tcase_add_test(tests, a_required_option_must_be_given);
    tcase_add_test(tests, whole_numbers_are_checked);
    tcase_add_test(tests, the_typed_line_is_quoted_for_a_shell);
    tcase_add_test(tests, help_needs_no_operand_and_shows_the_table);
    suite_add_tcase(suite, tests);
    return suite;
}
