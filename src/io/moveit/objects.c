/* The operations on a MoveIt scene's objects: add, remove, append and move, in the world or on a link. */
#include <assert.h>

#include "io/moveit/moveit.h"

enum { ADD, REMOVE, APPEND, MOVE };

static bool read_operation(rb_moveit *m, const rb_yaml *message, size_t *op)
{
    return rb_ros_constant(m->loader, rb_yaml_given(message, "operation"),
                           RB_NAMES("add", "remove", "append", "move"), 0, op);
}

/* NULL if there is none, or for "". */
static rb_scene_object *find_object(const rb_moveit *m, const char *id)
{
    for (size_t i = 0; id[0] && i < m->object_count; i++)
        if (!m->objects[i].removed && strcmp(m->objects[i].id, id) == 0)
            return &m->objects[i];
    return NULL;
}

static bool read_subframes(rb_moveit *m, const rb_yaml *message, rb_scene_object *object)
{
    const rb_yaml *names = rb_yaml_get(message, "subframe_names"),
                  *poses = rb_yaml_get(message, "subframe_poses");
    if (rb_ros_count(names) != rb_ros_count(poses))
        return rb_yaml_fail(message, m->error, "subframe_poses needs a pose for each of subframe_names");
    for (size_t i = 0; i < rb_ros_count(names); i++) {
        rb_named_frame *subframe = RB_APPEND(m->scratch, object->subframes.items, object->subframes.count);
        subframe->name = rb_store_format(m->loader->store, "%s/%s", object->id, names->items[i]->text);
        if (!rb_ros_frame(m->loader, poses->items[i], &subframe->frame))
            return false;
    }
    return true;
}

/* Expresses a pose that is given in a message's own frame in the parent link, or in the world. */
static rb_frame placed(rb_moveit *m, const rb_yaml *message, const rb_frame *pose, size_t parent)
{
    size_t link;
    rb_frame header;
    rb_moveit_header_frame(m, message, &link, &header);
    /* An attached object that names no frame is in its link's. */
    if (parent != RB_NO_LINK && !*rb_ros_text(rb_yaml_get(message, "header"), "frame_id"))
        return *pose;
    header = rb_moveit_reexpress(m, &header, link, parent);
    return rb_frame_within(&header, pose);
}

static bool read_object(rb_moveit *m, const rb_yaml *message, size_t parent, rb_scene_object *object)
{
    *object = (rb_scene_object){.id = rb_ros_text(message, "id"), .at = message, .link = parent};
    rb_frame pose;
    if (!rb_ros_frame(m->loader, rb_yaml_given(message, "pose"), &pose) ||
        !rb_moveit_read_shapes(m, message, &object->shapes) || !read_subframes(m, message, object))
        return false;
    /* Messages from before objects had poses give a lone shape's, which is then the object's frame. */
    if (object->shapes.count == 1 && object->subframes.count == 0 && rb_moveit_is_identity(&pose)) {
        pose = object->shapes.items->pose;
        object->shapes.items->pose = RB_FRAME_IDENTITY;
    }
    object->pose = placed(m, message, &pose, parent);
    return true;
}

/* Both must have the same parent link. The added shapes stay where their own message puts them. */
static void append(rb_moveit *m, rb_scene_object *object, const rb_scene_object *more)
{
    assert(object->link == more->link);
    const rb_frame back = rb_frame_inverted(&object->pose), within = rb_frame_within(&back, &more->pose);
    for (size_t i = 0; i < more->shapes.count; i++) {
        rb_posed_shape shape = more->shapes.items[i];
        shape.pose = rb_frame_within(&within, &shape.pose);
        *RB_APPEND(m->scratch, object->shapes.items, object->shapes.count) = shape;
    }
    for (size_t i = 0; i < more->subframes.count; i++) {
        rb_named_frame subframe = more->subframes.items[i];
        subframe.frame = rb_frame_within(&within, &subframe.frame);
        *RB_APPEND(m->scratch, object->subframes.items, object->subframes.count) = subframe;
    }
}

static void reattach(const rb_moveit *m, rb_scene_object *object, size_t parent)
{
    object->pose = rb_moveit_reexpress(m, &object->pose, object->link, parent);
    object->link = parent;
    object->superseded = false;
}

/* An object that is attached with no shapes of its own is the one that the scene already has under its id. */
static rb_scene_object *add(rb_moveit *m, const rb_yaml *message, size_t op, size_t parent)
{
    rb_scene_object fresh;
    if (!read_object(m, message, parent, &fresh))
        return NULL;
    rb_scene_object *old = find_object(m, fresh.id);
    if (fresh.shapes.count == 0 && !(old && parent != RB_NO_LINK)) {
        rb_yaml_fail(message, m->error, "this object has no 'primitives', 'meshes' or 'planes'%s",
                     parent == RB_NO_LINK ? "" : ", and the scene has none with its id");
        return NULL;
    }
    if (old && (op == APPEND || fresh.shapes.count == 0)) {
        reattach(m, old, parent);
        append(m, old, &fresh);
        return old;
    }
    if (old && old->link == RB_NO_LINK && parent == RB_NO_LINK)
        rb_loader_warn(m->loader, message,
                       "this object replaces the earlier one whose id is '%s', as in MoveIt", fresh.id);
    rb_scene_object *added = old ? old : RB_APPEND(m->scratch, m->objects, m->object_count);
    *added = fresh;
    return added;
}

static rb_scene_object *object_to_change(rb_moveit *m, const rb_yaml *message, bool attached)
{
    rb_scene_object *object = find_object(m, rb_ros_text(message, "id"));
    if (object && (object->link != RB_NO_LINK) == attached)
        return object;
    rb_loader_warn(m->loader, message, "this operation does nothing: no object '%s' is %s by then",
                   rb_ros_text(message, "id"), attached ? "attached" : "in the world");
    return NULL;
}

static bool move(rb_moveit *m, const rb_yaml *message, bool attached)
{
    rb_scene_object *object = object_to_change(m, message, attached);
    if (!object)
        return true;
    rb_frame pose;
    if (!rb_ros_frame(m->loader, rb_yaml_given(message, "pose"), &pose) ||
        !rb_moveit_read_new_poses(m, message, &object->shapes))
        return false;
    object->pose = placed(m, message, &pose, object->link);
    return true;
}

/* With no id, this removes every object in the world. */
static void remove_from_world(rb_moveit *m, const rb_yaml *message)
{
    const bool all = !*rb_ros_text(message, "id");
    rb_scene_object *named = all ? NULL : object_to_change(m, message, false);
    if (named)
        named->removed = true;
    for (size_t i = 0; all && i < m->object_count; i++)
        m->objects[i].removed |= m->objects[i].link == RB_NO_LINK;
}

static bool apply_object(rb_moveit *m, const rb_yaml *message)
{
    size_t op;
    if (!read_operation(m, message, &op))
        return false;
    if (op == ADD || op == APPEND)
        return add(m, message, op, RB_NO_LINK) != NULL;
    if (op == MOVE)
        return move(m, message, false);
    remove_from_world(m, message);
    return true;
}

/* A scene leaves a detached object in the world, where it is. A start state has no world, and drops it. */
static void release(const rb_moveit *m, rb_scene_object *object)
{
    object->removed |= m->is_at_start && object->link != RB_NO_LINK;
    reattach(m, object, RB_NO_LINK);
}

/* With no id, this detaches all that the link holds, or with no link either, all that the robot holds. */
static void detach(rb_moveit *m, const rb_yaml *message, size_t link)
{
    const bool all = !*rb_ros_text(message, "id");
    rb_scene_object *named = all ? NULL : object_to_change(m, message, true);
    if (named)
        release(m, named);
    for (size_t i = 0; all && i < m->object_count; i++)
        if (link == RB_NO_LINK || m->objects[i].link == link)
            release(m, &m->objects[i]);
}

static bool apply_attachment(rb_moveit *m, const rb_yaml *message)
{
    const rb_yaml *inner = rb_yaml_need(message, "object", m->error);
    size_t link = RB_NO_LINK;
    size_t op;
    if (!inner || !read_operation(m, inner, &op))
        return false;
    const bool needs_link = op == ADD || op == APPEND || *rb_ros_text(message, "link_name");
    if (needs_link &&
        !rb_robot_find_link(m->robot, rb_yaml_need(message, "link_name", m->error), false, &link, m->error))
        return false;
    if (op == REMOVE) {
        detach(m, inner, link);
        return true;
    }
    if (op == MOVE)
        return move(m, inner, true);
    rb_scene_object *object = add(m, inner, op, link);
    const rb_yaml *touch_links = rb_yaml_get(message, "touch_links");
    if (!object)
        return false;
    if (op == ADD || !object->touch_links)
        object->touch_links = rb_yaml_new(m->scratch, RB_YAML_LIST);
    for (size_t i = 0; i < rb_ros_count(touch_links); i++)
        rb_yaml_append(m->scratch, object->touch_links, rb_yaml_copy(m->scratch, touch_links->items[i]));
    return true;
}

static bool apply_all(rb_moveit *m, const rb_yaml *list, bool (*apply)(rb_moveit *m, const rb_yaml *message))
{
    for (size_t i = 0; i < rb_ros_count(list); i++)
        if (!apply(m, list->items[i]))
            return false;
    return true;
}

bool rb_moveit_apply_scene(rb_moveit *m)
{
    const rb_yaml *world = rb_yaml_get(m->scene, "world"), *state = rb_yaml_get(m->scene, "robot_state");
    if (!apply_all(m, rb_yaml_get(m->scene, "fixed_frame_transforms"), rb_moveit_add_fixed_frame) ||
        !apply_all(m, rb_yaml_get(world, "collision_objects"), apply_object) ||
        !rb_moveit_read_octomap(m, rb_yaml_get(world, "octomap")) ||
        !apply_all(m, rb_yaml_get(state, "attached_collision_objects"), apply_attachment))
        return false;
    rb_moveit_check_base_frame(m, state);
    return true;
}

/* Unless it says `is_diff`, a start state lists all that the robot holds. But one that lists nothing has most
 * often just left the list out. */
bool rb_moveit_apply_start_state(rb_moveit *m)
{
    const rb_yaml *state = rb_yaml_get(m->request, "start_state");
    const rb_yaml *list = rb_yaml_get(state, "attached_collision_objects");
    bool is_diff;
    if (!rb_ros_bool(m->loader, rb_yaml_given(state, "is_diff"), &is_diff))
        return false;
    for (rb_scene_object *o = m->objects; o < m->objects + m->object_count; o++) {
        if (!state || is_diff || o->link == RB_NO_LINK)
            continue;
        o->superseded = rb_ros_count(list) > 0;
        if (!o->superseded)
            rb_loader_warn(
                m->loader, state,
                "the robot keeps what the scene attached, which MoveIt would drop; say `is_diff: true` here");
    }
    m->is_at_start = true;
    rb_moveit_check_base_frame(m, state);
    if (!apply_all(m, list, apply_attachment))
        return false;
    for (size_t i = 0; i < m->object_count; i++)
        m->objects[i].removed |= m->objects[i].superseded;
    return true;
}
