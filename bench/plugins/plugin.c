#include "plugins/plugin.h"

#include <dlfcn.h>
#include <string.h>

#include "plugins/object_file.h"
#include "plugins/process_state.h"

static bool fail_to_open(const char *path, rb_error *error)
{
    const char *cause = dlerror();
    const size_t length = strlen(path);
    if (strncmp(cause, path, length) == 0 && strncmp(cause + length, ": ", 2) == 0)
        cause += length + 2;
    const char *advice = "";
    if (strstr(cause, "undefined symbol: rb_"))
        advice = "; it calls what this program's rrtbench.h does not offer, so may need a newer rrtbench, "
                 "or lacks one of its source files";
    else if (strstr(cause, "undefined symbol"))
        advice = "; link it with the library that defines that";
    return rb_fail(error, "%s%s", cause, advice);
}

static bool take_offers(rb_store *store, const char *path, rb_offers *offers, rb_error *error)
{
    /* An initialiser may adopt the user's locale, or flush tiny numbers to zero as -ffast-math's does. */
    process_state state = process_state_save();
    /* Binding every symbol now finds a missing one before the first trial, and keeps the work off the clock.
     */
    void *object = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    process_state_close(&state);
    if (!object)
        return fail_to_open(path, error);
    const rb_plugin *planners = dlsym(object, "rrtbench_plugin");
    const rb_problem_plugin *kinds = dlsym(object, "rrtbench_problems");
    if (!planners && !kinds)
        return rb_fail(error, "not an rrtbench plug-in: its source needs the line RB_PLUGIN(&its_planner); "
                              "or RB_PROBLEM_PLUGIN(&its_kind);");
    return rb_offers_take(store, planners, kinds, offers, error);
}

bool plugin_load(rb_store *store, const char *path, plugin *loaded, rb_error *error)
{
    if (object_file_inspect(path, &loaded->hash, error) && take_offers(store, path, &loaded->offers, error))
        return true;
    return rb_fail_within(error, "%s", path);
}
