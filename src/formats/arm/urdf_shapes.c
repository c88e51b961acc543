/* A URDF's <collision> shapes, and finding the meshes that they name. Declared in urdf_file.h. */
#include <string.h>
#include <unistd.h>

#include "formats/arm/object_reader.h"
#include "formats/arm/urdf_file.h"

static const char PACKAGE[] = "package://", FILE_URL[] = "file://";

static const char *if_present(const char *path)
{
    return access(path, F_OK) == 0 ? path : NULL;
}

/* A package is a folder of its name, beside the file or in any folder above it. */
static const char *find_in_package(rb_loader *loader, const char *name, const char *from,
                                   const rb_yaml *packages)
{
    rb_store *store = loader->store;
    const char *within = name + strlen(PACKAGE);
    const char *package = rb_store_format(store, "%.*s", (int)strcspn(within, "/"), within);
    const rb_yaml *given = rb_yaml_get(packages, package);
    if (given)
        return rb_store_format(store, "%s%s", given->text, within + strlen(package));
    for (size_t end = strlen(from); end-- > 0;) {
        const char *path =
            from[end] == '/' ? if_present(rb_store_format(store, "%.*s/%s", (int)end, from, within)) : NULL;
        if (path)
            return path;
    }
    rb_fail(loader->error, "cannot find %s; say where its package is, as in `packages: {%s: FOLDER}`", name,
            package);
    return NULL;
}

static const char *find_mesh(rb_loader *loader, const char *name, const char *from, const rb_yaml *packages)
{
    if (strncmp(name, PACKAGE, strlen(PACKAGE)) == 0)
        return find_in_package(loader, name, from, packages);
    if (strncmp(name, FILE_URL, strlen(FILE_URL)) == 0)
        name += strlen(FILE_URL);
    const char *slash = strrchr(from, '/');
    return name[0] == '/' || !slash
               ? name
               : rb_store_format(loader->store, "%.*s/%s", (int)(slash - from), from, name);
}

bool rb_read_ros_mesh(rb_loader *loader, const char *name, const char *from, const rb_yaml *packages,
                      rb_point scale, rb_object *object)
{
    const char *path = find_mesh(loader, name, from, packages);
    return path && rb_load_mesh_object(loader, path, scale, object);
}

static bool read_sizes(const rb_xml *shape, const char *name, size_t count, double *sizes, rb_error *error)
{
    if (!rb_xml_need(shape, name, error) || !rb_xml_reals(shape, name, count, sizes, error))
        return false;
    for (size_t i = 0; i < count; i++)
        if (sizes[i] < 0)
            return rb_xml_fail(shape, error, "%s: a size cannot be negative", name);
    return true;
}

static bool read_solid(const rb_xml *shape, rb_solid *solid, rb_error *error)
{
    const char *const *known = RB_NAMES("box", "cylinder", "sphere", "capsule", "mesh");
    if (!rb_names_include(known, shape->name)) {
        rb_fail_unknown(error, "geometry", shape->name, known);
        return rb_xml_fail_at(shape, error);
    }
    double size[3] = {0}, radius = 0, length = 0;
    if (strcmp(shape->name, "box") == 0) {
        const bool read = read_sizes(shape, "size", 3, size, error);
        *solid = rb_box_solid((rb_point){size[0], size[1], size[2]});
        return read;
    }
    const bool read = read_sizes(shape, "radius", 1, &radius, error) &&
                      (strcmp(shape->name, "sphere") == 0 || read_sizes(shape, "length", 1, &length, error));
    *solid = strcmp(shape->name, "cylinder") == 0 ? rb_cylinder_solid(radius, length)
                                                  : rb_capsule_solid(radius, length);
    return read;
}

static bool read_mesh(rb_loader *loader, const rb_xml *shape, const rb_yaml *packages, rb_object *object)
{
    const char *name = rb_xml_need(shape, "filename", loader->error);
    double scale[] = {1, 1, 1};
    if (!name || !rb_xml_reals(shape, "scale", 3, scale, loader->error))
        return false;
    return rb_read_ros_mesh(loader, name, shape->file, packages, (rb_point){scale[0], scale[1], scale[2]},
                            object) ||
           rb_xml_fail_at(shape, loader->error);
}

static bool read_collision(rb_loader *loader, const rb_xml *collision, const rb_yaml *packages,
                           rb_object *object)
{
    const rb_xml *geometry = rb_xml_child(collision, "geometry");
    const rb_xml *shape = geometry ? geometry->first_child : NULL;
    if (!shape || shape->next || rb_xml_next(geometry))
        return rb_xml_fail(collision, loader->error,
                           "each <collision> needs one <geometry> with one shape in it");
    rb_frame origin;
    if (!rb_urdf_origin(collision, &origin, loader->error) ||
        !(strcmp(shape->name, "mesh") == 0 ? read_mesh(loader, shape, packages, object)
                                           : read_solid(shape, &object->solid, loader->error)))
        return false;
    *object = rb_object_placed(object, &origin);
    return true;
}

bool rb_urdf_read_shapes(rb_loader *loader, const rb_urdf_file *file, const rb_yaml *packages,
                         rb_robot *robot)
{
    *robot = rb_robot_copy(loader->store, &file->robot, 0);
    for (size_t i = 0; i < robot->link_count; i++) {
        rb_objects *shapes = &robot->links[i].shapes;
        for (const rb_xml *c = rb_xml_child(file->elements[i], "collision"); c; c = rb_xml_next(c))
            if (!read_collision(loader, c, packages, RB_APPEND(loader->store, shapes->items, shapes->count)))
                return false;
    }
    return true;
}
