#include "run/progress.h"
#include "support/suite.h"

START_TEST(a_log_gets_rare_plain_lines)
{
    char text[512] = "";
    progress p = progress_start(fmemopen(text, sizeof text, "w"), 100, 200);
    for (int seconds = 1; seconds <= 30; seconds++)
        progress_show(&p, seconds, seconds);
    progress_clear(&p);
    fclose(p.stream);
    ck_assert_str_eq(text, "52% 105/200 trials, 1 min 35 s left\n55% 110/200 trials, 1 min 30 s left\n"
                           "60% 120/200 trials, 1 min 20 s left\n");
}
END_TEST

START_TEST(a_terminal_gets_a_bar)
{
    char text[512] = "";
    progress p = progress_start(fmemopen(text, sizeof text, "w"), 0, 10);
    p.on_terminal = true;
    progress_show(&p, 5, 2);
    fclose(p.stream);
    ck_assert_str_eq(text, "\r[###############               ] 50% 5/10 trials, 2 s left\033[K");
}
END_TEST

START_TEST(durations_round_without_showing_sixty)
{
    const double seconds[] = {0.254, 59.7, 3599.7, 7500};
    const char *const texts[] = {"0.25 s", "1 min 00 s", "1 h 00 min", "2 h 05 min"};
    for (int i = 0; i < 4; i++) {
        const duration_text d = duration_of(seconds[i]);
        ck_assert_str_eq(d.text, texts[i]);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("progress");
    TCase *tests = tcase_create("progress");
    tcase_add_test(tests, a_log_gets_rare_plain_lines);
    tcase_add_test(tests, a_terminal_gets_a_bar);
    tcase_add_test(tests, durations_round_without_showing_sixty);
    suite_add_tcase(suite, tests);
    return suite;
}
