#include "compare/plugin_builds.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "compare/plugin_probe.h"
#include "experiment/set_option.h"
#include "io/foreign.h"
#include "plugins/object_file.h"
#include "support/strings.h"

#define PLUGINS_SETTING "plugins="

typedef struct plugin_build {
    const char *path; /* absolute */
    const char *const *planners;
} plugin_build;

bool is_plugin_build(const char *path)
{
    const char *suffix = strrchr(path, '.');
    return (suffix && strcmp(suffix, ".so") == 0) || object_file_is_library(path);
}

static const char *absolute_path(rb_store *store, const char *path, rb_error *error)
{
    char full[PATH_MAX];
    if (realpath(path, full))
        return rb_store_text(store, full);
    rb_fail(error, "%s: %m", path);
    return NULL;
}

static bool either_offers(const plugin_build builds[SIDE_COUNT], const char *name)
{
    return rb_names_include(builds[OLD].planners, name) || rb_names_include(builds[NEW].planners, name);
}

/* ---- The experiment's own plug-ins ---- */

static bool is_another_build(const char *const *planners, const plugin_build builds[SIDE_COUNT])
{
    for (const char *const *name = planners; *name; name++)
        if (either_offers(builds, *name))
            return true;
    return false;
}

/* As a list, from the last --set or else from the file. NULL on bad input. */
static rb_yaml *listed_plugins(rb_loader *loader, const duel_build *d)
{
    const rb_yaml *root = rb_load_in_own_keys(loader, d->file, RB_FILE_AS_EXPERIMENT);
    if (!root)
        return NULL;
    const rb_yaml *recorded = rb_yaml_get(root, "format") ? rb_yaml_get(root, "experiment") : NULL;
    const rb_yaml *given = rb_yaml_get(recorded ? recorded : root, "plugins");
    for (size_t i = 0; i < d->overrides.set_count; i++) {
        if (!starts_with(d->overrides.sets[i], PLUGINS_SETTING))
            continue;
        given = set_option_parse(loader, d->overrides.sets[i]);
        if (!given)
            return NULL;
    }
    if (given && given->kind == RB_YAML_LIST)
        return rb_yaml_copy(loader->store, given);
    rb_yaml *list = rb_yaml_new(loader->store, RB_YAML_LIST);
    if (given && given->kind != RB_YAML_NULL)
        rb_yaml_append(loader->store, list, rb_yaml_copy(loader->store, given));
    return list;
}

/* The builds replace the entry that offers their planners. If none does, they replace one whose file is
 * missing, since a CI job may build only the two that it compares. Any other missing file is an error. */
static rb_yaml *other_plugins(rb_loader *loader, rb_yaml *listed, const plugin_build builds[SIDE_COUNT])
{
    rb_yaml *others = rb_yaml_new(loader->store, RB_YAML_LIST);
    rb_yaml *missing = NULL;
    for (size_t i = 0; i < listed->count; i++) {
        rb_yaml *entry = listed->items[i];
        const bool exists = rb_loader_path(loader, entry) != NULL;
        if (!exists && (missing || entry->kind != RB_YAML_SCALAR))
            return NULL;
        if (!exists) {
            missing = entry;
            continue;
        }
        const char *const *planners = planners_offered_by(loader->store, entry->text, loader->error);
        if (!planners) {
            rb_yaml_fail_at(entry, loader->error);
            return NULL;
        }
        if (!is_another_build(planners, builds))
            rb_yaml_append(loader->store, others, rb_yaml_new_text(loader->store, entry->text));
    }
    const size_t replaced = listed->count - others->count;
    if (missing && replaced > 1 && !rb_loader_path(loader, missing)) /* which sets the error */
        return NULL;
    return others;
}

/* ---- The sides ---- */

static void load_with(rb_store *store, duel_build *d, const rb_yaml *others, const plugin_build *build)
{
    rb_yaml *list = rb_yaml_copy(store, others);
    rb_yaml_append(store, list, rb_yaml_new_text(store, build->path));
    duel_build_set(store, d, rb_store_format(store, PLUGINS_SETTING "%s", rb_yaml_inline(store, list)));
}

/* Otherwise the duel would pass a build without running it. */
static bool check_is_run(rb_store *store, const duel_build *d, const plugin_build builds[SIDE_COUNT],
                         run_side s, rb_error *error)
{
    const char *const *planners = planners_run_by(store, d->file, &d->overrides, error);
    if (!planners)
        return rb_fail_within(error, "with %s", d->name);
    bool is_run = false;
    for (const char *const *name = planners; *name; name++) {
        const bool is_own = rb_names_include(builds[s].planners, *name);
        if (!is_own && either_offers(builds, *name))
            return rb_fail(error, "%s lacks the planner '%s', which the other build offers", d->name, *name);
        is_run |= is_own;
    }
    return is_run || rb_fail(error, "%s runs no planner of %s; name one, as in --set 'planners=[%s]'",
                             d->file, d->name, builds[s].planners[0]);
}

bool plugin_builds_enter(rb_store *store, duel_build sides[SIDE_COUNT], rb_error *error)
{
    const char *program = absolute_path(store, "/proc/self/exe", error);
    if (!program)
        return false;
    plugin_build builds[SIDE_COUNT];
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        builds[s].path = absolute_path(store, sides[s].name, error);
        builds[s].planners = builds[s].path ? planners_offered_by(store, builds[s].path, error) : NULL;
        if (!builds[s].planners)
            return false;
    }
    rb_loader loader = {.store = store, .error = error};
    rb_yaml *listed = listed_plugins(&loader, &sides[OLD]);
    const rb_yaml *others = listed ? other_plugins(&loader, listed, builds) : NULL;
    if (!others)
        return false;
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        sides[s].program = program;
        sides[s].plugin = builds[s].path;
        load_with(store, &sides[s], others, &builds[s]);
        if (!check_is_run(store, &sides[s], builds, s, error))
            return false;
    }
    return true;
}
