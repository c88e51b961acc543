#include "compare/plugin_probe.h"

#include <assert.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "plugins/plugin.h"

/* In memory that the child shares. */
typedef struct probe_answer {
    bool is_given, succeeded;
    rb_error error;
    size_t size;
    char names[1 << 16]; /* one after another, each with its terminator */
} probe_answer;

static bool add_name(probe_answer *answer, const char *name)
{
    for (const char *known = answer->names; known < answer->names + answer->size; known += strlen(known) + 1)
        if (strcmp(known, name) == 0)
            return true;
    const size_t size = strlen(name) + 1;
    if (size > sizeof answer->names - answer->size)
        return rb_fail(&answer->error, "there are too many planners to list");
    memcpy(answer->names + answer->size, name, size);
    answer->size += size;
    return true;
}

static bool list_offered(rb_store *store, const char *path, probe_answer *answer)
{
    plugin loaded;
    if (!plugin_load(store, path, &loaded, &answer->error))
        return false;
    for (size_t i = 0; i < loaded.offers.planner_count; i++)
        if (!add_name(answer, loaded.offers.planners[i].name))
            return false;
    for (size_t i = 0; i < loaded.offers.kind_count; i++)
        if (!add_name(answer, loaded.offers.kinds[i].name))
            return false;
    return true;
}

static bool list_run(rb_store *store, const char *file, const experiment_overrides *overrides,
                     probe_answer *answer)
{
    const experiment *e = experiment_load(store, file, overrides, &answer->error);
    for (size_t i = 0; e && i < e->cell_count; i++)
        if (!add_name(answer, e->cells[i].planner->name) || !add_name(answer, e->cells[i].problem->type))
            return false;
    return e != NULL;
}

static const char *const *names_in(rb_store *store, const probe_answer *answer)
{
    rb_name_list names = {0};
    for (const char *name = answer->names; name < answer->names + answer->size; name += strlen(name) + 1)
        rb_name_list_add(store, &names, rb_store_text(store, name));
    return rb_name_list_end(store, &names);
}

/* `overrides` is NULL if the path is a plug-in's. */
static const char *const *probe(rb_store *store, const char *path, const experiment_overrides *overrides,
                                probe_answer *answer, rb_error *error)
{
    signal(SIGCHLD, SIG_DFL); /* if it were ignored, the child could not be waited for */
    const pid_t child = fork();
    if (child == 0) {
        answer->succeeded =
            overrides ? list_run(store, path, overrides, answer) : list_offered(store, path, answer);
        answer->is_given = true;
        _exit(0);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0)
        rb_fail(error, "%s: cannot start a process to load it: %m", path);
    else if (!answer->is_given)
        rb_fail(error, "%s: loading it ended the process (%s)", path,
                WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it called exit");
    else if (!answer->succeeded)
        *error = answer->error;
    else
        return names_in(store, answer);
    return NULL;
}

const char *const *planners_run_by(rb_store *store, const char *file, const experiment_overrides *overrides,
                                   rb_error *error)
{
    probe_answer *answer =
        mmap(NULL, sizeof *answer, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (answer == MAP_FAILED) {
        rb_fail(error, "cannot share memory with a child process: %m");
        return NULL;
    }
    const char *const *names = probe(store, file, overrides, answer, error);
    munmap(answer, sizeof *answer);
    return names;
}

const char *const *planners_offered_by(rb_store *store, const char *path, rb_error *error)
{
    assert(path[0] == '/');
    return planners_run_by(store, path, NULL, error);
}
