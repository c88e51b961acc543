/* An arm's query: its tip, which joints are planned, the start and the goal. */
#include "formats/arm/arm_reading.h"
#include "formats/number.h"
#include "formats/pose_reader.h"
#include "formats/scene_reader.h"

#define JOINT_VALUE ((rb_range){-1e4, 1e4, false})

/* Recorded states overshoot their limits by a little. */
static const double OVERSHOOT = 1e-4;

static const rb_joint *joint_of(const rb_arm_reading *r, size_t link)
{
    return &r->rig.robot.links[link].joint;
}

static bool find_free_joint(rb_arm_reading *r, const char *name, const rb_yaml *at, size_t *link)
{
    const rb_robot *robot = &r->rig.robot;
    *link = rb_robot_joint(robot, name);
    if (*link == RB_NO_LINK) {
        rb_name_list names = {0};
        for (size_t i = 0; i < robot->link_count; i++)
            if (rb_joint_is_free(joint_of(r, i)))
                rb_name_list_add(&r->scratch, &names, joint_of(r, i)->name);
        rb_fail_unknown(r->error, "joint", name, rb_name_list_end(&r->scratch, &names));
        return rb_yaml_fail_at(at, r->error);
    }
    const rb_joint *joint = joint_of(r, *link);
    if (joint->kind == RB_JOINT_FIXED)
        return rb_yaml_fail(at, r->error, "joint '%s' is fixed; leave it out", name);
    return joint->leader == RB_NO_LINK ||
           rb_yaml_fail(at, r->error, "joint '%s' mimics '%s'; name that one instead", name,
                        joint_of(r, joint->leader)->name);
}

/* ---- The planned joints and the tip ---- */

/* Lists of numbers follow the state's order, so a list of names in any other would mislead. */
static bool plan_listed(rb_arm_reading *r, const rb_yaml *list, bool *planned)
{
    if (!rb_yaml_expect(list, RB_YAML_LIST, r->error))
        return false;
    for (size_t i = 0, last = 0, link = 0; i < list->count; i++, last = link) {
        const char *name;
        if (!rb_yaml_text(list->items[i], &name, r->error) ||
            !find_free_joint(r, name, list->items[i], &link))
            return false;
        if (link <= last)
            return rb_yaml_fail(list->items[i], r->error,
                                "joints: list each once, from the root outward; '%s' cannot follow '%s'",
                                name, joint_of(r, last)->name);
        planned[link] = true;
    }
    return true;
}

static bool plan_named(rb_arm_reading *r, const rb_yaml *values, bool *planned)
{
    for (size_t i = 0, link; i < values->count; i++) {
        if (!find_free_joint(r, values->items[i]->key, values->items[i], &link))
            return false;
        planned[link] = true;
    }
    return true;
}

static bool choose_joints(rb_arm_reading *r, bool tip_given, bool *planned)
{
    const rb_robot *robot = &r->rig.robot;
    const rb_yaml *listed = rb_yaml_given(r->map, "joints"), *goal = rb_yaml_given(r->goal, "joints");
    if (listed)
        return plan_listed(r, listed, planned);
    if (goal && goal->kind == RB_YAML_MAP)
        return plan_named(r, goal, planned);
    for (size_t link = 0; link < robot->link_count; link++)
        planned[link] = !tip_given && rb_joint_is_free(joint_of(r, link));
    for (size_t link = r->rig.tip; tip_given && link != 0; link = robot->links[link].parent) {
        const size_t head = joint_of(r, link)->leader == RB_NO_LINK ? link : joint_of(r, link)->leader;
        planned[head] = rb_joint_is_free(joint_of(r, head));
    }
    return true;
}

/* From a link outward, until the tree ends or forks. */
static size_t end_of_chain(const rb_robot *robot, size_t link, bool *forks)
{
    for (;;) {
        size_t children = 0, child = link;
        for (size_t i = link + 1; i < robot->link_count; i++)
            if (robot->links[i].parent == link && children++ == 0)
                child = i;
        *forks = children > 1;
        if (children != 1)
            return link;
        link = child;
    }
}

static bool carries(const rb_robot *robot, size_t link, size_t other)
{
    while (other > link)
        other = robot->links[other].parent;
    return other == link;
}

/* A guess does for drawing, but a goal must not rest on one. */
static bool choose_tip(rb_arm_reading *r, size_t last_planned)
{
    const rb_robot *robot = &r->rig.robot;
    bool unclear;
    r->rig.tip = end_of_chain(robot, last_planned, &unclear);
    for (size_t link = 0; link < robot->link_count; link++)
        unclear |= r->rig.planned[link] && !carries(robot, link, r->rig.tip);
    const rb_yaml *tip = rb_yaml_given(r->goal, "tip");
    return !tip || !unclear ||
           rb_yaml_fail(tip, r->error,
                        "the robot branches, so say which link is the tip, as in `tip_link: %s`",
                        robot->links[r->rig.tip].name);
}

static bool read_planned(rb_arm_reading *r, size_t *count)
{
    const size_t links = r->rig.robot.link_count;
    const rb_yaml *in_goal = r->request ? rb_yaml_get(r->goal, "link") : NULL;
    const rb_yaml *tip = in_goal ? in_goal : rb_yaml_given(r->map, "tip_link");
    bool *planned = RB_NEW(r->store, bool, links);
    r->rig.planned = planned;
    if ((tip && !rb_arm_find_link(r, tip, false, &r->rig.tip)) || !choose_joints(r, tip != NULL, planned))
        return false;
    size_t last = 0;
    *count = 0;
    for (size_t link = 0; link < links; link++) {
        *count += planned[link];
        last = planned[link] ? link : last;
    }
    if (*count == 0)
        return rb_yaml_fail(tip ? tip : r->map, r->error, "no joint that can move is planned");
    return tip || choose_tip(r, last);
}

/* ---- Values of joints ---- */

static bool set_value(rb_arm_reading *r, const rb_yaml *node, size_t link, double *values)
{
    const rb_joint *joint = joint_of(r, link);
    if (!rb_yaml_real(node, JOINT_VALUE, &values[link], r->error))
        return false;
    if (joint->kind == RB_JOINT_CONTINUOUS)
        return true;
    const double within = rb_clamp(values[link], joint->lower, joint->upper);
    const bool near = fabs(within - values[link]) <= OVERSHOOT;
    /* A held joint is where the file says, even past its limit: nothing will sample it. */
    if (near || !r->rig.planned[link]) {
        values[link] = near ? within : values[link];
        return true;
    }
    r->loader->skippable = true;
    return rb_yaml_fail(
        node, r->error, "%s is outside the limits of joint '%s', %g to %g%s", node->text, joint->name,
        joint->lower, joint->upper,
        joint->kind == RB_JOINT_REVOLUTE && fabs(values[link]) > RB_TAU ? "; angles are in radians" : "");
}

static bool read_by_name(rb_arm_reading *r, const rb_yaml *map, bool foreign, double *values)
{
    for (size_t i = 0; i < map->count; i++) {
        size_t link = rb_robot_joint(&r->rig.robot, map->items[i]->key);
        if (foreign && (link == RB_NO_LINK || !rb_joint_is_free(joint_of(r, link))))
            continue;
        if (!find_free_joint(r, map->items[i]->key, map->items[i], &link) ||
            !set_value(r, map->items[i], link, values))
            return false;
    }
    return true;
}

static bool fail_count(rb_arm_reading *r, const rb_yaml *list, size_t count)
{
    const char *names = "";
    for (size_t link = 0, shown = 0; link < r->rig.robot.link_count && shown < 20; link++)
        if (r->rig.planned[link])
            names =
                rb_store_format(&r->scratch, "%s%s%s", names, shown++ ? ", " : "", joint_of(r, link)->name);
    return rb_yaml_fail(list, r->error, "%s: expected %zu numbers, not %zu; the planned joints are %s%s",
                        list->key, count, list->count, names, count > 20 ? ", ..." : "");
}

/* Into `values`, by link: a mapping by name, a list in the state's order, or one number for all. */
static bool read_values(rb_arm_reading *r, const rb_yaml *node, size_t count, bool foreign, double *values)
{
    if (node->kind == RB_YAML_MAP)
        return read_by_name(r, node, foreign, values);
    const bool listed = node->kind == RB_YAML_LIST;
    if (listed &&
        (!rb_yaml_no_decimal_commas(node, r->error) || (node->count != count && !fail_count(r, node, count))))
        return false;
    for (size_t link = 0, i = 0; link < r->rig.robot.link_count; link++)
        if (r->rig.planned[link] && !set_value(r, listed ? node->items[i++] : node, link, values))
            return false;
    return true;
}

static const double *state_of(rb_arm_reading *r, const rb_yaml *node, const double *values, size_t count)
{
    double *state = RB_NEW(r->store, double, count);
    for (size_t link = 0, i = 0; link < r->rig.robot.link_count; link++) {
        if (!r->rig.planned[link])
            continue;
        if (node->kind == RB_YAML_MAP && !rb_yaml_get(node, joint_of(r, link)->name)) {
            rb_yaml_fail(node, r->error, "joint '%s' is planned, but has no value here",
                         joint_of(r, link)->name);
            return NULL;
        }
        state[i++] = values[link];
    }
    return state;
}

static bool read_start(rb_arm_reading *r, size_t count)
{
    const size_t links = r->rig.robot.link_count;
    double *values = RB_NEW(r->store, double, links);
    for (size_t link = 0; link < links; link++)
        values[link] = rb_joint_is_free(joint_of(r, link))
                           ? rb_clamp(0, joint_of(r, link)->lower, joint_of(r, link)->upper)
                           : 0;
    if (!read_values(r, r->start, count, r->start_is_foreign, values))
        return false;
    r->arm.start = state_of(r, r->start, values, count);
    for (size_t link = 0; link < links; link++)
        values[link] = r->rig.planned[link] ? 0 : values[link];
    r->rig.held = values;
    return r->arm.start != NULL;
}

/* ---- The goal ---- */

static bool read_tolerance(rb_arm_reading *r, const char *key, const char *fallback, rb_range range,
                           double *value)
{
    return rb_yaml_real(rb_yaml_default(r->store, r->goal, key, fallback), range, value, r->error);
}

static bool read_joint_goal(rb_arm_reading *r, const rb_yaml *joints, size_t count)
{
    rb_urdf_goal *goal = &r->arm.goal;
    double *values = RB_NEW(&r->scratch, double, r->rig.robot.link_count);
    if (!rb_yaml_keys(r->goal, RB_NAMES("joints", "tolerance", "joint_tolerance"), r->error) ||
        !read_values(r, joints, count, false, values))
        return false;
    for (size_t i = 0; joints->kind == RB_YAML_MAP && i < joints->count; i++)
        if (!r->rig.planned[rb_robot_joint(&r->rig.robot, joints->items[i]->key)])
            return rb_yaml_fail(joints->items[i], r->error, "joint '%s' is not planned; add it to `joints`",
                                joints->items[i]->key);
    goal->joints = state_of(r, joints, values, count);
    return goal->joints && read_tolerance(r, "tolerance", "0", RB_EXTENT_OR_ZERO, &goal->tolerance) &&
           read_tolerance(r, "joint_tolerance", "0", RB_EXTENT_OR_ZERO, &goal->joint_tolerance);
}

static bool read_tip_goal(rb_arm_reading *r, const rb_yaml *tip)
{
    rb_urdf_goal *goal = &r->arm.goal;
    const rb_yaml *orientation = rb_yaml_given(r->goal, "orientation");
    const rb_number_text usual = rb_format_real(r->arm.snake ? r->arm.snake->length / 100 : 0.01);
    double numbers[4];
    if ((!r->request &&
         !rb_yaml_keys(r->goal, RB_NAMES("tip", "tolerance", "orientation", "angle_tolerance"), r->error)) ||
        !rb_yaml_reals(tip, RB_COORDINATE, 3, numbers, r->error) ||
        !read_tolerance(r, "tolerance", usual.text, RB_EXTENT, &goal->tolerance))
        return false;
    goal->tip = (rb_point){numbers[0], numbers[1], numbers[2]};
    goal->oriented = orientation != NULL;
    if (!orientation)
        return !rb_yaml_get(r->goal, "angle_tolerance") ||
               rb_yaml_fail(r->goal, r->error, "`angle_tolerance` needs an `orientation`: [x, y, z, w]");
    return rb_yaml_reals(orientation, RB_COORDINATE, 4, numbers, r->error) &&
           rb_read_unit_quaternion(r->loader, orientation, numbers, &goal->orientation) &&
           read_tolerance(r, "angle_tolerance", "0.05", RB_EXTENT, &goal->angle_tolerance);
}

bool rb_arm_read_query(rb_arm_reading *r)
{
    const char *const *keys =
        RB_NAMES("joints", "tip", "tolerance", "joint_tolerance", "orientation", "angle_tolerance");
    if (!r->request && !rb_yaml_keys(r->goal, keys, r->error))
        return false;
    const rb_yaml *tip = rb_yaml_given(r->goal, "tip"), *joints = rb_yaml_given(r->goal, "joints");
    if (!tip == !joints)
        return rb_yaml_fail(r->goal, r->error, "a goal needs either 'tip' or 'joints'%s",
                            tip ? ", not both" : "");
    size_t count;
    return read_planned(r, &count) && read_start(r, count) &&
           (joints ? read_joint_goal(r, joints, count) : read_tip_goal(r, tip));
}
