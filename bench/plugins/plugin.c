#include "plugins/plugin.h"

#include <dlfcn.h>
#include <inttypes.h>
#include <string.h>

#include "plugins/object_file.h"
#include "plugins/process_state.h"
#include "solve/planner_check.h"

#define ENTRY_SYMBOL "rrtbench_plugin"
#define REBUILD "build it again against this program's rrtbench.h"

/* The members that the first release of this interface had. */
#define FIRST_PLANNER_SIZE (offsetof(rb_planner, preparation) + sizeof(const struct rb_preparation *))

static bool check_version(const rb_plugin *offer, rb_error *error)
{
    if (offer->abi_version != RB_ABI_VERSION)
        return rb_fail(
            error, "built for plug-in ABI version %" PRIu32 ", but this rrtbench has version %d; " REBUILD,
            offer->abi_version, RB_ABI_VERSION);
    if (offer->planner_size > sizeof(rb_planner))
        return rb_fail(error, "built for a newer rrtbench; upgrade, or " REBUILD);
    return offer->planner_size >= FIRST_PLANNER_SIZE ||
           rb_fail(error, "its rb_planner is not laid out as this program's; " REBUILD);
}

static bool fail_to_open(const char *path, rb_error *error)
{
    const char *cause = dlerror();
    const size_t length = strlen(path);
    if (strncmp(cause, path, length) == 0 && strncmp(cause + length, ": ", 2) == 0)
        cause += length + 2;
    const char *advice = "";
    if (strstr(cause, "undefined symbol: rb_"))
        advice = "; it calls what this program's rrtbench.h does not offer, so may need a newer rrtbench";
    else if (strstr(cause, "undefined symbol"))
        advice = "; link it with the library that defines that";
    return rb_fail(error, "%s%s", cause, advice);
}

static const rb_plugin *find_offer(const char *path, rb_error *error)
{
    /* An initialiser may adopt the user's locale, or flush tiny numbers to zero as -ffast-math's does. */
    process_state state = process_state_save();
    /* Binding every symbol now finds a missing one before the first trial, and keeps the work off the clock.
     */
    void *object = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    process_state_close(&state);
    if (!object) {
        fail_to_open(path, error);
        return NULL;
    }
    const rb_plugin *offer = dlsym(object, ENTRY_SYMBOL);
    if (!offer)
        rb_fail(error, "not an rrtbench plug-in: its source needs the line RB_PLUGIN(&its_planner);");
    return offer && check_version(offer, error) ? offer : NULL;
}

static bool take_planners(rb_store *store, const rb_plugin *offer, plugin *loaded, rb_error *error)
{
    size_t count = 0;
    while (offer->planners && count <= PLUGIN_MAX_PLANNERS && offer->planners[count])
        count++;
    if (count == 0 || count > PLUGIN_MAX_PLANNERS)
        return rb_fail(error, "a plug-in must offer 1 to %d planners", PLUGIN_MAX_PLANNERS);
    rb_planner *planners = RB_NEW(store, rb_planner, count);
    for (size_t i = 0; i < count; i++) {
        /* Members that an older header lacked stay zero. */
        memcpy(&planners[i], offer->planners[i], offer->planner_size);
        /* A robot moves by edges or by controls, and the first plug-ins did not have to say which. */
        planners[i].needs |= planners[i].needs & (RB_DYNAMICS | RB_LOCAL_FRAME) ? RB_DYNAMICS : RB_EDGES;
        if (!rb_planner_check(&planners[i], error))
            return false;
    }
    loaded->planners = planners;
    loaded->planner_count = count;
    return true;
}

bool plugin_load(rb_store *store, const char *path, plugin *loaded, rb_error *error)
{
    const rb_plugin *offer = object_file_inspect(path, &loaded->hash, error) ? find_offer(path, error) : NULL;
    return (offer && take_planners(store, offer, loaded, error)) || rb_fail_within(error, "%s", path);
}
