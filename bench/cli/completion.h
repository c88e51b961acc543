/* A completion script for bash, from the commands' tables. It needs no other package. */
#ifndef BENCH_CLI_COMPLETION_H
#define BENCH_CLI_COMPLETION_H

#include "cli/command.h"

/* `commands` ends with NULL. */
void completion_print(rb_store *store, const command *const *commands, FILE *out);

#endif
