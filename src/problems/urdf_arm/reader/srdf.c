/* An SRDF's virtual joint, groups, named states and joint properties. Its pairs are pairs_reader.c's. */
#include <string.h>
#include <strings.h>

#include "base/text/number.h"
#include "problems/urdf_arm/reader/arm_reading.h"

static const rb_xml_rule GROUP_RULES[] = {
    {.name = "link", .attributes = RB_NAMES("name")},
    {.name = "joint", .attributes = RB_NAMES("name")},
    {.name = "chain", .attributes = RB_NAMES("base_link", "tip_link")},
    {.name = "group", .attributes = RB_NAMES("name")},
    {.name = "passive_joint", .attributes = RB_NAMES("name")},
    {0},
};

static const rb_xml_rule STATE_RULES[] = {
    {.name = "joint", .attributes = RB_NAMES("name", "value")},
    {.name = "lockedjoint"},
    {0},
};

static const rb_xml_rule ROBOT_RULES[] = {
    {.name = "group", .attributes = RB_NAMES("name"), .children = GROUP_RULES},
    {.name = "group_state", .attributes = RB_NAMES("name", "group"), .children = STATE_RULES},
    {.name = "virtual_joint", .attributes = RB_NAMES("name", "type", "parent_frame", "child_link")},
    {.name = "passive_joint", .attributes = RB_NAMES("name")},
    {.name = "joint_property", .attributes = RB_NAMES("joint_name", "property_name", "value")},
    {.name = "disable_collisions", .attributes = RB_NAMES("link1", "link2", "reason")},
    {.name = "enable_collisions", .attributes = RB_NAMES("link1", "link2", "reason")},
    {.name = "disable_default_collisions", .attributes = RB_NAMES("link", "reason")},
    /* These serve grasping, control and other planners' distance fields. */
    {.name = "end_effector"},
    {.name = "gripper"},
    {.name = "link_sphere_approximation"},
    {.name = "rotor_params"},
    {.name = "specificities"},
    {0},
};

static const rb_xml_rule RULES = {
    .name = "robot", .attributes = RB_NAMES("name", "version"), .children = ROBOT_RULES};

static bool attribute_is(const rb_xml *element, const char *attribute, const char *value)
{
    const char *own = rb_xml_attribute(element, attribute);
    return own && strcmp(own, value) == 0;
}

/* ---- Loading ---- */

static const rb_xml *load(rb_arm_reading *r, rb_yaml *node)
{
    if (!rb_loader_path(r->loader, node))
        return NULL;
    const char *key = rb_store_format(r->store, "srdf %s", node->text);
    const rb_xml *root = rb_loader_kept(r->loader, key);
    rb_text text;
    if (root || !rb_loader_text(r->loader, node->text, RB_XML_MAX_MEGABYTES * RB_MEGABYTE, &text))
        return root;
    root = rb_xml_parse_robot(r->store, &text, r->error);
    if (!root)
        return NULL;
    if (rb_xml_child(root, "link")) {
        rb_yaml_fail(node, r->error, "srdf: this file has links, so it is a URDF");
        return NULL;
    }
    rb_xml_check(r->loader, root, &RULES);
    rb_loader_keep(r->loader, key, root);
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

static void warn_if_of_another_robot(rb_arm_reading *r)
{
    size_t named = 0, known = 0;
    count_names(&r->rig.robot, r->srdf, &named, &known);
    if (named > 0 && known == 0)
        rb_loader_warn(r->loader, RB_XML_AT(r->srdf),
                       "this SRDF names none of the robot's links or joints; is it another robot's?");
}

/* Puts the world and the joint's parts before the robot's root. */
static void hang_from_world(rb_arm_reading *r, const char *name, rb_compound_kind kind)
{
    const rb_robot own = r->rig.robot;
    rb_robot *robot = &r->rig.robot;
    *robot = (rb_robot){RB_NEW(&r->scratch, rb_link, own.link_count + RB_MOST_JOINT_PARTS), 0};
    rb_link root = own.links[0];
    rb_robot_add_link(r->store, robot,
                      &(rb_link){.name = r->world_frame, .parent = RB_NO_LINK, .joint = root.joint},
                      RB_NOT_COMPOUND);
    root.parent = 0;
    root.joint.name = name;
    root.joint.axis = (rb_point){0, 0, 1};
    root.joint.is_virtual = true;
    rb_robot_add_link(r->store, robot, &root, kind);
    const size_t shift = robot->link_count - 1;
    for (size_t i = 1; i < own.link_count; i++) {
        rb_link link = own.links[i];
        link.parent += shift;
        link.joint.leader += link.joint.leader == RB_NO_LINK ? 0 : shift;
        rb_robot_add_link(r->store, robot, &link, RB_NOT_COMPOUND);
    }
}

static bool has_type(const rb_xml *element, const char *type)
{
    const char *own = rb_xml_attribute(element, "type");
    return own && strcasecmp(own, type) == 0;
}

/* Why the joint cannot hang this robot from the world, or NULL. */
static const char *virtual_joint_fault(const rb_arm_reading *r, const rb_xml *element, const char *parent)
{
    if (!rb_xml_attribute(element, "name") || !parent)
        return "it needs a name and a parent_frame";
    if (!has_type(element, "fixed") && !has_type(element, "planar") && !has_type(element, "floating"))
        return "its type must be fixed, planar or floating";
    if (r->world_frame || !attribute_is(element, "child_link", r->rig.robot.links[0].name))
        return "a robot has one, whose child is its root link";
    return rb_robot_link(&r->rig.robot, parent) == RB_NO_LINK
               ? NULL
               : "its parent_frame is one of the robot's links";
}

/* As in MoveIt, one that is faulty leaves the robot fixed, which is all that a fixed one asks for. */
static bool read_virtual_joint(rb_arm_reading *r, const rb_xml *element)
{
    const char *parent = rb_xml_attribute(element, "parent_frame");
    parent = parent && parent[0] == '/' ? parent + 1 : parent;
    const char *fault = virtual_joint_fault(r, element, parent);
    const bool fixed = has_type(element, "fixed");
    if (fault && !fixed)
        rb_loader_warn(r->loader, RB_XML_AT(element), "ignoring this virtual joint: %s", fault);
    if (!fault)
        r->world_frame = parent;
    if (fault || fixed)
        return true;
    if (!rb_arm_reserve_links(r, RB_MOST_JOINT_PARTS, RB_XML_AT(element)))
        return false;
    hang_from_world(r, rb_xml_attribute(element, "name"),
                    has_type(element, "planar") ? RB_PLANAR : RB_FLOATING);
    return true;
}

bool rb_arm_read_srdf(rb_arm_reading *r)
{
    rb_yaml *node = rb_yaml_given(r->map, "srdf");
    if (!node)
        return true;
    r->srdf = load(r, node);
    if (!r->srdf)
        return false;
    warn_if_of_another_robot(r);
    for (const rb_xml *joint = rb_xml_child(r->srdf, "virtual_joint"); joint; joint = rb_xml_next(joint))
        if (!read_virtual_joint(r, joint))
            return false;
    return true;
}

/* ---- Groups ---- */

static const rb_xml *find_group(const rb_arm_reading *r, const char *name)
{
    const rb_xml *group = rb_xml_child(r->srdf, "group");
    while (group && !attribute_is(group, "name", name))
        group = rb_xml_next(group);
    return group;
}

bool rb_arm_has_group(const rb_arm_reading *r, const char *name)
{
    return find_group(r, name) != NULL;
}

static bool fail_unknown(rb_arm_reading *r, const char *tag, const char *what, const char *name,
                         const rb_yaml *at)
{
    if (!r->srdf)
        return rb_yaml_fail(at, r->error, "'%.80s' could only be a %s of an `srdf`, and there is none", name,
                            what);
    rb_name_list names = {0};
    for (const rb_xml *element = rb_xml_child(r->srdf, tag); element; element = rb_xml_next(element))
        if (rb_xml_attribute(element, "name"))
            rb_name_list_add(&r->scratch, &names, rb_xml_attribute(element, "name"));
    rb_fail_unknown(r->error, what, name, rb_name_list_end(&r->scratch, &names));
    return rb_yaml_fail_at(at, r->error);
}

typedef struct marking {
    rb_arm_reading *r;
    bool *planned;
    const rb_xml **entered; /* so that groups which include each other are each read once */
    size_t entered_count;
} marking;

/* False if the robot has no such joint. */
static bool set_joint(const marking *m, const char *name, bool planned)
{
    size_t first;
    const size_t count = rb_robot_joint_parts(&m->r->rig.robot, name, &first);
    for (size_t link = first; link < first + count; link++)
        m->planned[link] = planned && rb_joint_is_free(rb_arm_joint(m->r, link));
    return count > 0;
}

static void mark_parent_joint(const marking *m, size_t link)
{
    const rb_joint *joint = rb_arm_joint(m->r, link);
    if (joint->kind != RB_JOINT_FIXED)
        set_joint(m, joint->compound ? joint->compound : joint->name, true);
}

static bool find_member(const marking *m, const rb_xml *member, const char *attribute, size_t *link)
{
    const char *name = rb_xml_need(member, attribute, m->r->error);
    if (!name)
        return false;
    *link = rb_robot_link(&m->r->rig.robot, name);
    if (*link == RB_NO_LINK)
        rb_loader_warn(m->r->loader, RB_XML_AT(member),
                       "the planned group goes without link '%s', which the robot lacks", name);
    return true;
}

/* The joints between its two ends, whether or not one carries the other. */
static bool mark_chain(const marking *m, const rb_xml *chain)
{
    size_t ends[2];
    if (!find_member(m, chain, "base_link", &ends[0]) || !find_member(m, chain, "tip_link", &ends[1]))
        return false;
    if (ends[0] == RB_NO_LINK || ends[1] == RB_NO_LINK)
        return true;
    while (ends[0] != ends[1]) {
        size_t *later = &ends[ends[1] > ends[0]];
        mark_parent_joint(m, *later);
        *later = m->r->rig.robot.links[*later].parent;
    }
    return true;
}

static bool is_virtual_joint(const rb_arm_reading *r, const char *name)
{
    return attribute_is(rb_xml_child(r->srdf, "virtual_joint"), "name", name);
}

static bool mark_group(marking *m, const char *name, const rb_yaml *at);

static bool mark_member(marking *m, const rb_xml *member)
{
    rb_arm_reading *r = m->r;
    if (strcmp(member->name, "chain") == 0)
        return mark_chain(m, member);
    if (strcmp(member->name, "link") == 0) {
        size_t link;
        if (!find_member(m, member, "name", &link))
            return false;
        if (link != RB_NO_LINK)
            mark_parent_joint(m, link);
        return true;
    }
    if (!rb_names_include(RB_NAMES("joint", "group"), member->name))
        return true;
    const char *name = rb_xml_need(member, "name", r->error);
    if (!name || strcmp(member->name, "group") == 0)
        return name && mark_group(m, name, RB_XML_AT(member));
    if (!set_joint(m, name, true) && !is_virtual_joint(r, name))
        rb_loader_warn(r->loader, RB_XML_AT(member),
                       "the planned group goes without joint '%s', which the robot lacks", name);
    return true;
}

static void unmark_passive(const marking *m, const rb_xml *owner)
{
    for (const rb_xml *joint = rb_xml_child(owner, "passive_joint"); joint; joint = rb_xml_next(joint))
        if (rb_xml_attribute(joint, "name"))
            set_joint(m, rb_xml_attribute(joint, "name"), false);
}

static bool mark_group(marking *m, const char *name, const rb_yaml *at)
{
    enum { MOST_GROUPS = 1000 };
    const rb_xml *group = find_group(m->r, name);
    if (!group)
        return fail_unknown(m->r, "group", "group", name, at);
    for (size_t i = 0; i < m->entered_count; i++)
        if (m->entered[i] == group)
            return true;
    if (m->entered_count == MOST_GROUPS)
        return rb_yaml_fail(at, m->r->error, "a group may include at most %d others", MOST_GROUPS);
    m->entered = rb_store_grow(&m->r->scratch, (void *)m->entered, m->entered_count, sizeof(const rb_xml *));
    m->entered[m->entered_count++] = group;
    for (const rb_xml *later = rb_xml_next(group); later; later = rb_xml_next(later))
        if (attribute_is(later, "name", name))
            rb_loader_warn(m->r->loader, RB_XML_AT(later), "ignoring this second group '%s', as MoveIt does",
                           name);
    for (const rb_xml *member = group->first_child; member; member = member->next)
        if (!mark_member(m, member))
            return false;
    return true;
}

bool rb_arm_mark_group(rb_arm_reading *r, const rb_yaml *name, bool *planned, size_t *tip)
{
    marking m = {.r = r};
    m.planned = planned;
    const char *text;
    if (!rb_yaml_text(name, &text, r->error) || !mark_group(&m, text, name))
        return false;
    unmark_passive(&m, r->srdf);
    for (size_t i = 0; i < m.entered_count; i++)
        unmark_passive(&m, m.entered[i]);
    const rb_xml *chain = rb_xml_child(find_group(r, text), "chain");
    if (chain && chain->parent->first_child == chain->parent->last_child)
        *tip = rb_robot_link(&r->rig.robot, rb_xml_attribute(chain, "tip_link"));
    return true;
}

/* ---- Named states ---- */

static rb_yaml *node_at(rb_arm_reading *r, rb_yaml *node, const rb_xml *element)
{
    return rb_yaml_place(node ? node : rb_yaml_new(&r->scratch, RB_YAML_LIST), element->file, element->line);
}

/* One number, or a list of them. */
static rb_yaml *value_of(rb_arm_reading *r, const rb_xml *joint, const char *text)
{
    rb_yaml *list = node_at(r, NULL, joint);
    char *rest = rb_store_text(&r->scratch, text);
    for (const char *word = strsep(&rest, " \t\n"); word; word = strsep(&rest, " \t\n"))
        if (*word)
            rb_yaml_append(&r->scratch, list, rb_yaml_new_text(&r->scratch, word));
    return list->count == 1 ? list->items[0] : list;
}

static bool add_value(rb_arm_reading *r, const rb_xml *joint, const char *name, size_t parts, rb_yaml *map)
{
    rb_yaml *value = value_of(r, joint, rb_xml_attribute(joint, "value"));
    if (rb_yaml_get(map, name))
        return rb_xml_fail(joint, r->error, "this state already has a value for joint '%s'; remove one",
                           name);
    if (parts > 1 && value->kind != RB_YAML_LIST)
        return rb_xml_fail(joint, r->error, "joint '%s' is planar or floating, so it takes several numbers",
                           name);
    rb_yaml_set(&r->scratch, map, name, value);
    return true;
}

static const rb_yaml *state_as_mapping(rb_arm_reading *r, const rb_xml *state)
{
    rb_yaml *map = node_at(r, rb_yaml_new(&r->scratch, RB_YAML_MAP), state);
    for (const rb_xml *joint = rb_xml_child(state, "joint"); joint; joint = rb_xml_next(joint)) {
        const char *name = rb_xml_need(joint, "name", r->error),
                   *value = rb_xml_need(joint, "value", r->error);
        if (!name || !value)
            return NULL;
        size_t first;
        const size_t parts = rb_robot_joint_parts(&r->rig.robot, name, &first);
        if (parts == 0)
            rb_loader_warn(r->loader, RB_XML_AT(joint),
                           "ignoring the value of joint '%s', which the robot lacks", name);
        else if (rb_joint_is_free(rb_arm_joint(r, first)) && !add_value(r, joint, name, parts, map))
            return NULL;
    }
    if (map->count == 0)
        rb_xml_fail(state, r->error,
                    "this state names none of the robot's free joints; is it another robot's?");
    return map->count > 0 ? map : NULL;
}

/* Several groups may have a state of one name. The planned group's wins, and GROUP/NAME names any. */
static bool find_state(rb_arm_reading *r, const rb_yaml *node, const rb_xml **found)
{
    const rb_yaml *planned = rb_yaml_given(r->map, "group");
    size_t count = 0;
    for (const rb_xml *state = rb_xml_child(r->srdf, "group_state"); state; state = rb_xml_next(state)) {
        const char *name = rb_xml_attribute(state, "name"), *group = rb_xml_attribute(state, "group");
        const bool named = name && rb_yaml_is(node, name);
        const bool in_full =
            name && group && rb_yaml_is(node, rb_store_format(&r->scratch, "%s/%s", group, name));
        if (named || in_full)
            *found = state;
        if (in_full || (named && group && rb_yaml_is(planned, group)))
            return true;
        count += named;
    }
    if (count == 0)
        return fail_unknown(r, "group_state", "named state", node->text, node);
    return count == 1 ||
           rb_yaml_fail(node, r->error, "%zu groups have a state '%s'; write GROUP/%s, or give `group`",
                        count, node->text, node->text);
}

const rb_yaml *rb_arm_named_state(rb_arm_reading *r, const rb_yaml *node)
{
    double number;
    const bool is_name = node->kind == RB_YAML_SCALAR && !rb_parse_real(node->text, &number, NULL) &&
                         (r->srdf || !strchr("0123456789+-.", node->text[0]));
    const rb_xml *state = NULL;
    if (!is_name)
        return node;
    return find_state(r, node, &state) && state ? state_as_mapping(r, state) : NULL;
}

/* ---- Joint properties ---- */

static bool read_angular_weight(rb_arm_reading *r, const rb_xml *property, rb_joint_values *weights)
{
    const char *name = rb_xml_need(property, "joint_name", r->error),
               *value = rb_xml_need(property, "value", r->error);
    if (!name || !value)
        return false;
    const rb_yaml *node = value_of(r, property, value);
    size_t first;
    const size_t count = rb_robot_joint_parts(&r->rig.robot, name, &first);
    for (size_t link = first; link < first + count; link++) {
        if (rb_arm_joint(r, link)->kind == RB_JOINT_PRISMATIC || !r->rig.planned[link])
            continue;
        if (!rb_yaml_real(node, RB_JOINT_VALUE, &weights->values[link], r->error))
            return false;
        weights->at[link] = node;
    }
    return true;
}

static bool is_planned(const rb_arm_reading *r, const char *joint)
{
    size_t first;
    return joint && rb_robot_joint_parts(&r->rig.robot, joint, &first) > 0 && r->rig.planned[first];
}

bool rb_arm_read_joint_properties(rb_arm_reading *r, rb_joint_values *weights)
{
    const char *const *known =
        RB_NAMES("angular_distance_weight", "motion_model", "min_translational_distance");
    for (const rb_xml *p = rb_xml_child(r->srdf, "joint_property"); p; p = rb_xml_next(p)) {
        const char *name = rb_xml_need(p, "property_name", r->error);
        if (!name || (strcmp(name, "angular_distance_weight") == 0 && !read_angular_weight(r, p, weights)))
            return false;
        if (!rb_names_include(known, name))
            rb_loader_warn_unknown(r->loader, RB_XML_AT(p), "joint property", name, known);
        if (strcmp(name, "motion_model") == 0 && !attribute_is(p, "value", "holonomic") &&
            is_planned(r, rb_xml_attribute(p, "joint_name")))
            rb_loader_warn(r->loader, RB_XML_AT(p),
                           "ignoring this motion model: the base may also slide sideways");
    }
    return true;
}
