/* The check on the direction of includes finds each kind of fault, in a small tree of its own. */
#include "base/store.h"
#include "support/command.h"
#include "support/suite.h"

static const struct {
    const char *file, *include, *message;
} faults[] = {
    {"src/base/a.c", "\"rrtbench.h\"", NULL},
    {"src/base/a.c", "\"trial/b.h\"", "src/base/a.c:1: src/base may not include src/trial/b.h"},
    {"src/planners/geometric/p.c", "\"base/a.h\"", "src/planners may not include src/base/a.h"},
    {"src/planners/geometric/p.c", "<trial/b.h>", "src/planners may not include src/trial/b.h"},
    {"src/planners/geometric/p.c", "\"../../base/a.h\"", "may not include"},
    {"src/planners/continuum/p.c", "\"trial/b.h\"", NULL},
    {"src/trial/c.c", "\"run/r.h\"", "src/trial may not include bench/run/r.h"},
    {"src/new/n.c", "\"base/a.h\"", "a folder with no rule"},
    {"src/trial/c.c", "\"trial/b.h\"", "These modules include one another"},
    {"bench/draw/other.c", "\"run/r.h\"", "These folders include one another"},
};

START_TEST(a_wrong_include_is_named)
{
    const char *tree = temp_folder();
    for (const char *const *file = (const char *const[]){"src/rrtbench.h", "src/base/a.h", "src/trial/b.h",
                                                         "src/trial/c.h", "bench/draw/d.h", NULL};
         *file; file++)
        write_file(tree, *file, "");
    write_file(tree, "src/trial/b.c", "#include \"base/a.h\"\n#include \"trial/c.h\"\n");
    write_file(tree, "bench/run/r.h", "#include \"draw/d.h\"\n");
    write_file(tree, faults[_i].file, text_of("#include %s\n", faults[_i].include));
    const command_result result = run_shell(".make/check-includes.sh '%s'", tree);
    assert_status(result, faults[_i].message != NULL);
    assert_contains(result.err, faults[_i].message ? faults[_i].message : "");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("include check");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 120);
    tcase_add_loop_test(all, a_wrong_include_is_named, 0, RB_COUNT_OF(faults));
    suite_add_tcase(suite, all);
    return suite;
}
