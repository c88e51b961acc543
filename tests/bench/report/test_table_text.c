#include <stdlib.h>

#include "report/table_text.h"
#include "support/display_text.h"
#include "support/suite.h"

static const char *printed(const char *problem, const char *planner)
{
    static const table_column columns[] = {
        {"problem", TABLE_KEY}, {"planner", TABLE_KEY}, TABLE_ESTIMATE("time")};
    const char *cells[] = {problem, planner, "5 µs", "[4, 6]", problem, "rrt", "never", ""};
    const table t = {.columns = columns, .column_count = 4, .cells = cells, .cell_count = 8};
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    table_print_text(&t, out);
    fclose(out);
    const char *kept = text_of("%s", text);
    free(text);
    return kept;
}

START_TEST(columns_line_up_by_width_on_screen)
{
    ck_assert_str_eq(printed("日本語の題", "e\u0301\n"), "problem     planner   time [95%]\n"
                                                         "---------------------------------\n"
                                                         "日本語の題  e\u0301\\n       5 µs [4, 6]\n"
                                                         "            rrt      never\n");
}

START_TEST(long_labels_get_lines_of_their_own)
{
    const char *problem = text_of("%095d", 1), *planner = text_of("%095d", 2);
    const char *text = printed(problem, planner);
    assert_contains(text, text_of("\n%s\n  %s\n", problem, planner));
    assert_contains(text, " 5 µs [4, 6]\n  rrt ");
    for (char *line = strtok((char *)text, "\n"); line; line = strtok(NULL, "\n"))
        ck_assert_uint_le(display_width(line), TEXT_WIDTH);
}

START_TEST(control_characters_are_harmless)
{
    rb_store store = {0};
    ck_assert_str_eq(display_text(&store, "a\x1b[2J\r\t\x7f"), "a\\x1b[2J\\x0d\\t\\x7f");
    ck_assert_str_eq(display_text(&store, "\xc2\x9b \xff \xe6\x97"), "\\xc2\\x9b \\xff \\xe6\\x97");
    ck_assert_str_eq(display_text(&store, "\xe2\x80\xae\xe2\x80\xac"), "\\xe2\\x80\\xae\\xe2\\x80\\xac");
    rb_store_free(&store);
}

START_TEST(shortening_keeps_the_end_and_whole_characters)
{
    rb_store store = {0};
    ck_assert_str_eq(display_shortened(&store, "reach[links=20]", 15), "reach[links=20]");
    ck_assert_str_eq(display_shortened(&store, "a long name[links=20]", 15), "a lon…links=20]");
    ck_assert_str_eq(display_shortened(&store, "一二三四五六七八", 8), "一…七八");
    rb_store_free(&store);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("table text");
    TCase *cases = tcase_create("terminal");
    tcase_add_test(cases, columns_line_up_by_width_on_screen);
    tcase_add_test(cases, long_labels_get_lines_of_their_own);
    tcase_add_test(cases, control_characters_are_harmless);
    tcase_add_test(cases, shortening_keeps_the_end_and_whole_characters);
    suite_add_tcase(suite, cases);
    return suite;
}
