#include "cli/man_page.h"

#include <ctype.h>

#include "support/build_info.h"

/* Hyphens and quotes stay ASCII, so that what is copied from the page runs. `code` is set in bold. */
static void put_text(const char *text, FILE *out)
{
    bool in_code = false;
    for (const char *c = text; *c; c++) {
        if (*c == '.' && (c == text || c[-1] == '\n'))
            fputs("\\&", out);
        if (*c == '`') {
            in_code = !in_code;
            fputs(in_code ? "\\fB" : "\\fR", out);
        } else if (*c == '-' || *c == '\'') {
            fputs(*c == '-' ? "\\-" : "\\(aq", out);
        } else if (*c == '\\') {
            fputs("\\e", out);
        } else {
            fputc(*c, out);
        }
    }
}

static void put_entry(const char *term, const char *meaning, FILE *out)
{
    fputs(".TP\n", out);
    put_text(term, out);
    fputc('\n', out);
    put_text(meaning, out);
    fputc('\n', out);
}

static void put_option(rb_store *store, const command_option *o, FILE *out)
{
    const char *letter = o->letter ? rb_store_format(store, "`-%c`, ", o->letter) : "";
    put_entry(rb_store_format(store, "%s`--%s`%s%s", letter, o->name, o->value ? " " : "",
                              o->value ? o->value : ""),
              rb_store_format(store, "%s%s", o->help, o->repeats ? " (may be repeated)" : ""), out);
}

static void put_command(rb_store *store, const command *c, FILE *out)
{
    fputs(".SS ", out);
    put_text(rb_store_format(store, "%s%s\n%c%s.\n", c->name, command_synopsis(store, c),
                             toupper((unsigned char)c->summary[0]), c->summary + 1),
             out);
    if (c->details)
        put_text(rb_store_format(store, "%s\n", c->details), out);
    for (const command_option *o = c->options; o && o->name; o++)
        put_option(store, o, out);
    fputs(".PP\nExample:\n.RS\n", out);
    put_text(rb_store_format(store, "`%s`\n", c->example), out);
    fputs(".RE\n", out);
}

static void put_exit_statuses(rb_store *store, FILE *out)
{
    static const struct {
        exit_status status;
        const char *meaning;
    } statuses[] = {
        {EXIT_DONE, "done"},
        {EXIT_VERDICT, "a verdict against: a regression, a colliding path, a replay that differs"},
        {EXIT_BAD_INPUT, "bad input or usage"},
        {EXIT_FAILED, "a failure while running"},
        {EXIT_INTERRUPTED, "interrupted; the same command resumes"}};
    fputs(".SH EXIT STATUS\n", out);
    for (size_t i = 0; i < RB_COUNT_OF(statuses); i++)
        put_entry(rb_store_format(store, "`%d`", (int)statuses[i].status), statuses[i].meaning, out);
}

void man_page_print(const command *const *commands, FILE *out)
{
    rb_store store = {0};
    fprintf(out,
            ".TH RRTBENCH 1 \"\" \"rrtbench %s\" \"User Commands\"\n.nh\n.ad l\n"
            ".SH NAME\nrrtbench \\- benchmark motion planners\n"
            ".SH SYNOPSIS\n.B rrtbench\nCOMMAND [ARGUMENTS]\n"
            ".SH DESCRIPTION\n" PROGRAM_SUMMARY "\n",
            this_build().version);
    put_entry("`-h`, `--help`", "list the commands; after a command, describe it", out);
    put_entry("`--version`", "name this build", out);
    put_entry("`--man-page`, `--bash-completion`", "print this page, or a completion script", out);
    fputs(".SH COMMANDS\n", out);
    for (const command *const *c = commands; *c; c++)
        put_command(&store, *c, out);
    put_exit_statuses(&store, out);
    fputs(".SH ENVIRONMENT\n", out);
    put_entry("`RRTBENCH_CACHE`", "the folder for motion databases, or none", out);
    put_entry("`RRTBENCH_DATA`", "the folder that holds configs/ and plots/", out);
    put_entry("`RRTBENCH_SIMD`", "the vector level to run with: baseline, avx2 or avx512", out);
    fputs(".SH SEE ALSO\nThe manual, in share/doc/rrtbench/ under the prefix of the installation.\n", out);
    rb_store_free(&store);
}
