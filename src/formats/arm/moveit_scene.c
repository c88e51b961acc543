/* MoveIt's planning scene: its obstacles, where the robot stands, and what the robot holds. */
#include "formats/arm/arm_reading.h"
#include "formats/arm/urdf_file.h"
#include "formats/pose_reader.h"
#include "formats/scene_reader.h"
#include "formats/sensed/sensed_file.h"

static size_t count_of(const rb_yaml *list)
{
    return list ? list->count : 0;
}

/* A pose or a transform; NULL is none. ROS leaves an unset quaternion all zeros. */
static bool read_frame(rb_arm_reading *r, const rb_yaml *node, rb_frame *frame)
{
    if (node && !rb_yaml_keys(node, RB_NAMES("position", "orientation", "translation", "rotation"), r->error))
        return false;
    const bool transform = rb_yaml_get(node, "translation") || rb_yaml_get(node, "rotation");
    const rb_yaml *position = rb_yaml_get(node, transform ? "translation" : "position");
    const rb_yaml *rotation = rb_yaml_get(node, transform ? "rotation" : "orientation");
    double p[3] = {0}, q[4] = {0};
    if ((position && !rb_read_ros_numbers(position, 3, p, r->error)) ||
        (rotation && !rb_read_ros_numbers(rotation, 4, q, r->error)))
        return false;
    rb_pose pose = {{p[0], p[1], p[2]}, RB_QUAT_IDENTITY};
    const bool unset = q[0] == 0 && q[1] == 0 && q[2] == 0 && q[3] == 0;
    const bool read = unset || rb_read_unit_quaternion(r->loader, rotation, q, &pose.rotation);
    *frame = rb_pose_frame(&pose);
    return read;
}

static bool read_primitive(rb_arm_reading *r, const rb_yaml *node, rb_object *object)
{
    enum { BOX, SPHERE, CYLINDER, KINDS };
    static const size_t sizes[] = {[BOX] = 3, [SPHERE] = 1, [CYLINDER] = 2};
    const char *const *names = RB_NAMES("box", "sphere", "cylinder", "1", "2", "3");
    size_t kind;
    double d[3] = {0};
    if (!rb_yaml_choice(rb_yaml_need(node, "type", r->error), names, &kind, r->error))
        return false;
    kind %= KINDS;
    if (!rb_yaml_reals(rb_yaml_need(node, "dimensions", r->error), RB_EXTENT_OR_ZERO, sizes[kind], d,
                       r->error))
        return false;
    object->solid = kind == BOX      ? rb_box_solid((rb_point){d[0], d[1], d[2]})
                    : kind == SPHERE ? rb_sphere_solid(d[0])
                                     : rb_cylinder_solid(d[1], d[0]);
    return true;
}

static bool read_triangle(rb_arm_reading *r, const rb_yaml *node, const rb_yaml *vertices,
                          rb_triangle *triangle)
{
    const rb_yaml *indices = node->kind == RB_YAML_MAP ? rb_yaml_get(node, "vertex_indices") : node;
    if (count_of(indices) != 3)
        return rb_yaml_fail(node, r->error, "a triangle needs three indices");
    for (size_t i = 0; i < 3; i++) {
        uint64_t index;
        double p[3];
        if (!rb_yaml_count(indices->items[i], 0, vertices->count - 1, &index, r->error) ||
            !rb_read_ros_numbers(vertices->items[index], 3, p, r->error))
            return false;
        triangle->corner[i] = (rb_point){p[0], p[1], p[2]};
    }
    return true;
}

/* Written out, or as Robowflex has it: a `resource`, scaled by its `dimensions`. */
static bool read_mesh(rb_arm_reading *r, const rb_yaml *node, rb_object *object)
{
    const rb_yaml *resource = rb_yaml_given(node, "resource"),
                  *dimensions = rb_yaml_given(node, "dimensions");
    double scale[] = {1, 1, 1};
    if (resource)
        return (!dimensions || rb_read_ros_numbers(dimensions, 3, scale, r->error)) &&
               (rb_read_ros_mesh(r->loader, resource->text, resource->file, rb_yaml_given(r->map, "packages"),
                                 (rb_point){scale[0], scale[1], scale[2]}, object) ||
                rb_yaml_fail_at(resource, r->error));
    const rb_yaml *vertices = rb_yaml_get(node, "vertices"), *faces = rb_yaml_get(node, "triangles");
    if (count_of(vertices) == 0 || count_of(faces) == 0)
        return rb_yaml_fail(node, r->error, "a mesh needs 'vertices' and 'triangles', or a 'resource'");
    rb_triangle *triangles = RB_NEW(&r->scratch, rb_triangle, faces->count);
    for (size_t i = 0; i < faces->count; i++)
        if (!read_triangle(r, faces->items[i], vertices, &triangles[i]))
            return false;
    *object = rb_object_of_pile(rb_pile_of_mesh(r->store, (rb_mesh){triangles, faces->count}), 0);
    return true;
}

static bool read_shapes(rb_arm_reading *r, const rb_yaml *owner, bool meshes, const rb_frame *base,
                        rb_objects *objects)
{
    const rb_yaml *shapes = rb_yaml_get(owner, meshes ? "meshes" : "primitives"),
                  *id = rb_yaml_get(owner, "id");
    const rb_yaml *poses = rb_yaml_get(owner, meshes ? "mesh_poses" : "primitive_poses");
    if (count_of(poses) > count_of(shapes))
        return rb_yaml_fail(poses, r->error, "%s: there are more poses than shapes", poses->key);
    for (size_t i = 0; i < count_of(shapes); i++) {
        rb_object *object = RB_APPEND(r->store, objects->items, objects->count);
        rb_frame own;
        if (!read_frame(r, i < count_of(poses) ? poses->items[i] : NULL, &own) ||
            !(meshes ? read_mesh(r, shapes->items[i], object) : read_primitive(r, shapes->items[i], object)))
            return false;
        const rb_frame whole = rb_frame_within(base, &own);
        *object = rb_object_placed(object, &whole);
        object->name = id ? rb_store_format(r->store, "obstacle '%s'", id->text)
                          : rb_store_format(r->store, "the obstacle on line %zu of the scene", owner->line);
    }
    return true;
}

static bool read_object(rb_arm_reading *r, const rb_yaml *node, const rb_frame *parent, rb_objects *objects)
{
    const rb_yaml *planes = rb_yaml_get(node, "planes");
    const size_t before = objects->count;
    rb_frame own;
    if (count_of(planes) > 0)
        return rb_yaml_fail(planes, r->error, "planes are not supported; use a wide, flat box");
    if (!rb_yaml_expect(node, RB_YAML_MAP, r->error) || !read_frame(r, rb_yaml_given(node, "pose"), &own))
        return false;
    const rb_frame base = rb_frame_within(parent, &own);
    if (!read_shapes(r, node, false, &base, objects) || !read_shapes(r, node, true, &base, objects))
        return false;
    return objects->count > before ||
           rb_yaml_fail(node, r->error, "this object has no 'primitives' or 'meshes'");
}

static const rb_yaml *frame_id_of(const rb_yaml *node)
{
    const rb_yaml *id = rb_yaml_given(rb_yaml_get(node, "header"), "frame_id");
    return id && id->text[0] ? id : NULL;
}

/* ---- The robot ---- */

/* The request's, or else the scene's. */
static const rb_yaml *from_robot_state(const rb_arm_reading *r, const char *key, const char *inner)
{
    const rb_yaml *states[] = {rb_yaml_get(r->request, "start_state"), rb_yaml_get(r->scene, "robot_state")};
    for (size_t i = 0; i < RB_COUNT_OF(states); i++) {
        const rb_yaml *list =
            inner ? rb_yaml_get(rb_yaml_get(states[i], key), inner) : rb_yaml_get(states[i], key);
        if (count_of(list) > 0)
            return list;
    }
    return NULL;
}

const rb_yaml *rb_arm_attachments(const rb_arm_reading *r)
{
    return from_robot_state(r, "attached_collision_objects", NULL);
}

/* It becomes one more link. */
static bool attach(rb_arm_reading *r, const rb_yaml *node)
{
    rb_robot *robot = &r->rig.robot;
    const rb_yaml *object = rb_yaml_need(node, "object", r->error), *id = rb_yaml_get(object, "id");
    rb_link link = {.name = id ? id->text : "attached object",
                    .joint = rb_joint_fixed("", RB_FRAME_IDENTITY)};
    if (!object || !rb_arm_find_link(r, rb_yaml_need(node, "link_name", r->error), false, &link.parent))
        return false;
    const rb_yaml *frame_id = frame_id_of(object);
    if (frame_id && !rb_yaml_is(frame_id, robot->links[link.parent].name))
        return rb_yaml_fail(frame_id, r->error, "give an attached object in the frame of its link, '%s'",
                            robot->links[link.parent].name);
    if (!read_object(r, object, &RB_FRAME_IDENTITY, &link.shapes))
        return false;
    robot->links[robot->link_count++] = link;
    return true;
}

static void warn_of_padding(rb_arm_reading *r, const char *list_key, const char *key, double neutral)
{
    const rb_yaml *list = rb_yaml_get(r->scene, list_key);
    for (size_t i = 0; i < count_of(list); i++) {
        rb_error unused;
        double value;
        if (rb_yaml_real(rb_yaml_get(list->items[i], key), RB_ANY_NUMBER, &value, &unused) &&
            value != neutral)
            rb_loader_warn(r->loader, list, "%s is ignored; `enlarge` grows the obstacles instead", list_key);
    }
}

bool rb_arm_read_moveit_robot(rb_arm_reading *r)
{
    const rb_yaml *held = rb_arm_attachments(r);
    const rb_yaml *base = from_robot_state(r, "multi_dof_joint_state", "transforms");
    warn_of_padding(r, "link_padding", "padding", 0);
    warn_of_padding(r, "link_scale", "scale", 1);
    if (!held && !base)
        return true;
    if (r->rig.robot.link_count + count_of(held) > RB_ROBOT_MAX_LINKS)
        return rb_yaml_fail(held, r->error, "a robot may have at most %d links and attached objects",
                            RB_ROBOT_MAX_LINKS);
    r->rig.robot = rb_robot_copy(r->store, &r->rig.robot, count_of(held));
    rb_frame *origin = &r->rig.robot.links[0].joint.origin;
    if (base && !read_frame(r, base->items[0], origin))
        return false;
    if (held)
        r->robot_key = rb_store_format(&r->scratch, "%s holding %s", r->robot_key, held->file);
    for (size_t i = 0; i < count_of(held); i++)
        if (!attach(r, held->items[i]))
            return false;
    return true;
}

/* ---- The world ---- */

static bool find_frame(rb_arm_reading *r, const rb_yaml *node, rb_frame *frame)
{
    const rb_yaml *id = frame_id_of(node), *fixed = rb_yaml_get(r->scene, "fixed_frame_transforms");
    *frame = RB_FRAME_IDENTITY;
    if (!id)
        return true;
    const char *name = id->text + (id->text[0] == '/');
    const rb_rig *rig = r->arm.rig;
    const size_t link = rb_robot_link(&rig->settings.robot, name);
    if (link != RB_NO_LINK) {
        *frame = rig->places[link];
        return rig->segment_of[link] == 0 ||
               rb_yaml_fail(id, r->error, "link '%s' moves; give this in a fixed frame, or attach it", name);
    }
    for (size_t i = 0; i < count_of(fixed); i++)
        if (rb_yaml_is(rb_yaml_get(fixed->items[i], "child_frame_id"), name))
            return read_frame(r, rb_yaml_given(fixed->items[i], "transform"), frame);
    if (!rb_names_include(RB_NAMES("world", "map", "odom", "odom_combined"), name))
        rb_loader_warn(r->loader, id, "frame '%s' is not known, and is taken to be the world's", name);
    return true;
}

static bool read_octomap(rb_arm_reading *r, const rb_yaml *placed)
{
    const rb_yaml *map = rb_yaml_get(placed, "octomap"), *data = rb_yaml_get(map, "data");
    if (!data || (data->count == 0 && data->text[0] == '\0'))
        return true;
    bool binary = false;
    double resolution;
    rb_frame parent, own;
    if (!rb_yaml_bool(rb_yaml_need(map, "binary", r->error), &binary, r->error) || !binary ||
        data->count == 0)
        return rb_yaml_fail(map, r->error,
                            "only a binary octomap whose data is a list can be read here; save this "
                            "one as a .bt file, and list it under `obstacles`");
    if (!rb_yaml_real(rb_yaml_need(map, "resolution", r->error), RB_EXTENT, &resolution, r->error) ||
        !find_frame(r, placed, &parent) || !read_frame(r, rb_yaml_given(placed, "origin"), &own))
        return false;
    char *bytes = RB_NEW(&r->scratch, char, data->count + 1);
    for (size_t i = 0; i < data->count; i++) {
        double byte;
        if (!rb_yaml_real(data->items[i], (rb_range){-128, 255, false}, &byte, r->error))
            return false;
        bytes[i] = (char)(int)byte;
    }
    rb_sensed cells = {0};
    if (!rb_octree_parse(r->store, (rb_bytes){bytes, data->count}, resolution, &cells, r->error))
        return rb_yaml_fail_at(data, r->error);
    if (cells.count == 0)
        return true;
    rb_object *object = RB_APPEND(r->store, r->arm.obstacles.items, r->arm.obstacles.count);
    *object = rb_object_of_pile(rb_pile_of_cubes(r->store, cells.cubes, cells.count), 0);
    object->solid.frame = rb_frame_within(&parent, &own);
    object->name = "the scene's octomap";
    return true;
}

static bool place_goal(rb_arm_reading *r)
{
    const rb_yaml *goal = rb_yaml_get(r->request, "goal_constraints")->items[0];
    const char *const keys[] = {"position_constraints", "orientation_constraints"};
    for (size_t i = 0; i < RB_COUNT_OF(keys); i++) {
        const rb_yaml *list = rb_yaml_get(goal, keys[i]);
        rb_frame frame = RB_FRAME_IDENTITY;
        if (count_of(list) > 0 && !find_frame(r, list->items[0], &frame))
            return false;
        const rb_point *axis = frame.basis.axis;
        if (count_of(list) > 1 || (i == 1 && axis[0].x + axis[1].y + axis[2].z < 3 - 1e-12))
            return rb_yaml_fail(list, r->error, "%s: give one, in the world's frame", keys[i]);
        if (i == 0)
            r->arm.goal.tip = rb_frame_apply(&frame, r->arm.goal.tip);
    }
    return true;
}

bool rb_arm_read_moveit_world(rb_arm_reading *r)
{
    const rb_yaml *world = rb_yaml_get(r->scene, "world"),
                  *objects = rb_yaml_given(world, "collision_objects");
    if (objects && !rb_yaml_expect(objects, RB_YAML_LIST, r->error))
        return false;
    for (size_t i = 0; i < count_of(objects); i++) {
        rb_frame parent;
        if (!find_frame(r, objects->items[i], &parent) ||
            !read_object(r, objects->items[i], &parent, &r->arm.obstacles))
            return false;
    }
    return read_octomap(r, rb_yaml_get(world, "octomap")) &&
           (!r->request || r->arm.goal.joints || place_goal(r));
}
