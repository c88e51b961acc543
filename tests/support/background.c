#include "support/background.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/trials.h"

pid_t start_shell(const char *format, ...)
{
    char line[4096] = "exec ";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + strlen(line), sizeof line - strlen(line), format, arguments);
    va_end(arguments);
    const pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", line, NULL);
        _exit(127);
    }
    ck_assert_int_gt(child, 0);
    return child;
}

int stop_shell(pid_t command, int signal_number)
{
    int status = 0;
    kill(command, signal_number);
    waitpid(command, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void await_lines(pid_t command, const char *path, size_t count)
{
    while (!file_exists(path) || count_of(read_file(path), "\n") < count) {
        siginfo_t ended = {0};
        waitid(P_PID, command, &ended, WEXITED | WNOHANG | WNOWAIT);
        ck_assert_msg(ended.si_pid == 0 || count_of(read_file(path), "\n") >= count,
                      "the command ended early");
        usleep(2000);
    }
}

void await_end(pid_t process)
{
    const char *path = text_of("/proc/%d/stat", (int)process);
    for (;; usleep(2000)) {
        char text[256] = "";
        FILE *status = fopen(path, "r");
        if (!status)
            return;
        const bool dead = !fgets(text, sizeof text, status) || strstr(text, ") Z ");
        fclose(status);
        if (dead)
            return;
    }
}
