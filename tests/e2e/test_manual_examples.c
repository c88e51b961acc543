/* The manual's YAML loads, and its rrtbench commands run, among the files of tests/e2e/manual/sandbox.sh. */
#include <stdlib.h>

#include "base/yaml/yaml.h"
#include "experiment/bundled.h"
#include "support/command.h"
#include "support/manual.h"
#include "support/suite.h"

static rb_store store;
static char *sandbox;

static command_result run_in(const char *folder, const char *line)
{
    return run_shell(
        "export RRTBENCH_PROGRAM='%s' root=\"$PWD\" PATH=\"$PWD/tests/e2e/manual:$PATH\" HOME='%s'; "
        "cd && %s",
        rrtbench_path(), folder, line);
}

static void fill_sandbox(void)
{
    sandbox = rb_store_text(&store, temp_folder());
    const command_result result = run_in(sandbox, "sandbox.sh \"$root\"");
    assert_status(result, 0);
}

static const char *copy_of_sandbox(void)
{
    const char *folder = temp_folder();
    const command_result result = run_shell("cp -a '%s/.' '%s'", sandbox, folder);
    assert_status(result, 0);
    return folder;
}

/* ---- YAML ---- */

/* What a fragment lacks comes from here. It has the problems, keys and planners that fragments name. */
static const char context[] =
    "data: .\n"
    "problems:\n"
    "  - {file: scenes/reach.yaml, name: hard, sweep: {links: [8]}}\n"
    "  - {name: clutter, type: planar-arm, clutter: {count: 2}, sweep: {links: [20], clutter.seed: [1, 2]}}\n"
    "planners: [rrt, rrt-connect, ts-rrt, prot]\n";
static const char report_context[] =
    "problems: [{type: planar-arm, clutter: {count: 2}, sweep: {links: [4, 8], clutter.seed: [1, 2]}}]\n"
    "planners: [{type: rrt, sweep: {goal_bias: [0.1, 0.2]}}]\n";
static const char table_context[] = "problems: [scenes/reach.yaml]\nplanners: [rrt-connect]\n"
                                    "published:\n  source: s\n  scene: original\n  tables:\n";

static rb_yaml *parse(const char *place, const char *yaml)
{
    rb_text text;
    rb_error error;
    rb_yaml *root = rb_text_decode(&store, place, yaml, strlen(yaml), &text, &error)
                        ? rb_yaml_parse(&store, &text, &error)
                        : NULL;
    ck_assert_msg(root, "%s", error.message);
    return root;
}

static const char *made_whole(const char *place, const char *example)
{
    rb_yaml *root = parse(place, example);
    if (root->kind == RB_YAML_LIST)
        return text_of("%s%s", table_context, example);
    if (rb_yaml_get(root, "type"))
        return example;
    const bool only_report = root->count == 1 && rb_yaml_get(root, "report");
    const rb_yaml *rest = parse("context", only_report ? report_context : context);
    for (size_t i = 0; i < rest->count; i++)
        if (!rb_yaml_get(root, rest->items[i]->key))
            rb_yaml_set(&store, root, rest->items[i]->key, rest->items[i]);
    return rb_yaml_emit(&store, root);
}

static void check_yaml(const char *folder, const char *place, const char *example)
{
    /* A whole experiment is saved under its name, for the commands that follow it. */
    const rb_yaml *root = parse(place, example), *name = rb_yaml_get(root, "name");
    const bool whole = name && rb_yaml_get(root, "problems") && rb_yaml_get(root, "planners");
    const char *file = whole ? text_of("%s.yaml", name->text) : "example.yaml";
    write_file(folder, file, whole ? example : made_whole(place, example));
    const command_result result = run_in(folder, text_of("rrtbench check '%s'", file));
    ck_assert_msg(result.status == 0, "%s: %.1000s", place, result.err);
}

/* ---- Commands ---- */

/* From the command's name on, or NULL if the text is no call of the program. */
static const char *words_of_call(const char *text)
{
    const char *at = strstr(text, "rrtbench ");
    const bool leads = at == text || at == text + strlen("build/") || (at && at - text > 2 && at[-2] == '"');
    return at && leads && (at == text || strchr("/ ", at[-1])) ? at + strlen("rrtbench ") : NULL;
}

/* What can be said of a command without its files: the options exist, and so does a bundled experiment. */
static void check_spelling(const char *place, const char *words)
{
    const char *name = text_of("%.*s", (int)strcspn(words, " "), words);
    if (strcmp(name, "COMMAND") == 0 || name[0] == '-')
        return;
    const command_result help = run_rrtbench("%s --help", name);
    ck_assert_msg(help.status == 0, "%s: rrtbench %s: %s", place, words, help.err);
    for (const char *at = strstr(words, " -"); at; at = strstr(at + 1, " -")) {
        const char *option = text_of("%.*s", (int)strcspn(at + 1, " =") + 1, at);
        ck_assert_msg(strstr(help.out, text_of("%s%c", option, option[2] == '-' ? ' ' : ',')),
                      "%s: rrtbench %s has no%s", place, name, option);
    }

    const char *operand = words + strlen(name) + strspn(words + strlen(name), " ");
    const size_t length = strspn(operand, "abcdefghijklmnopqrstuvwxyz0123456789-/");
    rb_error error;
    if (strcmp(name, "run") == 0 && length > 0 && operand[0] != '-' && strchr(" ", operand[length]))
        ck_assert_msg(experiment_file_path(&store, text_of("%.*s", (int)length, operand), &error), "%s: %s",
                      place, error.message);
}

static void check_command(const char *folder, const char *place, const char *line)
{
    const char *words = words_of_call(line);
    if (!words)
        return;
    check_spelling(place, text_of("%.*s", (int)strcspn(words, "#|"), words));
    const bool needs_outside_data = strstr(words, "=FOLDER") || strstr(words, ".cfg");
    if (needs_outside_data)
        return;
    /* Each import wants a new folder, and build/rrtbench is the program itself, not its miniature. */
    const char *call = strncmp(line, "build/", strlen("build/")) == 0 ? line + strlen("build/") : line;
    const command_result result =
        run_in(folder, text_of("%s%s", strstr(line, " import ") ? "rm -rf results/ompl; " : "", call));
    /* Status 1 is a verdict, which these few made-up trials may well get. */
    const bool judges = strstr(line, " compare ") || strstr(line, " duel ") || strstr(line, " --path ");
    ck_assert_msg(result.status == 0 || (judges && result.status == 1), "%s: %s: status %d: %.1000s", place,
                  line, result.status, result.err);
}

START_TEST(examples_work)
{
    const manual_page page = manual_page_read(manual_page_path(_i));
    const char *folder = page.block_count ? copy_of_sandbox() : NULL;
    for (const code_block *block = page.blocks; block < page.blocks + page.block_count; block++) {
        const char *place = text_of("%s:%zu", page.path, block->line);
        if (strcmp(block->language, "yaml") == 0) {
            check_yaml(folder, place, block->text);
            continue;
        }
        char *rest = rb_store_text(&store, block->text);
        for (const char *line; (line = strsep(&rest, "\n"));)
            check_command(folder, place, line + strspn(line, "$ "));
    }
    for (const char *at = strstr(page.prose, "`rrtbench "); at; at = strstr(at + 1, "`rrtbench "))
        check_spelling(page.path,
                       words_of_call(text_of("%.*s", (int)strcspn(at + 1, "`\n"), at + 1)) ?: "--help");
}
END_TEST

START_TEST(calls_are_told_from_other_lines)
{
    ck_assert_str_eq(words_of_call("rrtbench run demo"), "run demo");
    ck_assert_str_eq(words_of_call("build/rrtbench list"), "list");
    ck_assert_str_eq(words_of_call("A=\"b c\" rrtbench topology"), "topology");
    ck_assert_ptr_null(words_of_call("rrtbench: an error"));
    ck_assert_ptr_null(words_of_call("mpirun -n 2 rrtbench run demo"));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("manual examples");
    TCase *tests = tcase_create("manual examples");
    tcase_set_timeout(tests, 120);
    tcase_add_unchecked_fixture(tests, fill_sandbox, NULL);
    tcase_add_loop_test(tests, examples_work, 0, (int)manual_page_count());
    tcase_add_test(tests, calls_are_told_from_other_lines);
    suite_add_tcase(suite, tests);
    return suite;
}
