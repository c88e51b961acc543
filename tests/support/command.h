/* Running the program under test, or any shell command, and keeping what it printed. */
#ifndef TESTS_SUPPORT_COMMAND_H
#define TESTS_SUPPORT_COMMAND_H

#include "support/temp_files.h"

typedef struct command_result {
    int status; /* the exit status, or 128 plus the signal that ended it */
    const char *out;
    const char *err;
} command_result;

#define assert_status(result, expected) \
    ck_assert_msg((result).status == (expected), "exit status %d, not %d:\n%.1500s\n%.1500s", \
                  (result).status, (expected), (result).out, (result).err)

/* An absolute path. */
const char *rrtbench_path(void);

/* Both take shell words: run_rrtbench("run %s -o '%s'", file, folder). */
command_result run_rrtbench(const char *format, ...) __attribute__((format(printf, 1, 2)));
command_result run_shell(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
