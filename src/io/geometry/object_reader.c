#include "io/geometry/object_reader.h"

#include <string.h>

#include "io/clouds/cloud_file.h"
#include "io/geometry/body_reader.h"
#include "io/geometry/pose_reader.h"
#include "io/geometry/scene_reader.h"

#define SHAPE_KEYS "box", "sphere", "cylinder", "capsule", "cone", "mesh", "cloud", "octomap", "body"

const rb_mesh_file *rb_load_mesh_object(rb_loader *loader, const char *path, rb_point scale,
                                        rb_object *object)
{
    const double most = rb_max(fabs(scale.x), rb_max(fabs(scale.y), fabs(scale.z)));
    const rb_mesh_file *file = rb_loader_mesh(loader, path, RB_MESH_AS_WRITTEN, RB_ARM_MESH_TOLERANCE / most);
    if (!file)
        return NULL;
    const char *key = rb_store_format(loader->store, "mesh BVH %a %a %a %s", scale.x, scale.y, scale.z, path);
    const rb_part_bvh *bvh = rb_loader_kept(loader, key);
    if (!bvh) {
        const rb_mesh scaled = rb_mesh_placed(loader->store, file->mesh, scale, &RB_POSE_IDENTITY);
        if (!rb_mesh_check(scaled, loader->error)) {
            rb_fail_within(loader->error, "%s", path);
            return NULL;
        }
        bvh = rb_part_bvh_of_mesh(loader->store, scaled);
        rb_loader_keep(loader, key, bvh);
    }
    *object = rb_object_of_bvh(bvh, 0);
    return file;
}

rb_solid rb_round_solid(const char *name, double radius, double length)
{
    if (strcmp(name, "cylinder") == 0)
        return rb_cylinder_solid(radius, length);
    return strcmp(name, "cone") == 0 ? rb_cone_solid(radius, length) : rb_capsule_solid(radius, length);
}

static bool read_box(rb_loader *loader, const rb_yaml *shape, rb_solid *solid)
{
    if (rb_yaml_get(shape, "min") || rb_yaml_get(shape, "max")) {
        const double *c = rb_read_box(loader, shape, 3);
        if (!c)
            return false;
        const rb_bounds box = {{c[0], c[1], c[2]}, {c[3], c[4], c[5]}};
        *solid = rb_box_solid(rb_vec_sub(box.upper, box.lower));
        solid->frame.origin = rb_bounds_centre(box);
        return true;
    }
    if (!rb_yaml_keys(shape, RB_NAMES("size", "center", "min", "max"), loader->error))
        return false;
    const double *size =
        rb_read_vector(loader, rb_yaml_need(shape, "size", loader->error), RB_EXTENT_OR_ZERO, 3);
    if (!size)
        return false;
    *solid = rb_box_solid((rb_point){size[0], size[1], size[2]});
    return rb_read_centre(loader, shape, &solid->frame.origin);
}

static bool read_round(rb_loader *loader, const rb_yaml *shape, rb_solid *solid)
{
    rb_error *error = loader->error;
    const bool sphere = strcmp(shape->key, "sphere") == 0;
    double radius, length = 0;
    if (!rb_yaml_keys(shape, sphere ? RB_NAMES("radius", "center") : RB_NAMES("radius", "length", "center"),
                      error) ||
        !rb_yaml_real(rb_yaml_need(shape, "radius", error), RB_EXTENT, &radius, error) ||
        (!sphere && !rb_yaml_real(rb_yaml_need(shape, "length", error), RB_EXTENT, &length, error)))
        return false;
    *solid = rb_round_solid(shape->key, radius, length);
    return rb_read_centre(loader, shape, &solid->frame.origin);
}

static bool read_mesh(rb_loader *loader, const rb_yaml *entry, rb_yaml *shape, rb_object *object)
{
    rb_point scale;
    if (!rb_read_scale(loader, entry, &scale) || !rb_loader_path(loader, shape))
        return false;
    return rb_load_mesh_object(loader, shape->text, scale, object) || rb_yaml_fail_at(shape, loader->error);
}

static bool read_body(rb_loader *loader, rb_yaml *shape, rb_object *object)
{
    const rb_body *body = rb_read_body(loader, shape);
    if (!body)
        return false;
    if (body->mesh.count == 0)
        return rb_yaml_fail(shape, loader->error, "body: it has no parts");
    *object = rb_object_of_bvh(rb_part_bvh_of_mesh(loader->store, body->mesh), 0);
    object->interior = body->interior->solid_count > 0 ? body->interior : NULL;
    return true;
}

static bool read_cloud(rb_loader *loader, rb_yaml *shape, const rb_yaml *radius_node, rb_object *object)
{
    double radius = 0;
    if ((radius_node && !rb_yaml_real(radius_node, RB_EXTENT_OR_ZERO, &radius, loader->error)) ||
        !rb_loader_path(loader, shape))
        return false;
    const char *key = rb_store_format(loader->store, "%s BVH %s", shape->key, shape->text);
    const rb_part_bvh *bvh = rb_loader_kept(loader, key);
    if (!bvh) {
        rb_cloud_file file;
        const rb_cloud_kind kind = strcmp(shape->key, "cloud") == 0 ? RB_POINT_CLOUD : RB_OCTOMAP;
        if (!rb_cloud_read(loader->store, shape->text, kind, &file, loader->error))
            return rb_yaml_fail_at(shape, loader->error);
        rb_loader_add_input(loader, shape->text, file.hash);
        rb_loader_warn_of(loader, shape->text, &file.remarks);
        bvh = rb_part_bvh_of_cubes(loader->store, file.cubes, file.count);
        rb_loader_keep(loader, key, bvh);
    }
    *object = rb_object_of_bvh(bvh, radius);
    return true;
}

static bool read_shape(rb_loader *loader, const rb_yaml *entry, rb_yaml *shape, rb_object *object)
{
    const rb_yaml *scale = rb_yaml_get(entry, "scale"), *radius = rb_yaml_get(entry, "point_radius");
    if (scale && strcmp(shape->key, "mesh") != 0)
        return rb_yaml_fail(scale, loader->error, "`scale` is only for a mesh");
    if (radius && strcmp(shape->key, "cloud") != 0)
        return rb_yaml_fail(radius, loader->error, "`point_radius` is only for a cloud");
    if (strcmp(shape->key, "box") == 0)
        return read_box(loader, shape, &object->solid);
    if (strcmp(shape->key, "mesh") == 0)
        return read_mesh(loader, entry, shape, object);
    if (strcmp(shape->key, "body") == 0)
        return read_body(loader, shape, object);
    if (rb_names_include(RB_NAMES("cloud", "octomap"), shape->key))
        return read_cloud(loader, shape, radius, object);
    return read_round(loader, shape, &object->solid);
}

static rb_yaml *only_shape(const rb_yaml *entry, rb_error *error)
{
    if (!rb_yaml_keys(entry, RB_NAMES(SHAPE_KEYS, "name", "scale", "point_radius", RB_POSE_KEYS), error))
        return NULL;
    rb_yaml *shape = NULL;
    size_t count = 0;
    for (size_t i = 0; i < entry->count; i++) {
        if (rb_names_include(RB_NAMES(SHAPE_KEYS), entry->items[i]->key)) {
            shape = entry->items[i];
            count++;
        }
    }
    if (count != 1)
        rb_yaml_fail(entry, error,
                     "each obstacle has a dash and one shape: box, sphere, cylinder, capsule, cone, mesh, "
                     "cloud, octomap or body");
    return count == 1 ? shape : NULL;
}

static bool read_object(rb_loader *loader, const rb_yaml *entry, size_t number, rb_object *object)
{
    rb_yaml *shape = only_shape(entry, loader->error);
    const rb_yaml *named = rb_yaml_given(entry, "name");
    const char *name = NULL;
    rb_pose pose;
    if (!shape || (named && !rb_yaml_text(named, &name, loader->error)) ||
        !read_shape(loader, entry, shape, object) || !rb_read_pose(loader, entry, &pose))
        return false;
    const rb_frame frame = rb_pose_frame(&pose);
    *object = rb_object_placed(object, &frame);
    object->name = name ? rb_store_format(loader->store, "obstacle '%s'", name)
                        : rb_store_format(loader->store, "obstacle %zu (%s)", number, shape->key);
    return true;
}

bool rb_read_objects(rb_loader *loader, rb_yaml *list, rb_objects *objects)
{
    if (list && !rb_yaml_expect(list, RB_YAML_LIST, loader->error))
        return false;
    for (size_t i = 0; list && i < list->count; i++)
        if (!read_object(loader, list->items[i], i + 1,
                         RB_APPEND(loader->store, objects->items, objects->count)))
            return false;
    return true;
}
