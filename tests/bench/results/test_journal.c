#include "results/journal.h"
#include "support/command.h"
#include "support/suite.h"

static rb_store store;

/* What other programs do to the file $F, which holds "head\nb1\na1\n", and what they leave of it. */
static const struct {
    const char *command, *theirs;
} edits[] = {
    {"head -n 2 $F >$F.new && mv $F.new $F", "head\nb1\n"},
    {"mv $F $F~ && cp $F~ $F && rm $F~", "head\nb1\na1\n"},
    {"printf 'head\\r\\n' >$F", "head\r\n"},
    {"echo note >>$F", "head\nb1\na1\nnote\n"},
    {"printf X | dd conv=notrunc bs=1 seek=5 of=$F", NULL},
    {": >$F", ""},
    {"rm $F", NULL},
};

/* The file has a row of an earlier run. */
static journal resumed(row_map *map)
{
    const char *path = write_file(temp_folder(), "trials.csv", "head\nb1\n");
    *map = (row_map){.store = &store, .header_size = 5};
    row_map_add(map, (row_place){.cell = 1, .size = 3, .trial = 1, .start = 5});
    row_map_stamp(map, path);
    journal j;
    rb_error error;
    ck_assert(journal_open(&j, path, map, &error));
    journal_add(&j, 0, 1, "a1\n", 3);
    ck_assert(journal_flush(&j, &error));
    return j;
}

START_TEST(no_row_is_lost_to_another_programs_change)
{
    row_map map;
    journal j = resumed(&map);
    rb_error error;
    assert_status(run_shell("F='%s'; %s", j.path, edits[_i].command), 0);
    journal_add(&j, 0, 2, "a2\n", 3);
    ck_assert(journal_flush(&j, &error));
    journal_add(&j, 1, 2, "b2\n", 3);
    ck_assert(journal_close(&j, &error) && trials_sort(j.path, &map, &error));
    ck_assert_str_eq(read_file(j.path), "head\na1\na2\nb1\nb2\n");
    assert_contains(j.warning, "every row has been put back");
    if (edits[_i].theirs)
        ck_assert_str_eq(read_file(text_of("%s.edited-1", j.path)), edits[_i].theirs);
}

START_TEST(an_untouched_file_gets_no_warning_and_no_neighbour)
{
    row_map map;
    journal j = resumed(&map);
    rb_error error;
    assert_status(run_shell("touch '%s'", j.path), 0);
    ck_assert(journal_close(&j, &error) && !j.warning);
    ck_assert_str_eq(run_shell("ls -A $(dirname '%s')", j.path).out, "trials.csv\n");
}

START_TEST(a_change_with_no_copy_to_put_back_is_an_error)
{
    row_map map;
    journal j = resumed(&map);
    rb_error error;
    row_copy_close(&j.copy);
    assert_status(run_shell(": >'%s'", j.path), 0);
    ck_assert(!journal_close(&j, &error));
    assert_contains(error.message, "another program changed");
}

START_TEST(a_file_that_changed_after_it_was_mapped_is_left_alone)
{
    row_map map;
    journal j = resumed(&map);
    rb_error error;
    ck_assert(journal_close(&j, &error));
    assert_status(run_shell("sed -i 's/$/,x/' '%s'", j.path), 0);
    ck_assert(_i ? !trials_sort(j.path, &map, &error) : !journal_open(&j, j.path, &map, &error));
    assert_contains(error.message, "another program changed");
    ck_assert_str_eq(read_file(j.path), "head,x\nb1,x\na1,x\n");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("journal");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, no_row_is_lost_to_another_programs_change, 0, RB_COUNT_OF(edits));
    tcase_add_test(all, an_untouched_file_gets_no_warning_and_no_neighbour);
    tcase_add_test(all, a_change_with_no_copy_to_put_back_is_an_error);
    tcase_add_loop_test(all, a_file_that_changed_after_it_was_mapped_is_left_alone, 0, 2);
    suite_add_tcase(suite, all);
    return suite;
}
