/* A command that runs while the test goes on. The waits end only with the test's own time limit. */
#ifndef TESTS_SUPPORT_BACKGROUND_H
#define TESTS_SUPPORT_BACKGROUND_H

#include <sys/types.h>

#include "support/command.h"

/* One simple command, which takes the shell's place. */
pid_t start_shell(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* Sends the signal, unless it is 0. Gives the exit status, or 128 plus the signal that ended the command. */
int stop_shell(pid_t command, int signal_number);
/* Until the file has this many lines. Fails if the command ends first. */
void await_lines(pid_t command, const char *path, size_t count);
/* Until a process that is not our child is dead. */
void await_end(pid_t process);

#endif
