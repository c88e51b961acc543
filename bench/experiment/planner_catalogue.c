#include "experiment/planner_catalogue.h"

#include <string.h>

#include "planners/registry.h"
#include "plugins/plugin.h"

static void add_planner(rb_store *store, planner_catalogue *catalogue, const rb_planner *planner)
{
    *RB_APPEND(store, catalogue->planners, catalogue->count) = planner;
}

/* The catalogue's count if there is none. The newest wins, so that a plug-in keeps working, and keeps its
 * meaning, when a later release builds in a planner of its name. */
static size_t index_of(const planner_catalogue *catalogue, const char *name)
{
    for (size_t i = catalogue->count; i-- > 0;)
        if (strcmp(catalogue->planners[i]->name, name) == 0)
            return i;
    return catalogue->count;
}

static bool add_plugin(rb_loader *loader, rb_yaml *path, planner_catalogue *catalogue)
{
    plugin loaded;
    if (!rb_loader_path(loader, path))
        return false;
    if (!plugin_load(loader->store, path->text, &loaded, loader->error))
        return rb_yaml_fail_at(path, loader->error);
    rb_loader_add_input(loader, path->text, loaded.hash);
    for (const rb_planner *p = loaded.planners; p < loaded.planners + loaded.planner_count; p++) {
        const size_t namesake = index_of(catalogue, p->name);
        if (namesake < catalogue->built_in_count)
            rb_loader_warn(loader, path, "'%s' here is the planner of %s, not the built-in one", p->name,
                           path->text);
        else if (namesake < catalogue->count)
            return rb_yaml_fail(path, loader->error, "%s: the plug-ins offer two planners named '%s'",
                                path->text, p->name);
        add_planner(loader->store, catalogue, p);
    }
    return true;
}

bool planner_catalogue_load(rb_loader *loader, rb_yaml *plugins, planner_catalogue *catalogue)
{
    *catalogue = (planner_catalogue){0};
    for (const rb_planner *const *planner = rb_planners; *planner; planner++)
        add_planner(loader->store, catalogue, *planner);
    catalogue->built_in_count = catalogue->count;
    if (!plugins)
        return true;
    if (plugins->kind == RB_YAML_SCALAR)
        return add_plugin(loader, plugins, catalogue);
    if (!rb_yaml_expect(plugins, RB_YAML_LIST, loader->error))
        return false;
    for (size_t i = 0; i < plugins->count; i++)
        if (!add_plugin(loader, plugins->items[i], catalogue))
            return false;
    return true;
}

const rb_planner *planner_named(const planner_catalogue *catalogue, const char *name)
{
    const size_t i = index_of(catalogue, name);
    return i < catalogue->count ? catalogue->planners[i] : NULL;
}

const rb_planner *planner_of_entry(rb_loader *loader, const planner_catalogue *catalogue,
                                   const rb_yaml *entry)
{
    const rb_yaml *type = rb_yaml_get(entry, "type");
    const rb_planner *planner = planner_named(catalogue, type->text);
    if (planner)
        return planner;
    rb_name_list names = {0};
    for (size_t i = 0; i < catalogue->count; i++)
        rb_name_list_add(loader->store, &names, catalogue->planners[i]->name);
    rb_fail_unknown(loader->error, "planner", type->text, rb_name_list_end(loader->store, &names));
    rb_yaml_fail_at(type, loader->error);
    return NULL;
}
