#include "io/urdf/robot.h"

#include <assert.h>

rb_joint rb_joint_fixed(const char *name, rb_frame origin)
{
    return (rb_joint){.name = name,
                      .origin = origin,
                      .axis = {1, 0, 0},
                      .soft_lower = -INFINITY,
                      .soft_upper = INFINITY,
                      .leader = RB_NO_LINK};
}

size_t rb_robot_link(const rb_robot *robot, const char *name)
{
    for (size_t i = 0; i < robot->link_count; i++)
        if (strcmp(robot->links[i].name, name) == 0)
            return i;
    return RB_NO_LINK;
}

size_t rb_robot_joint(const rb_robot *robot, const char *name)
{
    for (size_t i = 1; i < robot->link_count; i++)
        if (strcmp(robot->links[i].joint.name, name) == 0)
            return i;
    return RB_NO_LINK;
}

rb_name_list rb_robot_joint_names(rb_store *store, const rb_robot *robot, const bool *chosen)
{
    rb_name_list names = {0};
    for (size_t link = 0; link < robot->link_count; link++)
        if (chosen[link])
            rb_name_list_add(store, &names, robot->links[link].joint.name);
    return names;
}

bool rb_robot_find_link(const rb_robot *robot, const rb_yaml *node, bool or_joint, size_t *link,
                        rb_error *error)
{
    const char *name;
    if (!rb_yaml_text(node, &name, error))
        return false;
    *link = rb_robot_link(robot, name);
    if (*link == RB_NO_LINK && or_joint)
        *link = rb_robot_joint(robot, name);
    if (*link != RB_NO_LINK)
        return true;
    rb_store scratch = {0};
    rb_name_list names = {0};
    for (size_t i = 0; i < robot->link_count; i++) {
        rb_name_list_add(&scratch, &names, robot->links[i].name);
        if (or_joint && i > 0)
            rb_name_list_add(&scratch, &names, robot->links[i].joint.name);
    }
    rb_fail_unknown(error, or_joint ? "link or joint" : "link", name, rb_name_list_end(&scratch, &names));
    rb_store_free(&scratch);
    return rb_yaml_fail_at(node, error);
}

bool rb_robot_reserve(rb_store *store, rb_robot *robot, size_t count, const rb_yaml *at, rb_error *error)
{
    if (robot->link_count + count > RB_ROBOT_MAX_LINKS)
        return rb_yaml_fail(at, error, "a robot may have at most %d links, with those that it holds or pads",
                            RB_ROBOT_MAX_LINKS);
    *robot = rb_robot_copy(store, robot, count);
    return true;
}

rb_robot rb_robot_copy(rb_store *store, const rb_robot *robot, size_t spare)
{
    rb_link *links = RB_NEW(store, rb_link, robot->link_count + spare);
    memcpy(links, robot->links, robot->link_count * sizeof *links);
    return (rb_robot){.links = links, .link_count = robot->link_count};
}

rb_frame rb_joint_frame(const rb_joint *joint, double value)
{
    rb_frame motion = RB_FRAME_IDENTITY;
    if (joint->kind == RB_JOINT_PRISMATIC)
        motion.origin = rb_vec_scale(joint->axis, value);
    else if (joint->kind != RB_JOINT_FIXED)
        motion.basis = rb_quat_basis(rb_quat_about(joint->axis, value));
    return rb_frame_within(&joint->origin, &motion);
}

void rb_robot_frames(const rb_robot *robot, const double *values, rb_frame *frames)
{
    frames[0] = robot->links[0].joint.origin;
    for (size_t i = 1; i < robot->link_count; i++) {
        const rb_joint *joint = &robot->links[i].joint;
        const double value = joint->leader == RB_NO_LINK
                                 ? values[i]
                                 : joint->multiplier * values[joint->leader] + joint->offset;
        const rb_frame step = rb_joint_frame(joint, value);
        frames[i] = rb_frame_within(&frames[robot->links[i].parent], &step);
    }
}

bool rb_robot_carries(const rb_robot *robot, size_t link, size_t other)
{
    assert(other < robot->link_count);
    while (other > link)
        other = robot->links[other].parent;
    return other == link;
}
