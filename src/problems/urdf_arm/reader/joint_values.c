/* Numbers for an arm's joints: by name, in the state's order, or one for all. */
#include <assert.h>

#include "io/geometry/pose_reader.h"
#include "problems/urdf_arm/reader/arm_reading.h"

enum { POSE_NUMBERS = 7, MOST_SHOWN = 20 }; /* a pose is a position and a quaternion */

rb_joint_values rb_arm_new_values(rb_arm_reading *r)
{
    const rb_joint_values v = {.values = RB_NEW(&r->scratch, double, RB_ROBOT_MAX_LINKS),
                               .at = RB_NEW(&r->scratch, const rb_yaml *, RB_ROBOT_MAX_LINKS)};
    for (size_t link = 0; link < r->model.robot.link_count; link++)
        if (rb_joint_is_free(rb_arm_joint(r, link)))
            v.values[link] = rb_clamp(0, rb_arm_joint(r, link)->lower, rb_arm_joint(r, link)->upper);
    return v;
}

const char *const *rb_arm_free_joint_names(rb_arm_reading *r)
{
    rb_name_list names = {0};
    for (size_t i = 0; i < r->model.robot.link_count; i++)
        if (rb_joint_is_free(rb_arm_joint(r, i)))
            rb_name_list_add(&r->scratch, &names, rb_arm_joint(r, i)->name);
    return rb_name_list_end(&r->scratch, &names);
}

size_t rb_arm_find_joint(rb_arm_reading *r, const char *name, const rb_yaml *at, size_t *first)
{
    const rb_robot *robot = &r->model.robot;
    const size_t count = rb_robot_joint_parts(robot, name, first);
    if (count == 0) {
        rb_yaml_fail_unknown(at, r->error, "joint", name, rb_arm_free_joint_names(r));
        return 0;
    }
    const rb_joint *joint = rb_arm_joint(r, *first);
    if (rb_joint_is_free(joint))
        return count;
    if (joint->kind == RB_JOINT_FIXED)
        rb_yaml_fail(at, r->error, "joint '%s' is fixed; leave it out", name);
    else
        rb_yaml_fail(at, r->error, "joint '%s' mimics '%s'; name that one instead", name,
                     rb_arm_joint(r, joint->leader)->name);
    return 0;
}

static bool set_value(rb_arm_reading *r, const rb_yaml *node, size_t link, rb_joint_values *into)
{
    into->at[link] = node;
    return rb_yaml_real(node, RB_JOINT_VALUE, &into->values[link], r->error);
}

/* A floating joint's position and quaternion, as MoveIt has it. */
static bool set_pose(rb_arm_reading *r, const rb_yaml *list, size_t first, rb_joint_values *into)
{
    double numbers[POSE_NUMBERS];
    rb_pose pose;
    if (!rb_yaml_reals(list, RB_JOINT_VALUE, POSE_NUMBERS, numbers, r->error) ||
        !rb_read_unit_quaternion(r->loader, list, numbers + 3, &pose.rotation))
        return false;
    pose.position = (rb_point){numbers[0], numbers[1], numbers[2]};
    const rb_frame motion = rb_pose_frame(&pose);
    rb_compound_values(r->model.robot.links + first, RB_FLOATING_PARTS, &motion, into->values + first);
    for (size_t i = 0; i < RB_FLOATING_PARTS; i++)
        into->at[first + i] = list;
    return true;
}

bool rb_arm_read_value(rb_arm_reading *r, const char *name, const rb_yaml *node, rb_joint_values *into)
{
    size_t first;
    const size_t count = rb_arm_find_joint(r, name, node, &first);
    const bool listed = count > 1 && node->kind == RB_YAML_LIST;
    if (listed && count == RB_FLOATING_PARTS && node->count == POSE_NUMBERS)
        return set_pose(r, node, first, into);
    if (listed && node->count != count)
        return rb_yaml_fail(node, r->error, "joint '%s' takes %s", name,
                            count == RB_PLANAR_PARTS
                                ? "[x, y, theta]"
                                : "[x, y, z, yaw, pitch, roll] or [x, y, z, qx, qy, qz, qw]");
    for (size_t i = 0; i < count; i++)
        if (!set_value(r, listed ? node->items[i] : node, first + i, into))
            return false;
    return count > 0;
}

static bool check_count(rb_arm_reading *r, const rb_yaml *list)
{
    const rb_name_list names = rb_robot_joint_names(&r->scratch, &r->model.robot, r->model.planned);
    if (list->count != names.count)
        return rb_yaml_fail(list, r->error, "%s: expected %zu numbers, not %zu; the planned joints are %s",
                            list->key, names.count, list->count,
                            rb_name_list_join(&r->scratch, names, MOST_SHOWN));
    return true;
}

bool rb_arm_read_values(rb_arm_reading *r, const rb_yaml *node, rb_joint_values *into)
{
    if (node->kind == RB_YAML_MAP) {
        for (size_t i = 0; i < node->count; i++)
            if (!rb_arm_read_value(r, node->items[i]->key, node->items[i], into))
                return false;
        return true;
    }
    assert(r->model.planned);
    const bool listed = node->kind == RB_YAML_LIST;
    if (listed && (!rb_yaml_no_decimal_commas(node, r->error) || !check_count(r, node)))
        return false;
    for (size_t link = 0, i = 0; link < r->model.robot.link_count; link++)
        if (r->model.planned[link] && !set_value(r, listed ? node->items[i++] : node, link, into))
            return false;
    return true;
}

bool rb_arm_need_planned_values(rb_arm_reading *r, const rb_joint_values *given, const rb_yaml *at)
{
    for (size_t link = 0; link < r->model.robot.link_count; link++)
        if (r->model.planned[link] && !given->at[link])
            return rb_yaml_fail(at, r->error, "joint '%s' is planned, but has no value here",
                                rb_arm_joint(r, link)->name);
    return true;
}
