#include <math.h>

#include "results/label_index.h"
#include "results/results.h"
#include "results/trial_sort.h"
#include "support/command.h"
#include "support/suite.h"

#define HEADER \
    "problem,planner,dof,trial,seed,status,seconds,cpu_seconds,iterations,nodes,checks,path_length,memory_" \
    "bytes,digest"
#define TAIL ",0xffffffffffffffff,solved,0.5,0.4,10,9,80,1.5,4096,0x2a"

static rb_store store;
static rb_error error;

/* `record` is run.yaml, or NULL. */
static const results *try_read(const char *record, const char *trials)
{
    const char *folder = temp_folder();
    if (record)
        write_file(folder, "run.yaml", record);
    write_file(folder, "trials.csv", trials);
    return results_read(&store, folder, &error);
}

static const results *must_read(const char *record, const char *trials)
{
    const results *r = try_read(record, trials);
    ck_assert_msg(r != NULL, "%s", error.message);
    return r;
}

START_TEST(rows_are_grouped_by_cell_and_ordered_by_trial)
{
    const results *r = must_read(NULL, HEADER ",host\n"
                                              "p,a,2,1,7,timeout,2,2,30,20,99,,4096,0x1,far\n"
                                              "q,a,3,0" TAIL ",near\n"
                                              "p,b,2,0" TAIL ",near\n"
                                              "p,a,2,0" TAIL ",near\n");
    ck_assert_uint_eq(r->cell_count, 3);
    ck_assert_uint_eq(r->trial_count, 4);
    ck_assert_str_eq(r->cells[1].planner.text, "b");
    ck_assert_uint_eq(r->cells[2].dof, 3);
    const result_cell *c = results_find_cell(r, "p", "a");
    ck_assert_uint_eq(c->count, 2);
    ck_assert(c->trial[0] == 0 && c->seed[0] == UINT64_MAX && c->digest[0] == 42 &&
              c->status[0] == RB_SOLVED);
    ck_assert(c->trial[1] == 1 && c->seed[1] == 7 && c->status[1] == RB_TIMEOUT);
    ck_assert(c->metrics[METRIC_SECONDS][0] == 0.5 && c->metrics[METRIC_NODES][1] == 20);
    ck_assert(isnan(c->metrics[METRIC_PATH_LENGTH][1]));
    ck_assert_str_eq(r->hosts[c->host[1]], "far");
    ck_assert_ptr_null(results_find_cell(r, "q", "b"));
}
END_TEST

START_TEST(without_a_record_labels_tell_swept_keys_from_counters)
{
    const results *r = must_read(NULL, HEADER ",Links,steps,notes\n"
                                              "\"arm[links=5,k=x]\",a,5,0" TAIL ",5,,\n"
                                              "\"arm[links=5,k=x]\",a,5,1" TAIL ",5,3,odd\n"
                                              "\"arm[links=5,k=x]\",b,5,0" TAIL ",5,,\n");
    ck_assert_uint_eq(r->metric_count, METRIC_FIRST_COUNTER + 2); /* and first_path_seconds */
    ck_assert_uint_eq(results_find_metric(r, "steps"), METRIC_FIRST_COUNTER);
    ck_assert_str_eq(r->cells[0].problem.name, "arm");
    ck_assert_str_eq(r->cells[0].problem.swept[1].value, "x");
    ck_assert(isnan(r->cells[0].metrics[METRIC_FIRST_COUNTER][0]));
    ck_assert(r->cells[0].metrics[METRIC_FIRST_COUNTER][1] == 3);
    ck_assert_ptr_null(r->cells[1].metrics[METRIC_FIRST_COUNTER]);
}
END_TEST

/* Folders of this shape exist, so it must always be read. */
static const char format_1[] = "format: 1\nname: old\ntrials: 9\nfinished: false\nnot_yet_invented: [1]\n"
                               "columns: {swept: [problem_nodes], counters: [steps]}\n"
                               "cells:\n"
                               "  - problem: {label: 'z[nodes=4]', name: z, swept: {nodes: '4'}}\n"
                               "    planner: {label: a, name: a}\n"
                               "    budget: {seconds: 2.5, memory_bytes: 1024}\n";

START_TEST(the_record_gives_order_labels_and_budgets)
{
    const results *r = must_read(format_1, HEADER ",problem_nodes,steps\nextra,a,2,0" TAIL
                                                  ",,1\nz[nodes=4],a,2,0" TAIL ",4,2\n");
    ck_assert_str_eq(r->record->name, "old");
    ck_assert_uint_eq(r->record->trials, 9);
    ck_assert_str_eq(r->cells[0].problem.name, "z");
    ck_assert(r->cells[0].budget.seconds == 2.5);
    ck_assert_uint_eq(results_find_metric(r, "problem_nodes"), r->metric_count);
    ck_assert_uint_eq(results_find_metric(r, "nodes"), METRIC_NODES);

    ck_assert_ptr_null(try_read(format_1, HEADER ",steps\np,a,2,0" TAIL ",many\n"));
    assert_contains(error.message, "trials.csv:2: steps is 'many'");
    ck_assert_ptr_null(try_read("format: 2\n", HEADER "\n"));
    assert_contains(error.message, "run.yaml:1: format 2 comes from a later rrtbench");
}
END_TEST

START_TEST(a_last_row_without_a_line_break_is_trusted_only_in_a_finished_run)
{
    static const char trials[] = HEADER "\np,a,2,0" TAIL "\np,a,2,1" TAIL;
    const results *r = must_read(format_1, trials);
    ck_assert_uint_eq(r->trial_count, 1);
    assert_contains(r->warnings[0], "trials.csv:3: the last row is cut short");
    ck_assert_uint_eq(must_read("format: 1\nfinished: true\n", trials)->trial_count, 2);
}
END_TEST

START_TEST(a_file_from_a_spreadsheet_is_read)
{
    const results *r = must_read(NULL, "\xEF\xBB\xBFMy results;;\r\n"
                                       "Digest;seconds;problem;planner;dof;trial;seed;status;cpu_seconds;"
                                       "iterations;nodes;checks;path_length;memory_bytes\r\n"
                                       "0x2a;1,5E-03;'=p;a;2;0;0x1;solved;0,001;10;9;80;1,5;4096\r\n;;\r\n");
    ck_assert_uint_eq(r->trial_count, 1);
    ck_assert_str_eq(r->cells[0].problem.text, "=p");
    ck_assert(r->cells[0].metrics[METRIC_SECONDS][0] == 1.5e-3);
}
END_TEST

START_TEST(bad_files_are_refused_with_line_and_cause)
{
    static const char *const cases[][2] = {
        {"", "trials.csv:1: no header"},
        {"name,age\nx,3\n", "trials.csv:1: no header"},
        {"problem;planner;dof;trial;seed;status;seconds;cpu_seconds;iterations;nodes;checks;path_length;"
         "memory_bytes;digest\np;a;2;0;1;solved;0,5;0,5;8.495;1;1;1;1;1\n",
         "trials.csv:2: iterations is '8.495'"},
        {"problem,planner\n", "trials.csv:1: the header has no column 'dof'"},
        {HEADER ",nodes\n", "trials.csv:1: two columns are named 'nodes'"},
        {HEADER "\np,a,2,0,1,solved", "trials.csv:2: 6 fields, but the header has 14; the file is cut short"},
        {HEADER "\n\"p", "trials.csv:2: the file ends before a closing quote"},
        {HEADER "\np,a,2,-1" TAIL "\n", "trials.csv:2: trial is '-1'"},
        {HEADER "\np,a,2,0,1,won,1,1,1,1,1,1,1,1\n", "trials.csv:2: status is 'won'"},
        {HEADER "\np,a,2,0,1,solved,,1,1,1,1,1,1,1\n", "trials.csv:2: seconds is ''"},
        {HEADER "\np,a,2,0" TAIL "\np,a,3,1" TAIL "\n", "trials.csv:3: dof is 3"},
        {HEADER "\np,a,2,0" TAIL "\np,a,2,1" TAIL "\np,a,2,0" TAIL "\n",
         "trials.csv:4: trial 0 of a on p is already on line 2"},
    };
    for (size_t i = 0; i < RB_COUNT_OF(cases); i++) {
        ck_assert_ptr_null(try_read(NULL, cases[i][0]));
        assert_contains(error.message, cases[i][1]);
    }
}
END_TEST

START_TEST(sorting_follows_the_cells_and_keeps_each_rows_text)
{
    const char *const rows[] = {"p,a,2,10" TAIL "\n", "\"z\nz\",a,2,0" TAIL "\n", "p,a,2,9" TAIL};
    const row_place places[] = {{.cell = 1, .trial = 10}, {.cell = 0, .trial = 0}, {.cell = 1, .trial = 9}};
    row_map map = {.store = &store, .header_size = strlen(HEADER "\n")};
    for (size_t i = 0; i < RB_COUNT_OF(rows); i++)
        row_map_add(&map, (row_place){places[i].cell, strlen(rows[i]), places[i].trial, row_map_end(&map)});
    const char *path =
        write_file(temp_folder(), "trials.csv", text_of(HEADER "\n%s%s%s", rows[0], rows[1], rows[2]));
    ck_assert_msg(trials_sort(path, &map, &error), "%s", error.message);
    ck_assert_str_eq(read_file(path), HEADER "\n\"z\nz\",a,2,0" TAIL "\np,a,2,9" TAIL "\np,a,2,10" TAIL "\n");
}
END_TEST

START_TEST(the_label_index_keeps_its_numbers_as_it_grows)
{
    label_index index = {.store = &store};
    ck_assert_uint_eq(label_index_find(&index, "0", ""), LABEL_ABSENT);
    for (size_t i = 0; i < 300; i++)
        ck_assert_uint_eq(label_index_add(&index, text_of("%zu", i), "x"), i);
    for (size_t i = 0; i < 300; i++)
        ck_assert_uint_eq(label_index_find(&index, text_of("%zu", i), "x"), i);
    ck_assert_uint_eq(label_index_find(&index, "1x", ""), LABEL_ABSENT);
}
END_TEST

START_TEST(any_encoding_gives_the_same_rows)
{
    const char *folder = temp_folder();
    const char *text = HEADER "\n";
    for (int i = 0; i < 200; i++)
        text = text_of("%sbrücke €,a,2,%d" TAIL "\n", text, i);
    write_file(folder, "plain", text);
    const char *const encodings[] = {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "WINDOWS-1252"};
    for (size_t i = 0; i < RB_COUNT_OF(encodings); i++) {
        ck_assert(!run_shell("cd %s && iconv -f UTF-8 -t %s plain >trials.csv", folder, encodings[i]).status);
        const results *r = results_read(&store, folder, &error);
        ck_assert_msg(r != NULL, "%s: %s", encodings[i], error.message);
        ck_assert_uint_eq(r->trial_count, 200);
        ck_assert_str_eq(r->cells[0].problem.text, "brücke €");
    }
    run_shell("cd %s && iconv -f UTF-8 -t UTF-16 plain | head -c -1 >trials.csv", folder);
    ck_assert_ptr_null(results_read(&store, folder, &error));
    assert_contains(error.message, "trials.csv:");
}
END_TEST

START_TEST(improvements_follow_their_trials_and_are_no_counters)
{
#define LISTS HEADER ",improvement_seconds,improvement_lengths\n"
    const results *r = must_read(NULL, LISTS "p,a,2,2" TAIL ",,\n"
                                             "p,a,2,1" TAIL ",0.1 0.25,3 1.5\n"
                                             "p,a,2,0" TAIL ",0.5,2\n"
                                             "p,b,2,0" TAIL ",,\n");
    ck_assert_uint_eq(r->metric_count, METRIC_FIRST_COUNTER + 1); /* first_path_seconds */
    const improvement_list *lists = r->cells[0].improvements;
    ck_assert(lists[0].count == 1 && lists[1].count == 2 && lists[2].count == 0);
    ck_assert(lists[1].items[1].seconds == 0.25 && lists[1].items[1].length == 1.5);
    ck_assert_ptr_null(r->cells[1].improvements);
    ck_assert_ptr_null(try_read(NULL, LISTS "p,a,2,0" TAIL ",1 2,3\n"));
    assert_contains(error.message, "trials.csv:2: improvement_seconds has 2 numbers");
    ck_assert_ptr_null(try_read(NULL, LISTS "p,a,2,0" TAIL ",1 x,3 2\n"));
    assert_contains(error.message, "improvement 2 is not");
}
END_TEST

START_TEST(the_record_lists_the_machines_of_ranks_resumes_and_shards)
{
#define ALIKE \
    "format: 1\nmachine: {host: a, cpu: x}\nworkers: [{}, {}]\nother_ranks: [{machine: {host: b, cpu: " \
    "x}}]\n"
    const run_record *record = must_read(ALIKE, HEADER "\n")->record;
    ck_assert(record->machine_count == 2 && record->machines[0].workers == 2);
    ck_assert(!run_record_machines_differ(record));
    record = must_read(ALIKE "merged: [{earlier: [{machine: {host: c, cpu: y}}]}]", HEADER "\n")->record;
    ck_assert_str_eq(record->machines[2].host, "c");
    ck_assert(run_record_machines_differ(record));
}
END_TEST

START_TEST(counts_with_thousands_marks_are_refused)
{
    const char *const counts[] = {"239.936", "239,936", "8.000"};
    for (size_t i = 0; i < RB_COUNT_OF(counts); i++) {
        char *text = rb_store_text(&store, HEADER "\np,a,2,0,1,solved,0.5,0.4,10,9,80,1.5,");
        for (char *comma = strchr(text, ','); comma; comma = strchr(comma, ','))
            *comma = ';';
        ck_assert_ptr_null(try_read(NULL, text_of("%s%s;0x2a\n", text, counts[i])));
        assert_contains(error.message, "no thousands marks");
    }
}
END_TEST

/* A label, and the same with decomposed accents or no-break spaces. */
static const char *const spellings[][2] = {
    {"Tür auf", "Tu\u0308r\u00A0auf"},
    {"a b", "a\u202Fb\u00A0"},
    {"Việt", "Vie\u0323\u0302t"},
    {"май", "маи\u0306"},
    {"ドア", "ト\u3099ア"},
    {"문", "\u1106\u116E\u11AB"},
};

START_TEST(another_spelling_of_a_label_splits_no_cell)
{
    const char *first = spellings[_i][0], *other = spellings[_i][1];
    const results *r = must_read(NULL, text_of(HEADER "\n%s,%s,2,0" TAIL "\n%s,%s,2,\u00A01" TAIL
                                                      "\n%s,Tur auf,2,0" TAIL "\n",
                                               first, other, other, first, other));
    ck_assert_uint_eq(r->cell_count, 2);
    ck_assert_uint_eq(r->cells[0].count, 2);
    ck_assert_str_eq(r->cells[0].planner.text, other);
    ck_assert_str_eq(r->cells[1].problem.text, first);

    const char *folder = temp_folder();
    write_file(folder, "old/trials.csv", text_of(HEADER "\n%s,a,2,0" TAIL "\n", first));
    write_file(folder, "new/trials.csv", text_of(HEADER "\n%s,a,2,0" TAIL "\n", other));
    assert_contains(run_rrtbench("compare %s/old %s/new --exact", folder, folder).out, "the same in");
}
END_TEST

START_TEST(cells_that_the_record_lists_stay_apart_though_they_read_alike)
{
    const results *r =
        must_read("format: 1\ncells:\n- {problem: {label: a b, name: a}, planner: {label: x, name: x}}\n"
                  "- {problem: {label: a\u00A0b, name: a}, planner: {label: x, name: x}}\n",
                  HEADER "\na b,x,2,0" TAIL "\na\u00A0b,x,2,0" TAIL "\n");
    ck_assert_uint_eq(r->cell_count, 2);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("results");
    TCase *tests = tcase_create("results");
    tcase_add_test(tests, rows_are_grouped_by_cell_and_ordered_by_trial);
    tcase_add_test(tests, without_a_record_labels_tell_swept_keys_from_counters);
    tcase_add_test(tests, the_record_gives_order_labels_and_budgets);
    tcase_add_test(tests, a_last_row_without_a_line_break_is_trusted_only_in_a_finished_run);
    tcase_add_test(tests, a_file_from_a_spreadsheet_is_read);
    tcase_add_test(tests, bad_files_are_refused_with_line_and_cause);
    tcase_add_test(tests, sorting_follows_the_cells_and_keeps_each_rows_text);
    tcase_add_test(tests, the_label_index_keeps_its_numbers_as_it_grows);
    tcase_add_test(tests, any_encoding_gives_the_same_rows);
    tcase_add_test(tests, improvements_follow_their_trials_and_are_no_counters);
    tcase_add_test(tests, the_record_lists_the_machines_of_ranks_resumes_and_shards);
    tcase_add_test(tests, counts_with_thousands_marks_are_refused);
    tcase_add_loop_test(tests, another_spelling_of_a_label_splits_no_cell, 0, RB_COUNT_OF(spellings));
    tcase_add_test(tests, cells_that_the_record_lists_stay_apart_though_they_read_alike);
    suite_add_tcase(suite, tests);
    return suite;
}
