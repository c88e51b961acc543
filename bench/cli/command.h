/* One command of the program, described by a table from which parsing, --help, the man page and shell
 * completion all derive. */
#ifndef BENCH_CLI_COMMAND_H
#define BENCH_CLI_COMMAND_H

#include <stdint.h>
#include <stdio.h>

#include "base/store.h"
#include "support/exit_status.h"

#define PROGRAM_SUMMARY "Runs motion-planner trials on pinned cores, and turns them into tables and figures."

typedef struct command_option {
    const char *name;  /* "output" for --output */
    const char *value; /* its name in the help, such as "DIR"; NULL for a flag */
    const char *help;
    char letter; /* 'o' for -o; 0 for none */
    bool repeats, required;
} command_option;

typedef struct word_list {
    const char **items;
    size_t count;
} word_list;

/* A command line that fits its command's table. */
typedef struct arguments {
    const struct command *command;
    word_list operands;
    word_list *values; /* for each option of the table */
    bool wants_help;
    const char *typed; /* the whole line, quoted for a shell */
} arguments;

typedef struct command {
    const char *name;
    const char *summary;  /* one line, for the list of commands */
    const char *details;  /* optional: more for --help */
    const char *operands; /* such as "FILE"; NULL for none */
    size_t min_operands, max_operands;
    const command_option *options; /* ends with a row whose name is NULL; NULL for none */
    const char *example;           /* a whole line, from "rrtbench" on */
    /* If it fails, main() prints the error's message. main() also frees the store. */
    exit_status (*run)(const arguments *given, rb_store *store, rb_error *error);
} command;

/* `words` is the program's argv: the command's own words start at index 2. */
bool arguments_parse(const command *c, size_t count, const char *const *words, rb_store *store,
                     arguments *given, rb_error *error);

/* Each takes the name of an option in the command's table. */
bool option_given(const arguments *given, const char *name);
/* NULL if absent. */
const char *option_text(const arguments *given, const char *name);
word_list option_list(const arguments *given, const char *name);
/* Leaves the value alone if the option is absent. */
bool option_whole(const arguments *given, const char *name, uint64_t min, uint64_t max, uint64_t *value,
                  rb_error *error);

/* What follows the command's name in its usage, such as " DIR --output DIR [OPTIONS]". */
const char *command_synopsis(rb_store *store, const command *c);
void command_print_help(const command *c, FILE *out);

/* Each is defined in the file of its name, and listed in main.c. */
extern const command run_command, list_command, check_command, report_command, replay_command, claims_command,
    compare_command, duel_command, baseline_command, trend_command, topology_command, merge_command,
    import_command, export_command;

#endif
