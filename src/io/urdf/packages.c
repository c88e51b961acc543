#include "io/urdf/packages.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "io/urdf/xml.h"

static const char PACKAGE[] = "package://", FILE_URL[] = "file://";

/* How many folders down to search: in a workspace that ROS_PACKAGE_PATH names, and beside a package. */
enum { WORKSPACE_DEPTH = 6, SIBLING_DEPTH = 2 };

typedef struct package_search {
    rb_store scratch;
    const char *package, *file; /* the file's path within it starts with a slash */
} package_search;

static bool holds(package_search *s, const char *folder, const char *name)
{
    return access(rb_store_format(&s->scratch, "%s/%s", folder, name), F_OK) == 0;
}

/* The name in the folder's package.xml, or NULL. */
static const char *declared_name(package_search *s, const char *folder)
{
    rb_error unused;
    rb_text text;
    const char *path = rb_store_format(&s->scratch, "%s/package.xml", folder);
    if (access(path, F_OK) != 0 || !rb_text_read(&s->scratch, path, RB_MEGABYTE, &text, &unused))
        return NULL;
    const rb_xml *name = rb_xml_child(rb_xml_parse(&s->scratch, &text, &unused), "name");
    return name ? name->text : NULL;
}

/* Packages do not nest, so the search stops at each one, as ROS's does. */
static const char *find_below(package_search *s, const char *folder, int depth)
{
    const char *declared = declared_name(s, folder);
    if (declared)
        return strcmp(declared, s->package) == 0 ? folder : NULL;
    if (depth == 0 || holds(s, folder, "CATKIN_IGNORE") || holds(s, folder, "COLCON_IGNORE"))
        return NULL;
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, NULL, alphasort);
    const char *found = NULL;
    for (int i = 0; i < count; i++) {
        if (!found && entries[i]->d_name[0] != '.' && entries[i]->d_type != DT_REG)
            found =
                find_below(s, rb_store_format(&s->scratch, "%s/%s", folder, entries[i]->d_name), depth - 1);
        free(entries[i]);
    }
    free((void *)entries);
    return found;
}

/* A folder that has the package's name and holds the file counts, even without a package.xml. */
static const char *find_by_folder_name(package_search *s, const char *parent)
{
    const char *folder = rb_store_format(&s->scratch, "%s/%s", parent, s->package);
    return holds(s, folder, s->file) ? folder : NULL;
}

/* The folder above, or NULL at the root. */
static const char *parent_of(package_search *s, const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? rb_store_format(&s->scratch, "%.*s", (int)(slash - path), path) : NULL;
}

static const char *find_above(package_search *s, const char *from)
{
    for (const char *folder = parent_of(s, from); folder; folder = parent_of(s, folder)) {
        const char *declared = declared_name(s, folder);
        if (declared && strcmp(declared, s->package) == 0 && holds(s, folder, s->file))
            return folder;
        const char *found = find_by_folder_name(s, folder);
        if (found)
            return found;
    }
    return NULL;
}

static const char *find_in_variable(package_search *s, const char *variable, const char *below, int depth)
{
    const char *value = getenv(variable);
    char *rest = value ? rb_store_text(&s->scratch, value) : NULL;
    for (const char *entry = strsep(&rest, ":"); entry; entry = strsep(&rest, ":")) {
        char absolute[PATH_MAX];
        if (!realpath(entry, absolute))
            continue;
        const char *folder = rb_store_format(&s->scratch, "%s%s", absolute, below);
        const char *found = find_below(s, folder, depth);
        found = found ? found : find_by_folder_name(s, folder);
        if (found)
            return found;
    }
    return NULL;
}

static const char *find_in_environment(package_search *s)
{
    const char *found = find_in_variable(s, "ROS_PACKAGE_PATH", "", WORKSPACE_DEPTH);
    return found ? found : find_in_variable(s, "AMENT_PREFIX_PATH", "/share", 0);
}

/* Searches beside the package that holds the file, as in a repository of several packages. */
static const char *find_sibling(package_search *s, const char *from)
{
    const char *own = parent_of(s, from);
    while (own && !declared_name(s, own))
        own = parent_of(s, own);
    const char *repository = own ? parent_of(s, own) : NULL;
    return repository ? find_below(s, repository, SIBLING_DEPTH) : NULL;
}

static const char *find_package(rb_store *store, rb_packages *packages, package_search *s, const char *from)
{
    const rb_yaml *known = rb_yaml_get(packages->given, s->package);
    const char *folder = known ? known->text : find_above(s, from);
    if (folder)
        return folder;
    known = rb_yaml_get(packages->from_environment, s->package);
    if (known)
        return known->text;
    folder = find_in_environment(s);
    if (!folder)
        return find_sibling(s, from);
    if (!packages->from_environment)
        packages->from_environment = rb_yaml_new(store, RB_YAML_MAP);
    rb_yaml_set(store, packages->from_environment, s->package, rb_yaml_new_text(store, folder));
    return folder;
}

static const char *find_in_package(rb_loader *loader, rb_packages *packages, const char *name,
                                   const char *from)
{
    const char *within = name + strlen(PACKAGE);
    const size_t length = strcspn(within, "/");
    package_search s = {.file = within + length};
    s.package = rb_store_format(&s.scratch, "%.*s", (int)length, within);
    const char *folder = find_package(loader->store, packages, &s, from);
    const char *path = folder ? rb_store_format(loader->store, "%s%s", folder, s.file) : NULL;
    if (!path)
        rb_fail(loader->error,
                "cannot find %s; say where its package is, as in `packages: {%s: FOLDER}`, or in "
                "ROS_PACKAGE_PATH or AMENT_PREFIX_PATH",
                name, s.package);
    rb_store_free(&s.scratch);
    return path;
}

const char *rb_find_ros_file(rb_loader *loader, rb_packages *packages, const char *name, const char *from)
{
    if (rb_starts_with(name, PACKAGE))
        return find_in_package(loader, packages, name, from);
    if (rb_starts_with(name, FILE_URL))
        name += strlen(FILE_URL);
    return rb_path_beside(loader->store, from, name);
}
