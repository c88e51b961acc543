#include "compare/duel_build.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/text/text.h"
#include "support/display_text.h"

void duel_build_set(rb_store *store, duel_build *d, const char *setting)
{
    experiment_overrides *o = &d->overrides;
    const char **sets = RB_NEW(store, const char *, o->set_count + 1);
    for (size_t i = 0; i < o->set_count; i++)
        sets[i] = o->sets[i];
    sets[o->set_count++] = setting;
    o->sets = sets;
}

typedef struct command_line {
    rb_store *store;
    char **words;
    size_t count;
} command_line;

static void add_word(command_line *line, const char *word)
{
    *RB_APPEND(line->store, line->words, line->count) = word ? rb_store_text(line->store, word) : NULL;
}

/* Adds nothing if there is no value. */
static void add_option(command_line *line, const char *option, const char *value)
{
    if (!value)
        return;
    add_word(line, option);
    add_word(line, value);
}

static char **command_words(rb_store *store, const duel_build *d, shard part, const char *folder)
{
    const experiment_overrides *o = &d->overrides;
    command_line line = {.store = store};
    for (const char *const *word = d->launcher; word && *word; word++)
        add_word(&line, *word);
    add_word(&line, d->program);
    add_option(&line, "run", d->file);
    add_option(&line, "-o", folder);
    add_option(&line, "-j", "1");
    add_option(&line, "--shard", rb_store_format(store, "%" PRIu64 "/%" PRIu64, part.index, part.count));
    add_word(&line, "--no-report");
    add_option(&line, "--trials", o->trials);
    add_option(&line, "--seed", o->seed);
    for (size_t i = 0; i < o->set_count; i++)
        add_option(&line, "--set", o->sets[i]);
    for (size_t i = 0; i < o->planner_count; i++)
        add_option(&line, "--planner", o->planners[i]);
    add_word(&line, NULL);
    return line.words;
}

/* Gives an errno. The child starts with the signal mask `mask`. */
static int start(pid_t *child, char *const *words, const char *log, const sigset_t *mask)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, mask);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    const int failure = posix_spawnp(child, words[0], &actions, &attributes, words, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

/* Sleeps until the child ends, so as not to disturb its core. False if a signal asked to stop; the child
 * is then told so too. */
static bool wait_for(pid_t child, const sigset_t *awaited, int *status)
{
    bool stopped = false;
    while (waitpid(child, status, WNOHANG) == 0) {
        const int number = sigwaitinfo(awaited, NULL);
        if (number == SIGINT || number == SIGTERM) {
            kill(child, stopped ? SIGKILL : SIGTERM);
            stopped = true;
        }
    }
    return !stopped;
}

static const char *last_words(rb_store *store, const char *log)
{
    rb_text text;
    rb_error ignored;
    const char *last = "it printed nothing";
    if (!rb_text_read(store, log, RB_MEGABYTE, &text, &ignored))
        return last;
    rb_lines lines = rb_text_lines(&text);
    for (const char *line; (line = rb_lines_next(&lines));)
        last = *line ? line : last;
    return display_text(store, last);
}

static duel_status judge_exit(rb_store *store, const duel_build *d, int status, const char *log,
                              rb_error *error)
{
    enum { BAD_INPUT_STATUS = 2 };
    if (status == 0)
        return DUEL_DONE;
    if (WIFSIGNALED(status)) {
        rb_fail(error, "%s was ended by a signal (%s)", d->name, strsignal(WTERMSIG(status)));
        return DUEL_FAILED;
    }
    rb_fail(error, "%s ended with status %d: %s", d->name, WEXITSTATUS(status), last_words(store, log));
    return WEXITSTATUS(status) == BAD_INPUT_STATUS ? DUEL_BAD_INPUT : DUEL_FAILED;
}

duel_status duel_build_run(rb_store *store, const duel_build *d, shard part, const char *folder,
                           const results **ran, rb_error *error)
{
    const char *log = rb_store_format(store, "%s.log", folder);
    sigset_t awaited;
    sigset_t before;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, SIGINT);
    sigaddset(&awaited, SIGTERM);
    /* An inherited SIG_IGN would discard the child's status. */
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &awaited, &before);
    pid_t child = 0;
    int status = 0;
    const int failure = start(&child, command_words(store, d, part, folder), log, &before);
    const bool finished = failure || wait_for(child, &awaited, &status);
    sigprocmask(SIG_SETMASK, &before, NULL);
    if (failure) {
        rb_fail(error, "%s: cannot run it: %s", d->launcher ? d->launcher[0] : d->program, strerror(failure));
        return DUEL_BAD_INPUT;
    }
    const duel_status outcome = finished ? judge_exit(store, d, status, log, error) : DUEL_INTERRUPTED;
    if (outcome != DUEL_DONE)
        return outcome;
    *ran = results_read(store, folder, error);
    if (!*ran)
        rb_fail_within(error, "%s left no results that this rrtbench can read", d->name);
    return *ran ? DUEL_DONE : DUEL_BAD_INPUT;
}
