#include "experiment/catalogue.h"

#include "planners/registry.h"
#include "problems/custom/reader.h"
#include "solve/planner_settings.h"

/* A plug-in wins over a built-in planner, so that it keeps its meaning when a later release takes its name.
 */
found_planner planner_named(const catalogue *known, const char *name)
{
    for (const plugin *p = known->plugins; p < known->plugins + known->plugin_count; p++)
        if (rb_offered_planner(&p->offers, name))
            return (found_planner){rb_offered_planner(&p->offers, name), p->hash};
    return (found_planner){.planner = rb_planner_named(name)};
}

static bool check_planner_names(rb_loader *loader, const rb_yaml *path, const catalogue *known,
                                const rb_offers *added)
{
    for (const rb_planner *p = added->planners; p < added->planners + added->planner_count; p++) {
        if (planner_named(known, p->name).planner != p)
            return rb_yaml_fail(path, loader->error, "%s: the plug-ins offer two planners named '%s'",
                                path->text, p->name);
        if (rb_planner_named(p->name))
            rb_loader_warn(loader, path, "'%s' here is the planner of %s, not the built-in one", p->name,
                           path->text);
    }
    return true;
}

static bool add_kinds(rb_loader *loader, const rb_yaml *path, const rb_offers *added)
{
    for (const rb_problem_kind *kind = added->kinds; kind < added->kinds + added->kind_count; kind++) {
        if (!rb_problem_type_add(loader, rb_custom_type(loader->store, kind)))
            return rb_yaml_fail(path, loader->error, "%s: the plug-ins offer two kinds of problem named '%s'",
                                path->text, kind->name);
        if (rb_problem_type_named(kind->name))
            rb_loader_warn(loader, path, "'%s' here is the kind of problem of %s, not the built-in one",
                           kind->name, path->text);
    }
    return true;
}

static bool add_plugin(rb_loader *loader, rb_yaml *path, catalogue *known)
{
    if (!rb_loader_path(loader, path))
        return false;
    plugin *added = RB_APPEND(loader->store, known->plugins, known->plugin_count);
    if (!plugin_load(loader->store, path->text, added, loader->error))
        return rb_yaml_fail_at(path, loader->error);
    rb_loader_add_input(loader, path->text, added->hash);
    return check_planner_names(loader, path, known, &added->offers) &&
           add_kinds(loader, path, &added->offers);
}

bool catalogue_load(rb_loader *loader, rb_yaml *plugins, catalogue *loaded)
{
    *loaded = (catalogue){0};
    if (!plugins)
        return true;
    if (plugins->kind == RB_YAML_SCALAR)
        return add_plugin(loader, plugins, loaded);
    if (!rb_yaml_expect(plugins, RB_YAML_LIST, loader->error))
        return false;
    for (size_t i = 0; i < plugins->count; i++)
        if (!add_plugin(loader, plugins->items[i], loaded))
            return false;
    return true;
}

found_planner planner_of_entry(rb_loader *loader, const catalogue *known, const rb_yaml *entry)
{
    const found_planner found = planner_named(known, rb_yaml_get(entry, "type")->text);
    if (found.planner)
        return found;
    rb_name_list names = {0};
    for (const plugin *p = known->plugins; p < known->plugins + known->plugin_count; p++)
        rb_planner_add_names(loader->store, p->offers.planners, p->offers.planner_count, &names);
    rb_fail_unknown_planner(loader, entry, &names);
    return found;
}
