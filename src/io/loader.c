#include "io/loader.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct rb_kept {
    const char *key;
    const void *value;
};

const char *rb_path_beside(rb_store *store, const char *file, const char *name)
{
    const char *slash = strrchr(file, '/');
    return name[0] == '/' || !slash ? name
                                    : rb_store_format(store, "%.*s/%s", (int)(slash - file), file, name);
}

/* A value with no line came from the command line, and is relative to the working folder. */
static const char *beside(rb_store *store, const rb_yaml *node, const char *name)
{
    return node->file && node->line ? rb_path_beside(store, node->file, name) : name;
}

/* What follows a first part such as "$data" in a path, or NULL if it does not start so. */
static const char *after_part(const char *path, const char *part)
{
    const size_t length = strlen(part);
    return rb_starts_with(path, part) && (path[length] == '/' || !path[length]) ? path + length : NULL;
}

static const char *locate(rb_loader *loader, const rb_yaml *node, const char *name)
{
    const char *in_data = after_part(name, "$data"), *at_home = after_part(name, "~"), *home = getenv("HOME");
    if (at_home && home)
        return rb_store_format(loader->store, "%s%s", home, at_home);
    if (!in_data)
        return beside(loader->store, node, name);
    if (loader->data_folder)
        return rb_store_format(loader->store, "%s%s", loader->data_folder, in_data);
    rb_yaml_fail(node, loader->error, "%.200s is outside data; name its folder with --set data=FOLDER", name);
    return NULL;
}

const char *rb_loader_path(rb_loader *loader, rb_yaml *node)
{
    const char *name;
    if (!rb_yaml_text(node, &name, loader->error))
        return NULL;
    const char *path = locate(loader, node, name);
    if (!path)
        return NULL;
    char absolute[PATH_MAX];
    if (!realpath(path, absolute)) {
        rb_yaml_fail(node, loader->error, "cannot open %s: %s%s", path, strerror(errno),
                     strchr(name, '\\') ? "; write paths with /, not \\" : "");
        return NULL;
    }
    node->text = rb_store_text(loader->store, absolute);
    return path;
}

void rb_loader_look_above(rb_loader *loader, rb_yaml *node, const char *folder, const char *name)
{
    char above[PATH_MAX];
    if (access(beside(loader->store, node, node->text), F_OK) == 0 ||
        !realpath(beside(loader->store, node, "."), above))
        return;
    for (char *end = above + strlen(above); end; end = strrchr(above, '/')) {
        *end = '\0';
        const char *path = rb_store_format(loader->store, "%s/%s/%s", above, folder, name);
        if (access(path, F_OK) == 0) {
            node->text = path;
            return;
        }
    }
}

void rb_loader_add_input(rb_loader *loader, const char *path, uint64_t hash)
{
    char absolute[PATH_MAX];
    if (realpath(path, absolute))
        path = absolute;
    for (size_t i = 0; i < loader->input_count; i++)
        if (strcmp(loader->inputs[i].path, path) == 0)
            return;
    *RB_APPEND(loader->store, loader->inputs, loader->input_count) =
        (rb_input){rb_store_text(loader->store, path), hash};
}

bool rb_loader_text(rb_loader *loader, const char *path, size_t max_bytes, rb_text *text)
{
    if (!rb_text_read(loader->store, path, max_bytes, text, loader->error))
        return false;
    rb_loader_add_input(loader, path, text->hash);
    return true;
}

static const rb_yaml *first_beyond_ascii(const rb_yaml *node)
{
    const rb_yaml *found = rb_is_ascii(node->text, strlen(node->text)) ? NULL : node;
    for (size_t i = 0; i < node->count && !found; i++)
        found = first_beyond_ascii(node->items[i]);
    return found;
}

void rb_loader_warn_of_encoding(rb_loader *loader, const rb_text *text, const rb_yaml *tree)
{
    /* A wrong guess at the encoding does no harm in a comment. */
    const rb_yaml *doubtful = text->guessed ? first_beyond_ascii(tree) : NULL;
    if (doubtful)
        rb_loader_warn(loader, doubtful,
                       "not UTF-8, so read as Windows-1252: '%.60s'; if that is wrong, save as UTF-8",
                       doubtful->text);
}

static void warn_of_tags(rb_loader *loader, const rb_yaml *node)
{
    if (node->tag && strcmp(node->tag, RB_YAML_BINARY_TAG) != 0)
        rb_loader_warn_unknown(loader, node, "tag", node->tag, RB_NAMES("!degrees", "!radians"));
    for (size_t i = 0; i < node->count; i++)
        warn_of_tags(loader, node->items[i]);
}

const rb_yaml *rb_loader_yaml(rb_loader *loader, const char *path)
{
    const char *key = rb_store_format(loader->store, "yaml %s", path);
    const rb_yaml *root = rb_loader_kept(loader, key);
    if (root)
        return root;
    rb_text text;
    if (!rb_loader_text(loader, path, RB_YAML_MAX_MEGABYTES * RB_MEGABYTE, &text))
        return NULL;
    root = rb_yaml_parse(loader->store, &text, loader->error);
    if (!root)
        return NULL;
    rb_loader_warn_of_encoding(loader, &text, root);
    warn_of_tags(loader, root);
    rb_loader_keep(loader, key, root);
    return root;
}

bool rb_loader_can_spend(const rb_loader *loader, const rb_yaml *at, size_t values)
{
    if (values > RB_LOADER_MAX_VALUES - loader->values_spent)
        return rb_yaml_fail(
            at, loader->error,
            "with its files and sweeps written out, the experiment passes the limit of %d values",
            RB_LOADER_MAX_VALUES);
    return true;
}

bool rb_loader_spend(rb_loader *loader, const rb_yaml *at, size_t values)
{
    if (!rb_loader_can_spend(loader, at, values))
        return false;
    loader->values_spent += values;
    return true;
}

void rb_loader_keep(rb_loader *loader, const char *key, const void *value)
{
    *RB_APPEND(loader->store, loader->kept, loader->kept_count) =
        (struct rb_kept){rb_store_text(loader->store, key), value};
}

const void *rb_loader_kept(const rb_loader *loader, const char *key)
{
    for (size_t i = 0; i < loader->kept_count; i++)
        if (strcmp(loader->kept[i].key, key) == 0)
            return loader->kept[i].value;
    return NULL;
}

const char *rb_file_stem(rb_store *store, const char *path)
{
    const char *slash = strrchr(path, '/');
    char *stem = rb_store_text(store, slash ? slash + 1 : path);
    char *dot = strrchr(stem, '.');
    if (dot && dot != stem)
        *dot = '\0';
    return stem;
}
