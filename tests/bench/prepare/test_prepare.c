#include <stdlib.h>

#include "base/hash.h"
#include "prepare/prepare.h"
#include "support/command.h"
#include "support/suite.h"
#include "support/vehicles.h"

typedef struct made {
    prepared_cell item;
    const char *messages, *path;
} made;

static cell cell_on(const char *changes)
{
    const rb_trial_spec spec =
        planner_spec(vehicle_problem(RB_SHUTTLE, changes), "motion-db-rrt", "motions=4100");
    return (cell){.problem = spec.problem, .planner = spec.planner, .settings = spec.settings};
}

static made make(const char *changes, size_t workers)
{
    const cell c = cell_on(changes);
    const char *log = path_in(temp_folder(), "log");
    FILE *messages = fopen(log, "w");
    preparations *set = RB_NEW(planning_store(), preparations, 1);
    rb_error error;
    ck_assert(preparations_make(set, &c, 1, (prepare_request){workers, messages}, &error));
    fclose(messages);
    return (made){set->items[0], read_file(log),
                  cache_path(planning_store(), "motion database", set->items->key)};
}

static void assert_same_bytes(const made *a, const made *b)
{
    ck_assert_uint_eq(a->item.size, b->item.size);
    ck_assert(memcmp(a->item.block, b->item.block, a->item.size) == 0);
}

START_TEST(any_number_of_workers_builds_the_same_bytes)
{
    setenv("RRTBENCH_CACHE", "none", 1);
    const made alone = make("", 1), shared = make("", 2 + _i);
    assert_same_bytes(&alone, &shared);
    ck_assert(!shared.item.cached && !shared.path && shared.item.built.workers == 2U + _i);
}

START_TEST(a_later_run_reads_the_cache_and_other_dynamics_do_not)
{
    setenv("RRTBENCH_CACHE", path_in(temp_folder(), "new/cache"), 1);
    const made first = make("", 1), second = make("edges: sampled", 1), heavier = make("mass: 2", 1);
    assert_contains(first.messages, first.path);
    assert_same_bytes(&first, &second);
    ck_assert(second.item.cached && second.item.built.seconds == first.item.built.seconds);
    ck_assert(!heavier.item.cached && heavier.item.checksum != first.item.checksum);
    ck_assert_str_eq(run_shell("ls \"$RRTBENCH_CACHE\" | wc -l").out, "2\n");
}

#define OVERWRITE(offset) "printf XX | dd conv=notrunc bs=1 seek=" #offset " of="

static const struct {
    const char *command, *says;
} harms[] = {
    {OVERWRITE(0), "damaged: it does not begin"},
    {OVERWRITE(8), "stale: its format is version"},
    {OVERWRITE(16), "its checksum is wrong"},
    {OVERWRITE(24), "stale: it was made for other dynamics"},
    {OVERWRITE(40), "its checksum is wrong"},
    {OVERWRITE(99999), "its checksum is wrong"},
    {"truncate -s -1 ", "its length is wrong"},
    {"truncate -s +1 ", "its length is wrong"},
    {"truncate -s 0 ", "damaged"},
};

START_TEST(a_stale_or_damaged_file_is_rebuilt_with_a_message)
{
    setenv("RRTBENCH_CACHE", temp_folder(), 1);
    const made first = make("", 1);
    ck_assert_int_eq(run_shell("%s'%s'", harms[_i].command, first.path).status, 0);
    const made second = make("", 1);
    assert_contains(second.messages, text_of("warning: rebuilding %s: ", first.path));
    assert_contains(second.messages, harms[_i].says);
    assert_same_bytes(&first, &second);
    ck_assert(!second.item.cached && make("", 1).item.cached);
}

/* Gives the file another source hash, flips a bit of the block unless `at` is negative, and mends the
 * checksum.
 */
static void pass_off_as_another_builds(const made *m, ptrdiff_t at)
{
    uint64_t header[9];
    unsigned char *bytes = rb_store_copy(planning_store(), m->item.block, m->item.size, 1);
    FILE *file = fopen(m->path, "r+b");
    ck_assert(file && fread(header, sizeof header, 1, file) == 1);
    header[2]++;
    if (at >= 0)
        bytes[at] ^= 1;
    header[8] = rb_hash_bytes(rb_hash_bytes(0, header, 8 * sizeof *header), bytes, m->item.size);
    rewind(file);
    fwrite(header, sizeof header, 1, file);
    fwrite(bytes, 1, m->item.size, file);
    fclose(file);
}

START_TEST(another_builds_file_is_used_only_if_this_build_makes_the_same_bytes)
{
    setenv("RRTBENCH_CACHE", temp_folder(), 1);
    const made first = make("", 1);
    const ptrdiff_t nowhere = -1, in_a_motion = 0, in_the_index = (ptrdiff_t)first.item.size - 4;
    pass_off_as_another_builds(&first, (const ptrdiff_t[]){nowhere, in_a_motion, in_the_index}[_i]);
    const made second = make("", 1);
    assert_same_bytes(&first, &second);
    ck_assert(second.item.cached == (_i == 0));
    ck_assert((strstr(second.messages, "stale: another build") != NULL) == (_i > 0));
}

START_TEST(a_cache_that_cannot_be_written_is_only_a_warning)
{
    setenv("RRTBENCH_CACHE", path_in(write_file(temp_folder(), "file", ""), "cache"), 1);
    assert_contains(make("", 1).messages, "warning: the motion database is not cached");
}

START_TEST(the_folder_follows_the_environment)
{
    unsetenv("RRTBENCH_CACHE");
    setenv("HOME", "/home/a", 1);
    setenv("XDG_CACHE_HOME", "/b", 1);
    ck_assert_str_eq(cache_path(planning_store(), "x y", 10), "/b/rrtbench/x-y-000000000000000a.bin");
    setenv("XDG_CACHE_HOME", "relative", 1);
    assert_contains(cache_path(planning_store(), "x", 1), "/home/a/.cache/rrtbench/x-");
    unsetenv("HOME");
    ck_assert_ptr_null(cache_path(planning_store(), "x", 1));
}

START_TEST(cells_with_one_key_share_a_block)
{
    setenv("RRTBENCH_CACHE", temp_folder(), 1);
    const cell cells[] = {cell_on(""), cell_on("edges: sampled")};
    preparations set = {0};
    rb_error error;
    ck_assert(preparations_make(&set, cells, 2, (prepare_request){.workers = 1}, &error));
    ck_assert_ptr_eq(preparations_find(&set, &cells[0]), preparations_find(&set, &cells[1]));
    preparations_close(&set);
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("prepare");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, any_number_of_workers_builds_the_same_bytes, 0, 2);
    tcase_add_test(all, a_later_run_reads_the_cache_and_other_dynamics_do_not);
    tcase_add_loop_test(all, a_stale_or_damaged_file_is_rebuilt_with_a_message, 0, RB_COUNT_OF(harms));
    tcase_add_loop_test(all, another_builds_file_is_used_only_if_this_build_makes_the_same_bytes, 0, 3);
    tcase_add_test(all, a_cache_that_cannot_be_written_is_only_a_warning);
    tcase_add_test(all, the_folder_follows_the_environment);
    tcase_add_test(all, cells_with_one_key_share_a_block);
    suite_add_tcase(suite, all);
    return suite;
}
