#include "cli/command.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "support/shell_words.h"

static size_t option_count(const command *c)
{
    size_t count = 0;
    while (c->options && c->options[count].name)
        count++;
    return count;
}

/* ---- Parsing ---- */

/* Whole names only: an abbreviation that works today would break when an option is added. `attached` gets
 * the value in --name=VALUE or -nVALUE. */
static const command_option *find_option(const command *c, const char *word, const char **attached)
{
    const bool is_long = word[1] == '-';
    const size_t length = is_long ? strcspn(word + 2, "=") : 0;
    for (const command_option *o = c->options; o && o->name; o++) {
        if (is_long && strlen(o->name) == length && strncmp(o->name, word + 2, length) == 0) {
            *attached = word[2 + length] ? word + 3 + length : NULL;
            return o;
        }
        if (!is_long && o->letter == word[1]) {
            *attached = word[2] ? word + 2 : NULL;
            return o;
        }
    }
    return NULL;
}

static bool fail_unknown_option(const command *c, const char *word, rb_store *store, rb_error *error)
{
    const size_t count = option_count(c);
    const char **names = RB_NEW(store, const char *, count + 1);
    for (size_t i = 0; i < count; i++)
        names[i] = rb_store_format(store, "--%s", c->options[i].name);
    const char *name = rb_store_format(store, "%.*s", (int)strcspn(word, "="), word);
    const char *nearest = rb_nearest_name(name, names);
    if (nearest)
        return rb_fail(error, "unknown option '%s' (did you mean '%s'?)", name, nearest);
    return rb_fail(error, "unknown option '%s'", name);
}

/* Takes the option at words[*at], and moves past its value if that is the next word. */
static bool take_option(arguments *given, size_t count, const char *const *words, size_t *at, rb_store *store,
                        rb_error *error)
{
    const char *value = NULL;
    const command_option *o = find_option(given->command, words[*at], &value);
    if (!o)
        return fail_unknown_option(given->command, words[*at], store, error);
    if (!o->value && value)
        return rb_fail(error, "--%s takes no value", o->name);
    if (o->value && !value && *at + 1 < count)
        value = words[++*at];
    if (o->value && (!value || !*value))
        return rb_fail(error, "--%s needs a value: %s", o->name, o->value);

    word_list *list = &given->values[o - given->command->options];
    if (list->count > 0 && o->value && !o->repeats)
        return rb_fail(error, "--%s is given twice", o->name);
    *RB_APPEND(store, list->items, list->count) = value ? value : "";
    return true;
}

static bool check_complete(const arguments *given, rb_error *error)
{
    const command *c = given->command;
    if (given->operands.count < c->min_operands)
        return rb_fail(error, "missing %s", c->operands);
    if (given->operands.count > c->max_operands)
        return rb_fail(error, "unexpected argument '%s'", given->operands.items[c->max_operands]);
    for (const command_option *o = c->options; o && o->name; o++)
        if (o->required && !option_given(given, o->name))
            return rb_fail(error, "missing --%s %s", o->name, o->value);
    return true;
}

bool arguments_parse(const command *c, size_t count, const char *const *words, rb_store *store,
                     arguments *given, rb_error *error)
{
    assert(count >= 2);
    *given = (arguments){.command = c,
                         .values = RB_NEW(store, word_list, option_count(c)),
                         .typed = shell_line(store, count, words)};
    bool options_ended = false;
    for (size_t at = 2; at < count; at++) {
        const char *word = words[at];
        if (options_ended || word[0] != '-' || word[1] == '\0') {
            *RB_APPEND(store, given->operands.items, given->operands.count) = word;
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            given->wants_help = true;
            return true;
        } else if (!take_option(given, count, words, &at, store, error)) {
            return false;
        }
    }
    return check_complete(given, error);
}

/* ---- Reading options ---- */

word_list option_list(const arguments *given, const char *name)
{
    for (const command_option *o = given->command->options; o && o->name; o++)
        if (strcmp(o->name, name) == 0)
            return given->values[o - given->command->options];
    abort(); /* the caller asked for an option that its own table lacks */
}

bool option_given(const arguments *given, const char *name)
{
    return option_list(given, name).count > 0;
}

const char *option_text(const arguments *given, const char *name)
{
    const word_list list = option_list(given, name);
    return list.count ? list.items[0] : NULL;
}

bool option_whole(const arguments *given, const char *name, uint64_t min, uint64_t max, uint64_t *value,
                  rb_error *error)
{
    const char *text = option_text(given, name);
    if (!text)
        return true;
    uint64_t number = 0;
    if (!rb_parse_count(text, &number, NULL) || number < min || number > max)
        return rb_fail(error, "--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'", name,
                       min, max, text);
    *value = number;
    return true;
}

/* ---- Help ---- */

static void print_option(const command_option *o, FILE *out)
{
    enum { HELP_COLUMN = 28 };
    int width = o->letter ? fprintf(out, "  -%c, ", o->letter) : fprintf(out, "      ");
    width += fprintf(out, "--%s %s", o->name, o->value ? o->value : "");
    fprintf(out, "%*s%s%s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 2, "", o->help,
            o->repeats ? " (may be repeated)" : "");
}

const char *command_synopsis(rb_store *store, const command *c)
{
    const char *text = c->operands ? rb_store_format(store, " %s", c->operands) : "";
    for (const command_option *o = c->options; o && o->name; o++)
        if (o->required)
            text = rb_store_format(store, "%s --%s %s", text, o->name, o->value);
    return rb_store_format(store, "%s%s", text, option_count(c) ? " [OPTIONS]" : "");
}

void command_print_help(const command *c, FILE *out)
{
    rb_store store = {0};
    fprintf(out, "Usage: rrtbench %s%s\n\n%s\n", c->name, command_synopsis(&store, c), c->summary);
    rb_store_free(&store);
    if (c->details)
        fprintf(out, "%s\n", c->details);

    fputs("\nOptions:\n", out);
    for (const command_option *o = c->options; o && o->name; o++)
        print_option(o, out);
    print_option(&(command_option){.name = "help", .letter = 'h', .help = "show this help"}, out);
    fprintf(out, "\nExample:\n  %s\n", c->example);
}
