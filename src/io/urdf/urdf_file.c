#include "io/urdf/urdf_file.h"

#include <stdlib.h>
#include <string.h>

/* A link as the file lists it. */
typedef struct entry {
    const char *name;
    const rb_xml *element;
    const rb_xml *joint; /* to its parent */
    size_t parent;       /* among the entries */
} entry;

typedef struct urdf_reading {
    rb_loader *loader;
    rb_store *store;
    rb_error *error;
    entry *entries;
    size_t count;
    size_t *children; /* the entries that have a joint, in the joints' order */
    size_t child_count;
    rb_urdf_file *file;
    const rb_xml **joints; /* by link; NULL within a planar or floating joint */
} urdf_reading;

static size_t entry_named(const urdf_reading *r, const char *name)
{
    for (size_t i = 0; i < r->count; i++)
        if (strcmp(r->entries[i].name, name) == 0)
            return i;
    return RB_NO_LINK;
}

static bool list_links(urdf_reading *r, const rb_xml *root)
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

static bool read_end(const urdf_reading *r, const rb_xml *joint, const char *role, size_t *link)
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

static bool attach(urdf_reading *r, const rb_xml *joint)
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

/* Adds a link to the robot, and then its descendants, depth first. */
static bool place(urdf_reading *r, size_t index, size_t parent)
{
    const entry *e = &r->entries[index];
    rb_robot *robot = &r->file->robot;
    rb_link link = {.name = e->name, .parent = parent, .joint = rb_joint_fixed("", RB_FRAME_IDENTITY)};
    rb_compound_kind compound = RB_NOT_COMPOUND;
    if (e->joint && !rb_urdf_read_joint(r->loader, e->joint, &link.joint, &compound))
        return false;
    rb_robot_add_link(r->store, robot, &link, compound);
    if (robot->link_count > RB_ROBOT_MAX_LINKS)
        return rb_xml_fail(e->element, r->error, "a robot may have at most %d links", RB_ROBOT_MAX_LINKS);
    const size_t own = robot->link_count - 1;
    r->file->elements[own] = e->element;
    r->joints[own] = compound == RB_NOT_COMPOUND ? e->joint : NULL;
    for (size_t i = 0; i < r->child_count; i++)
        if (r->entries[r->children[i]].parent == index && !place(r, r->children[i], own))
            return false;
    return true;
}

/* With no cycle, there is at least one link that has no parent. */
static bool place_from_root(urdf_reading *r)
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

static const rb_xml *mimic_of(const urdf_reading *r, size_t link)
{
    const bool fixed = r->file->robot.links[link].joint.kind == RB_JOINT_FIXED;
    return fixed ? NULL : rb_xml_child(r->joints[link], "mimic");
}

/* Follows a chain of mimics to its head, composing their multipliers and offsets. */
static bool read_mimic(const urdf_reading *r, size_t link)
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
        if (robot->links[joint->leader].joint.compound)
            return rb_xml_fail(mimic, r->error, "'%s' is planar or floating, so no joint can mimic it", name);
        if (++steps > robot->link_count)
            return rb_xml_fail(mimic, r->error, "joints mimic each other in a cycle; remove one <mimic>");
        joint->offset += joint->multiplier * offset;
        joint->multiplier *= multiplier;
    }
    return true;
}

/* A later version may give a meaning to what would be ignored here. */
static bool check_version(rb_loader *loader, const rb_xml *root)
{
    const char *version = rb_xml_attribute(root, "version");
    if (!version || rb_names_include(RB_NAMES("1.0", "1.1", "1"), version))
        return true;
    char *rest;
    const long major = strtol(version, &rest, 10), minor = *rest == '.' ? strtol(rest + 1, NULL, 10) : 0;
    if (major > 1 || (major == 1 && minor > 1))
        return rb_xml_fail(root, loader->error,
                           "this is URDF version '%.20s', and only 1.0 and 1.1 can be read", version);
    rb_loader_warn(loader, RB_XML_AT(root), "ignoring the version '%.20s'; URDF has 1.0 and 1.1", version);
    return true;
}

bool rb_urdf_parse(rb_loader *loader, const rb_text *text, rb_urdf_file *file)
{
    rb_store *store = loader->store;
    urdf_reading r = {.loader = loader, .store = store, .error = loader->error, .file = file};
    r.entries = RB_NEW(store, entry, RB_ROBOT_MAX_LINKS);
    const rb_xml *root = rb_xml_parse_robot(store, text, r.error);
    if (!root || !check_version(loader, root) || !list_links(&r, root))
        return false;
    rb_xml_check(loader, root, &rb_urdf_rules);
    for (const rb_xml *joint = rb_xml_child(root, "joint"); joint; joint = rb_xml_next(joint))
        if (!attach(&r, joint))
            return false;
    const size_t room = r.count * RB_MOST_JOINT_PARTS;
    *file = (rb_urdf_file){.robot.links = RB_NEW(store, rb_link, room),
                           .elements = RB_NEW(store, const rb_xml *, room)};
    r.joints = RB_NEW(store, const rb_xml *, room);
    if (!place_from_root(&r))
        return false;
    for (size_t link = 1; link < file->robot.link_count; link++)
        if (!read_mimic(&r, link))
            return false;
    return true;
}
