/* Planar and floating joints, as chains of simple ones. Declared in robot.h. */
#include <assert.h>
#include <string.h>

#include "io/urdf/robot.h"

typedef struct part {
    const char *name;
    rb_joint_kind kind;
    rb_point axis;
} part;

/* The plane's x is the frame's x, unless that is nearly the normal. */
static void planar_parts(rb_point normal, part parts[RB_PLANAR_PARTS])
{
    const rb_point guide = fabs(normal.x) < 0.9 ? (rb_point){1, 0, 0} : (rb_point){0, 1, 0};
    const rb_point x = rb_vec_unit(rb_vec_along(guide, normal, -rb_vec_dot(guide, normal)));
    parts[0] = (part){"x", RB_JOINT_PRISMATIC, x};
    parts[1] = (part){"y", RB_JOINT_PRISMATIC, rb_vec_cross(normal, x)};
    parts[2] = (part){"theta", RB_JOINT_CONTINUOUS, normal};
}

static rb_joint part_joint(rb_store *store, const rb_joint *whole, const part *p, bool first)
{
    rb_joint joint = rb_joint_fixed(rb_store_format(store, "%s/%s", whole->name, p->name),
                                    first ? whole->origin : RB_FRAME_IDENTITY);
    joint.kind = p->kind;
    joint.axis = p->axis;
    joint.upper = p->kind == RB_JOINT_PRISMATIC ? INFINITY : RB_PI;
    joint.lower = -joint.upper;
    joint.compound = whole->name;
    joint.is_virtual = whole->is_virtual;
    return joint;
}

void rb_robot_add_link(rb_store *store, rb_robot *robot, const rb_link *link, rb_compound_kind kind)
{
    if (kind == RB_NOT_COMPOUND) {
        robot->links[robot->link_count++] = *link;
        return;
    }
    part parts[RB_FLOATING_PARTS] = {
        {"trans_x", RB_JOINT_PRISMATIC, {1, 0, 0}}, {"trans_y", RB_JOINT_PRISMATIC, {0, 1, 0}},
        {"trans_z", RB_JOINT_PRISMATIC, {0, 0, 1}}, {"yaw", RB_JOINT_CONTINUOUS, {0, 0, 1}},
        {"pitch", RB_JOINT_CONTINUOUS, {0, 1, 0}},  {"roll", RB_JOINT_CONTINUOUS, {1, 0, 0}},
    };
    if (kind == RB_PLANAR)
        planar_parts(link->joint.axis, parts);
    const size_t count = kind == RB_PLANAR ? RB_PLANAR_PARTS : RB_FLOATING_PARTS;
    for (size_t i = 0; i < count; i++) {
        const rb_joint joint = part_joint(store, &link->joint, &parts[i], i == 0);
        rb_link *own = &robot->links[robot->link_count];
        *own = i + 1 == count ? *link : (rb_link){.name = joint.name};
        own->parent = i == 0 ? link->parent : robot->link_count - 1;
        own->joint = joint;
        robot->link_count++;
    }
}

size_t rb_robot_joint_parts(const rb_robot *robot, const char *name, size_t *first)
{
    *first = rb_robot_joint(robot, name);
    if (*first != RB_NO_LINK)
        return 1;
    size_t count = 0;
    for (size_t i = robot->link_count; i-- > 0;) {
        const char *compound = robot->links[i].joint.compound;
        if (compound && strcmp(compound, name) == 0) {
            *first = i;
            count++;
        }
    }
    return count;
}

/* Yaw, pitch and roll. In gimbal lock, with the pitch at a quarter turn, yaw takes the roll too. */
static void euler_angles(const rb_basis *turn, double *angles)
{
    const rb_point x = turn->axis[0], y = turn->axis[1], z = turn->axis[2];
    const double level = sqrt(x.x * x.x + x.y * x.y);
    angles[0] = level > 1e-9 ? rb_atan2(x.y, x.x) : rb_atan2(-y.x, y.y);
    angles[1] = rb_atan2(-x.z, level);
    angles[2] = level > 1e-9 ? rb_atan2(y.z, z.z) : 0;
}

void rb_compound_values(const rb_link *parts, size_t count, const rb_frame *motion, double *values)
{
    assert(count == RB_PLANAR_PARTS || count == RB_FLOATING_PARTS);
    for (size_t i = 0; parts[i].joint.kind == RB_JOINT_PRISMATIC; i++)
        values[i] = rb_vec_dot(motion->origin, parts[i].joint.axis);
    if (count == RB_FLOATING_PARTS) {
        euler_angles(&motion->basis, values + 3);
        return;
    }
    const rb_point x = parts[0].joint.axis, turned = rb_basis_apply(&motion->basis, x);
    values[2] = rb_atan2(rb_vec_dot(turned, parts[1].joint.axis), rb_vec_dot(turned, x));
}
