/* Which of an arm's joints are planned, how much each counts for in a distance, and which link is the tip. */
#include "problems/urdf_arm/reader/arm_reading.h"

/* Lists of numbers follow the state's order, so a list of names in any other would mislead. */
static bool plan_listed(rb_arm_reading *r, const rb_yaml *list, bool *planned)
{
    if (!rb_yaml_expect(list, RB_YAML_LIST, r->error))
        return false;
    for (size_t i = 0, last = 0; i < list->count; i++) {
        const char *name;
        size_t first = 0;
        if (!rb_yaml_text(list->items[i], &name, r->error))
            return false;
        const size_t count = rb_arm_find_joint(r, name, list->items[i], &first);
        if (count == 0)
            return false;
        if (first <= last)
            return rb_yaml_fail(list->items[i], r->error,
                                "joints: list each once, from the root outward; '%s' cannot follow '%s'",
                                name, rb_arm_joint(r, last)->name);
        last = first + count - 1;
        for (size_t link = first; link <= last; link++)
            planned[link] = true;
    }
    return true;
}

static bool plan_named(rb_arm_reading *r, const rb_yaml *values, bool *planned)
{
    rb_joint_values named = rb_arm_new_values(r);
    if (!rb_arm_read_values(r, values, &named))
        return false;
    for (size_t link = 0; link < r->model.robot.link_count; link++)
        planned[link] = named.at[link] != NULL;
    return true;
}

static bool is_planned_by_default(const rb_joint *joint)
{
    return rb_joint_is_free(joint) && !joint->is_virtual;
}

static void plan_chain(const rb_arm_reading *r, size_t end, bool only_turning, bool *planned)
{
    const rb_robot *robot = &r->model.robot;
    for (size_t link = end; link != 0; link = robot->links[link].parent) {
        const size_t driver = rb_robot_driver(robot, link);
        if (!only_turning || rb_arm_joint(r, link)->kind != RB_JOINT_PRISMATIC)
            planned[driver] |= is_planned_by_default(rb_arm_joint(r, driver));
    }
}

/* Plans the joints that the request's goals name, and those that move the links that they constrain. */
static void plan_for_constraints(const rb_arm_reading *r, bool *planned)
{
    for (const rb_goal_reading *goal = r->goals; goal < r->goals + r->goal_count; goal++) {
        for (size_t i = 0; i < goal->joint_count; i++)
            planned[goal->joints[i].link] = true;
        for (size_t i = 0; i < goal->position_count; i++)
            plan_chain(r, goal->positions[i].link, false, planned);
        for (size_t i = 0; i < goal->orientation_count; i++)
            plan_chain(r, goal->orientations[i].link, true, planned);
    }
}

static bool plan_for_own_goal(rb_arm_reading *r, size_t tip, bool *planned)
{
    const rb_yaml *joints = rb_yaml_given(rb_yaml_get(r->map, "goal"), "joints");
    const rb_yaml *values = joints ? rb_arm_named_state(r, joints) : NULL;
    if (joints && !values)
        return false;
    if (values && values->kind == RB_YAML_MAP)
        return plan_named(r, values, planned);
    if (tip != RB_NO_LINK)
        plan_chain(r, tip, false, planned);
    for (size_t link = 0; tip == RB_NO_LINK && link < r->model.robot.link_count; link++)
        planned[link] = is_planned_by_default(rb_arm_joint(r, link));
    return true;
}

/* The request's `group_name`, or NULL if it has none or the SRDF lacks that group. */
static const rb_yaml *group_of_request(rb_arm_reading *r)
{
    const rb_yaml *name = rb_yaml_given(r->moveit.request, "group_name");
    if (!name || !name->text[0])
        return NULL;
    if (rb_srdf_group(&r->srdf, name->text))
        return name;
    rb_loader_warn(r->loader, name, "%s group '%s', so the joints that the goal needs are planned",
                   r->srdf.root ? "the SRDF has no" : "there is no `srdf` to define the", name->text);
    return NULL;
}

/* `tip` is RB_NO_LINK if none is given. */
static bool choose_joints(rb_arm_reading *r, size_t *tip, bool *planned)
{
    const rb_yaml *listed = rb_yaml_given(r->map, "joints"), *group = rb_yaml_given(r->map, "group");
    if (listed && group)
        return rb_yaml_fail(group, r->error, "give either 'joints' or 'group', not both");
    if (listed)
        return plan_listed(r, listed, planned);
    group = group ? group : group_of_request(r);
    if (group) {
        size_t end = RB_NO_LINK;
        const bool marked = rb_srdf_mark_group(&r->srdf, group, planned, &end);
        if (*tip == RB_NO_LINK && rb_yaml_given(rb_yaml_get(r->map, "goal"), "tip"))
            *tip = end;
        return marked;
    }
    if (!r->moveit.request)
        return plan_for_own_goal(r, *tip, planned);
    plan_for_constraints(r, planned);
    return true;
}

/* Walks outward from a link until the robot's own tree ends or forks. */
static size_t end_of_chain(const rb_robot *robot, size_t link, bool *forks)
{
    for (;;) {
        size_t children = 0, child = link;
        for (size_t i = link + 1; i < robot->link_count; i++) {
            if (robot->links[i].parent == link && robot->links[i].role == RB_LINK_OWN) {
                child = i;
                children++;
            }
        }
        *forks = children > 1;
        if (children != 1)
            return link;
        link = child;
    }
}

/* A guessed tip is good enough for drawing, but not for a goal if the robot branches. */
static bool guess_tip(rb_arm_reading *r, size_t last_planned)
{
    const rb_robot *robot = &r->model.robot;
    bool unclear;
    r->model.tip = end_of_chain(robot, last_planned, &unclear);
    for (size_t link = 0; link < robot->link_count; link++)
        unclear |= r->model.planned[link] && !rb_robot_carries(robot, link, r->model.tip);
    const rb_yaml *tip = rb_yaml_given(rb_yaml_get(r->map, "goal"), "tip");
    if (tip && unclear)
        return rb_yaml_fail(tip, r->error,
                            "the robot branches, so say which link is the tip, as in `tip_link: %s`",
                            robot->links[r->model.tip].name);
    return true;
}

static bool read_angular_weight(rb_arm_reading *r, const rb_xml *property, rb_joint_values *weights)
{
    const char *name = rb_xml_need(property, "joint_name", r->error);
    if (!rb_xml_need(property, "value", r->error) || !name)
        return false;
    const rb_yaml *node = rb_srdf_value(&r->srdf, property);
    size_t first;
    const size_t count = rb_robot_joint_parts(&r->model.robot, name, &first);
    for (size_t link = first; link < first + count; link++) {
        if (rb_arm_joint(r, link)->kind == RB_JOINT_PRISMATIC || !r->model.planned[link])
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
    return joint && rb_robot_joint_parts(&r->model.robot, joint, &first) > 0 && r->model.planned[first];
}

/* The SRDF's <joint_property> elements, of which only the weight is honoured. */
static bool read_joint_properties(rb_arm_reading *r, rb_joint_values *weights)
{
    const char *const *known =
        RB_NAMES("angular_distance_weight", "motion_model", "min_translational_distance");
    for (const rb_xml *p = rb_xml_child(r->srdf.root, "joint_property"); p; p = rb_xml_next(p)) {
        const char *name = rb_xml_need(p, "property_name", r->error);
        if (!name || (strcmp(name, "angular_distance_weight") == 0 && !read_angular_weight(r, p, weights)))
            return false;
        if (!rb_names_include(known, name))
            rb_loader_warn_unknown(r->loader, RB_XML_AT(p), "joint property", name, known);
        if (strcmp(name, "motion_model") == 0 && !rb_xml_attribute_is(p, "value", "holonomic") &&
            is_planned(r, rb_xml_attribute(p, "joint_name")))
            rb_loader_warn(r->loader, RB_XML_AT(p),
                           "ignoring this motion model: the base may also slide sideways");
    }
    return true;
}

static bool read_weights(rb_arm_reading *r)
{
    const rb_range allowed = {1e-3, 1e3, false};
    const rb_yaml *own = rb_yaml_given(r->map, "weights");
    rb_joint_values weights = rb_arm_new_values(r);
    if (!read_joint_properties(r, &weights) || (own && !rb_arm_read_values(r, own, &weights)))
        return false;
    for (size_t link = 0; link < r->model.robot.link_count; link++) {
        const rb_yaml *at = weights.at[link];
        weights.values[link] = 1;
        if (at && !rb_yaml_real(at, allowed, &weights.values[link], r->error))
            return false;
        if (at && !r->model.planned[link])
            rb_loader_warn(r->loader, at, "joint '%s' is not planned, so its weight counts for nothing",
                           rb_arm_joint(r, link)->name);
        if (r->model.planned[link] && weights.values[link] != 1)
            r->model.weights = weights.values;
    }
    return true;
}

/* Warns of planned joints that cannot move. Gives the last planned link, or 0 if there is none. */
static size_t check_planned(rb_arm_reading *r)
{
    size_t last = 0;
    for (size_t link = 0; link < r->model.robot.link_count; link++) {
        const rb_joint *joint = rb_arm_joint(r, link);
        last = r->model.planned[link] ? link : last;
        if (r->model.planned[link] && joint->lower == joint->upper)
            rb_loader_warn(r->loader, r->map,
                           "joint '%s' is planned, but cannot move: both its limits are %g", joint->name,
                           joint->lower);
    }
    return last;
}

bool rb_arm_plan_joints(rb_arm_reading *r)
{
    const rb_yaml *tip_link = rb_yaml_given(r->map, "tip_link");
    size_t tip = RB_NO_LINK;
    if (tip_link && !rb_robot_find_link(&r->model.robot, tip_link, false, &tip, r->error))
        return false;
    if (r->goal_count > 0 && r->goals->position_count > 0) {
        if (tip_link && tip != r->goals->positions->link)
            rb_loader_warn(r->loader, tip_link, "ignoring `tip_link`: the request's goal is for link '%s'",
                           r->model.robot.links[r->goals->positions->link].name);
        tip = r->goals->positions->link;
        r->model.tip_offset = r->goals->positions->offset;
    }
    bool *planned = RB_NEW(&r->scratch, bool, RB_ROBOT_MAX_LINKS);
    r->model.planned = planned;
    if (!choose_joints(r, &tip, planned))
        return false;
    const size_t last = check_planned(r);
    if (last == 0)
        return rb_yaml_fail(tip_link ? tip_link : r->map, r->error, "no joint that can move is planned");
    r->model.tip = tip;
    if (tip == RB_NO_LINK && !guess_tip(r, last))
        return false;
    return read_weights(r);
}
