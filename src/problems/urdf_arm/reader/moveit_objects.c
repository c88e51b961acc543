/* The operations on a MoveIt scene's objects: add, remove, append and move, in the world or on a link.
 * Declared in moveit_world.h. */
#include "io/moveit/ros_message.h"
#include "problems/urdf_arm/reader/moveit_world.h"

typedef enum operation { ADD, REMOVE, APPEND, MOVE } operation;

static bool read_operation(rb_arm_reading *r, const rb_yaml *message, operation *chosen)
{
    size_t index;
    if (!rb_ros_constant(r->loader, rb_yaml_given(message, "operation"),
                         RB_NAMES("add", "remove", "append", "move"), 0, &index))
        return false;
    *chosen = (operation)index;
    return true;
}

static bool read_subframes(rb_arm_reading *r, const rb_yaml *message, rb_scene_object *object)
{
    const rb_yaml *names = rb_yaml_get(message, "subframe_names"),
                  *poses = rb_yaml_get(message, "subframe_poses");
    if (rb_ros_count(names) != rb_ros_count(poses))
        return rb_yaml_fail(message, r->error, "subframe_poses needs a pose for each of subframe_names");
    for (size_t i = 0; i < rb_ros_count(names); i++) {
        rb_named_frame *subframe = RB_APPEND(&r->scratch, object->subframes.items, object->subframes.count);
        subframe->name = rb_store_format(r->store, "%s/%s", object->id, names->items[i]->text);
        if (!rb_ros_frame(r->loader, poses->items[i], &subframe->frame))
            return false;
    }
    return true;
}

/* A pose that is given in a message's own frame, as within a link or the world. */
static rb_frame placed(rb_arm_reading *r, const rb_yaml *message, const rb_frame *pose, size_t holder)
{
    size_t link;
    rb_frame header;
    rb_world_find_frame(r, message, &link, &header);
    /* An attached object that names no frame is in its link's. */
    if (holder != RB_NO_LINK && !*rb_ros_text(rb_yaml_get(message, "header"), "frame_id"))
        return *pose;
    header = rb_world_restate(r->world, &header, link, holder);
    return rb_frame_within(&header, pose);
}

static bool read_object(rb_arm_reading *r, const rb_yaml *message, size_t holder, rb_scene_object *object)
{
    *object = (rb_scene_object){.id = rb_ros_text(message, "id"), .at = message, .link = holder};
    rb_frame pose;
    if (!rb_ros_frame(r->loader, rb_yaml_given(message, "pose"), &pose) ||
        !rb_read_posed_shapes(r, message, &object->shapes) || !read_subframes(r, message, object))
        return false;
    /* Messages from before objects had poses give a lone shape's, which is then the object's frame. */
    if (object->shapes.count == 1 && object->subframes.count == 0 && rb_world_is_identity(&pose)) {
        pose = object->shapes.items->pose;
        object->shapes.items->pose = RB_FRAME_IDENTITY;
    }
    object->pose = placed(r, message, &pose, holder);
    return true;
}

/* Both are held by the same link, or by none. The additions stay where their own message puts them. */
static void append(rb_arm_reading *r, rb_scene_object *object, const rb_scene_object *more)
{
    const rb_frame back = rb_frame_inverted(&object->pose), within = rb_frame_within(&back, &more->pose);
    for (size_t i = 0; i < more->shapes.count; i++) {
        rb_posed_shape shape = more->shapes.items[i];
        shape.pose = rb_frame_within(&within, &shape.pose);
        *RB_APPEND(&r->scratch, object->shapes.items, object->shapes.count) = shape;
    }
    for (size_t i = 0; i < more->subframes.count; i++) {
        rb_named_frame subframe = more->subframes.items[i];
        subframe.frame = rb_frame_within(&within, &subframe.frame);
        *RB_APPEND(&r->scratch, object->subframes.items, object->subframes.count) = subframe;
    }
}

static void hand_over(const rb_arm_reading *r, rb_scene_object *object, size_t holder)
{
    object->pose = rb_world_restate(r->world, &object->pose, object->link, holder);
    object->link = holder;
    object->superseded = false;
}

/* An object that is attached with no shapes of its own is the one that the scene already has under its id. */
static rb_scene_object *add(rb_arm_reading *r, const rb_yaml *message, operation op, size_t holder)
{
    rb_scene_object fresh;
    if (!read_object(r, message, holder, &fresh))
        return NULL;
    rb_scene_object *old = rb_world_object(r->world, fresh.id);
    if (fresh.shapes.count == 0 && !(old && holder != RB_NO_LINK)) {
        rb_yaml_fail(message, r->error, "this object has no 'primitives', 'meshes' or 'planes'%s",
                     holder == RB_NO_LINK ? "" : ", and the scene has none with its id");
        return NULL;
    }
    if (old && (op == APPEND || fresh.shapes.count == 0)) {
        hand_over(r, old, holder);
        append(r, old, &fresh);
        return old;
    }
    if (old && old->link == RB_NO_LINK && holder == RB_NO_LINK)
        rb_loader_warn(r->loader, message,
                       "this object replaces the earlier one whose id is '%s', as in MoveIt", fresh.id);
    rb_scene_object *added = old ? old : RB_APPEND(&r->scratch, r->world->objects, r->world->object_count);
    *added = fresh;
    return added;
}

static rb_scene_object *object_to_change(rb_arm_reading *r, const rb_yaml *message, bool attached)
{
    rb_scene_object *object = rb_world_object(r->world, rb_ros_text(message, "id"));
    if (object && (object->link != RB_NO_LINK) == attached)
        return object;
    rb_loader_warn(r->loader, message, "this operation does nothing: no object '%s' is %s by then",
                   rb_ros_text(message, "id"), attached ? "attached" : "in the world");
    return NULL;
}

static bool move(rb_arm_reading *r, const rb_yaml *message, rb_scene_object *object)
{
    rb_frame pose;
    if (!rb_ros_frame(r->loader, rb_yaml_given(message, "pose"), &pose) ||
        !rb_read_new_poses(r, message, &object->shapes))
        return false;
    object->pose = placed(r, message, &pose, object->link);
    return true;
}

/* With no id, every object in the world goes. */
static void remove_from_world(rb_arm_reading *r, const rb_yaml *message)
{
    const bool all = !*rb_ros_text(message, "id");
    rb_scene_object *named = all ? NULL : object_to_change(r, message, false);
    if (named)
        named->removed = true;
    for (size_t i = 0; all && i < r->world->object_count; i++)
        r->world->objects[i].removed |= r->world->objects[i].link == RB_NO_LINK;
}

bool rb_world_play_object(rb_arm_reading *r, const rb_yaml *message)
{
    operation op;
    if (!read_operation(r, message, &op))
        return false;
    if (op == ADD || op == APPEND)
        return add(r, message, op, RB_NO_LINK) != NULL;
    if (op == REMOVE) {
        remove_from_world(r, message);
        return true;
    }
    rb_scene_object *object = object_to_change(r, message, false);
    return !object || move(r, message, object);
}

/* A scene leaves it in the world, where it is. A start state has no world to leave it in. */
static void let_go(const rb_arm_reading *r, rb_scene_object *object)
{
    object->removed |= r->world->is_at_start && object->link != RB_NO_LINK;
    hand_over(r, object, RB_NO_LINK);
}

/* With no id, all that the link holds go, or all that any link does. */
static void detach(rb_arm_reading *r, const rb_yaml *message, size_t link)
{
    const bool all = !*rb_ros_text(message, "id");
    rb_scene_object *named = all ? NULL : object_to_change(r, message, true);
    if (named)
        let_go(r, named);
    for (size_t i = 0; all && i < r->world->object_count; i++)
        if (link == RB_NO_LINK || r->world->objects[i].link == link)
            let_go(r, &r->world->objects[i]);
}

bool rb_world_play_attachment(rb_arm_reading *r, const rb_yaml *message)
{
    const rb_yaml *inner = rb_yaml_need(message, "object", r->error);
    size_t link = RB_NO_LINK;
    operation op;
    if (!inner || !read_operation(r, inner, &op))
        return false;
    const bool needs_link = op == ADD || op == APPEND || *rb_ros_text(message, "link_name");
    if (needs_link && !rb_arm_find_link(r, rb_yaml_need(message, "link_name", r->error), false, &link))
        return false;
    if (op == REMOVE) {
        detach(r, inner, link);
        return true;
    }
    if (op == MOVE) {
        rb_scene_object *moved = object_to_change(r, inner, true);
        return !moved || move(r, inner, moved);
    }
    rb_scene_object *object = add(r, inner, op, link);
    const rb_yaml *touch_links = rb_yaml_get(message, "touch_links");
    if (!object)
        return false;
    if (op == ADD || !object->touch_links)
        object->touch_links = rb_yaml_new(&r->scratch, RB_YAML_LIST);
    for (size_t i = 0; i < rb_ros_count(touch_links); i++)
        rb_yaml_append(&r->scratch, object->touch_links, rb_yaml_copy(&r->scratch, touch_links->items[i]));
    return true;
}
