/* Plays a MoveIt scene, and then the request's start state. What ends up in the world becomes obstacles, and
 * what the robot holds becomes links. */
#include "problems/urdf_arm/reader/moveit_world.h"

#include "io/moveit/ros_message.h"

static void pose_robot(rb_arm_reading *r, const rb_robot_state *state)
{
    rb_arm_joint(r, 0)->origin = state->root;
    rb_robot_frames(&r->rig.robot, state->joints.values, r->world->links);
}

static bool play_all(rb_arm_reading *r, const rb_yaml *list,
                     bool (*play)(rb_arm_reading *r, const rb_yaml *message))
{
    for (size_t i = 0; i < rb_ros_count(list); i++)
        if (!play(r, list->items[i]))
            return false;
    return true;
}

/* A start state that is no difference says all that the robot holds. But one that lists nothing has most
 * often just left the list out. */
static bool play_start_state(rb_arm_reading *r)
{
    const rb_yaml *state = rb_yaml_get(r->request, "start_state"),
                  *list = rb_yaml_get(state, "attached_collision_objects");
    rb_moveit_world *world = r->world;
    bool is_diff;
    if (!rb_ros_bool(r->loader, rb_yaml_given(state, "is_diff"), &is_diff))
        return false;
    for (rb_scene_object *o = world->objects; o < world->objects + world->object_count; o++) {
        if (!state || is_diff || o->link == RB_NO_LINK)
            continue;
        o->superseded = rb_ros_count(list) > 0;
        if (!o->superseded)
            rb_loader_warn(
                r->loader, state,
                "the robot keeps what the scene attached, which MoveIt would drop; say `is_diff: true` here");
    }
    world->is_at_start = true;
    rb_world_check_base_frame(r, state);
    return play_all(r, list, rb_world_play_attachment);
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
                     (rb_obstacle_tag){object->id[0] ? object->id : NULL, object->shapes.items[i].is_plane});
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
    rb_robot_add_link(r->store, &r->rig.robot, &link, RB_NOT_COMPOUND);
}

/* It becomes a link, and so does each of its subframes, so that a goal may name them. */
static bool add_to_robot(rb_arm_reading *r, const rb_scene_object *object)
{
    if (!rb_arm_reserve_links(r, 1 + object->subframes.count, object->at))
        return false;
    rb_objects shapes = {RB_NEW(r->store, rb_object, object->shapes.count), object->shapes.count};
    for (size_t i = 0; i < shapes.count; i++) {
        if (object->shapes.items[i].is_plane)
            return rb_yaml_fail(object->at, r->error,
                                "a plane has no end, so the robot cannot hold one; use a flat box");
        shapes.items[i] = rb_posed_shape_placed(&object->shapes.items[i], &RB_FRAME_IDENTITY);
    }
    const size_t own = r->rig.robot.link_count;
    add_fixed_link(r, object->id[0] ? object->id : "attached object", object->link, &object->pose, shapes);
    *RB_APPEND(&r->scratch, r->touching, r->touching_count) = (rb_touch_links){own, object->touch_links};
    for (size_t i = 0; i < object->subframes.count; i++)
        add_fixed_link(r, object->subframes.items[i].name, own, &object->subframes.items[i].frame,
                       (rb_objects){0});
    return true;
}

static bool read_octomap(rb_arm_reading *r, const rb_yaml *placed, rb_object *map)
{
    rb_frame header, origin;
    size_t link;
    if (!rb_read_moveit_octomap(r, rb_yaml_get(placed, "octomap"), map))
        return false;
    if (!map->pile)
        return true;
    if (!rb_ros_frame(r->loader, rb_yaml_given(placed, "origin"), &origin))
        return false;
    rb_world_find_frame(r, placed, &link, &header);
    header = rb_world_restate(r->world, &header, link, RB_NO_LINK);
    map->solid.frame = rb_frame_within(&header, &origin);
    map->name = "the scene's octomap";
    return true;
}

static bool play(rb_arm_reading *r, rb_object *octomap)
{
    const rb_yaml *world = rb_yaml_get(r->scene, "world"), *state = rb_yaml_get(r->scene, "robot_state");
    pose_robot(r, &r->scene_state);
    if (!rb_world_read_fixed_frames(r) ||
        !play_all(r, rb_yaml_get(world, "collision_objects"), rb_world_play_object) ||
        !read_octomap(r, rb_yaml_get(world, "octomap"), octomap) ||
        !play_all(r, rb_yaml_get(state, "attached_collision_objects"), rb_world_play_attachment))
        return false;
    rb_world_check_base_frame(r, state);
    pose_robot(r, &r->start);
    return play_start_state(r);
}

bool rb_arm_read_moveit_world(rb_arm_reading *r)
{
    if (!r->scene && !r->request)
        return true;
    rb_moveit_world *world = r->world = RB_NEW(&r->scratch, rb_moveit_world, 1);
    world->links = RB_NEW(&r->scratch, rb_frame, r->rig.robot.link_count);
    rb_object octomap = {0};
    if (!play(r, &octomap))
        return false;
    for (rb_scene_object *o = world->objects; o < world->objects + world->object_count; o++) {
        o->removed |= o->superseded;
        if (!o->removed && o->link == RB_NO_LINK)
            add_to_obstacles(r, o);
        else if (!o->removed && !add_to_robot(r, o))
            return false;
    }
    if (octomap.pile)
        add_obstacle(r, octomap, (rb_obstacle_tag){.id = "<octomap>"});
    if (r->scene && r->arm.obstacles.count == 0)
        rb_loader_warn(
            r->loader, r->scene,
            "this scene yields no obstacle; they belong in `collision_objects`, indented under `world`");
    return true;
}
