/* A guard turns a lack of memory into a jump. The sanitised build finds any store that it fails to free. */
#include <stdint.h>

#include "base/store.h"
#include "support/suite.h"

static void run_out_with_scratch_stores(void)
{
    rb_store first = {0}, freed = {0}, last = {0};
    RB_NEW(&first, double, 100);
    RB_NEW(&freed, double, 100);
    RB_NEW(&last, double, 100);
    rb_store_free(&freed);
    RB_NEW(&last, double, SIZE_MAX / 4);
}

START_TEST(a_guard_catches_a_lack_of_memory_and_spares_older_stores)
{
    static rb_store older;
    const char *text = rb_store_text(&older, "kept");
    rb_memory_guard guard;
    if (setjmp(guard.on_failure) == 0) {
        rb_memory_guard_begin(&guard);
        run_out_with_scratch_stores();
        ck_abort_msg("memory did not run out");
    }
    ck_assert_str_eq(text, "kept");
    rb_store_free(&older);
}

START_TEST(a_store_outlives_the_guard_under_which_it_was_made)
{
    static rb_store store;
    rb_memory_guard guard;
    rb_memory_guard_begin(&guard);
    const char *text = rb_store_text(&store, "kept");
    rb_memory_guard_end(&guard);
    if (setjmp(guard.on_failure) == 0) {
        rb_memory_guard_begin(&guard);
        run_out_with_scratch_stores();
    }
    ck_assert_str_eq(text, "kept");
    rb_store_free(&store);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("store");
    TCase *tests = tcase_create("store");
    tcase_add_test(tests, a_guard_catches_a_lack_of_memory_and_spares_older_stores);
    tcase_add_test(tests, a_store_outlives_the_guard_under_which_it_was_made);
    suite_add_tcase(suite, tests);
    return suite;
}
