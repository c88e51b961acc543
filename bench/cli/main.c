/* The rrtbench program: finds the command, parses its line and turns its outcome into an exit status. */
#include <string.h>

#include "base/text/suggest.h"
#include "cli/command.h"
#include "cli/completion.h"
#include "cli/man_page.h"
#include "support/build_info.h"
#include "support/notice.h"

/* In the order in which a user meets them. */
static const command *const commands[] = {
    &run_command,      &list_command,    &check_command,  &report_command,   &replay_command,
    &claims_command,   &compare_command, &duel_command,   &baseline_command, &trend_command,
    &topology_command, &merge_command,   &import_command, &export_command,   NULL,
};

static void print_overview(FILE *out)
{
    fputs("Usage: rrtbench COMMAND [ARGUMENTS]\n\n" PROGRAM_SUMMARY "\n\n"
          "Commands:\n",
          out);
    for (const command *const *c = commands; *c; c++)
        fprintf(out, "  %-10s%s\n", (*c)->name, (*c)->summary);
    fputs("\n`rrtbench COMMAND --help` describes one; `rrtbench --version` names this build.\n"
          "`--man-page` and `--bash-completion` print those files.\n\n"
          "Example:\n  rrtbench run demo\n",
          out);
}

static const command *find_command(const char *name, rb_error *error)
{
    const char *names[RB_COUNT_OF(commands)] = {0};
    for (size_t i = 0; commands[i]; i++) {
        names[i] = commands[i]->name;
        if (strcmp(names[i], name) == 0)
            return commands[i];
    }
    rb_fail_unknown(error, "command", name, names);
    return NULL;
}

static exit_status print_help(const char *name, rb_error *error)
{
    if (!name) {
        print_overview(stdout);
        return EXIT_DONE;
    }
    const command *c = find_command(name, error);
    if (!c)
        return EXIT_BAD_INPUT;
    command_print_help(c, stdout);
    return EXIT_DONE;
}

/* False if the word is none of the program's own options. */
static bool print_about(const char *word, rb_store *store)
{
    if (strcmp(word, "--version") == 0)
        printf("rrtbench %s (%s)\n", this_build().version, this_build().commit);
    else if (strcmp(word, "--man-page") == 0)
        man_page_print(commands, stdout);
    else if (strcmp(word, "--bash-completion") == 0)
        completion_print(store, commands, stdout);
    else
        return false;
    return true;
}

static exit_status dispatch(size_t count, const char *const *words, rb_store *store, rb_error *error)
{
    if (count < 2) {
        print_overview(stderr);
        return EXIT_BAD_INPUT;
    }
    if (strcmp(words[1], "--help") == 0 || strcmp(words[1], "-h") == 0 || strcmp(words[1], "help") == 0)
        return print_help(words[2], error);
    if (print_about(words[1], store))
        return EXIT_DONE;

    const command *c = find_command(words[1], error);
    if (!c)
        return EXIT_BAD_INPUT;
    arguments given;
    rb_error usage;
    if (!arguments_parse(c, count, words, store, &given, &usage)) {
        rb_fail(error, "%s; see `rrtbench %s --help`", usage.message, c->name);
        return EXIT_BAD_INPUT;
    }
    return given.wants_help ? print_help(c->name, error) : c->run(&given, store, error);
}

int main(int argc, char **argv)
{
    rb_store store = {0};
    rb_error error = {0};
    exit_status status = dispatch((size_t)argc, (const char *const *)argv, &store, &error);
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == EXIT_DONE) {
        rb_fail(&error, "cannot write to standard output");
        status = EXIT_FAILED;
    }
    /* A command that did its work may leave behind the message of a failure that it got past. */
    if (error.message[0] && status != EXIT_DONE && status != EXIT_VERDICT)
        notice_error(&error);
    rb_store_free(&store);
    return (int)status;
}
