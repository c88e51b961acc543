#include "experiment/entries.h"

#include "io/entry.h"

static bool name_after_type(rb_loader *loader, rb_yaml *entry)
{
    const char *type, *name;
    if (!rb_yaml_text(rb_yaml_need(entry, "type", loader->error), &type, loader->error) ||
        !rb_yaml_text(rb_yaml_default(loader->store, entry, "name", type), &name, loader->error))
        return false;
    /* Keeps a name such as `null` or `1e3` text when the entry is written out. */
    rb_yaml_get(entry, "name")->quoted |= rb_yaml_new_text(loader->store, name)->quoted;
    return true;
}

/* A bare name in a problem's list stands for the experiment's planners of that name, if there are any. */
static bool append_shared(rb_loader *loader, const rb_yaml *shared, const rb_yaml *name, rb_yaml *list)
{
    for (size_t i = 0; shared && i < shared->count; i++) {
        if (!rb_yaml_is(rb_yaml_get(shared->items[i], "name"), name->text))
            continue;
        if (!rb_loader_spend(loader, name, rb_yaml_size(shared->items[i])))
            return false;
        rb_yaml *copy = rb_yaml_copy(loader->store, shared->items[i]);
        rb_yaml_append(loader->store, list, rb_yaml_place(copy, name->file, name->line));
    }
    return true;
}

static bool normalise_planners(rb_loader *loader, rb_yaml *owner, const rb_yaml *shared)
{
    rb_yaml *list = rb_yaml_given(owner, "planners");
    if (!list)
        return true;
    if (!rb_yaml_expect(list, RB_YAML_LIST, loader->error))
        return false;
    const rb_yaml typed = *list;
    list->items = NULL;
    list->count = 0;
    for (size_t i = 0; i < typed.count; i++) {
        rb_yaml *entry = typed.items[i];
        const size_t count = list->count;
        if (entry->kind == RB_YAML_SCALAR && !append_shared(loader, shared, entry, list))
            return false;
        const bool was_shared = list->count > count;
        if (was_shared)
            continue;
        entry = rb_entry_as_mapping(loader->store, "type", entry);
        if (!name_after_type(loader, rb_yaml_append(loader->store, list, entry)))
            return false;
    }
    return true;
}

bool entries_normalise(rb_loader *loader, rb_yaml *root)
{
    rb_yaml *problems = rb_yaml_need(root, "problems", loader->error);
    if (!rb_yaml_expect(problems, RB_YAML_LIST, loader->error) || !normalise_planners(loader, root, NULL))
        return false;
    if (problems->count == 0)
        return rb_yaml_fail(problems, loader->error, "the list of problems is empty");
    for (size_t i = 0; i < problems->count; i++) {
        rb_yaml *entry = rb_entry_with_file(loader, problems->items[i]);
        if (!entry || !name_after_type(loader, entry) ||
            !normalise_planners(loader, entry, rb_yaml_given(root, "planners")))
            return false;
        problems->items[i] = entry;
    }
    return true;
}
