/* Every seed and every finding of the fuzzer, read again without it, and seeded slips in the samples. */
#include <glob.h>

#include "base/random.h"
#include "support/input_kinds.h"
#include "support/suite.h"

static rb_store store;

START_TEST(each_folder_is_a_kind_of_input)
{
    glob_t found;
    ck_assert_int_eq(glob(INPUT_SAMPLES "/*/", 0, NULL, &found), 0);
    ck_assert_uint_eq(found.gl_pathc, input_kind_count);
    globfree(&found);
}
END_TEST

START_TEST(an_input_is_read_unless_its_name_says_refused)
{
    const input_kind *kind = &input_kinds[_i];
    const char *folder = temp_folder();
    input_samples_copy(folder);
    glob_t found;
    ck_assert_int_eq(glob(text_of(INPUT_SAMPLES "/%s/*", kind->name), 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        rb_error error = {""};
        const bool read = input_read(&store, kind, folder, input_bytes_of(&store, path), &error) != NULL;
        ck_assert_msg(read == !strstr(path, "/refused-"), "%s: %s", path, read ? "was read" : error.message);
        if (!read)
            assert_contains(error.message, strrchr(path_in(folder, kind->file), '/'));
    }
    globfree(&found);
}
END_TEST

/* Cuts the file short, drops a run of bytes, or overwrites one. */
static input_bytes with_slip(input_bytes sample, rb_rng *rng)
{
    static const char typed[] = "0123456789-.,e\"<>[]{}:#= \n";
    char *data = rb_store_copy(&store, sample.data, sample.size, 1);
    const size_t at = rb_rng_below(rng, sample.size), after = sample.size - at;
    const size_t dropped = 1 + rb_rng_below(rng, after < 12 ? after : 12);
    switch (rb_rng_below(rng, 4)) {
    case 0:
        return (input_bytes){data, at};
    case 1:
        memmove(data + at, data + at + dropped, after - dropped);
        return (input_bytes){data, sample.size - dropped};
    default:
        data[at] = typed[rb_rng_below(rng, strlen(typed))];
        return (input_bytes){data, sample.size};
    }
}

START_TEST(a_slip_is_read_or_refused_with_a_file_named)
{
    enum { SLIPS = 100 };
    const input_kind *kind = &input_kinds[_i];
    const char *folder = temp_folder();
    input_samples_copy(folder);
    const input_bytes sample = input_sample(&store, kind);
    rb_rng rng = rb_rng_seeded(1);
    int refused = 0;
    for (int i = 0; i < SLIPS; i++) {
        rb_error error = {""};
        if (input_read(&store, kind, folder, with_slip(sample, &rng), &error))
            continue;
        refused++;
        assert_contains(error.message, folder);
    }
    ck_assert_int_gt(refused, 0);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("kept inputs");
    TCase *tests = tcase_create("kept inputs");
    tcase_add_test(tests, each_folder_is_a_kind_of_input);
    tcase_add_loop_test(tests, an_input_is_read_unless_its_name_says_refused, 0, (int)input_kind_count);
    tcase_add_loop_test(tests, a_slip_is_read_or_refused_with_a_file_named, 0, (int)input_kind_count);
    suite_add_tcase(suite, tests);
    return suite;
}
