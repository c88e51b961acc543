/* A URDF's <collision> shapes. Declared in urdf_file.h. */
#include <string.h>

#include "io/geometry/object_reader.h"
#include "io/urdf/urdf_file.h"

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
    if (!rb_names_include(known, shape->name))
        return rb_yaml_fail_unknown(RB_XML_AT(shape), error, "geometry", shape->name, known);
    double size[3] = {0}, radius = 0, length = 0;
    if (strcmp(shape->name, "box") == 0) {
        const bool read = read_sizes(shape, "size", 3, size, error);
        *solid = rb_box_solid((rb_point){size[0], size[1], size[2]});
        return read;
    }
    if (!read_sizes(shape, "radius", 1, &radius, error))
        return false;
    if (strcmp(shape->name, "sphere") != 0 && !read_sizes(shape, "length", 1, &length, error))
        return false;
    *solid = rb_round_solid(shape->name, radius, length);
    return true;
}

static bool read_mesh(rb_loader *loader, const rb_xml *shape, rb_packages *packages, rb_object *object)
{
    const char *name = rb_xml_need(shape, "filename", loader->error);
    double scale[] = {1, 1, 1};
    if (!name || !rb_xml_reals(shape, "scale", 3, scale, loader->error))
        return false;
    const char *path = rb_find_ros_file(loader, packages, name, shape->file);
    const rb_mesh_file *file =
        path ? rb_load_mesh_object(loader, path, (rb_point){scale[0], scale[1], scale[2]}, object) : NULL;
    if (!file)
        return rb_xml_fail_at(shape, loader->error);
    if (file->unit != 1)
        rb_loader_warn(
            loader, RB_XML_AT(shape),
            "this COLLADA file's unit of %g m is applied, as RViz and Gazebo do, but MoveIt drops it",
            file->unit);
    return true;
}

static bool read_collision(rb_loader *loader, const rb_xml *collision, rb_packages *packages,
                           rb_object *object)
{
    const rb_xml *geometry = rb_xml_child(collision, "geometry");
    const rb_xml *shape = geometry ? geometry->first_child : NULL;
    if (!shape || shape->next || rb_xml_next(geometry))
        return rb_xml_fail(collision, loader->error,
                           "each <collision> needs one <geometry> with one shape in it");
    rb_frame origin;
    if (!rb_urdf_origin(loader, collision, &origin) ||
        !(strcmp(shape->name, "mesh") == 0 ? read_mesh(loader, shape, packages, object)
                                           : read_solid(shape, &object->solid, loader->error)))
        return false;
    *object = rb_object_placed(object, &origin);
    return true;
}

bool rb_urdf_read_shapes(rb_loader *loader, const rb_urdf_file *file, rb_packages *packages, rb_robot *robot)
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
