/* A folder of MoveIt problems: each sceneNAME.yaml with its requestNAME.yaml, in it or in folders below. */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "io/moveit/moveit.h"

enum { MAX_FOLDER_DEPTH = 4 };

typedef struct folder_search {
    rb_loader *loader;
    const rb_yaml *node;
    rb_yaml *found;
} folder_search;

/* What lies between the prefix and .yaml or .yml, or NULL. */
static const char *name_after(rb_store *store, const char *prefix, const char *file)
{
    const char *dot = strrchr(file, '.');
    const size_t skip = strlen(prefix);
    if (!rb_starts_with(file, prefix) || !dot || !rb_names_include(RB_NAMES(".yaml", ".yml"), dot))
        return NULL;
    return rb_store_format(store, "%.*s", (int)(dot - file - (ptrdiff_t)skip), file + skip);
}

static bool has_partner(const folder_search *s, const char *path, const char *partner)
{
    struct stat status;
    const bool present = stat(partner, &status) == 0;
    if (!present)
        rb_loader_warn(s->loader, s->node, "%s is skipped: there is no %s beside it", path,
                       strrchr(partner, '/') + 1);
    return present;
}

static void consider_file(const folder_search *s, const char *folder, const char *file)
{
    rb_store *store = s->loader->store;
    const char *path = rb_store_format(store, "%s/%s", folder, file),
               *name = name_after(store, "scene", file);
    if (name_after(store, "request", file))
        has_partner(s, path, rb_store_format(store, "%s/scene%s", folder, file + strlen("request")));
    /* MotionBenchMaker also keeps each scene as an octomap, in scene_sensedNAME.yaml, for the same
     * request. */
    if (!name || rb_starts_with(name, "_sensed"))
        return;
    const char *request = rb_store_format(store, "%s/request%s", folder, file + strlen("scene"));
    if (!has_partner(s, path, request))
        return;
    rb_yaml *pair = rb_yaml_append(store, s->found, rb_yaml_new(store, RB_YAML_MAP));
    rb_yaml_set(store, pair, "moveit_scene", rb_yaml_new_text(store, path));
    rb_yaml_set(store, pair, "moveit_request", rb_yaml_new_text(store, request));
    rb_yaml *swept = rb_yaml_set(store, pair, "swept", rb_yaml_new(store, RB_YAML_MAP));
    const char *below = folder + strlen(s->node->text);
    if (*below)
        rb_yaml_set(store, swept, "folder", rb_yaml_new_text(store, below + 1));
    rb_yaml_set(store, swept, "scene", rb_yaml_new_text(store, *name ? name : "scene"));
}

/* Unlike alphasort, this gives the same order in every locale. */
static int by_name(const struct dirent **a, const struct dirent **b)
{
    return strverscmp((*a)->d_name, (*b)->d_name);
}

static bool search_folder(const folder_search *s, const char *folder, int depth)
{
    struct dirent **entries;
    const int count = scandir(folder, &entries, NULL, by_name);
    if (count < 0)
        return rb_yaml_fail(s->node, s->loader->error, "cannot list %s: %s", folder, strerror(errno));
    bool listed = true;
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name,
                   *path = rb_store_format(s->loader->store, "%s/%s", folder, name);
        struct stat status;
        if (listed && name[0] != '.' && stat(path, &status) == 0) {
            if (!S_ISDIR(status.st_mode))
                consider_file(s, folder, name);
            else if (depth < MAX_FOLDER_DEPTH)
                listed = search_folder(s, path, depth + 1);
            else
                rb_loader_warn(s->loader, s->node, "%s is skipped: it is more than %d folders down", path,
                               MAX_FOLDER_DEPTH);
        }
        free(entries[i]);
    }
    free((void *)entries);
    return listed;
}

rb_yaml *rb_moveit_split_folder(rb_loader *loader, rb_yaml *map)
{
    rb_yaml *node = rb_yaml_remove(map, "moveit_folder");
    rb_yaml *found = rb_yaml_new(loader->store, RB_YAML_LIST);
    if (!node)
        return found;
    if (rb_yaml_given(map, "moveit_scene") || rb_yaml_given(map, "moveit_request")) {
        rb_yaml_fail(node, loader->error, "give either a folder or a scene and a request, not both");
        return NULL;
    }
    const folder_search s = {
        .loader = loader, .node = node, .found = rb_yaml_place(found, node->file, node->line)};
    if (!rb_loader_path(loader, node) || !search_folder(&s, node->text, 0))
        return NULL;
    if (found->count == 0)
        rb_yaml_fail(node, loader->error, "%s holds no pair such as scene0001.yaml and request0001.yaml",
                     node->text);
    return found->count ? found : NULL;
}
