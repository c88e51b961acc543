#include "support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/text/text.h"

/* Returns an errno, or 0. The child starts with the signal mask `mask`. */
static int spawn(const process_request *request, int output, const sigset_t *mask, pid_t *child)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    if (request->folder)
        posix_spawn_file_actions_addchdir_np(&actions, request->folder);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, mask);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    char *const *words = (char *const *)request->words;
    const int failure = posix_spawnp(child, words[0], &actions, &attributes, words, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

int process_wait(pid_t child)
{
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status;
}

/* The first interrupt asks the child to stop, and a second kills it. The signals must be blocked. */
static void wait_and_forward(pid_t child, const sigset_t *signals, process_result *result)
{
    while (waitpid(child, &result->wait_status, WNOHANG) == 0) {
        const int number = sigwaitinfo(signals, NULL);
        if (number == SIGINT || number == SIGTERM) {
            kill(child, result->interrupted ? SIGKILL : SIGTERM);
            result->interrupted = true;
        }
    }
}

static const char *last_line_of(rb_store *store, FILE *output)
{
    const char *last = NULL;
    char *line = NULL;
    rewind(output);
    for (size_t room = 0; getline(&line, &room, output) > 0;) {
        char *rest = line;
        const char *trimmed = rb_trim_spaces(strsep(&rest, "\n"));
        if (*trimmed)
            last = rb_store_text(store, trimmed);
    }
    free(line);
    return last;
}

process_result process_run(rb_store *store, const process_request *request)
{
    FILE *output = request->log ? fopen(request->log, "w+e") : fdopen(memfd_create("log", MFD_CLOEXEC), "w+");
    if (!output)
        return (process_result){.start_error = errno};
    sigset_t signals, mask_before;
    sigemptyset(&signals);
    if (request->forward_interrupts) {
        sigaddset(&signals, SIGCHLD);
        sigaddset(&signals, SIGINT);
        sigaddset(&signals, SIGTERM);
    }
    signal(SIGCHLD, SIG_DFL); /* if it were ignored, the exit status would be lost */
    sigprocmask(SIG_BLOCK, &signals, &mask_before);
    pid_t child = 0;
    process_result result = {.start_error = spawn(request, fileno(output), &mask_before, &child)};
    if (!result.start_error && request->forward_interrupts)
        wait_and_forward(child, &signals, &result);
    else if (!result.start_error)
        result.wait_status = process_wait(child);
    sigprocmask(SIG_SETMASK, &mask_before, NULL);
    result.last_line = last_line_of(store, output);
    fclose(output);
    return result;
}
