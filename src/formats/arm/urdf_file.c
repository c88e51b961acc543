#include "formats/arm/urdf_file.h"

#include <string.h>

#include "formats/pose_reader.h"

/* A link as the file lists it. */
typedef struct entry {
    const char *name;
    const rb_xml *element;
    const rb_xml *joint; /* to its parent */
    size_t parent;       /* among the entries */
} entry;

typedef struct reading {
    rb_store *store;
    rb_error *error;
    entry *entries;
    size_t count;
    size_t *children; /* the entries that have a joint, in the joints' order */
    size_t child_count;
    rb_urdf_file *file;
    const rb_xml **joints; /* by link */
} reading;

static size_t entry_named(const reading *r, const char *name)
{
    for (size_t i = 0; i < r->count; i++)
        if (strcmp(r->entries[i].name, name) == 0)
            return i;
    return RB_NO_LINK;
}

static bool list_links(reading *r, const rb_xml *root)
{
    for (const rb_xml *link = rb_xml_child(root, "link"); link; link = rb_xml_next(link)) {
        const char *name = rb_xml_need(link, "name", r->error);
        if (!name)
            return false;
        if (entry_named(r, name) != RB_NO_LINK)
            return rb_xml_fail(link, r->error, "there is already a link '%s'; rename one of them", name);
        if (r->count == RB_ROBOT_MAX_LINKS)
            return rb_xml_fail(link, r->error, "a robot may have at most %d links", RB_ROBOT_MAX_LINKS);
        r->entries[r->count++] = (entry){.name = name, .element = link, .parent = RB_NO_LINK};
    }
    return r->count > 0 || rb_xml_fail(root, r->error, "the robot has no <link>; is this an SRDF?");
}

static bool read_end(const reading *r, const rb_xml *joint, const char *role, size_t *link)
{
    const rb_xml *end = rb_xml_child(joint, role);
    const char *name = rb_xml_attribute(end, "link"), *own = rb_xml_attribute(joint, "name");
    if (!name)
        return rb_xml_fail(joint, r->error, "joint '%s' needs <%s link=\"...\"/>", own, role);
    *link = entry_named(r, name);
    if (*link != RB_NO_LINK)
        return true;
    rb_name_list names = {0};
    for (size_t i = 0; i < r->count; i++)
        rb_name_list_add(r->store, &names, r->entries[i].name);
    const char *near = rb_nearest_name(name, rb_name_list_end(r->store, &names));
    return rb_xml_fail(
        end, r->error, "joint '%s' has the %s '%s', but there is no such link; add <link name=\"%s\"/> or %s",
        own, role, name, name, near ? rb_store_format(r->store, "write '%s'", near) : "correct the name");
}

static bool attach(reading *r, const rb_xml *joint)
{
    const char *name = rb_xml_need(joint, "name", r->error);
    size_t parent = 0, child = 0;
    if (!name || !read_end(r, joint, "parent", &parent) || !read_end(r, joint, "child", &child))
        return false;
    for (size_t i = 0; i < r->child_count; i++)
        if (strcmp(rb_xml_attribute(r->entries[r->children[i]].joint, "name"), name) == 0)
            return rb_xml_fail(joint, r->error, "there is already a joint '%s'; rename one of them", name);
    entry *e = &r->entries[child];
    for (size_t above = parent; above != RB_NO_LINK; above = r->entries[above].parent)
        if (above == child)
            return rb_xml_fail(
                joint, r->error,
                "joint '%s' closes a cycle through links '%s' and '%s'; a URDF is a tree, so remove "
                "one joint of the cycle",
                name, r->entries[parent].name, e->name);
    if (e->joint)
        return rb_xml_fail(
            joint, r->error,
            "joint '%s' gives link '%s' a second parent, after joint '%s'; a URDF is a tree with no "
            "cycle, so remove one of them",
            name, e->name, rb_xml_attribute(e->joint, "name"));
    e->joint = joint;
    e->parent = parent;
    *RB_APPEND(r->store, r->children, r->child_count) = child;
    return true;
}

bool rb_urdf_origin(const rb_xml *element, rb_frame *frame, rb_error *error)
{
    const rb_xml *origin = rb_xml_child(element, "origin");
    double xyz[3] = {0}, rpy[3] = {0};
    if (!rb_xml_reals(origin, "xyz", 3, xyz, error) || !rb_xml_reals(origin, "rpy", 3, rpy, error))
        return false;
    *frame = rb_pose_frame(&(rb_pose){{xyz[0], xyz[1], xyz[2]}, rb_quat_of_rpy(rpy)});
    return true;
}

static bool read_limits(const rb_xml *element, rb_joint *joint, rb_error *error)
{
    if (joint->kind == RB_JOINT_CONTINUOUS) {
        joint->lower = -RB_PI;
        joint->upper = RB_PI;
        return true;
    }
    const rb_xml *limit = rb_xml_child(element, "limit");
    if (!limit)
        return rb_xml_child(element, "mimic") ||
               rb_xml_fail(element, error, "joint '%s' needs <limit lower=\"...\" upper=\"...\"/>%s",
                           joint->name, joint->kind == RB_JOINT_REVOLUTE ? ", or the type continuous" : "");
    return rb_xml_reals(limit, "lower", 1, &joint->lower, error) &&
           rb_xml_reals(limit, "upper", 1, &joint->upper, error) &&
           (joint->lower <= joint->upper ||
            rb_xml_fail(limit, error, "joint '%s' has its lower limit above its upper one", joint->name));
}

static bool read_kind(const rb_xml *element, rb_joint *joint, rb_error *error)
{
    static const char *const kinds[] = {[RB_JOINT_FIXED] = "fixed",
                                        [RB_JOINT_REVOLUTE] = "revolute",
                                        [RB_JOINT_CONTINUOUS] = "continuous",
                                        [RB_JOINT_PRISMATIC] = "prismatic",
                                        NULL};
    const char *type = rb_xml_need(element, "type", error);
    if (!type)
        return false;
    for (size_t i = 0; kinds[i]; i++) {
        joint->kind = (rb_joint_kind)i;
        if (strcmp(type, kinds[i]) == 0)
            return true;
    }
    if (rb_names_include(RB_NAMES("floating", "planar"), type))
        return rb_xml_fail(element, error,
                           "joint '%s' is %s; make it fixed, or a chain of prismatic and continuous joints",
                           joint->name, type);
    rb_fail_unknown(error, "joint type", type, kinds);
    return rb_xml_fail_at(element, error);
}

static bool read_joint(const rb_xml *element, rb_joint *joint, rb_error *error)
{
    *joint = rb_joint_fixed(element ? rb_xml_attribute(element, "name") : "", RB_FRAME_IDENTITY);
    if (element && (!read_kind(element, joint, error) || !rb_urdf_origin(element, &joint->origin, error)))
        return false;
    if (joint->kind == RB_JOINT_FIXED)
        return true;
    double axis[] = {1, 0, 0};
    if (!rb_xml_reals(rb_xml_child(element, "axis"), "xyz", 3, axis, error))
        return false;
    joint->axis = rb_vec_unit((rb_point){axis[0], axis[1], axis[2]});
    if (!(rb_vec_length(joint->axis) > 0.5))
        return rb_xml_fail(element, error, "joint '%s' has an axis of zero; give one such as 0 0 1",
                           joint->name);
    return read_limits(element, joint, error);
}

static bool place(reading *r, size_t index, size_t parent)
{
    const entry *e = &r->entries[index];
    rb_robot *robot = &r->file->robot;
    const size_t own = robot->link_count++;
    robot->links[own] = (rb_link){.name = e->name, .parent = parent};
    r->file->elements[own] = e->element;
    r->joints[own] = e->joint;
    if (!read_joint(e->joint, &robot->links[own].joint, r->error))
        return false;
    for (size_t i = 0; i < r->child_count; i++)
        if (r->entries[r->children[i]].parent == index && !place(r, r->children[i], own))
            return false;
    return true;
}

/* With no cycle, there is at least one link that has no parent. */
static bool place_from_root(reading *r)
{
    size_t root = RB_NO_LINK;
    for (size_t i = 0; i < r->count; i++) {
        if (r->entries[i].joint)
            continue;
        if (root != RB_NO_LINK)
            return rb_xml_fail(
                r->entries[i].element, r->error,
                "links '%s' and '%s' both have no parent; join them with a joint, or remove one",
                r->entries[root].name, r->entries[i].name);
        root = i;
    }
    return place(r, root, RB_NO_LINK);
}

static const rb_xml *mimic_of(const reading *r, size_t link)
{
    return r->file->robot.links[link].joint.kind == RB_JOINT_FIXED ? NULL
                                                                   : rb_xml_child(r->joints[link], "mimic");
}

/* Follows a chain of mimics to its head. */
static bool read_mimic(const reading *r, size_t link)
{
    const rb_robot *robot = &r->file->robot;
    rb_joint *joint = &robot->links[link].joint;
    joint->multiplier = 1;
    size_t steps = 0;
    for (const rb_xml *mimic = mimic_of(r, link); mimic; mimic = mimic_of(r, joint->leader)) {
        const char *name = rb_xml_need(mimic, "joint", r->error);
        double multiplier = 1, offset = 0;
        if (!name || !rb_xml_reals(mimic, "multiplier", 1, &multiplier, r->error) ||
            !rb_xml_reals(mimic, "offset", 1, &offset, r->error))
            return false;
        joint->leader = rb_robot_joint(robot, name);
        if (joint->leader == RB_NO_LINK)
            return rb_xml_fail(mimic, r->error, "there is no joint '%s' to mimic; correct the name", name);
        if (++steps > robot->link_count)
            return rb_xml_fail(mimic, r->error, "joints mimic each other in a cycle; remove one <mimic>");
        joint->offset += joint->multiplier * offset;
        joint->multiplier *= multiplier;
    }
    return true;
}

bool rb_urdf_parse(rb_store *store, const rb_text *text, rb_urdf_file *file, rb_error *error)
{
    reading r = {.store = store, .error = error, .file = file};
    r.entries = RB_NEW(store, entry, RB_ROBOT_MAX_LINKS);
    const rb_xml *root = rb_xml_parse_robot(store, text, error);
    if (!root || !list_links(&r, root))
        return false;
    for (const rb_xml *joint = rb_xml_child(root, "joint"); joint; joint = rb_xml_next(joint))
        if (!attach(&r, joint))
            return false;
    *file = (rb_urdf_file){{RB_NEW(store, rb_link, r.count), 0}, RB_NEW(store, const rb_xml *, r.count)};
    r.joints = RB_NEW(store, const rb_xml *, r.count);
    if (!place_from_root(&r))
        return false;
    for (size_t link = 1; link < r.count; link++)
        if (!read_mimic(&r, link))
            return false;
    return true;
}
