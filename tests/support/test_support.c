#include <stdlib.h>

#include "support/command.h"
#include "support/outside.h"
#include "support/suite.h"

START_TEST(a_file_reads_back_from_a_new_subfolder)
{
    ck_assert_str_eq(read_file(write_file(temp_folder(), "a/b/c.txt", "text\n")), "text\n");
}
END_TEST

START_TEST(a_command_keeps_its_streams_and_status_apart)
{
    const command_result result = run_shell("echo %s; echo two >&2; exit 3", "one");
    ck_assert_str_eq(result.out, "one\n");
    ck_assert_str_eq(result.err, "two\n");
    assert_status(result, 3);
}
END_TEST

START_TEST(outside_data_is_sought_in_each_folder)
{
    const char *second = temp_folder();
    const char *path = write_file(second, "set/file", "");
    setenv("DATA", text_of("%s::%s", temp_folder(), second), 1);
    ck_assert_str_eq(outside_data("set/file"), path);
}
END_TEST

START_TEST(a_program_that_dies_counts_as_a_failure)
{
    const char *dies = write_file(temp_folder(), "dies", "#!/bin/sh\necho tally 2 0\nexit 1\n");
    const command_result result = run_shell(
        "chmod +x '%s'; tests/support/run.sh '%s' none; tests/support/total.sh '%s.log'", dies, dies, dies);
    assert_status(result, 1);
    assert_contains(result.out, "\n2 passed, 1 failed\n");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("support");
    TCase *tests = tcase_create("support");
    tcase_add_test(tests, a_file_reads_back_from_a_new_subfolder);
    tcase_add_test(tests, a_command_keeps_its_streams_and_status_apart);
    tcase_add_test(tests, outside_data_is_sought_in_each_folder);
    tcase_add_test(tests, a_program_that_dies_counts_as_a_failure);
    suite_add_tcase(suite, tests);
    return suite;
}
