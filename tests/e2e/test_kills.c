/* Kills a run at random moments, $KILLS times in all. `make test-kills` asks for 200. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/random.h"
#include "rrtbench/solve.h"
#include "support/background.h"
#include "support/suite.h"
#include "support/trials.h"

static const char *start_line(const char *file, const char *folder)
{
    return text_of("%s run %s -o %s -j 2 --no-report --trials 150 2>/dev/null", rrtbench_path(), file,
                   folder);
}

/* Without a torn last row. */
static const char *whole_rows(const char *folder)
{
    const char *path = path_in(folder, "trials.csv");
    const char *text = file_exists(path) ? read_file(path) : "";
    const char *end = strrchr(text, '\n');
    return text_of("%.*s", end ? (int)(end + 1 - text) : 0, text);
}

/* Times included: a row that was run again would not match. */
static void assert_rows_kept(const char *before, const char *after)
{
    if (strncmp(before, after, strlen(before)) == 0)
        return;
    for (const char *row = before; *row; row = strchr(row, '\n') + 1)
        ck_assert_msg(memmem(after, strlen(after), row, strcspn(row, "\n") + 1), "lost: %.80s", row);
}

START_TEST(no_row_is_lost_doubled_or_changed)
{
    const long wanted = getenv("KILLS") ? strtol(getenv("KILLS"), NULL, 10) : 10;
    const char *file = write_small_experiment(temp_folder());
    const char *unbroken = temp_folder();
    const double began = rb_wall_clock();
    ck_assert_int_eq(stop_shell(start_shell("%s", start_line(file, unbroken)), 0), 0);
    const double whole_run = rb_wall_clock() - began;

    rb_rng rng = rb_rng_seeded(1);
    long kills = 0, kills_with_rows = 0, folders = 0;
    for (; kills < wanted; folders++) {
        const char *folder = temp_folder();
        for (int status = -1; status != 0;) {
            const char *before = whole_rows(folder);
            const pid_t run = start_shell("%s", start_line(file, folder));
            usleep((useconds_t)(1e6 * whole_run * rb_rng_unit(&rng)));
            status = stop_shell(run, kills < wanted ? SIGKILL : 0);
            ck_assert_msg(status == 0 || status == 128 + SIGKILL, "exit status %d", status);
            const char *after = whole_rows(folder);
            assert_rows_kept(before, after);
            kills += status != 0;
            kills_with_rows += status != 0 && count_of(after, "\n") > 1;
        }
        ck_assert(strcmp(rows_without_times(folder), rows_without_times(unbroken)) == 0);
    }
    printf("%ld kills over %ld folders; %ld of them left rows to resume from\n", kills, folders,
           kills_with_rows);
    fflush(stdout);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("kills");
    TCase *tests = tcase_create("kills");
    tcase_set_timeout(tests, 600);
    tcase_add_test(tests, no_row_is_lost_doubled_or_changed);
    suite_add_tcase(suite, tests);
    return suite;
}
