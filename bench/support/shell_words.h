/* Commands written so that they can be pasted into a shell. */
#ifndef BENCH_SUPPORT_SHELL_WORDS_H
#define BENCH_SUPPORT_SHELL_WORDS_H

#include <stdio.h>

#include "base/store.h"

/* In quotes, if a shell would need them. */
void put_shell_word(FILE *out, const char *word);
const char *shell_line(rb_store *store, size_t count, const char *const *words);

#endif
