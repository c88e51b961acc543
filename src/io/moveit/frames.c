/* The frames that a MoveIt scene knows: the world's, links, objects, subframes and fixed transforms. */
#include <string.h>

#include "io/moveit/moveit.h"

/* ROS 1 may start a frame's name with a slash. */
static const char *bare_name(const char *name)
{
    return name + (name[0] == '/');
}

static const char *header_frame(const rb_yaml *message)
{
    return bare_name(rb_ros_text(rb_yaml_get(message, "header"), "frame_id"));
}

/* The frame that MoveIt plans in. */
static bool is_planning_frame(const rb_moveit *m, const char *name)
{
    return strcmp(name, m->robot->links[0].name) == 0 ||
           strcmp(name, m->world_frame ? m->world_frame : "world") == 0;
}

static bool is_usual_world(const char *name)
{
    return rb_names_include(RB_NAMES("world", "map", "odom", "odom_combined"), name);
}

/* Robowflex leaves out a frame that is called "world". */
static const char *or_world(const char *name)
{
    return name[0] ? name : "world";
}

static const rb_frame *frame_named(const rb_named_frames *frames, const char *name)
{
    for (size_t i = frames->count; i-- > 0;)
        if (strcmp(frames->items[i].name, name) == 0)
            return &frames->items[i].frame;
    return NULL;
}

static bool find_in_objects(const rb_moveit *m, const char *name, size_t *link, rb_frame *frame)
{
    for (const rb_scene_object *o = m->objects; o < m->objects + m->object_count; o++) {
        const rb_frame *within =
            strcmp(o->id, name) == 0 ? &RB_FRAME_IDENTITY : frame_named(&o->subframes, name);
        if (o->removed || !within)
            continue;
        *link = o->link;
        *frame = rb_frame_within(&o->pose, within);
        return true;
    }
    return false;
}

static bool find_frame(const rb_moveit *m, const char *name, size_t *link, rb_frame *frame)
{
    *frame = RB_FRAME_IDENTITY;
    *link = name[0] ? rb_robot_link(m->robot, name) : RB_NO_LINK;
    if (*link != RB_NO_LINK || (name[0] && find_in_objects(m, name, link, frame)))
        return true;
    const rb_frame *fixed = frame_named(&m->fixed, or_world(name));
    if (fixed)
        *frame = *fixed;
    return fixed || is_planning_frame(m, name) || is_usual_world(or_world(name));
}

void rb_moveit_header_frame(rb_moveit *m, const rb_yaml *message, size_t *link, rb_frame *frame)
{
    if (!find_frame(m, header_frame(message), link, frame))
        rb_loader_warn(m->loader, rb_yaml_get(rb_yaml_get(message, "header"), "frame_id"),
                       "frame '%s' is no link, earlier object or fixed frame, and is taken to be the world's",
                       header_frame(message));
}

rb_frame rb_moveit_reexpress(const rb_moveit *m, const rb_frame *frame, size_t from, size_t to)
{
    if (from == to)
        return *frame;
    const rb_frame in_world = from == RB_NO_LINK ? *frame : rb_frame_within(&m->link_frames[from], frame);
    if (to == RB_NO_LINK)
        return in_world;
    const rb_frame back = rb_frame_inverted(&m->link_frames[to]);
    return rb_frame_within(&back, &in_world);
}

bool rb_moveit_is_identity(const rb_frame *frame)
{
    const rb_point *axis = frame->basis.axis;
    return rb_vec_equal(frame->origin, (rb_point){0}) && axis[0].x == 1 && axis[1].y == 1;
}

void rb_moveit_check_base_frame(rb_moveit *m, const rb_yaml *state)
{
    const rb_yaml *message = rb_yaml_get(state, "multi_dof_joint_state");
    const char *name = header_frame(message);
    rb_frame frame;
    size_t link;
    if (rb_ros_count(rb_yaml_get(message, "transforms")) == 0 || is_planning_frame(m, name))
        return;
    if (!find_frame(m, name, &link, &frame) || link != RB_NO_LINK || !rb_moveit_is_identity(&frame))
        rb_loader_warn(m->loader, message,
                       "ignoring the frame '%s': each of these transforms is taken to be in its joint's own",
                       or_world(name));
}

/* MoveIt puts the new frame's name in the header, and its planning frame as the child. tf has them the other
 * way round. Which name is already known tells the two apart. */
bool rb_moveit_add_fixed_frame(rb_moveit *m, const rb_yaml *message)
{
    const char *header = header_frame(message), *child = bare_name(rb_ros_text(message, "child_frame_id"));
    rb_frame own, parent;
    size_t link;
    if (!rb_ros_frame(m->loader, rb_yaml_given(message, "transform"), &own))
        return false;
    const bool as_tf = !is_planning_frame(m, child) && find_frame(m, header, &link, &parent);
    if (!as_tf && !find_frame(m, child, &link, &parent))
        rb_loader_warn(m->loader, message, "frame '%s' is not known, and is taken to be the world's", child);
    const char *name = or_world(as_tf ? child : header);
    const rb_frame within = rb_frame_within(&parent, &own);
    const bool is_placed =
        strcmp(or_world(header), or_world(child)) == 0 || rb_robot_link(m->robot, name) != RB_NO_LINK;
    /* Every scene that MoveIt writes gives its planning frame in itself. */
    if ((is_placed || is_planning_frame(m, name)) && rb_moveit_is_identity(&own))
        return true;
    if (is_placed)
        rb_loader_warn(m->loader, message,
                       "ignoring this transform, which cannot move '%s'; `robot_state` places the robot",
                       name);
    else
        *RB_APPEND(m->scratch, m->fixed.items, m->fixed.count) =
            (rb_named_frame){name, rb_moveit_reexpress(m, &within, link, RB_NO_LINK)};
    return true;
}
