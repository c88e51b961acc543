/* The shapes in MoveIt's messages: primitives, meshes and planes. Declared in moveit.h. */
#include "io/geometry/object_reader.h"
#include "io/geometry/scene_reader.h"
#include "io/moveit/moveit.h"

static bool read_primitive(rb_moveit *m, const rb_yaml *node, rb_object *object)
{
    enum { BOX, SPHERE, CYLINDER, CONE };
    static const size_t sizes[] = {[BOX] = 3, [SPHERE] = 1, [CYLINDER] = 2, [CONE] = 2};
    const rb_yaml *type = rb_yaml_need(node, "type", m->error);
    size_t kind;
    double d[3] = {0};
    if (!type || !rb_ros_constant(m->loader, type, RB_NAMES("box", "sphere", "cylinder", "cone"), 1, &kind) ||
        !rb_yaml_reals(rb_yaml_need(node, "dimensions", m->error), RB_EXTENT_OR_ZERO, sizes[kind], d,
                       m->error))
        return false;
    if (kind == BOX)
        object->solid = rb_box_solid((rb_point){d[0], d[1], d[2]});
    else if (kind == SPHERE)
        object->solid = rb_sphere_solid(d[0]);
    else /* the height comes before the radius */
        object->solid = kind == CYLINDER ? rb_cylinder_solid(d[1], d[0]) : rb_cone_solid(d[1], d[0]);
    return true;
}

static bool read_triangle(rb_moveit *m, const rb_yaml *node, const rb_yaml *vertices, rb_triangle *triangle)
{
    const rb_yaml *indices = node->kind == RB_YAML_MAP ? rb_yaml_get(node, "vertex_indices") : node;
    if (rb_ros_count(indices) != 3)
        return rb_yaml_fail(node, m->error, "a triangle needs three indices");
    for (size_t i = 0; i < 3; i++) {
        uint64_t index;
        if (!rb_yaml_count(indices->items[i], 0, vertices->count - 1, &index, m->error) ||
            !rb_ros_point(m->loader, vertices->items[index], &triangle->corner[i]))
            return false;
    }
    return true;
}

/* A mesh file, as Robowflex names one. MoveIt drops COLLADA's unit, so `dimensions` scale the bare
 * numbers. */
static bool read_resource(rb_moveit *m, const rb_yaml *node, const rb_yaml *resource, rb_object *object)
{
    const rb_yaml *dimensions = rb_yaml_given(node, "dimensions");
    rb_point scale = {1, 1, 1};
    if (dimensions && !rb_ros_point(m->loader, dimensions, &scale))
        return false;
    const char *path = rb_find_ros_file(m->loader, m->packages, resource->text, resource->file);
    const rb_mesh_file *file = path ? rb_load_mesh_object(m->loader, path, scale, object) : NULL;
    if (file && file->unit != 1)
        file = rb_load_mesh_object(m->loader, path, rb_vec_scale(scale, 1 / file->unit), object);
    return file || rb_yaml_fail_at(resource, m->error);
}

static bool read_mesh(rb_moveit *m, const rb_yaml *node, rb_object *object)
{
    const rb_yaml *resource = rb_yaml_given(node, "resource");
    const rb_yaml *vertices = rb_yaml_get(node, "vertices"), *faces = rb_yaml_get(node, "triangles");
    if (resource ? rb_ros_count(vertices) > 0 : rb_ros_count(vertices) == 0 || rb_ros_count(faces) == 0)
        return rb_yaml_fail(node, m->error,
                            "a mesh needs either 'vertices' and 'triangles', or a 'resource'");
    if (resource)
        return read_resource(m, node, resource, object);
    if (rb_yaml_given(node, "dimensions"))
        rb_loader_warn(m->loader, rb_yaml_get(node, "dimensions"),
                       "ignoring 'dimensions', which only scale a 'resource'");
    rb_triangle *triangles = RB_NEW(m->scratch, rb_triangle, faces->count);
    for (size_t i = 0; i < faces->count; i++)
        if (!read_triangle(m, faces->items[i], vertices, &triangles[i]))
            return false;
    *object = rb_object_of_bvh(rb_part_bvh_of_mesh(m->loader->store, (rb_mesh){triangles, faces->count}), 0);
    return true;
}

/* The plane ax + by + cz + d = 0, from its four coefficients. */
static bool read_plane(rb_moveit *m, const rb_yaml *node, rb_object *object)
{
    double c[4];
    if (node->kind == RB_YAML_MAP && !rb_yaml_keys(node, RB_NAMES("coef"), m->error))
        return false;
    if (!rb_yaml_reals(node->kind == RB_YAML_MAP ? rb_yaml_need(node, "coef", m->error) : node, RB_COORDINATE,
                       4, c, m->error))
        return false;
    const double length = rb_vec_length((rb_point){c[0], c[1], c[2]});
    if (!(length > 1e-9))
        return rb_yaml_fail(node, m->error,
                            "a plane needs a normal: its first three numbers cannot all be zero");
    const rb_point normal = rb_vec_scale((rb_point){c[0], c[1], c[2]}, 1 / length);
    object->solid = rb_sphere_solid(0);
    object->solid.frame = rb_frame_with_z(normal);
    object->solid.frame.origin = rb_vec_scale(normal, -c[3] / length);
    return true;
}

static const struct {
    const char *shapes, *poses;
    bool (*read)(rb_moveit *m, const rb_yaml *node, rb_object *object);
} KINDS[] = {
    {"primitives", "primitive_poses", read_primitive},
    {"meshes", "mesh_poses", read_mesh},
    {"planes", "plane_poses", read_plane},
};

static bool read_kind(rb_moveit *m, const rb_yaml *message, size_t kind, rb_posed_shapes *shapes)
{
    const rb_yaml *list = rb_yaml_get(message, KINDS[kind].shapes),
                  *poses = rb_yaml_get(message, KINDS[kind].poses);
    if (rb_ros_count(poses) > rb_ros_count(list))
        return rb_yaml_fail(poses, m->error, "%s: there are more poses than shapes", poses->key);
    if (rb_ros_count(poses) < rb_ros_count(list) && rb_ros_count(list) > 1)
        rb_loader_warn(m->loader, list, "there are fewer %s than %s, so the rest lie at the object's origin",
                       KINDS[kind].poses, KINDS[kind].shapes);
    for (size_t i = 0; i < rb_ros_count(list); i++) {
        rb_posed_shape *shape = RB_APPEND(m->scratch, shapes->items, shapes->count);
        shape->is_plane = KINDS[kind].read == read_plane;
        if (!rb_ros_frame(m->loader, i < rb_ros_count(poses) ? poses->items[i] : NULL, &shape->pose) ||
            !KINDS[kind].read(m, list->items[i], &shape->shape))
            return false;
    }
    return true;
}

bool rb_moveit_read_shapes(rb_moveit *m, const rb_yaml *message, rb_posed_shapes *shapes)
{
    for (size_t kind = 0; kind < RB_COUNT_OF(KINDS); kind++)
        if (!read_kind(m, message, kind, shapes))
            return false;
    return true;
}

bool rb_moveit_read_new_poses(rb_moveit *m, const rb_yaml *message, const rb_posed_shapes *shapes)
{
    size_t count = 0;
    for (size_t kind = 0; kind < RB_COUNT_OF(KINDS); kind++) {
        const rb_yaml *poses = rb_yaml_get(message, KINDS[kind].poses);
        if (rb_ros_count(rb_yaml_get(message, KINDS[kind].shapes)) > 0)
            rb_loader_warn(m->loader, message, "ignoring the %s of an object that is only moved",
                           KINDS[kind].shapes);
        for (size_t i = 0; i < rb_ros_count(poses); i++, count++)
            if (count < shapes->count &&
                !rb_ros_frame(m->loader, poses->items[i], &shapes->items[count].pose))
                return false;
    }
    if (count != 0 && count != shapes->count)
        return rb_yaml_fail(message, m->error,
                            "this object has %zu shapes, so a move needs as many poses, or none",
                            shapes->count);
    return true;
}

rb_object rb_posed_shape_placed(const rb_posed_shape *shape, const rb_frame *frame)
{
    const rb_frame whole = rb_frame_within(frame, &shape->pose);
    return rb_object_placed(&shape->shape, &whole);
}
