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

START_TEST(commands_come_in_the_order_of_use)
{
    const char *overview = run_rrtbench("--help").out;
    assert_contains(overview, "Commands:\n  run ");
    ck_assert(strstr(overview, "\n  report ") < strstr(overview, "\n  compare "));
}
END_TEST

START_TEST(the_man_page_has_every_option_of_every_command)
{
    const command_result r = run_shell("p='%s'; page=$($p --man-page | sed 's/\\\\-/-/g'); for c in $($p "
                                       "--help | sed -n 's/^  \\([a-z]*\\)  .*/\\1/p'); "
                                       "do for o in $($p $c --help | sed -n 's/^  "
                                       ".\\{4\\}\\(--[a-z-]*\\).*/\\1/p' | grep -vx -e --help); do "
                                       "printf '%%s\\n' \"$page\" | sed -n \"/^.SS $c /,/^Example/p\" | grep "
                                       "-qF -e \"fB$o\" && echo has $c $o || "
                                       "echo lacks $c $o; done; done",
                                       rrtbench_path());
    assert_contains(r.out, "has run --dry-run");
    assert_contains(r.out, "has claims --see");
    assert_lacks(r.out, "lacks");
}
END_TEST

static const char *const completions[][2] = {
    {"rrtbench rep", "report replay"},
    {"rrtbench run --no-", "--no-mpi --no-report"},
    {"rrtbench merge --no-", "--no-report"},
    {"rrtbench run x --planner ts", "ts-rrt"},
    {"rrtbench run de", "demo demolish.yaml"},
    {"rrtbench run demo -o de", ""},
    {"rrtbench report de", ""},
    {"rrtbench help to", "topology"},
};

START_TEST(bash_completes_from_the_same_tables)
{
    const char *folder = temp_folder();
    write_file(folder, "demolish.yaml", "");
    write_file(folder, "script", run_rrtbench("--bash-completion").out);
    const command_result r =
        run_shell("cd '%s' && bash -c 'source ./script; COMP_WORDS=(\"$@\"); "
                  "COMP_CWORD=$(($# - 1)); _rrtbench; printf %%s \"${COMPREPLY[*]}\"' - %s",
                  folder, completions[_i][0]);
    ck_assert_str_eq(r.err, "");
    ck_assert_str_eq(r.out, completions[_i][1]);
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
    tcase_add_test(tests, commands_come_in_the_order_of_use);
    tcase_add_test(tests, the_man_page_has_every_option_of_every_command);
    tcase_add_loop_test(tests, bash_completes_from_the_same_tables, 0,
                        sizeof completions / sizeof *completions);
    suite_add_tcase(suite, tests);
    return suite;
}
