/* Every kind of text file means the same however an editor saved it, and in any locale. */
#include <iconv.h>
#include <locale.h>

#include "support/comma_locale.h"
#include "support/command.h"
#include "support/input_kinds.h"
#include "support/suite.h"

#define MARK "\xEF\xBB\xBF"

typedef struct variation {
    const char *name;
    const char *start;    /* before the text */
    const char *line_end; /* in place of each "\n" */
    const char *encoding;
    const char *folder;
    bool no_last_line_end, comment, comma_locale;
} variation;

static const variation variations[] = {
    {"a byte-order mark", .start = MARK},
    {"UTF-16LE", .start = MARK, .encoding = "UTF-16LE"},
    {"UTF-16BE", .start = MARK, .encoding = "UTF-16BE"},
    {"CRLF", .line_end = "\r\n"},
    {"no final newline", .no_last_line_end = true},
    {"trailing spaces", .line_end = " \t \n"},
    {"blank lines", .line_end = "\n\n  \n"},
    {"a non-ASCII folder", .folder = "données, 机器人"},
    {"Windows-1252 names", .encoding = "WINDOWS-1252"},
    {"a Windows-1252 comment", .comment = true},
    {"a decimal-comma locale", .comma_locale = true},
    {"several at once", .start = MARK, .line_end = " \r\n\r\n", .encoding = "UTF-16LE",
     .no_last_line_end = true},
};

static rb_store store;

/* A comment goes after the second line, where every format allows one. */
static const char *retyped(const input_kind *kind, const variation *v, const char *sample)
{
    const char *text = v->start ? v->start : "";
    for (size_t line = 1; *sample; line++) {
        const int length = (int)strcspn(sample, "\n");
        const char *end = v->line_end ? v->line_end : "\n";
        text =
            text_of("%s%.*s%s", text, length, sample, v->no_last_line_end && !sample[length + 1] ? "" : end);
        if (line == 2 && v->comment && kind->comment)
            text = text_of("%s%s\n", text, text_of(kind->comment, "caf\xE9 \x96 90\xB0"));
        sample += length + 1;
    }
    return text;
}

static input_bytes encoded(const char *text, const char *encoding)
{
    size_t in_left = strlen(text), out_left = 2 * in_left;
    if (!encoding)
        return (input_bytes){text, in_left};
    char *in = (char *)text, *bytes = RB_NEW(&store, char, out_left), *out = bytes;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    ck_assert_uint_eq(iconv(converter, &in, &in_left, &out, &out_left), 0);
    iconv_close(converter);
    return (input_bytes){bytes, (size_t)(out - bytes)};
}

static const char *meaning_of(const input_kind *kind, const char *folder, input_bytes bytes)
{
    rb_error error;
    const char *meaning = input_read(&store, kind, folder, bytes, &error);
    return meaning ? meaning : text_of("refused: %s", error.message);
}

START_TEST(a_variation_changes_nothing)
{
    const input_kind *kind = &input_kinds[_i];
    const char *folder = temp_folder(), *faults = "";
    input_samples_copy(folder);
    const input_bytes sample = input_sample(&store, kind);
    const char *expected = meaning_of(kind, folder, sample);
    assert_lacks(expected, "refused: ");
    for (const variation *v = variations; v < variations + RB_COUNT_OF(variations); v++) {
        const char *place = v->folder ? path_in(folder, v->folder) : folder;
        if (v->folder)
            input_samples_copy(place);
        if (v->comma_locale)
            use_comma_locale();
        const input_bytes bytes = kind->binary ? sample : encoded(retyped(kind, v, sample.data), v->encoding);
        const char *meaning = meaning_of(kind, place, bytes);
        setlocale(LC_NUMERIC, "C");
        const bool adds_rows = kind->blank_lines_count && v->line_end && strchr(v->line_end, '\n')[1];
        const bool must_refuse = adds_rows || (v->comma_locale && kind->needs_c_locale);
        if (must_refuse ? !strstr(meaning, text_of("%s:", kind->file)) : strcmp(meaning, expected) != 0)
            faults = text_of("%s\nwith %s: %.200s", faults, v->name, meaning);
    }
    ck_assert_msg(!*faults, "%s should mean %.200s%.3000s", kind->file, expected, faults);
}
END_TEST

START_TEST(a_guessed_name_is_warned_of)
{
    const input_kind *kind = input_kind_named(_i ? "cfg" : "experiment");
    const char *folder = temp_folder();
    input_samples_copy(folder);
    meaning_of(kind, folder, encoded(input_sample(&store, kind).data, "WINDOWS-1252"));
    assert_contains(run_rrtbench("check %s", path_in(folder, kind->file)).err,
                    ":2: not UTF-8, so read as Windows-1252");
}
END_TEST

/* Or the first test could not fail. */
START_TEST(another_value_changes_the_meaning)
{
    const input_kind *kind = &input_kinds[_i];
    const char *folder = temp_folder();
    input_samples_copy(folder);
    const input_bytes sample = input_sample(&store, kind);
    char *changed = rb_store_copy(&store, sample.data, sample.size + 1, 1);
    const char *telling = kind->telling ? kind->telling : ".5";
    ck_assert_ptr_nonnull(strstr(changed, telling));
    for (char *at = strstr(changed, telling); at; at = strstr(at, telling))
        at[1] = '4';
    const char *meaning = meaning_of(kind, folder, (input_bytes){changed, sample.size});
    assert_lacks(meaning, "refused: ");
    ck_assert_str_ne(meaning, meaning_of(kind, folder, sample));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("variations");
    TCase *tests = tcase_create("variations");
    tcase_add_loop_test(tests, a_variation_changes_nothing, 0, (int)input_kind_count);
    tcase_add_loop_test(tests, another_value_changes_the_meaning, 0, (int)input_kind_count);
    tcase_add_loop_test(tests, a_guessed_name_is_warned_of, 0, 2);
    suite_add_tcase(suite, tests);
    return suite;
}
