/* The tarball's install rules, with the program under test standing in for a fresh build of it.
 * .ci/install-from-tarball does the same with the compiling. */
#include "support/command.h"
#include "support/installing.h"
#include "support/suite.h"

START_TEST(an_installed_copy_runs_anywhere_once_its_source_is_gone)
{
    const char *tree = unpack_tarball(), *home = temp_folder();
    /* Under a name of its own, so that the checkout's copy cannot be what is found. */
    write_file(tree, "configs/only-installed.yaml",
               "{name: installed, problems: [{file: scenes/reach.yaml}], planners: [ts-rrt]}");
    make_in(tree, text_of("install DESTDIR='%s/the stage' PREFIX=/opt/rrt", home));

    const command_result result =
        run_shell("rm -r '%s' && cd '%s' && mv 'the stage/opt/rrt' 'moved on' && "
                  "ln -s 'moved on/bin/rrtbench' link && ./link run only-installed --trials 1 -o results",
                  tree, home);
    assert_status(result, 0);
    assert_contains(run_shell("cat '%s'/results/figures/*.svg", home).out, "<svg");
    ck_assert(file_exists(path_in(home, "moved on/share/rrtbench/plots/style.gp")));
    ck_assert(file_exists(path_in(home, "moved on/include/rrtbench.h")));
}
END_TEST

START_TEST(uninstall_removes_what_was_installed_and_no_more)
{
    const char *tree = unpack_tarball(), *prefix = temp_folder();
    make_in(tree, text_of("install PREFIX='%s'", prefix));
    ck_assert(file_exists(path_in(prefix, "bin/rrtbench")));
    assert_contains(read_file(path_in(prefix, "share/man/man1/rrtbench.1")), ".TH RRTBENCH");
    assert_contains(read_file(path_in(prefix, "share/bash-completion/completions/rrtbench")), "papers/");
    write_file(prefix, "share/rrtbench/configs/mine.yaml", "");
    make_in(tree, text_of("uninstall PREFIX='%s'", prefix));
    ck_assert_str_eq(run_shell("cd '%s' && find . ! -type d", prefix).out,
                     "./share/rrtbench/configs/mine.yaml\n");
}
END_TEST

START_TEST(the_tarball_knows_its_commit_and_hashes_its_own_sources)
{
    const char *tree = unpack_tarball(), *stamp = path_in(tree, "build/build_stamp.h");
    ck_assert(file_exists(path_in(tree, ".commit")));
    write_file(tree, ".commit", "0123abc\n");
    make_in(tree, "build/build_stamp.h");
    const char *before = read_file(stamp);
    assert_contains(before, "BUILD_COMMIT \"0123abc\"");

    write_file(tree, "docs/new.md", "");
    make_in(tree, "build/build_stamp.h");
    ck_assert_str_eq(read_file(stamp), before);
    write_file(tree, "src/base/error.h", "/* changed */");
    make_in(tree, "build/build_stamp.h");
    ck_assert_str_ne(read_file(stamp), before);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("install");
    TCase *tests = tcase_create("install");
    tcase_add_test(tests, an_installed_copy_runs_anywhere_once_its_source_is_gone);
    tcase_add_test(tests, uninstall_removes_what_was_installed_and_no_more);
    tcase_add_test(tests, the_tarball_knows_its_commit_and_hashes_its_own_sources);
    suite_add_tcase(suite, tests);
    return suite;
}
