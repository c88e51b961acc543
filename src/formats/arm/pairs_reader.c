/* Which pairs of an arm's links are never checked against each other. */
#include "formats/arm/arm_reading.h"
#include "formats/arm/xml.h"

/* Files list links that the robot lacks. */
static void set_ignored(const rb_arm_reading *r, size_t a, size_t b, bool ignored)
{
    if (a != RB_NO_LINK && b != RB_NO_LINK)
        r->ignored[(a < b ? a : b) * r->rig.robot.link_count + (a < b ? b : a)] = ignored;
}

static void ignore(const rb_arm_reading *r, size_t a, size_t b)
{
    set_ignored(r, a, b, true);
}

static const rb_xml *load_srdf(rb_arm_reading *r, rb_yaml *node)
{
    if (!rb_loader_path(r->loader, node))
        return NULL;
    const char *key = rb_store_format(r->store, "srdf %s", node->text);
    const rb_xml *root = rb_loader_kept(r->loader, key);
    rb_text text;
    if (root || !rb_loader_text(r->loader, node->text, RB_XML_MAX_MEGABYTES * RB_MEGABYTE, &text))
        return root;
    root = rb_xml_parse_robot(r->store, &text, r->error);
    if (root)
        rb_loader_keep(r->loader, key, root);
    return root;
}

static bool set_pairs(const rb_arm_reading *r, const rb_xml *root, const char *tag, bool ignored)
{
    const rb_robot *robot = &r->rig.robot;
    for (const rb_xml *pair = rb_xml_child(root, tag); pair; pair = rb_xml_next(pair)) {
        const char *one = rb_xml_need(pair, "link1", r->error);
        const char *other = one ? rb_xml_need(pair, "link2", r->error) : NULL;
        if (!other)
            return false;
        set_ignored(r, rb_robot_link(robot, one), rb_robot_link(robot, other), ignored);
    }
    return true;
}

static bool read_srdf(rb_arm_reading *r, rb_yaml *node)
{
    const rb_robot *robot = &r->rig.robot;
    const rb_xml *root = load_srdf(r, node);
    if (!root)
        return false;
    if (rb_xml_child(root, "link"))
        return rb_yaml_fail(node, r->error, "srdf: this file has links, so it is a URDF");
    for (const rb_xml *all = rb_xml_child(root, "disable_default_collisions"); all; all = rb_xml_next(all)) {
        const char *name = rb_xml_need(all, "link", r->error);
        if (!name)
            return false;
        const size_t link = rb_robot_link(robot, name);
        for (size_t other = 0; other < robot->link_count; other++)
            ignore(r, link, other);
    }
    return set_pairs(r, root, "enable_collisions", false) && set_pairs(r, root, "disable_collisions", true);
}

static bool read_matrix(const rb_arm_reading *r, const rb_yaml *names, const rb_yaml *rows)
{
    if (!rows || rows->count != names->count)
        return rb_yaml_fail(names, r->error, "entry_values needs a row for each of entry_names");
    for (size_t i = 0; i < names->count; i++) {
        const rb_yaml *enabled = rb_yaml_get(rows->items[i], "enabled"),
                      *row = enabled ? enabled : rows->items[i];
        if (row->count != names->count)
            return rb_yaml_fail(row, r->error, "this row needs a value for each of entry_names");
        for (size_t k = 0; k < i; k++) {
            bool allowed = rb_yaml_is(row->items[k], "1");
            if (!allowed && !rb_yaml_is(row->items[k], "0") &&
                !rb_yaml_bool(row->items[k], &allowed, r->error))
                return false;
            if (allowed)
                ignore(r, rb_robot_link(&r->rig.robot, names->items[i]->text),
                       rb_robot_link(&r->rig.robot, names->items[k]->text));
        }
    }
    return true;
}

/* With nothing better to go by: each rigid group of links may touch the nearest one above it that has shapes.
 */
static void ignore_neighbours(rb_arm_reading *r)
{
    const rb_robot *robot = &r->rig.robot;
    size_t *group = RB_NEW(&r->scratch, size_t, robot->link_count);
    bool *solid = RB_NEW(&r->scratch, bool, robot->link_count);
    for (size_t i = 0; i < robot->link_count; i++) {
        const rb_link *link = &robot->links[i];
        group[i] = i > 0 && link->joint.kind == RB_JOINT_FIXED ? group[link->parent] : i;
        solid[group[i]] |= link->shapes.count > 0;
    }
    for (size_t i = 0; i < robot->link_count; i++) {
        size_t above = group[i];
        while (above != 0 && (above == group[i] || !solid[above]))
            above = group[robot->links[above].parent];
        for (size_t other = 0; other < robot->link_count; other++)
            if (group[other] == above)
                ignore(r, i, other);
    }
}

static void ignore_snake_neighbours(const rb_arm_reading *r)
{
    const size_t joints = r->arm.snake->joints, neighbours = rb_snake_neighbours(r->arm.snake);
    for (size_t a = 1; a <= joints; a++)
        for (size_t b = a + 1; b <= joints && b - a <= neighbours; b++)
            ignore(r, a, b);
}

static bool read_usual_pairs(rb_arm_reading *r)
{
    rb_yaml *srdf = rb_yaml_given(r->map, "srdf");
    const rb_yaml *matrix = rb_yaml_get(r->scene, "allowed_collision_matrix");
    const rb_yaml *names = rb_yaml_get(matrix, "entry_names");
    if (srdf)
        return read_srdf(r, srdf);
    if (names && names->count > 0)
        return read_matrix(r, names, rb_yaml_get(matrix, "entry_values"));
    if (r->arm.snake)
        ignore_snake_neighbours(r);
    else
        ignore_neighbours(r);
    return true;
}

static void ignore_touch_links(const rb_arm_reading *r)
{
    const rb_robot *robot = &r->rig.robot;
    const rb_yaml *held = rb_arm_attachments(r);
    for (size_t i = 0; held && i < held->count; i++) {
        const rb_yaml *touching = rb_yaml_get(held->items[i], "touch_links");
        for (size_t k = 0; touching && k < touching->count; k++)
            ignore(r, robot->link_count - held->count + i, rb_robot_link(robot, touching->items[k]->text));
    }
}

static bool read_listed_pairs(rb_arm_reading *r, const rb_yaml *list)
{
    if (!rb_yaml_expect(list, RB_YAML_LIST, r->error))
        return false;
    for (size_t i = 0; i < list->count; i++) {
        const rb_yaml *pair = list->items[i];
        if (pair->kind != RB_YAML_LIST || pair->count != 2)
            return rb_yaml_fail(pair, r->error,
                                "ignore_pairs: expected pairs of links, as in [[a, b], [a, c]]");
        size_t a, b;
        if (!rb_arm_find_link(r, pair->items[0], false, &a) ||
            !rb_arm_find_link(r, pair->items[1], false, &b))
            return false;
        ignore(r, a, b);
    }
    return true;
}

bool rb_arm_read_pairs(rb_arm_reading *r)
{
    r->ignored = RB_NEW(&r->scratch, bool, r->rig.robot.link_count * r->rig.robot.link_count);
    const rb_yaml *listed = rb_yaml_given(r->map, "ignore_pairs");
    if (!read_usual_pairs(r))
        return false;
    ignore_touch_links(r);
    return !listed || read_listed_pairs(r, listed);
}
