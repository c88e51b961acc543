#include "support/command.h"
#include "support/suite.h"

START_TEST(every_command_has_help_with_an_example)
{
    const command_result overview = run_rrtbench("--help");
    assert_status(overview, 0);
    const char *line = strstr(overview.out, "Commands:\n") + strlen("Commands:\n");
    int commands = 0;
    for (; *line == ' '; line = strchr(line, '\n') + 1, commands++) {
        const char *name = text_of("%.*s", (int)strcspn(line + 2, " "), line + 2);
        const command_result help = run_rrtbench("%s --help", name);
        assert_status(help, 0);
        assert_contains(help.out, text_of("Example:\n  rrtbench %s", name));
    }
    ck_assert_int_ge(commands, 2);
}
END_TEST

START_TEST(a_missing_or_mistyped_command_is_bad_usage)
{
    const command_result none = run_rrtbench(" ");
    assert_status(none, 2);
    assert_contains(none.err, "Usage:");
    const command_result typo = run_rrtbench("topolgy");
    assert_status(typo, 2);
    assert_contains(typo.err, "did you mean 'topology'");
}
END_TEST

START_TEST(lost_output_is_a_failure)
{
    const command_result r = run_shell("%s --version >/dev/full", rrtbench_path());
    assert_status(r, 3);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("help");
    TCase *tests = tcase_create("help");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, every_command_has_help_with_an_example);
    tcase_add_test(tests, a_missing_or_mistyped_command_is_bad_usage);
    tcase_add_test(tests, lost_output_is_a_failure);
    suite_add_tcase(suite, tests);
    return suite;
}
