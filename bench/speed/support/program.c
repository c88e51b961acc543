#include "speed/support/program.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "trial/budget.h"

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void run_to_end(char *const words[], const char *log)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log, O_WRONLY | O_CREAT, 0644);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    pid_t child;
    const int failure = posix_spawn(&child, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (failure)
        give_up("cannot run %s: %s", words[0], strerror(failure));
    int status;
    if (waitpid(child, &status, 0) < 0 || status != 0)
        give_up("%s failed; its output is in %s", words[0], log);
}

static double measure_run(void *context, size_t round)
{
    (void)round;
    const program_run *run = context;
    rb_store store = {0};
    const char *parent = getenv("TMPDIR"), *program = getenv("RRTBENCH_PROGRAM");
    char *folder = rb_store_format(&store, "%s/rrtbench-speed-XXXXXX", parent && *parent ? parent : "/tmp");
    if (!mkdtemp(folder))
        give_up("cannot make %s: %s", folder, strerror(errno));
    char *const words[] = {rb_store_text(&store, program ? program : "build/rrtbench"),
                           "run",
                           rb_store_text(&store, run->file),
                           "-j",
                           rb_store_format(&store, "%u", run->workers),
                           "-o",
                           rb_store_format(&store, "%s/results", folder),
                           "--no-report",
                           NULL};

    const double start = rb_wall_clock();
    run_to_end(words, rb_store_format(&store, "%s/log", folder));
    const double seconds = rb_wall_clock() - start;

    nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    rb_store_free(&store);
    return seconds;
}

side program_side(program_run *run)
{
    return (side){.measure = measure_run, .context = run};
}
