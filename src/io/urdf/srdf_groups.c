/* An SRDF's planning groups and their named states. Declared in srdf.h. */
#include "base/text/number.h"
#include "base/text/tokeniser.h"
#include "io/urdf/srdf.h"

/* ---- Groups ---- */

const rb_xml *rb_srdf_group(const rb_srdf *s, const char *name)
{
    const rb_xml *group = rb_xml_child(s->root, "group");
    while (group && !rb_xml_attribute_is(group, "name", name))
        group = rb_xml_next(group);
    return group;
}

static bool fail_unknown(rb_srdf *s, const char *tag, const char *what, const char *name, const rb_yaml *at)
{
    if (!s->root)
        return rb_yaml_fail(at, s->error, "'%.80s' could only be a %s of an `srdf`, and there is none", name,
                            what);
    rb_name_list names = {0};
    for (const rb_xml *element = rb_xml_child(s->root, tag); element; element = rb_xml_next(element))
        if (rb_xml_attribute(element, "name"))
            rb_name_list_add(s->scratch, &names, rb_xml_attribute(element, "name"));
    return rb_yaml_fail_unknown(at, s->error, what, name, rb_name_list_end(s->scratch, &names));
}

typedef struct marking {
    rb_srdf *s;
    bool *planned;
    const rb_xml **entered; /* so that groups which include each other are each read once */
    size_t entered_count;
} marking;

/* False if the robot has no such joint. */
static bool set_joint(const marking *m, const char *name, bool planned)
{
    size_t first;
    const size_t count = rb_robot_joint_parts(m->s->robot, name, &first);
    for (size_t link = first; link < first + count; link++)
        m->planned[link] = planned && rb_joint_is_free(&m->s->robot->links[link].joint);
    return count > 0;
}

static void mark_parent_joint(const marking *m, size_t link)
{
    const rb_joint *joint = &m->s->robot->links[link].joint;
    if (joint->kind != RB_JOINT_FIXED)
        set_joint(m, joint->compound ? joint->compound : joint->name, true);
}

static bool find_member(const marking *m, const rb_xml *member, const char *attribute, size_t *link)
{
    const char *name = rb_xml_need(member, attribute, m->s->error);
    if (!name)
        return false;
    *link = rb_robot_link(m->s->robot, name);
    if (*link == RB_NO_LINK)
        rb_loader_warn(m->s->loader, RB_XML_AT(member),
                       "the planned group goes without link '%s', which the robot lacks", name);
    return true;
}

/* Marks the joints between a chain's two ends, by walking up from each to their common ancestor. */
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
        *later = m->s->robot->links[*later].parent;
    }
    return true;
}

static bool mark_group(marking *m, const char *name, const rb_yaml *at);

static bool mark_member(marking *m, const rb_xml *member)
{
    rb_srdf *s = m->s;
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
    const char *name = rb_xml_need(member, "name", s->error);
    if (!name)
        return false;
    if (strcmp(member->name, "group") == 0)
        return mark_group(m, name, RB_XML_AT(member));
    if (!set_joint(m, name, true) &&
        !rb_xml_attribute_is(rb_xml_child(s->root, "virtual_joint"), "name", name))
        rb_loader_warn(s->loader, RB_XML_AT(member),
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
    const rb_xml *group = rb_srdf_group(m->s, name);
    if (!group)
        return fail_unknown(m->s, "group", "group", name, at);
    for (size_t i = 0; i < m->entered_count; i++)
        if (m->entered[i] == group)
            return true;
    if (m->entered_count == MOST_GROUPS)
        return rb_yaml_fail(at, m->s->error, "a group may include at most %d others", MOST_GROUPS);
    *RB_APPEND(m->s->scratch, m->entered, m->entered_count) = group;
    for (const rb_xml *later = rb_xml_next(group); later; later = rb_xml_next(later))
        if (rb_xml_attribute_is(later, "name", name))
            rb_loader_warn(m->s->loader, RB_XML_AT(later), "ignoring this second group '%s', as MoveIt does",
                           name);
    for (const rb_xml *member = group->first_child; member; member = member->next)
        if (!mark_member(m, member))
            return false;
    return true;
}

bool rb_srdf_mark_group(rb_srdf *s, const rb_yaml *name, bool *planned, size_t *tip)
{
    marking m = {.s = s};
    m.planned = planned;
    const char *text;
    if (!rb_yaml_text(name, &text, s->error) || !mark_group(&m, text, name))
        return false;
    unmark_passive(&m, s->root);
    for (size_t i = 0; i < m.entered_count; i++)
        unmark_passive(&m, m.entered[i]);
    const rb_xml *chain = rb_xml_child(rb_srdf_group(s, text), "chain");
    if (chain && chain->parent->first_child == chain->parent->last_child)
        *tip = rb_robot_link(s->robot, rb_xml_attribute(chain, "tip_link"));
    return true;
}

/* ---- Named states ---- */

rb_yaml *rb_srdf_value(rb_srdf *s, const rb_xml *element)
{
    rb_yaml *list = rb_yaml_new_flow(s->scratch, RB_YAML_LIST, RB_XML_AT(element));
    for (rb_tokeniser words = rb_words_of(rb_xml_attribute(element, "value")); rb_next_token(&words);)
        rb_yaml_append(s->scratch, list, rb_yaml_new_text(s->scratch, words.token));
    return list->count == 1 ? list->items[0] : list;
}

static bool add_value(rb_srdf *s, const rb_xml *joint, const char *name, size_t parts, rb_yaml *map)
{
    rb_yaml *value = rb_srdf_value(s, joint);
    if (rb_yaml_get(map, name))
        return rb_xml_fail(joint, s->error, "this state already has a value for joint '%s'; remove one",
                           name);
    if (parts > 1 && value->kind != RB_YAML_LIST)
        return rb_xml_fail(joint, s->error, "joint '%s' is planar or floating, so it takes several numbers",
                           name);
    rb_yaml_set(s->scratch, map, name, value);
    return true;
}

static const rb_yaml *state_as_mapping(rb_srdf *s, const rb_xml *state)
{
    rb_yaml *map = rb_yaml_new_flow(s->scratch, RB_YAML_MAP, RB_XML_AT(state));
    for (const rb_xml *joint = rb_xml_child(state, "joint"); joint; joint = rb_xml_next(joint)) {
        const char *name = rb_xml_need(joint, "name", s->error),
                   *value = rb_xml_need(joint, "value", s->error);
        if (!name || !value)
            return NULL;
        size_t first;
        const size_t parts = rb_robot_joint_parts(s->robot, name, &first);
        if (parts == 0)
            rb_loader_warn(s->loader, RB_XML_AT(joint),
                           "ignoring the value of joint '%s', which the robot lacks", name);
        else if (rb_joint_is_free(&s->robot->links[first].joint) && !add_value(s, joint, name, parts, map))
            return NULL;
    }
    if (map->count == 0)
        rb_xml_fail(state, s->error,
                    "this state names none of the robot's free joints; is it another robot's?");
    return map->count > 0 ? map : NULL;
}

/* Several groups may have a state of one name. The planned group's wins, and GROUP/NAME names any. */
static bool find_state(rb_srdf *s, const rb_yaml *node, const rb_yaml *planned, const rb_xml **found)
{
    size_t count = 0;
    for (const rb_xml *state = rb_xml_child(s->root, "group_state"); state; state = rb_xml_next(state)) {
        const char *name = rb_xml_attribute(state, "name"), *group = rb_xml_attribute(state, "group");
        const bool named = name && rb_yaml_is(node, name);
        const bool in_full =
            name && group && rb_yaml_is(node, rb_store_format(s->scratch, "%s/%s", group, name));
        if (named || in_full)
            *found = state;
        if (in_full || (named && group && rb_yaml_is(planned, group)))
            return true;
        count += named;
    }
    if (count == 0)
        return fail_unknown(s, "group_state", "named state", node->text, node);
    if (count > 1)
        return rb_yaml_fail(node, s->error, "%zu groups have a state '%s'; write GROUP/%s, or give `group`",
                            count, node->text, node->text);
    return true;
}

const rb_yaml *rb_srdf_named_state(rb_srdf *s, const rb_yaml *node, const rb_yaml *group)
{
    /* With no SRDF, what starts like a number is left to be refused as one. */
    double number;
    const bool is_name = node->kind == RB_YAML_SCALAR && !rb_parse_real(node->text, &number, NULL) &&
                         (s->root || !strchr("0123456789+-.", node->text[0]));
    const rb_xml *state = NULL;
    if (!is_name)
        return node;
    return find_state(s, node, group, &state) && state ? state_as_mapping(s, state) : NULL;
}
