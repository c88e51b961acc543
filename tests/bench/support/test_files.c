#include <signal.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/resource.h>
#include <unistd.h>

#include "support/files.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;

START_TEST(folders_are_made_with_those_above)
{
    const char *root = temp_folder();
    ck_assert(make_folders(path_in(root, "a/b//c/"), &error));
    ck_assert(is_folder(path_in(root, "a/b/c")));
    ck_assert(make_folders(path_in(root, "a/b"), &error));
    write_file(root, "file", "");
    ck_assert(!make_folders(path_in(root, "file/below"), &error));
    assert_contains(error.message, "a file has that name");
}
END_TEST

START_TEST(a_temporary_folder_is_removed_without_what_it_links_to)
{
    const char *parent = temp_folder(), *kept = write_file(parent, "other/kept", "");
    setenv("TMPDIR", parent, 1);
    const char *folder = make_temporary_folder(&store, "x", &error);
    assert_contains(folder, path_in(parent, "x-"));
    write_file(folder, "a/b", "");
    ck_assert_int_eq(symlink(path_in(parent, "other"), path_in(folder, "link")), 0);
    remove_folder(folder);
    ck_assert(!file_exists(folder) && file_exists(kept));
}
END_TEST

START_TEST(a_file_appears_only_when_committed)
{
    const char *path = write_file(temp_folder(), "f", "old");
    atomic_file file;
    ck_assert(atomic_file_open(&file, path, &error));
    fputs("new", file.stream);
    fflush(file.stream);
    ck_assert_str_eq(read_file(path), "old");
    ck_assert(atomic_file_commit(&file, &error));
    ck_assert_str_eq(read_file(path), "new");
    ck_assert(!file_exists(file.partial));
}
END_TEST

START_TEST(a_failed_write_keeps_the_old_file)
{
    static const char big[1 << 20];
    const char *path = write_file(temp_folder(), "f", "old");
    signal(SIGXFSZ, SIG_IGN);
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){sizeof big / 2, before.rlim_max});
    const bool written = write_whole_file(path, big, sizeof big, &error);
    setrlimit(RLIMIT_FSIZE, &before);
    ck_assert(!written);
    assert_contains(error.message, text_of("cannot write %s: File too large", path));
    ck_assert_str_eq(read_file(path), "old");
    ck_assert(!file_exists(text_of("%s" PARTIAL_SUFFIX, path)));
}
END_TEST

START_TEST(every_label_gets_its_own_safe_name)
{
    const char *const labels[] = {"a_b",
                                  "a/b",
                                  "a b",
                                  "A_b",
                                  "a.b",
                                  "",
                                  ".",
                                  "..",
                                  "../x",
                                  "-rf",
                                  "é",
                                  "ü",
                                  "a\nb",
                                  "$(x)`y`",
                                  text_of("%0300d", 1),
                                  text_of("%0300d", 2)};
    for (size_t i = 0; i < RB_COUNT_OF(labels); i++) {
        const char *name = safe_file_name(&store, labels[i]);
        ck_assert_uint_le(strlen(name), 100);
        ck_assert_uint_eq(strspn(name, "abcdefghijklmnopqrstuvwxyzA0123456789-_."), strlen(name));
        ck_assert(name[0] != '\0' && name[0] != '.' && name[0] != '-');
        for (size_t other = 0; other < i; other++)
            ck_assert_int_ne(strcasecmp(name, safe_file_name(&store, labels[other])), 0);
    }
    ck_assert_str_eq(safe_file_name(&store, "ts-rrt"), "ts-rrt");
    assert_contains(safe_file_name(&store, "reach[links=20]"), "reach_links_20.");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("files");
    TCase *tests = tcase_create("files");
    tcase_add_test(tests, folders_are_made_with_those_above);
    tcase_add_test(tests, a_temporary_folder_is_removed_without_what_it_links_to);
    tcase_add_test(tests, a_file_appears_only_when_committed);
    tcase_add_test(tests, a_failed_write_keeps_the_old_file);
    tcase_add_test(tests, every_label_gets_its_own_safe_name);
    suite_add_tcase(suite, tests);
    return suite;
}
