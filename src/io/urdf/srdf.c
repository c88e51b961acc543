#include "io/urdf/srdf.h"

#include <strings.h>

static const rb_xml_rule GROUP_RULES[] = {
    {.name = "link", .attributes = RB_NAMES("name")},
    {.name = "joint", .attributes = RB_NAMES("name")},
    {.name = "chain", .attributes = RB_NAMES("base_link", "tip_link")},
    {.name = "group", .attributes = RB_NAMES("name")},
    {.name = "passive_joint", .attributes = RB_NAMES("name")},
    {0},
};

static const rb_xml_rule STATE_RULES[] = {{.name = "joint", .attributes = RB_NAMES("name", "value")}, {0}};

static const rb_xml_rule ROBOT_RULES[] = {
    {.name = "group", .attributes = RB_NAMES("name"), .children = GROUP_RULES},
    {.name = "group_state",
     .attributes = RB_NAMES("name", "group"),
     .children = STATE_RULES,
     .irrelevant = RB_NAMES("lockedjoint")},
    {.name = "virtual_joint", .attributes = RB_NAMES("name", "type", "parent_frame", "child_link")},
    {.name = "passive_joint", .attributes = RB_NAMES("name")},
    {.name = "joint_property", .attributes = RB_NAMES("joint_name", "property_name", "value")},
    {.name = "disable_collisions", .attributes = RB_NAMES("link1", "link2", "reason")},
    {.name = "enable_collisions", .attributes = RB_NAMES("link1", "link2", "reason")},
    {.name = "disable_default_collisions", .attributes = RB_NAMES("link", "reason")},
    {0},
};

/* The irrelevant elements serve grasping, control and other planners' distance fields. */
static const rb_xml_rule RULES = {
    .name = "robot",
    .attributes = RB_NAMES("name", "version"),
    .children = ROBOT_RULES,
    .irrelevant =
        RB_NAMES("end_effector", "gripper", "link_sphere_approximation", "rotor_params", "specificities")};

static const rb_xml *load(rb_srdf *s, rb_yaml *node)
{
    if (!rb_loader_path(s->loader, node))
        return NULL;
    const char *key = rb_store_format(s->loader->store, "srdf %s", node->text);
    const rb_xml *root = rb_loader_kept(s->loader, key);
    rb_text text;
    if (root || !rb_loader_text(s->loader, node->text, RB_XML_MAX_MEGABYTES * RB_MEGABYTE, &text))
        return root;
    root = rb_xml_parse_robot(s->loader->store, &text, s->error);
    if (!root)
        return NULL;
    if (rb_xml_child(root, "link")) {
        rb_yaml_fail(node, s->error, "srdf: this file has links, so it is a URDF");
        return NULL;
    }
    rb_xml_check(s->loader, root, &RULES);
    rb_loader_keep(s->loader, key, root);
    return root;
}

/* Counts the names of links and joints at or below an element, and those of them that the robot has. */
static void count_names(const rb_robot *robot, const rb_xml *element, size_t *named, size_t *known)
{
    const char *const *of_links = RB_NAMES("link", "link1", "link2", "base_link", "tip_link", "child_link");
    const bool is_link = strcmp(element->name, "link") == 0, is_joint = strcmp(element->name, "joint") == 0;
    for (const char **a = element->attributes; *a; a += 2) {
        if (!rb_names_include(of_links, a[0]) && !((is_link || is_joint) && strcmp(a[0], "name") == 0))
            continue;
        size_t first;
        ++*named;
        *known += is_joint ? rb_robot_joint_parts(robot, a[1], &first) > 0
                           : rb_robot_link(robot, a[1]) != RB_NO_LINK;
    }
    for (const rb_xml *child = element->first_child; child && *known == 0; child = child->next)
        count_names(robot, child, named, known);
}

/* Puts a link for the world, and the parts of the virtual joint, before the robot's root. */
static void insert_virtual_joint(rb_srdf *s, const char *name, rb_compound_kind kind)
{
    rb_store *store = s->loader->store;
    rb_robot *robot = s->robot;
    const rb_robot own = rb_robot_copy(s->scratch, robot, 0);
    rb_link root = own.links[0];
    robot->links[0] = (rb_link){.name = s->world_frame, .parent = RB_NO_LINK, .joint = root.joint};
    robot->link_count = 1;
    root.parent = 0;
    root.joint.name = name;
    root.joint.axis = (rb_point){0, 0, 1};
    root.joint.is_virtual = true;
    rb_robot_add_link(store, robot, &root, kind);
    const size_t shift = robot->link_count - 1;
    for (size_t i = 1; i < own.link_count; i++) {
        rb_link link = own.links[i];
        link.parent += shift;
        link.joint.leader += link.joint.leader == RB_NO_LINK ? 0 : shift;
        rb_robot_add_link(store, robot, &link, RB_NOT_COMPOUND);
    }
}

static bool has_type(const rb_xml *element, const char *type)
{
    const char *own = rb_xml_attribute(element, "type");
    return own && strcasecmp(own, type) == 0;
}

/* Why this cannot be the robot's virtual joint, or NULL. */
static const char *virtual_joint_fault(const rb_srdf *s, const rb_xml *element, const char *parent)
{
    if (!rb_xml_attribute(element, "name") || !parent)
        return "it needs a name and a parent_frame";
    if (!has_type(element, "fixed") && !has_type(element, "planar") && !has_type(element, "floating"))
        return "its type must be fixed, planar or floating";
    if (s->world_frame || !rb_xml_attribute_is(element, "child_link", s->robot->links[0].name))
        return "a robot has one, whose child is its root link";
    return rb_robot_link(s->robot, parent) == RB_NO_LINK ? NULL
                                                         : "its parent_frame is one of the robot's links";
}

/* As in MoveIt, a faulty virtual joint leaves the robot fixed. That needs no warning if its type is fixed. */
static bool read_virtual_joint(rb_srdf *s, const rb_xml *element)
{
    const char *parent = rb_xml_attribute(element, "parent_frame");
    parent = parent && parent[0] == '/' ? parent + 1 : parent;
    const char *fault = virtual_joint_fault(s, element, parent);
    const bool fixed = has_type(element, "fixed");
    if (fault && !fixed)
        rb_loader_warn(s->loader, RB_XML_AT(element), "ignoring this virtual joint: %s", fault);
    if (!fault)
        s->world_frame = parent;
    if (fault || fixed)
        return true;
    if (!rb_robot_reserve(s->scratch, s->robot, RB_MOST_JOINT_PARTS, RB_XML_AT(element), s->error))
        return false;
    insert_virtual_joint(s, rb_xml_attribute(element, "name"),
                         has_type(element, "planar") ? RB_PLANAR : RB_FLOATING);
    return true;
}

bool rb_srdf_read(rb_srdf *s, rb_yaml *node)
{
    s->root = load(s, node);
    if (!s->root)
        return false;
    size_t named = 0, known = 0;
    count_names(s->robot, s->root, &named, &known);
    if (named > 0 && known == 0)
        rb_loader_warn(s->loader, RB_XML_AT(s->root),
                       "this SRDF names none of the robot's links or joints; is it another robot's?");
    for (const rb_xml *joint = rb_xml_child(s->root, "virtual_joint"); joint; joint = rb_xml_next(joint))
        if (!read_virtual_joint(s, joint))
            return false;
    return true;
}
