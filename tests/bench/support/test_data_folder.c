#include <stdlib.h>

#include "support/data_folder.h"
#include "support/suite.h"

START_TEST(a_build_finds_the_tree_that_it_came_from)
{
    unsetenv("RRTBENCH_DATA");
    ck_assert_int_eq(data_folder()[0], '/');
    ck_assert(file_exists(path_in(data_folder(), "plots/style.gp")));
}
END_TEST

START_TEST(the_environment_overrules_the_search)
{
    setenv("RRTBENCH_DATA", "/no/such/folder", 1);
    ck_assert_str_eq(data_folder(), "/no/such/folder");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("data folder");
    TCase *tests = tcase_create("data folder");
    tcase_add_test(tests, a_build_finds_the_tree_that_it_came_from);
    tcase_add_test(tests, the_environment_overrules_the_search);
    suite_add_tcase(suite, tests);
    return suite;
}
