/* Input past a limit is refused by name, without first building what it asks for. */
#include <sys/resource.h>
#include <unistd.h>

#include "base/store.h"
#include "support/command.h"
#include "support/suite.h"

#define ARM "type: planar-arm, goal: {tip: [0, 0.5]}"
#define PROBLEMS(text) "echo 'planners: [rrt]'; echo 'problems: [" text "]'"

/* Beyond what a small file takes. Building any of these would take several times as much. */
enum { SPARE_KILOBYTES = 24 << 10 };

static const struct {
    const char *maker; /* shell commands that print e.yaml */
    const char *message;
} oversized[] = {
    {"truncate -s 65M e.yaml", "larger than the limit of 64 MB"},
    {"yes [ | head -n 100000", "nested more than 64 deep"},
    {"yes [ | head -n 1500000", "nested more than 64 deep"},
    {"echo 'a0: &a0 [x, x]'; for i in $(seq 40); do echo \"a$i: &a$i [*a$((i-1)), *a$((i-1))]\"; done",
     "more than 2000000 values"},
    {"echo [; yes 0, | head -n 2000001 | tr -d '\\n'; echo ]", "more than 2000000 values"},
    {"seq 10001 | sed 's/.*/- \\&a& 0/'", "more than 10000 anchors"},
    {"for i in $(seq 20); do echo \"file: $((i+1)).yaml\" >$i.yaml; done; echo 'file: 1.yaml'",
     "more than 16 deep"},
    {"echo 'file: e.yaml'", "includes itself"},
    {PROBLEMS("{" ARM ", links: 1e9}"), "it must be from 2 to 10000"},
    {PROBLEMS("{" ARM ", sweep: {links: {from: 2, to: 10000}}}"), "limit of 2000000 links"},
    {PROBLEMS("{" ARM ", links: 10000, sweep: {length: {from: 1, to: 9000}}}"), "limit of 2000000 links"},
    {PROBLEMS("{" ARM ", sweep: {links: {from: 2, to: 1000}, length: {from: 1, to: 1000}}}"),
     "limit of 10000 entries"},
    {PROBLEMS("{" ARM ", links: 2, sweep: {length: {from: 1, to: 9000}}, "
              "planners: [{type: rrt, sweep: {step: {from: 1, to: 20}}}]}"),
     "more than 100000 pairs"},
    {"echo 'problems: [{" ARM ", links: 2, sweep: {length: {from: 1, to: 9000}}, obstacles: ['; "
     "yes 'circle: {center: 2, radius: 1},' | head -n 100; echo ']}]'",
     "limit of 1000000 values"},
    {"echo '{type: point, dimensions: 10000, bounds: {min: 0, max: 1}, start: 0, goal: 1, obstacles: ['; "
     "yes 'circle: {center: 2, radius: 1},' | head -n 1000; echo ']}'",
     "limit of 1000000 values"},
    {"echo '{" ARM ", links: 2, obstacles: [polygon: ['; seq 10001 | sed 's/.*/[&, 1],/'; echo ']]}'",
     "at most 10000 points"},
    {"truncate -s 1025M m.stl; echo '{type: rigid-body, start: [0, 0, 0], goal: [1, 1, 0], robot: [mesh: "
     "m.stl]}'",
     "at most 1024 MB"},
};

static long children_peak_kilobytes(void)
{
    struct rusage usage;
    ck_assert_int_eq(getrusage(RUSAGE_CHILDREN, &usage), 0);
    return usage.ru_maxrss;
}

START_TEST(too_much_is_refused_in_little_memory)
{
    const char *folder = temp_folder();
    command_result result = run_rrtbench("check demo");
    assert_status(result, 0);
    const long usual = children_peak_kilobytes();
    result = run_shell("cd '%s' && (%s) >e.yaml && '%s' check e.yaml", folder, oversized[_i].maker,
                       rrtbench_path());
    assert_status(result, 2);
    assert_contains(result.err, oversized[_i].message);
#ifndef __SANITIZE_ADDRESS__ /* which holds on to freed memory */
    ck_assert_int_lt(children_peak_kilobytes(), usual + SPARE_KILOBYTES);
#endif
    (void)usual;
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("limits");
    TCase *tests = tcase_create("limits");
    tcase_add_loop_test(tests, too_much_is_refused_in_little_memory, 0, RB_COUNT_OF(oversized));
    suite_add_tcase(suite, tests);
    return suite;
}
