#include <math.h>

#include "base/random.h"
#include "results/csv_reader.h"
#include "results/csv_writer.h"
#include "support/suite.h"

static rb_error error;

static csv_reader *reader_of(const char *text)
{
    csv_reader *reader = csv_reader_open(write_file(temp_folder(), "t.csv", text), ',', &error);
    ck_assert_ptr_nonnull(reader);
    return reader;
}

static csv_row next_row(csv_reader *reader)
{
    csv_row row;
    ck_assert_msg(csv_reader_next(reader, &row, &error) == CSV_ROW, "%s", error.message);
    return row;
}

START_TEST(fields_are_written_as_a_spreadsheet_needs_them)
{
    char text[256] = "";
    csv_writer out = {.stream = fmemopen(text, sizeof text, "w")};
    csv_put_text(&out, "a,\"b\"");
    csv_put_text(&out, "=1+1");
    csv_put_text(&out, "@x");
    csv_put_value(&out, "-0.5");
    csv_put_value(&out, "-1+2");
    csv_put_number(&out, NAN);
    csv_put_number(&out, 12345678901.0);
    csv_put_number(&out, 1.0 / 3);
    csv_put_bits(&out, 0x1e5);
    csv_end_row(&out);
    fclose(out.stream);
    ck_assert_str_eq(text,
                     "\"a,\"\"b\"\"\",'=1+1,'@x,-0.5,'-1+2,,12345678901,0.333333333,0x00000000000001e5\n");
}
END_TEST

static void random_text(rb_rng *rng, char text[8])
{
    static const char letters[] = "a'\",;=+-@ \t\r\n";
    const size_t length = rb_rng_below(rng, 8);
    for (size_t i = 0; i < length; i++)
        text[i] = letters[rb_rng_below(rng, sizeof letters - 1)];
    text[length] = '\0';
}

START_TEST(any_text_reads_back_unchanged)
{
    enum { ROWS = 20000 }; /* several of the reader's blocks */
    const char *path = path_in(temp_folder(), "t.csv");
    csv_writer out = {.stream = fopen(path, "w")};
    char text[8];
    rb_rng rng = rb_rng_seeded(1);
    for (size_t i = 0; i < ROWS; i++) {
        random_text(&rng, text);
        csv_put_count(&out, i);
        csv_put_text(&out, text);
        csv_end_row(&out);
    }
    fclose(out.stream);

    csv_reader *reader = csv_reader_open(path, ',', &error);
    rng = rb_rng_seeded(1);
    size_t same = 0;
    csv_row row;
    while (csv_reader_next(reader, &row, &error) == CSV_ROW) {
        random_text(&rng, text);
        same += row.count == 2 && strcmp(csv_text(row.fields[1]), text) == 0;
    }
    ck_assert_uint_eq(same, ROWS);
    csv_reader_close(reader);
}
END_TEST

START_TEST(rows_know_their_line_and_place)
{
    csv_reader *reader = reader_of("\xEF\xBB\xBFx,y\r\n\r\n,\n\"1\n2\",3\n4,5");
    ck_assert_str_eq(next_row(reader).fields[0], "x");
    csv_row row = next_row(reader);
    ck_assert_uint_eq(row.line, 4);
    ck_assert_uint_eq(row.start, 12);
    ck_assert_uint_eq(row.end, 20);
    ck_assert(!row.unterminated);
    row = next_row(reader);
    ck_assert_uint_eq(row.line, 6);
    ck_assert_str_eq(row.fields[1], "5");
    ck_assert(row.unterminated);
    ck_assert_int_eq(csv_reader_next(reader, &row, &error), CSV_END);
    csv_reader_close(reader);
}
END_TEST

START_TEST(damage_is_an_error_with_its_line)
{
    const char *const cases[][2] = {{"a\nb\"c\n", "t.csv:2: a quote in the wrong place"},
                                    {text_of("a\n\"%02000000d", 0), "t.csv:2: the row is longer than"}};
    for (size_t i = 0; i < RB_COUNT_OF(cases); i++) {
        csv_reader *reader = reader_of(cases[i][0]);
        csv_row row = next_row(reader);
        ck_assert_int_eq(csv_reader_next(reader, &row, &error), CSV_FAILED);
        assert_contains(error.message, cases[i][1]);
        csv_reader_close(reader);
    }
}
END_TEST

START_TEST(numbers_are_read_whole_or_refused)
{
    double x = 0;
    ck_assert(csv_number("12345678901234567", false, &x) && x == 12345678901234567.0);
    ck_assert(csv_number("1.5E-03", false, &x) && x == 1.5e-3);
    ck_assert(csv_number("0,25", true, &x) && x == 0.25);
    ck_assert(csv_number("", false, &x) && isnan(x));
    ck_assert(!csv_number("0,25", false, &x));
    ck_assert(!csv_number("1.234,5", true, &x));
    ck_assert(!csv_number("3 s", false, &x));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("csv");
    TCase *tests = tcase_create("csv");
    tcase_add_test(tests, fields_are_written_as_a_spreadsheet_needs_them);
    tcase_add_test(tests, any_text_reads_back_unchanged);
    tcase_add_test(tests, rows_know_their_line_and_place);
    tcase_add_test(tests, damage_is_an_error_with_its_line);
    tcase_add_test(tests, numbers_are_read_whole_or_refused);
    suite_add_tcase(suite, tests);
    return suite;
}
