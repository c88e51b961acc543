#include <math.h>

#include "results/trial_writer.h"
#include "support/suite.h"

static rb_store store;
static const rb_problem problem = {.dof = 3};
static const rb_planner counting = {.counters = (const rb_counter[]){{"nodes", ""}, {"step", ""}, {0}}};
static const rb_planner plain = {0};

static const cell cells[] = {
    {.problem_label = {"p", "p", (const swept_value[]){{"seed", "-1"}, {"gap", "=x"}}, 2},
     .planner_label = {"-a", "-a", (const swept_value[]){{"gap", "2"}, {"step", "0.1"}}, 2},
     .problem = &problem,
     .planner = &counting},
    {.problem_label = {.text = "q"}, .planner_label = {.text = "b"}, .problem = &problem, .planner = &plain},
};

static const char *written(const finished_trial *t)
{
    const column_layout layout =
        columns_of_experiment(&store, &(experiment){.cells = cells, .cell_count = 2});
    char text[512] = "";
    FILE *out = fmemopen(text, sizeof text, "w");
    if (t)
        trial_write_row(out, &layout, t);
    else
        trial_write_header(out, &layout);
    fclose(out);
    return text_of("%s", text);
}

START_TEST(no_two_columns_share_a_name)
{
    ck_assert_str_eq(written(NULL),
                     "problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,"
                     "path_length,memory_bytes,digest,path_file,host,"
                     "problem_seed,gap,planner_gap,planner_step,counter_nodes,step,first_path_seconds\n");
}
END_TEST

START_TEST(each_value_stands_under_its_column)
{
    finished_trial t = {.cell = &cells[0],
                        .trial = 4,
                        .seed = 255,
                        .path_file = "paths/4.txt",
                        .host = "h",
                        .outcome = {.status = RB_SOLVED,
                                    .seconds = 0.5,
                                    .cpu_seconds = 0.25,
                                    .first_path_seconds = 0.125,
                                    .iterations = 10,
                                    .nodes = 11,
                                    .checks = 12,
                                    .path_length = 1.5,
                                    .memory_bytes = 13,
                                    .digest = 1,
                                    .counters = {7, 0}}};
    ck_assert_str_eq(written(&t),
                     "p,'-a,3,4,0x00000000000000ff,solved,0.5,0.25,10,11,12,1.5,13,0x0000000000000001,"
                     "paths/4.txt,h,-1,'=x,2,0.1,7,0,0.125\n");
    t.cell = &cells[1];
    t.outcome.status = RB_TIMEOUT;
    t.outcome.path_length = NAN;
    assert_contains(written(&t), ",12,,13,");
    assert_contains(written(&t), ",h,,,,,,,\n");
}
END_TEST

START_TEST(improvements_are_listed_only_for_a_solved_trial)
{
    const rb_planner improving = {.keeps_improving = true};
    cell c = cells[1];
    c.planner = &improving;
    const column_layout layout = columns_of_experiment(&store, &(experiment){.cells = &c, .cell_count = 1});
    finished_trial t = {.cell = &c, .path_file = "", .host = "h"};
    t.outcome.first_path_seconds = 0.5;
    t.outcome.improvements = (rb_improvements){{0.5, 2}, {3, 1.25}, 2};
    char text[1024] = "";
    FILE *out = fmemopen(text, sizeof text, "w");
    trial_write_header(out, &layout);
    trial_write_row(out, &layout, &t);
    t.outcome.status = RB_CRASHED;
    t.never_returned = true;
    trial_write_row(out, &layout, &t);
    fclose(out);
    assert_contains(text,
                    "host,first_path_seconds,first_path_length,improvement_seconds,improvement_lengths\n");
    assert_contains(text, ",h,0.5,3,0.5 2,3 1.25\n");
    assert_contains(text, ",crashed,0,,,,,,,,,h,,,,\n");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("trial_writer");
    TCase *tests = tcase_create("trial_writer");
    tcase_add_test(tests, no_two_columns_share_a_name);
    tcase_add_test(tests, each_value_stands_under_its_column);
    tcase_add_test(tests, improvements_are_listed_only_for_a_solved_trial);
    suite_add_tcase(suite, tests);
    return suite;
}
