#include <stdlib.h>

#include "run/machine/cpu_quota.h"
#include "run/machine/placement.h"
#include "support/suite.h"

static rb_store store;
static rb_error error;
static machine m;

static void pretend(const char *description)
{
    setenv("HWLOC_SYNTHETIC", description, 1);
    ck_assert(machine_open(&m, &store, &error));
    unsetenv("HWLOC_SYNTHETIC");
    m.thread_request = m.thread_limit = 0;
}

static placement place(pin_mode pin, size_t workers)
{
    return placement_plan(&store, &m, (placement_request){.pin = pin, .workers = workers});
}

static const char *places_of(placement p)
{
    const char *text = "";
    for (size_t i = 0; i < p.worker_count; i++)
        text = text_of("%s%s%s", text, i ? " " : "", p.places[i].cpus);
    return text;
}

static const char *only_warning(placement p)
{
    ck_assert_uint_eq(p.warning_count, 1);
    return p.warnings[0];
}

START_TEST(each_of_256_cores_gets_one_worker)
{
    pretend("package:2 numa:4 l3:4 core:8 pu:2");
    const placement p = place(PIN_CORES, 0);
    ck_assert_uint_eq(p.worker_count, 256);
    ck_assert_uint_eq(p.warning_count, 0);
    bool taken[256] = {0};
    for (size_t i = 0; i < p.worker_count; i++) {
        const int core = p.places[i].core;
        ck_assert(!taken[core]);
        taken[core] = true;
        ck_assert_str_eq(p.places[i].cpus, text_of("%d-%d", 2 * core, 2 * core + 1));
        ck_assert_int_eq(p.places[i].numa_node, i % 8);
    }
    ck_assert_uint_eq(place(PIN_THREADS, 0).worker_count, 512);
}
END_TEST

START_TEST(few_workers_spread_over_nodes_then_caches)
{
    pretend("numa:2 l3:2 core:2 pu:1");
    ck_assert_str_eq(places_of(place(PIN_CORES, 0)), "0 4 2 6 1 5 3 7");
}
END_TEST

START_TEST(a_core_is_shared_only_when_all_are_taken)
{
    pretend("core:2 pu:2");
    ck_assert_str_eq(places_of(place(PIN_THREADS, 0)), "0 2 1 3");
    ck_assert_str_eq(places_of(place(PIN_CORES, 3)), "0-1 2-3 0-1");
    ck_assert_str_eq(places_of(place(PIN_NONE, 0)), "0-3 0-3");
    assert_contains(only_warning(place(PIN_CORES, 3)), "3 workers share 2 allowed cores");
    assert_contains(only_warning(place(PIN_THREADS, 5)), "5 workers share 4 allowed hardware threads");
}
END_TEST

START_TEST(only_allowed_cpus_are_used)
{
    pretend("core:4 pu:2");
    hwloc_bitmap_list_sscanf(m.allowed, "1,4-5,6");
    ck_assert_str_eq(places_of(place(PIN_CORES, 0)), "1 4-5 6");
}
END_TEST

START_TEST(the_fastest_kind_of_core_comes_first)
{
    pretend("core:4 pu:1");
    hwloc_bitmap_t cpus = hwloc_bitmap_alloc();
    hwloc_bitmap_list_sscanf(cpus, "0-1");
    ck_assert_int_eq(hwloc_cpukinds_register(m.topology, cpus, 0, 0, NULL, 0), 0);
    hwloc_bitmap_list_sscanf(cpus, "2-3");
    ck_assert_int_eq(hwloc_cpukinds_register(m.topology, cpus, 1, 0, NULL, 0), 0);
    hwloc_bitmap_free(cpus);
    ck_assert_str_eq(places_of(place(PIN_CORES, 0)), "2 3 0 1");
    assert_contains(only_warning(place(PIN_CORES, 0)), "-j 2 keeps to the fastest");
    ck_assert_uint_eq(place(PIN_CORES, 2).warning_count, 0);
}
END_TEST

START_TEST(a_quota_and_openmp_settings_limit_the_default)
{
    pretend("core:8 pu:1");
    m.cpu_quota = 4.5;
    ck_assert_uint_eq(place(PIN_CORES, 0).worker_count, 4);
    assert_contains(only_warning(place(PIN_CORES, 5)), "throttling");
    m.cpu_quota = 0.5;
    ck_assert_uint_eq(place(PIN_CORES, 0).worker_count, 1);
    m.cpu_quota = 0;
    m.thread_request = 3;
    ck_assert_uint_eq(place(PIN_CORES, 0).worker_count, 3);
    ck_assert_uint_eq(place(PIN_CORES, 6).worker_count, 6);
    m.thread_request = 99;
    ck_assert_uint_eq(place(PIN_CORES, 0).worker_count, 8);
    m.thread_limit = 2;
    ck_assert_uint_eq(place(PIN_CORES, 6).worker_count, 2);
}
END_TEST

START_TEST(a_binding_is_read_back_from_the_system)
{
    ck_assert(machine_open(&m, &store, &error));
    const char *last = text_of("%d", hwloc_bitmap_last(m.allowed));
    const binding bound = machine_bind(&m, last);
    ck_assert_ptr_null(bound.failure);
    ck_assert_str_eq(bound.cpus, last);
    const binding denied = machine_bind(&m, "9999");
    ck_assert_ptr_nonnull(denied.failure);
    ck_assert_str_eq(denied.cpus, last);
    machine_release(&m);
}
END_TEST

START_TEST(the_tightest_quota_of_any_group_above_counts)
{
    const char *root = temp_folder();
    ck_assert(cpu_quota(root) == 0);
    write_file(root, "proc/self/cgroup", "0::/jobs/mine\n");
    write_file(root, "sys/fs/cgroup/jobs/mine/cpu.max", "max 100000\n");
    ck_assert(cpu_quota(root) == 0);
    write_file(root, "sys/fs/cgroup/jobs/cpu.max", "250000 100000\n");
    write_file(root, "sys/fs/cgroup/cpu.max", "800000 100000\n");
    ck_assert(cpu_quota(root) == 2.5);
}
END_TEST

START_TEST(a_version_1_quota_is_found_in_a_container)
{
    const char *root = temp_folder();
    write_file(root, "proc/self/cgroup", "5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n");
    write_file(root, "sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
    write_file(root, "sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
    ck_assert(cpu_quota(root) == 0);
    write_file(root, "sys/fs/cgroup/cpu/cpu.cfs_quota_us", "150000\n");
    ck_assert(cpu_quota(root) == 1.5);
}
END_TEST

START_TEST(ranks_with_the_same_cpus_divide_them)
{
    pretend("package:2 numa:1 core:3 pu:1");
    placement_request request = {.sharers = 2, .ranks_on_host = 2};
    ck_assert_str_eq(places_of(placement_plan(&store, &m, request)), "0 1 2");
    request.share_index = 1;
    ck_assert_str_eq(places_of(placement_plan(&store, &m, request)), "3 4 5");
    request.workers = 4;
    assert_contains(only_warning(placement_plan(&store, &m, request)), "8 workers share 6 allowed cores");
    hwloc_bitmap_only(m.allowed, 4);
    const placement bound = placement_plan(&store, &m, (placement_request){.ranks_on_host = 2});
    ck_assert_str_eq(places_of(bound), "4");
    assert_contains(only_warning(bound), "the launcher left this rank one of 6 cores");
}
END_TEST

START_TEST(a_denied_binding_and_missing_workers_are_warned_of)
{
    pretend("core:4 pu:1");
    const binding bindings[] = {machine_bind(&m, "0"), {.cpus = "1"}};
    const placement p = placement_as_bound(&store, place(PIN_CORES, 3), bindings, 2);
    ck_assert(p.worker_count == 2 && p.warning_count == 2);
    assert_contains(p.warnings[0], "1 of 2 workers run unpinned");
    assert_contains(p.warnings[1], "only 2 of 3 workers");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("placement");
    TCase *tests = tcase_create("placement");
    tcase_add_test(tests, each_of_256_cores_gets_one_worker);
    tcase_add_test(tests, few_workers_spread_over_nodes_then_caches);
    tcase_add_test(tests, a_core_is_shared_only_when_all_are_taken);
    tcase_add_test(tests, only_allowed_cpus_are_used);
    tcase_add_test(tests, the_fastest_kind_of_core_comes_first);
    tcase_add_test(tests, a_quota_and_openmp_settings_limit_the_default);
    tcase_add_test(tests, a_binding_is_read_back_from_the_system);
    tcase_add_test(tests, the_tightest_quota_of_any_group_above_counts);
    tcase_add_test(tests, a_version_1_quota_is_found_in_a_container);
    tcase_add_test(tests, ranks_with_the_same_cpus_divide_them);
    tcase_add_test(tests, a_denied_binding_and_missing_workers_are_warned_of);
    suite_add_tcase(suite, tests);
    return suite;
}
