#include "experiment/bundled.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "base/yaml/yaml.h"
#include "support/data_folder.h"
#include "support/files.h"

#define EXTENSION ".yaml"

typedef struct bundled_list {
    rb_store *store;
    bundled_experiment *items;
    size_t count;
} bundled_list;

static const char *bundled_path(rb_store *store, const char *name)
{
    return rb_store_format(store, "%s/configs/%s", data_folder(), name);
}

static void add_if_experiment(bundled_list *list, const char *file)
{
    const char *extension = strrchr(file, '.');
    if (!extension || strcmp(extension, EXTENSION) != 0)
        return;
    rb_error error;
    const rb_yaml *root = rb_yaml_load(list->store, bundled_path(list->store, file), &error);
    if (root && !rb_yaml_get(root, "problems"))
        return;
    const rb_yaml *description = rb_yaml_get(root, "description");
    *RB_APPEND(list->store, list->items, list->count) = (bundled_experiment){
        .name = rb_store_format(list->store, "%.*s", (int)(extension - file), file),
        .description = !root         ? rb_store_text(list->store, error.message)
                       : description ? description->text
                                     : "",
        .needs_data = rb_yaml_given(root, "needs_data") != NULL,
    };
}

/* `prefix` is "" or ends in a slash. */
static void add_folder(bundled_list *list, const char *prefix)
{
    struct dirent **entries;
    const int count = scandir(bundled_path(list->store, prefix), &entries, NULL, versionsort);
    if (count < 0)
        return;
    for (int i = 0; i < count; i++)
        add_if_experiment(list, rb_store_format(list->store, "%s%s", prefix, entries[i]->d_name));
    for (int i = 0; i < count; i++) {
        if (entries[i]->d_name[0] != '.' && entries[i]->d_type != DT_LNK)
            add_folder(list, rb_store_format(list->store, "%s%s/", prefix, entries[i]->d_name));
        free(entries[i]);
    }
    free(entries);
}

const bundled_experiment *bundled_experiments(rb_store *store, size_t *count)
{
    bundled_list list = {.store = store};
    add_folder(&list, "");
    *count = list.count;
    return list.items;
}

static void fail_not_found(rb_store *store, const char *typed, rb_error *error)
{
    size_t count;
    const bundled_experiment *bundled = bundled_experiments(store, &count);
    rb_name_list names = {0};
    for (size_t i = 0; i < count; i++)
        rb_name_list_add(store, &names, bundled[i].name);
    const char *nearest = rb_nearest_name(typed, rb_name_list_end(store, &names));
    rb_fail(error, "%s: no such file or bundled experiment; %s", typed,
            nearest ? rb_store_format(store, "did you mean '%s'?", nearest)
                    : "`rrtbench list` names the bundled ones");
}

/* The file of the only bundled experiment that has this name in some folder, or NULL. */
static const char *find_by_short_name(rb_store *store, const char *typed)
{
    size_t count, matches = 0;
    const bundled_experiment *bundled = bundled_experiments(store, &count);
    const char *found = NULL;
    for (size_t i = 0; i < count; i++) {
        const char *slash = strrchr(bundled[i].name, '/');
        if (slash && strcmp(slash + 1, typed) == 0) {
            found = bundled[i].name;
            matches++;
        }
    }
    return matches == 1 ? bundled_path(store, rb_store_format(store, "%s" EXTENSION, found)) : NULL;
}

const char *experiment_file_path(rb_store *store, const char *typed, rb_error *error)
{
    /* An installed program also finds configs/demo.yaml, as it is called in a checkout. */
    const char *name =
        strncmp(typed, "configs/", strlen("configs/")) == 0 ? typed + strlen("configs/") : NULL;
    const char *const candidates[] = {typed,
                                      bundled_path(store, rb_store_format(store, "%s" EXTENSION, typed)),
                                      name ? bundled_path(store, name) : typed};
    for (size_t i = 0; i < RB_COUNT_OF(candidates); i++)
        if (path_exists(candidates[i]) && !is_folder(candidates[i]))
            return candidates[i];
    const char *found = find_by_short_name(store, typed);
    if (found)
        return found;
    if (is_folder(typed))
        rb_fail(error, "%s: is a folder, not an experiment file", typed);
    else
        fail_not_found(store, typed, error);
    return NULL;
}
