/* Applies a MoveIt scene to an arm. What ends up in the world becomes obstacles, and what the robot holds
 * becomes links. */
#include "problems/urdf_arm/reader/arm_reading.h"

static void pose_robot(rb_arm_reading *r, const rb_robot_state *state)
{
    rb_frame *frames = RB_NEW(&r->scratch, rb_frame, r->model.robot.link_count);
    rb_arm_joint(r, 0)->origin = state->root;
    rb_robot_frames(&r->model.robot, state->joints.values, frames);
    r->moveit.link_frames = frames;
}

static void add_obstacle(rb_arm_reading *r, rb_object obstacle, rb_obstacle_tag tag)
{
    r->tags = rb_store_grow(&r->scratch, r->tags, r->arm.obstacles.count, sizeof *r->tags);
    r->tags[r->arm.obstacles.count] = tag;
    *RB_APPEND(r->store, r->arm.obstacles.items, r->arm.obstacles.count) = obstacle;
}

static void add_to_obstacles(rb_arm_reading *r, const rb_scene_object *object)
{
    const char *name =
        object->id[0] ? rb_store_format(r->store, "obstacle '%s'", object->id)
                      : rb_store_format(r->store, "the obstacle on line %zu of the scene", object->at->line);
    for (size_t i = 0; i < object->shapes.count; i++) {
        rb_object obstacle = rb_posed_shape_placed(&object->shapes.items[i], &object->pose);
        obstacle.name = name;
        add_obstacle(r, obstacle,
                     (rb_obstacle_tag){.id = object->id[0] ? object->id : NULL,
                                       .is_plane = object->shapes.items[i].is_plane});
    }
}

static void add_fixed_link(rb_arm_reading *r, const char *name, size_t parent, const rb_frame *pose,
                           rb_objects shapes)
{
    const rb_link link = {.name = name,
                          .parent = parent,
                          .joint = rb_joint_fixed("", *pose),
                          .shapes = shapes,
                          .role = RB_LINK_ATTACHED};
    rb_robot_add_link(r->store, &r->model.robot, &link, RB_NOT_COMPOUND);
}

/* An attached object becomes a link, and so does each of its subframes, so that a goal may name them. */
static bool add_to_robot(rb_arm_reading *r, const rb_scene_object *object)
{
    if (!rb_robot_reserve(&r->scratch, &r->model.robot, 1 + object->subframes.count, object->at, r->error))
        return false;
    rb_objects shapes = {RB_NEW(r->store, rb_object, object->shapes.count), object->shapes.count};
    for (size_t i = 0; i < shapes.count; i++) {
        if (object->shapes.items[i].is_plane)
            return rb_yaml_fail(object->at, r->error,
                                "a plane has no end, so the robot cannot hold one; use a flat box");
        shapes.items[i] = rb_posed_shape_placed(&object->shapes.items[i], &RB_FRAME_IDENTITY);
    }
    const size_t own = r->model.robot.link_count;
    add_fixed_link(r, object->id[0] ? object->id : "attached object", object->link, &object->pose, shapes);
    *RB_APPEND(&r->scratch, r->touching, r->touching_count) = (rb_touch_links){own, object->touch_links};
    for (size_t i = 0; i < object->subframes.count; i++)
        add_fixed_link(r, object->subframes.items[i].name, own, &object->subframes.items[i].frame,
                       (rb_objects){0});
    return true;
}

bool rb_arm_read_moveit_world(rb_arm_reading *r)
{
    rb_moveit *m = &r->moveit;
    if (!m->scene && !m->request)
        return true;
    m->world_frame = r->srdf.world_frame;
    pose_robot(r, &r->scene_state);
    if (!rb_moveit_apply_scene(m))
        return false;
    pose_robot(r, &r->start);
    if (!rb_moveit_apply_start_state(m))
        return false;
    for (const rb_scene_object *o = m->objects; o < m->objects + m->object_count; o++) {
        if (!o->removed && o->link == RB_NO_LINK)
            add_to_obstacles(r, o);
        else if (!o->removed && !add_to_robot(r, o))
            return false;
    }
    if (m->octomap.name)
        add_obstacle(r, m->octomap, (rb_obstacle_tag){.id = "<octomap>"});
    if (m->scene && r->arm.obstacles.count == 0)
        rb_loader_warn(
            r->loader, m->scene,
            "this scene yields no obstacle; they belong in `collision_objects`, indented under `world`");
    return true;
}
