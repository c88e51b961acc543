/* `make setup`, against stand-ins for the package tools. */
#include "support/command.h"
#include "support/suite.h"

#define SCRIPT "#!/bin/sh\n"

/* A folder to serve as the whole PATH, on which only the package `present` is installed. */
static const char *fake_debian(int user_id)
{
    const char *bin = temp_folder();
    write_file(bin, "dpkg-query",
               SCRIPT "case $4 in present) echo installed;; *) echo not-installed;; esac\n");
    write_file(bin, "apt-get", SCRIPT "echo \"apt-get $*\"\n");
    write_file(bin, "sudo", SCRIPT "echo 'with sudo'; exec \"$@\"\n");
    write_file(bin, "id", text_of(SCRIPT "echo %d\n", user_id));
    const command_result result =
        run_shell("cd '%s' && chmod +x * && ln -s \"$(command -v grep)\" \"$(command -v env)\" .", bin);
    assert_status(result, 0);
    return bin;
}

static command_result setup(const char *bin, const char *packages)
{
    return run_shell("PATH='%s' .make/setup.sh %s", bin, packages);
}

START_TEST(only_missing_packages_are_installed)
{
    const command_result result = setup(fake_debian(0), "first present last");
    assert_status(result, 0);
    assert_contains(strstr(result.out, "apt-get install"), " first last\n");
    assert_lacks(result.out, "sudo");
    ck_assert_str_eq(setup(fake_debian(1000), "present").out, "");
}
END_TEST

START_TEST(sudo_is_used_when_not_root)
{
    const command_result result = setup(fake_debian(1000), "absent");
    assert_contains(result.out, "with sudo\napt-get install");
}
END_TEST

START_TEST(a_failed_install_fails_setup)
{
    const char *bin = fake_debian(0);
    write_file(bin, "apt-get", SCRIPT "exit 100\n");
    ck_assert_int_eq(setup(bin, "absent").status, 100);
}
END_TEST

START_TEST(other_systems_get_a_list)
{
    const command_result result = setup(temp_folder(), "first last");
    assert_status(result, 0);
    assert_contains(result.out, "  first\n  last\n");
}
END_TEST

START_TEST(a_parallel_build_waits_for_the_packages)
{
    /* The compiler does not exist until a slow apt-get has made it. */
    const char *bin = fake_debian(0);
    write_file(bin, "apt-get",
               SCRIPT "sleep 0.2; printf '#!/bin/sh\\necho compiling\\n' >\"$0-cc\"; chmod +x \"$0-cc\"\n");
    const command_result result =
        run_shell("PATH='%s':$PATH env -u MAKEFLAGS make -j setup '%s/build/obj/src/base/error.o' "
                  "BUILD='%s/build' CC=apt-get-cc",
                  bin, bin, bin);
    assert_status(result, 0);
    assert_contains(result.out, "compiling");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("setup");
    TCase *tests = tcase_create("setup");
    tcase_add_test(tests, only_missing_packages_are_installed);
    tcase_add_test(tests, sudo_is_used_when_not_root);
    tcase_add_test(tests, a_failed_install_fails_setup);
    tcase_add_test(tests, other_systems_get_a_list);
    tcase_add_test(tests, a_parallel_build_waits_for_the_packages);
    suite_add_tcase(suite, tests);
    return suite;
}
