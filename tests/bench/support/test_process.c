#include <errno.h>
#include <signal.h>
#include <sys/wait.h>

#include "base/text/suggest.h"
#include "support/process.h"
#include "support/suite.h"

static rb_store store;

static process_result run_script(const char *script, process_request request)
{
    request.words = RB_NAMES("sh", "-c", script);
    return process_run(&store, &request);
}

START_TEST(the_status_and_the_last_line_come_back)
{
    signal(SIGCHLD, _i ? SIG_IGN : SIG_DFL);
    const process_result r =
        run_script("echo first; echo '  the cause ' >&2; echo; exit 7", (process_request){0});
    ck_assert_int_eq(r.start_error, 0);
    ck_assert_int_eq(WEXITSTATUS(r.wait_status), 7);
    ck_assert_str_eq(r.last_line, "the cause");
    ck_assert_ptr_null(run_script("cat", (process_request){0}).last_line);
}
END_TEST

START_TEST(it_runs_in_the_folder_and_replaces_the_log)
{
    const char *folder = temp_folder(), *log = write_file(temp_folder(), "log", "a longer, older log\n");
    write_file(folder, "here", "out\n");
    const process_result r =
        run_script("cat here; echo err >&2", (process_request){.folder = folder, .log = log});
    ck_assert_int_eq(r.wait_status, 0);
    ck_assert_str_eq(read_file(log), "out\nerr\n");
}
END_TEST

START_TEST(a_missing_program_is_told_from_one_that_fails)
{
    const process_request request = {.words = RB_NAMES("rrtbench-no-such-program")};
    ck_assert_int_eq(process_run(&store, &request).start_error, ENOENT);
}
END_TEST

START_TEST(an_interrupt_stops_the_child_and_not_the_caller)
{
    signal(SIGTERM, SIG_DFL);
    const process_result r =
        run_script("kill -INT $PPID; exec sleep 60", (process_request){.forward_interrupts = true});
    ck_assert(r.interrupted && WIFSIGNALED(r.wait_status));
    ck_assert_int_eq(WTERMSIG(r.wait_status), SIGTERM);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("process");
    TCase *tests = tcase_create("process");
    tcase_set_timeout(tests, 30);
    tcase_add_loop_test(tests, the_status_and_the_last_line_come_back, 0, 2);
    tcase_add_test(tests, it_runs_in_the_folder_and_replaces_the_log);
    tcase_add_test(tests, a_missing_program_is_told_from_one_that_fails);
    tcase_add_test(tests, an_interrupt_stops_the_child_and_not_the_caller);
    suite_add_tcase(suite, tests);
    return suite;
}
