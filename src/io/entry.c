#include "io/entry.h"

#include <string.h>

#include "io/foreign.h"

const char *rb_key_below(const char *key, const char *prefix)
{
    const size_t length = strlen(prefix);
    return strncmp(key, prefix, length) == 0 && key[length] == '.' ? key + length + 1 : NULL;
}

bool rb_entry_override(rb_loader *loader, rb_yaml *entry, const char *key, const rb_yaml *value)
{
    rb_store *store = loader->store;
    rb_yaml *sweep = rb_yaml_get(entry, "sweep");
    rb_yaml_remove(sweep, key);
    rb_yaml_remove(rb_yaml_get(entry, "swept"), key);
    /* If a key above this one is swept, the value goes into each of the swept values. */
    for (size_t i = 0; sweep && sweep->kind == RB_YAML_MAP && i < sweep->count; i++) {
        const rb_yaml *values = sweep->items[i];
        const char *rest = rb_key_below(key, values->key);
        for (size_t j = 0; rest && j < values->count; j++)
            if (!rb_yaml_set_path(store, values->items[j], rest, rb_yaml_copy(store, value), loader->error))
                return false;
        if (rest)
            return true;
    }
    return rb_yaml_set_path(store, entry, key, rb_yaml_copy(store, value), loader->error);
}

/* The files that led to the one being read, innermost first. */
typedef struct include_chain {
    const char *absolute_path;
    const struct include_chain *outer;
} include_chain;

bool rb_check_file_version(const rb_yaml *root, rb_error *error)
{
    const rb_yaml *node = rb_yaml_get(root, "version");
    uint64_t version = RB_FILE_VERSION;
    if (node && !rb_yaml_count(node, 1, UINT32_MAX, &version, error))
        return false;
    return version <= RB_FILE_VERSION ||
           rb_yaml_fail(node, error,
                        "this file is version %s, which needs a newer rrtbench; this one reads version %d",
                        node->text, RB_FILE_VERSION);
}

rb_yaml *rb_entry_parse(rb_loader *loader, const char *name, const char *yaml)
{
    rb_text text;
    if (!rb_text_decode(loader->store, name, yaml, strlen(yaml), &text, loader->error))
        return NULL;
    return rb_yaml_parse(loader->store, &text, loader->error);
}

rb_yaml *rb_entry_as_mapping(rb_store *store, const char *key, rb_yaml *entry)
{
    if (entry->kind != RB_YAML_SCALAR)
        return entry;
    rb_yaml *map = rb_yaml_place(rb_yaml_new(store, RB_YAML_MAP), entry->file, entry->line);
    rb_yaml_set(store, map, key, entry);
    return map;
}

static bool check_chain(const rb_yaml *file, const include_chain *chain, rb_error *error)
{
    size_t depth = 0;
    for (; chain; chain = chain->outer, depth++)
        if (strcmp(chain->absolute_path, file->text) == 0)
            return rb_yaml_fail(file, error, "%s includes itself: the files form a cycle", file->text);
    return depth < RB_MAX_INCLUDE_DEPTH ||
           rb_yaml_fail(file, error, "files include one another more than %d deep", RB_MAX_INCLUDE_DEPTH);
}

/* A copy of the problem that a file holds, as a mapping in this project's own keys. */
static rb_yaml *read_problem_file(rb_loader *loader, const rb_yaml *file, const char *path)
{
    const rb_yaml *root = rb_load_in_own_keys(loader, path, RB_FILE_AS_PROBLEM);
    if (!rb_yaml_expect(root, RB_YAML_MAP, loader->error) || !rb_check_file_version(root, loader->error))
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
            !rb_entry_override(loader, included, entry->items[i]->key, entry->items[i]))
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
    /* A path that a program passes stands in no file, so messages point into the file that it names. */
    return entry->file ? rb_yaml_place(included, entry->file, entry->line) : included;
}

rb_yaml *rb_entry_with_file(rb_loader *loader, rb_yaml *entry)
{
    entry = rb_entry_as_mapping(loader->store, "file", entry);
    return rb_check_file_version(entry, loader->error) ? with_file_included(loader, entry, NULL) : NULL;
}
