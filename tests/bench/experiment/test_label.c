#include <math.h>

#include "base/text/suggest.h"
#include "experiment/label.h"
#include "support/suite.h"

static rb_store store;

START_TEST(a_label_is_put_together_and_taken_apart)
{
    const swept_value swept[] = {{"links", "20"}, {"goal.kind", "tip"}};
    ck_assert_str_eq(label_of(&store, "reach", NULL, 0).text, "reach");
    const label made = label_of(&store, "reach", swept, 2);
    ck_assert_str_eq(made.text, "reach[links=20,goal.kind=tip]");

    const label read = label_parse(&store, made.text);
    ck_assert_str_eq(read.name, "reach");
    ck_assert_str_eq(label_value(&read, "goal.kind"), "tip");
    ck_assert_double_eq(label_number(&read, "links"), 20);
    ck_assert(isnan(label_number(&read, "goal.kind")) && !label_value(&read, "length"));
    ck_assert_str_eq(label_without(&store, &read, RB_NAMES("links")).text, "reach[goal.kind=tip]");
    ck_assert_str_eq(label_without(&store, &read, RB_NAMES(ALL_PROBLEMS)).text, "reach");
    ck_assert_str_eq(label_parse(&store, "reach[2]").name, "reach[2]");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("label");
    TCase *tests = tcase_create("label");
    tcase_add_test(tests, a_label_is_put_together_and_taken_apart);
    suite_add_tcase(suite, tests);
    return suite;
}
