/* Reads a problem of type `urdf-arm`. */
#include <inttypes.h>

#include "core/hash.h"
#include "formats/arm/arm_reading.h"
#include "formats/arm/object_reader.h"
#include "formats/problem_reader.h"
#include "formats/scene_reader.h"

static bool read_numbers(rb_arm_reading *r)
{
    const rb_yaml *in_joints = rb_yaml_given(r->map, "joint_resolution");
    return rb_yaml_real(rb_yaml_default(r->store, r->map, "enlarge", "0"), RB_EXTENT_OR_ZERO, &r->arm.enlarge,
                        r->error) &&
           (!in_joints ||
            rb_yaml_real(in_joints, (rb_range){1e-6, 1e9, false}, &r->arm.joint_resolution, r->error));
}

/* The problems of a folder or a sweep mostly share one. */
static bool make_rig(rb_arm_reading *r)
{
    const size_t links = r->rig.robot.link_count;
    uint64_t hash = rb_hash_word(rb_hash_word(0, r->rig.tip), r->rig.self_collision);
    hash = rb_hash_bytes(hash, &r->rig.robot.links[0].joint.origin, sizeof(rb_frame));
    hash = rb_hash_bytes(hash, r->rig.planned, links * sizeof(bool));
    hash = rb_hash_bytes(hash, r->rig.held, links * sizeof(double));
    hash = rb_hash_bytes(hash, r->ignored, links * links * sizeof(bool));
    const char *key = rb_store_format(r->store, "rig %" PRIx64 " %s", hash, r->robot_key);
    r->arm.rig = rb_loader_kept(r->loader, key);
    if (!r->arm.rig) {
        r->rig.ignored = rb_store_copy(r->store, r->ignored, links * links, sizeof(bool));
        r->arm.rig = rb_rig_create(r->store, &r->rig);
        rb_loader_keep(r->loader, key, r->arm.rig);
    }
    if (!(r->arm.rig->reach >= 1e-6))
        return rb_yaml_fail(r->map, r->error,
                            "the planned joints move nothing: no shape, and no tip away from them");
    return r->arm.rig->rounding <= 1e-3 * r->arm.rig->reach ||
           rb_yaml_fail(
               r->map, r->error,
               "the robot is too far from the origin, or a joint's limits are too wide, to be checked "
               "precisely; a joint with no stops should be continuous");
}

static bool check_endpoint(rb_arm_reading *r, const rb_problem *problem, const double *state,
                           const rb_yaml *at, const char *role)
{
    if (!rb_check_endpoint(r->loader, problem, state, at, role))
        return false;
    rb_error why;
    const double needed = rb_urdf_arm_least_clearance(problem);
    if (problem->reference->state_clear(problem, state, needed, &why))
        return true;
    r->loader->skippable = true;
    return rb_yaml_fail(at, r->error, "the %s needs a clearance of %.2g: %s", role, needed, why.message);
}

static bool check_goal(rb_arm_reading *r, const rb_problem *problem)
{
    if (r->arm.goal.joints)
        return check_endpoint(r, problem, r->arm.goal.joints, r->goal, "goal");
    rb_error why;
    if (rb_urdf_arm_verify_tip_goal(problem, &why))
        return true;
    r->loader->skippable = true;
    return rb_yaml_fail(r->goal, r->error, "the goal cannot be reached: %s", why.message);
}

static const rb_problem *read_all(rb_arm_reading *r)
{
    if (!read_numbers(r) || !rb_arm_read_moveit(r) || !rb_arm_read_robot(r) || !rb_arm_read_moveit_robot(r) ||
        !rb_arm_read_pairs(r) || !rb_arm_read_query(r) || !make_rig(r) || !rb_arm_read_moveit_world(r) ||
        !rb_read_objects(r->loader, rb_yaml_given(r->map, "obstacles"), &r->arm.obstacles))
        return NULL;
    const rb_problem *problem = rb_urdf_arm_create(r->store, &r->arm);
    return check_endpoint(r, problem, r->arm.start, r->start, "start") && check_goal(r, problem) ? problem
                                                                                                 : NULL;
}

static const rb_problem *read_urdf_arm(rb_loader *loader, rb_yaml *map, rb_edges edges)
{
    rb_arm_reading r = {
        .loader = loader, .store = loader->store, .error = loader->error, .map = map, .arm.edges = edges};
    const rb_problem *problem = read_all(&r);
    rb_store_free(&r.scratch);
    return problem;
}

const rb_problem_type rb_urdf_arm_type = {
    .name = "urdf-arm",
    .keys =
        RB_NAMES("urdf", "srdf", "packages", "snake", "collision_model", "key_points", "key_point_spacing",
                 "enlarge", "self_collision", "ignore_pairs", "joints", "tip_link", "start", "goal",
                 "obstacles", "moveit_scene", "moveit_request", "moveit_folder", "joint_resolution"),
    .read = read_urdf_arm,
    .split = rb_split_moveit_folder,
};
