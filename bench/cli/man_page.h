/* rrtbench(1), in roff, from the commands' tables. */
#ifndef BENCH_CLI_MAN_PAGE_H
#define BENCH_CLI_MAN_PAGE_H

#include "cli/command.h"

/* `commands` ends with NULL. */
void man_page_print(const command *const *commands, FILE *out);

#endif
