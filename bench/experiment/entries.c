#include "experiment/entries.h"

#include <string.h>

#include "experiment/sweep.h"
#include "io/foreign.h"

/* The files that led to the one being read, innermost first. */
typedef struct include_chain {
    const char *absolute_path;
    const struct include_chain *outer;
} include_chain;

bool check_file_version(const rb_yaml *root, rb_error *error)
{
    const rb_yaml *node = rb_yaml_get(root, "version");
    uint64_t version = FILE_VERSION;
    if (node && !rb_yaml_count(node, 1, UINT32_MAX, &version, error))
        return false;
    return version <= FILE_VERSION ||
           rb_yaml_fail(node, error,
                        "this file is version %s, which needs a newer rrtbench; this one reads version %d",
                        node->text, FILE_VERSION);
}

/* A scalar that is short for {KEY: scalar}. */
static rb_yaml *wrapped(rb_store *store, const char *key, rb_yaml *scalar)
{
    rb_yaml *map = rb_yaml_place(rb_yaml_new(store, RB_YAML_MAP), scalar->file, scalar->line);
    rb_yaml_set(store, map, key, scalar);
    return map;
}

static bool check_chain(const rb_yaml *file, const include_chain *chain, rb_error *error)
{
    size_t depth = 0;
    for (; chain; chain = chain->outer, depth++)
        if (strcmp(chain->absolute_path, file->text) == 0)
            return rb_yaml_fail(file, error, "%s includes itself: the files form a cycle", file->text);
    return depth < MAX_INCLUDE_DEPTH ||
           rb_yaml_fail(file, error, "files include one another more than %d deep", MAX_INCLUDE_DEPTH);
}

/* A copy of the problem that a file holds, as a mapping in this project's own keys. */
static rb_yaml *read_problem_file(rb_loader *loader, const rb_yaml *file, const char *path)
{
    const rb_yaml *root = rb_load_in_own_keys(loader, path, RB_FILE_AS_PROBLEM);
    if (!rb_yaml_expect(root, RB_YAML_MAP, loader->error) || !check_file_version(root, loader->error))
        return NULL;
    if (rb_yaml_get(root, "problems")) {
        rb_yaml_fail(file, loader->error, "%s is an experiment; 'file' needs a file that holds one problem",
                     path);
        return NULL;
    }
    return rb_loader_spend(loader, file, rb_yaml_size(root)) ? rb_yaml_copy(loader->store, root) : NULL;
}

static bool apply_overrides(rb_loader *loader, const rb_yaml *entry, rb_yaml *included)
{
    /* The entry's own sweep goes in last, so that the keys beside it do not cancel it. */
    const rb_yaml *sweep = rb_yaml_get(entry, "sweep");
    for (size_t i = 0; i < entry->count; i++)
        if (entry->items[i] != sweep &&
            !entry_override(loader, included, entry->items[i]->key, entry->items[i]))
            return false;
    if (sweep)
        rb_yaml_set(loader->store, included, "sweep", rb_yaml_copy(loader->store, sweep));
    return true;
}

static rb_yaml *with_file_included(rb_loader *loader, rb_yaml *entry, const include_chain *chain)
{
    rb_yaml *file = rb_yaml_remove(entry, "file");
    if (!file)
        return entry;
    const char *path = rb_loader_path(loader, file);
    if (!path || !check_chain(file, chain, loader->error))
        return NULL;
    rb_yaml *included = read_problem_file(loader, file, path);
    if (!included)
        return NULL;
    rb_yaml_default(loader->store, included, "name", rb_file_stem(loader->store, path));
    const include_chain link = {file->text, chain};
    included = with_file_included(loader, included, &link);
    if (!included || !apply_overrides(loader, entry, included))
        return NULL;
    return rb_yaml_place(included, entry->file, entry->line);
}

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
        if (list->count > count)
            continue;
        entry = entry->kind == RB_YAML_SCALAR ? wrapped(loader->store, "type", entry) : entry;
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
        rb_yaml *entry = problems->items[i];
        if (entry->kind == RB_YAML_SCALAR)
            entry = wrapped(loader->store, "file", entry);
        if (!check_file_version(entry, loader->error))
            return false;
        entry = with_file_included(loader, entry, NULL);
        if (!entry || !name_after_type(loader, entry) ||
            !normalise_planners(loader, entry, rb_yaml_given(root, "planners")))
            return false;
        problems->items[i] = entry;
    }
    return true;
}
