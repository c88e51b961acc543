#include "base/text/text.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;

#define BYTES(literal) (literal), sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t size;
} saved_forms[] = {
    {BYTES("a\n\xC3\xA9\n")},
    {BYTES("\xEF\xBB\xBF"
           "a\r\n\xC3\xA9\r\n")},
    {BYTES("a\r\xC3\xA9\r")},
    {BYTES("a\n\xE9\n")},
    {BYTES("\xFF\xFE"
           "a\0\r\0\n\0\xE9\0\n\0")},
    {BYTES("\xFE\xFF\0a\0\n\0\xE9\0\n")},
    {BYTES("a\0\n\0\xE9\0\n\0")},
    {BYTES("\0a\0\n\0\xE9\0\n")},
    {BYTES("\xFF\xFE\0\0"
           "a\0\0\0\n\0\0\0\xE9\0\0\0\n\0\0\0")},
};

START_TEST(every_saved_form_gives_the_same_text_and_hash)
{
    rb_text text, plain;
    const char *path = write_bytes(temp_folder(), "f", saved_forms[_i].bytes, saved_forms[_i].size);
    ck_assert_msg(rb_text_read(&store, path, RB_MEGABYTE, &text, &error), "%s", error.message);
    ck_assert_str_eq(text.data, "a\n\xC3\xA9\n");
    ck_assert(rb_text_decode(&store, "plain", BYTES("a\n\xC3\xA9\n"), &plain, &error));
    ck_assert_uint_eq(text.hash, plain.hash);
    ck_assert(rb_text_decode(&store, "other", BYTES("b\n\xC3\xA9\n"), &plain, &error));
    ck_assert_uint_ne(text.hash, plain.hash);
}
END_TEST

START_TEST(a_stray_byte_leaves_the_rest_as_utf8)
{
    rb_text text;
    ck_assert(rb_text_decode(&store, "mixed", BYTES("\xC3\xA9 \x80 \xC3\xA9 \xE9"), &text, &error));
    ck_assert_str_eq(text.data, "\xC3\xA9 \xE2\x82\xAC \xC3\xA9 \xC3\xA9");
    ck_assert(text.guessed);
}
END_TEST

START_TEST(what_is_not_text_is_refused)
{
    rb_text text;
    ck_assert(!rb_text_decode(&store, "photo", BYTES("PK\3\4\0\0x"), &text, &error));
    assert_contains(error.message, "photo: not a text file");
    ck_assert(!rb_text_decode(&store, "cut",
                              BYTES("\xFF\xFE"
                                    "a\0b"),
                              &text, &error));
    ck_assert(!rb_text_read(&store, temp_folder(), RB_MEGABYTE, &text, &error));
    assert_contains(error.message, "is a folder");
    ck_assert(!rb_text_read(&store, "absent.txt", RB_MEGABYTE, &text, &error));
    assert_contains(error.message, "absent.txt: No such file");
}
END_TEST

START_TEST(the_size_limit_holds_for_files_and_endless_streams)
{
    rb_text text;
    const char *path = write_file(temp_folder(), "f", "12345");
    ck_assert(rb_text_read(&store, path, 5, &text, &error));
    ck_assert(!rb_text_read(&store, path, 4, &text, &error));
    ck_assert(!rb_text_read(&store, "/dev/zero", RB_MEGABYTE, &text, &error));
    assert_contains(error.message, "limit of 1 MB");
}
END_TEST

START_TEST(lines_are_trimmed_and_numbered)
{
    rb_text text;
    ck_assert(rb_text_decode(&store, "f", BYTES(" a b \t\n\nlast"), &text, &error));
    rb_lines lines = rb_text_lines(&text);
    ck_assert_str_eq(rb_lines_next(&lines), "a b");
    ck_assert_str_eq(rb_lines_next(&lines), "");
    ck_assert_str_eq(rb_lines_next(&lines), "last");
    ck_assert_uint_eq(lines.number, 3);
    ck_assert_ptr_null(rb_lines_next(&lines));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("text");
    TCase *tests = tcase_create("text");
    tcase_add_loop_test(tests, every_saved_form_gives_the_same_text_and_hash, 0, RB_COUNT_OF(saved_forms));
    tcase_add_test(tests, what_is_not_text_is_refused);
    tcase_add_test(tests, the_size_limit_holds_for_files_and_endless_streams);
    tcase_add_test(tests, lines_are_trimmed_and_numbered);
    tcase_add_test(tests, a_stray_byte_leaves_the_rest_as_utf8);
    suite_add_tcase(suite, tests);
    return suite;
}
