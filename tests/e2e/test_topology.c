#include <sched.h>
#include <stdlib.h>

#include "support/command.h"
#include "support/suite.h"
#include "support/trials.h"

static int last_allowed_cpu(void)
{
    cpu_set_t allowed;
    ck_assert_int_eq(sched_getaffinity(0, sizeof allowed, &allowed), 0);
    int cpu = CPU_SETSIZE - 1;
    while (!CPU_ISSET(cpu, &allowed))
        cpu--;
    return cpu;
}

START_TEST(openmps_own_binding_does_not_shrink_the_allowed_set)
{
    const command_result plain = run_rrtbench("topology");
    assert_status(plain, 0);
    const command_result bound = run_shell("OMP_PROC_BIND=true %s topology", rrtbench_path());
    ck_assert_str_eq(bound.out, plain.out);
}
END_TEST

START_TEST(workers_stay_within_an_inherited_mask)
{
    const char *folder = temp_folder();
    const int cpu = last_allowed_cpu();
    const command_result r =
        run_shell("OMP_PROC_BIND=spread taskset -c %d %s run %s -o %s/out --no-report -j 2", cpu,
                  rrtbench_path(), write_small_experiment(folder), folder);
    assert_status(r, 0);
    assert_contains(r.err, "2 workers share 1 allowed core");
    const char *record = read_file(path_in(folder, "out/run.yaml"));
    ck_assert_uint_eq(count_of(record, text_of("{cpus: \"%d\", pinned: true", cpu)), 2);
}
END_TEST

START_TEST(a_run_that_cannot_bind_warns_and_goes_on)
{
    const char *folder = temp_folder();
    setenv("HWLOC_SYNTHETIC", "package:2 core:128 pu:2", 1);
    unsetenv("OMP_NUM_THREADS");
    const command_result shown = run_rrtbench("topology");
    assert_contains(shown.out, "workers:  256");
    const command_result r =
        run_rrtbench("run %s -o %s/out --no-report -j 3", write_small_experiment(folder), folder);
    assert_status(r, 0);
    assert_contains(r.err, "3 of 3 workers run unpinned");
    ck_assert_uint_eq(count_of(read_file(path_in(folder, "out/run.yaml")), "pinned: false"), 3);
    ck_assert_uint_eq(count_of(rows_without_times(path_in(folder, "out")), "\n"), 24);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("topology");
    TCase *tests = tcase_create("topology");
    tcase_set_timeout(tests, 60);
    tcase_add_test(tests, openmps_own_binding_does_not_shrink_the_allowed_set);
    tcase_add_test(tests, workers_stay_within_an_inherited_mask);
    tcase_add_test(tests, a_run_that_cannot_bind_warns_and_goes_on);
    suite_add_tcase(suite, tests);
    return suite;
}
