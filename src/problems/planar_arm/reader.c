/* Reads a problem of type `planar-arm`. */
#include "base/maths.h"
#include "base/text/number.h"
#include "io/geometry/scene_reader.h"
#include "problems/planar_arm/clutter_reader.h"
#include "problems/planar_arm/planar_arm.h"
#include "problems/problem_reader.h"

#define ANGLE ((rb_range){-1e4, 1e4, false})

enum { TOLERANCES_IN_LENGTH = 100 }; /* a tip goal's default tolerance is this fraction of the arm */

static bool read_links(rb_loader *loader, rb_yaml *map, rb_planar_arm_settings *arm)
{
    rb_infer_count(loader->store, map, "links", rb_yaml_get(map, "start"));
    uint64_t links;
    if (!rb_yaml_count(rb_yaml_need(map, "links", loader->error), RB_ARM_MIN_LINKS, RB_ARM_MAX_LINKS, &links,
                       loader->error))
        return false;
    arm->links = links;
    return true;
}

static bool read_joint_limit(const rb_yaml *node, double *limit, rb_error *error)
{
    if (node && !rb_yaml_real(node, RB_POSITIVE, limit, error))
        return false;
    if (node && *limit > RB_TAU)
        return rb_yaml_fail(node, error, "joint_limit: %s is out of range; it is in radians, at most 2 pi",
                            node->text);
    return true;
}

static bool read_body(rb_loader *loader, rb_yaml *map, rb_planar_arm_settings *arm)
{
    rb_store *store = loader->store;
    rb_error *error = loader->error;
    return read_links(loader, map, arm) &&
           rb_yaml_real(rb_yaml_default(store, map, "length", "1"), RB_LENGTH, &arm->length, error) &&
           read_joint_limit(rb_yaml_given(map, "joint_limit"), &arm->joint_limit, error) &&
           rb_yaml_bool(rb_yaml_default(store, map, "self_collision", "false"), &arm->self_collision,
                        error) &&
           rb_yaml_real(rb_yaml_default(store, map, "tip_radius", "0"), RB_EXTENT_OR_ZERO, &arm->tip_radius,
                        error);
}

static const double *read_angles(rb_loader *loader, const rb_yaml *node, size_t links)
{
    const double *angles = rb_read_vector(loader, node, ANGLE, links);
    for (size_t i = 0; angles && i < links; i++) {
        if (fabs(angles[i]) > 2 * RB_TAU) {
            rb_loader_warn(loader, node, "%s: %s is more than two turns; angles are in radians", node->key,
                           rb_format_real(angles[i]).text);
            break;
        }
    }
    return angles;
}

static bool read_goal(rb_loader *loader, rb_yaml *node, const rb_planar_arm_settings *arm, rb_arm_goal *goal)
{
    rb_error *error = loader->error;
    if (!rb_yaml_keys(node, RB_NAMES("tip", "joints", "tolerance"), error))
        return false;
    const rb_yaml *tip = rb_yaml_given(node, "tip"), *joints = rb_yaml_given(node, "joints");
    if (!tip == !joints)
        return rb_yaml_fail(node, error, "a goal needs either 'tip' or 'joints'%s", tip ? ", not both" : "");
    if (joints) {
        goal->joints = read_angles(loader, joints, arm->links);
        return goal->joints && rb_yaml_real(rb_yaml_default(loader->store, node, "tolerance", "0"),
                                            RB_EXTENT_OR_ZERO, &goal->tolerance, error);
    }
    double position[2];
    if (!rb_yaml_reals(tip, RB_COORDINATE, 2, position, error))
        return false;
    goal->tip = (rb_point){.x = position[0], .y = position[1]};
    const rb_number_text usual = rb_format_real(arm->length / TOLERANCES_IN_LENGTH);
    return rb_yaml_real(rb_yaml_default(loader->store, node, "tolerance", usual.text), RB_EXTENT,
                        &goal->tolerance, error);
}

/* The mappings under `goals`, or the one under `goal`. NULL on bad input. */
static rb_yaml *const *goal_nodes(rb_loader *loader, const rb_yaml *map, size_t *count)
{
    const rb_yaml *list = rb_yaml_given(map, "goals");
    if (!list) {
        rb_yaml *only = rb_yaml_need(map, "goal", loader->error);
        *count = 1;
        return only ? rb_store_copy(loader->store, &only, 1, sizeof(rb_yaml *)) : NULL;
    }
    *count = list->count;
    if (rb_yaml_given(map, "goal"))
        rb_yaml_fail(list, loader->error, "give either 'goal' or 'goals', not both");
    else if (list->kind != RB_YAML_LIST || list->count == 0)
        rb_yaml_fail(list, loader->error, "goals: expected a list of one or more goals");
    else
        return list->items;
    return NULL;
}

static bool check_goal(rb_loader *loader, const rb_problem *problem, const rb_arm_goal *goal,
                       const rb_yaml *at)
{
    if (goal->joints)
        return rb_check_endpoint(loader, problem, goal->joints, at, "goal");
    rb_error why;
    if (!rb_planar_arm_verify_tip_goal(problem, goal, &why))
        return rb_yaml_fail(at, loader->error, "the goal cannot be reached: %s", why.message);
    return true;
}

static const rb_problem *read_planar_arm(rb_loader *loader, rb_yaml *map, rb_edges edges)
{
    rb_planar_arm_settings arm = {.edges = edges};
    if (!read_body(loader, map, &arm))
        return NULL;
    if (rb_yaml_given(map, "clutter"))
        return rb_read_clutter(loader, map, &arm) ? rb_planar_arm_create(loader->store, &arm) : NULL;
    if (!rb_read_obstacles(loader, map, 2, &arm.obstacles))
        return NULL;
    const rb_yaml *start = rb_yaml_default(loader->store, map, "start", "0");
    arm.start = read_angles(loader, start, arm.links);
    rb_yaml *const *nodes = arm.start ? goal_nodes(loader, map, &arm.goal_count) : NULL;
    if (!nodes)
        return NULL;
    rb_arm_goal *goals = RB_NEW(loader->store, rb_arm_goal, arm.goal_count);
    for (size_t i = 0; i < arm.goal_count; i++)
        if (!read_goal(loader, nodes[i], &arm, &goals[i]))
            return NULL;
    arm.goals = goals;

    const rb_problem *problem = rb_planar_arm_create(loader->store, &arm);
    if (!rb_check_endpoint(loader, problem, arm.start, start, "start"))
        return NULL;
    for (size_t i = 0; i < arm.goal_count; i++)
        if (!check_goal(loader, problem, &goals[i], nodes[i]))
            return NULL;
    return problem;
}

const rb_problem_type rb_planar_arm_type = {
    .name = "planar-arm",
    .keys = RB_NAMES("links", "length", "joint_limit", "self_collision", "tip_radius", "start", "goal",
                     "goals", "obstacles", "clutter"),
    .dof_key = "links",
    .read = read_planar_arm,
};
