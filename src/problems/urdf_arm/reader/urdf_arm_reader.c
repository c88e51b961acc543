/* Reads a problem of type `urdf-arm`. */
#include <inttypes.h>
#include <string.h>

#include "base/hash.h"
#include "io/geometry/object_reader.h"
#include "io/geometry/scene_reader.h"
#include "problems/problem_reader.h"
#include "problems/urdf_arm/reader/arm_reading.h"

static const double MIN_REACH = 1e-6, MAX_RELATIVE_ROUNDING = 1e-3;

static bool read_numbers(rb_arm_reading *r)
{
    const rb_yaml *in_joints = rb_yaml_given(r->map, "joint_resolution");
    if (!rb_yaml_real(rb_yaml_default(r->store, r->map, "enlarge", "0"), RB_EXTENT_OR_ZERO, &r->arm.enlarge,
                      r->error))
        return false;
    return !in_joints || rb_yaml_real(in_joints, RB_LENGTH, &r->arm.joint_resolution, r->error);
}

static bool read_own_obstacles(rb_arm_reading *r)
{
    rb_yaml *list = rb_yaml_given(r->map, "obstacles");
    const size_t before = r->arm.obstacles.count;
    if (!rb_read_objects(r->loader, list, &r->arm.obstacles))
        return false;
    for (size_t i = before; i < r->arm.obstacles.count; i++) {
        const rb_yaml *name = rb_yaml_given(list->items[i - before], "name");
        r->tags = rb_store_grow(&r->scratch, r->tags, i, sizeof *r->tags);
        r->tags[i].id = name ? name->text : NULL;
    }
    return true;
}

/* ---- The kinematic model ---- */

static uint64_t hash_shape(uint64_t hash, const rb_object *shape)
{
    const rb_solid *solid = &shape->solid;
    const double sizes[] = {solid->half.x, solid->half.y, solid->half.z, solid->radius, solid->kind};
    hash = rb_hash_bytes(rb_hash_bytes(hash, &solid->frame, sizeof solid->frame), sizes, sizeof sizes);
    return shape->bvh ? rb_hash_bytes(hash, shape->bvh->triangles, shape->bvh->count * sizeof(rb_triangle))
                      : hash;
}

/* Hashes all that a problem can change in a link of the robot's file, and the shapes of a link that it
 * adds. */
static uint64_t hash_link(uint64_t hash, const rb_model_settings *model, size_t index)
{
    const rb_link *link = &model->robot.links[index];
    const rb_joint *joint = &link->joint;
    const double numbers[] = {joint->lower,
                              joint->upper,
                              joint->kind,
                              model->planned[index],
                              model->held[index],
                              (double)link->parent,
                              model->weights ? model->weights[index] : 1};
    hash = rb_hash_bytes(rb_hash_bytes(hash, numbers, sizeof numbers), &joint->origin, sizeof joint->origin);
    hash =
        rb_hash_bytes(rb_hash_bytes(hash, link->name, strlen(link->name)), joint->name, strlen(joint->name));
    for (size_t i = 0; link->role != RB_LINK_OWN && i < link->shapes.count; i++)
        hash = hash_shape(hash, &link->shapes.items[i]);
    return hash;
}

static const char *rig_key(rb_arm_reading *r)
{
    const rb_model_settings *model = &r->model;
    const size_t links = model->robot.link_count;
    uint64_t hash = rb_hash_word(rb_hash_word(0, model->tip), model->self_collision);
    hash = rb_hash_bytes(hash, &model->tip_offset, sizeof model->tip_offset);
    hash = rb_hash_bytes(hash, model->ignored, links * links * sizeof(bool));
    for (size_t link = 0; link < links; link++)
        hash = hash_link(hash, model, link);
    return rb_store_format(&r->scratch, "model %" PRIx64 " %s", hash, r->robot_key);
}

static rb_model_settings lasting_copy(rb_store *store, rb_model_settings model)
{
    const size_t links = model.robot.link_count;
    model.robot = rb_robot_copy(store, &model.robot, 0);
    model.planned = rb_store_copy(store, model.planned, links, sizeof(bool));
    model.held = rb_store_copy(store, model.held, links, sizeof(double));
    model.weights = model.weights ? rb_store_copy(store, model.weights, links, sizeof(double)) : NULL;
    model.ignored = rb_store_copy(store, model.ignored, links * links, sizeof(bool));
    return model;
}

/* The problems of a folder or a sweep mostly have the same model, so the loader keeps each under a hash. */
static bool make_rig(rb_arm_reading *r)
{
    const char *key = rig_key(r);
    r->arm.model = rb_loader_kept(r->loader, key);
    if (!r->arm.model) {
        const rb_model_settings settings = lasting_copy(r->store, r->model);
        r->arm.model = rb_model_create(r->store, &settings);
        rb_loader_keep(r->loader, key, r->arm.model);
    }
    rb_arm_warn_of_shapeless_links(r);
    if (!(r->arm.model->reach >= MIN_REACH))
        return rb_yaml_fail(r->map, r->error,
                            "the planned joints move nothing: no shape, and no tip away from them");
    if (!(r->arm.model->rounding <= MAX_RELATIVE_ROUNDING * r->arm.model->reach))
        return rb_yaml_fail(
            r->map, r->error,
            "the robot is too far from the origin, or a joint's limits are too wide, to be checked "
            "precisely; a joint with no stops should be continuous");
    return true;
}

/* A plane becomes a box with no thickness, wide enough that the robot can never reach its edge. */
static void spread_planes(const rb_arm_reading *r)
{
    const rb_bounds workspace = r->arm.model->workspace;
    const rb_point centre = rb_bounds_centre(workspace);
    const double half = rb_vec_distance(centre, workspace.upper);
    for (size_t i = 0; i < r->arm.obstacles.count; i++) {
        if (!r->tags[i].is_plane)
            continue;
        rb_solid *plane = &r->arm.obstacles.items[i].solid;
        const rb_point normal = plane->frame.basis.axis[2];
        plane->frame.origin =
            rb_vec_along(centre, normal, rb_vec_dot(rb_vec_sub(plane->frame.origin, centre), normal));
        plane->half = (rb_point){half, half, 0};
    }
}

/* ---- The start and the goals ---- */

static bool check_endpoint(rb_arm_reading *r, const rb_problem *problem, const double *state,
                           const rb_yaml *at, const char *role)
{
    if (!rb_check_endpoint(r->loader, problem, state, at, role))
        return false;
    rb_error why;
    const double needed = rb_urdf_arm_least_clearance(problem);
    if (problem->verifier->state_clear(problem, state, needed, &why))
        return true;
    r->loader->skippable = true;
    return rb_yaml_fail(at, r->error, "the %s needs a clearance of %.2g: %s", role, needed, why.message);
}

/* Of several goals, those that cannot be met are left out. */
static bool keep_goals(rb_arm_reading *r, const rb_problem *problem)
{
    rb_urdf_goal *goals = RB_NEW(r->store, rb_urdf_goal, r->goal_count);
    size_t kept = 0;
    for (const rb_goal_reading *read = r->goals; read < r->goals + r->goal_count; read++) {
        rb_urdf_goal *goal = &goals[kept];
        if (rb_arm_finish_goal(r, read, goal) &&
            (!goal->is_one_state || check_endpoint(r, problem, goal->state, read->at, "goal")))
            kept++;
        else if (kept == 0 && read + 1 == r->goals + r->goal_count)
            return false;
        else
            rb_loader_warn(r->loader, read->at, "leaving out this goal, since %s", r->error->message);
    }
    r->loader->skippable = false;
    r->arm.goals = goals;
    r->arm.goal_count = kept;
    return true;
}

/* The start and the goals are checked before the problem exists, in a stand-in whose goal is its start. */
static const rb_problem *make_problem(rb_arm_reading *r)
{
    rb_urdf_arm_settings stand_in = r->arm;
    stand_in.goals = &(rb_urdf_goal){.state = r->arm.start, .is_one_state = true};
    stand_in.goal_count = 1;
    const rb_problem *checking = rb_urdf_arm_create(&r->scratch, &stand_in);
    if (!check_endpoint(r, checking, r->arm.start, r->start_at, "start") || !keep_goals(r, checking))
        return NULL;
    return rb_urdf_arm_create(r->store, &r->arm);
}

/* Adds the packages that the environment found to the mapping, so that a run's record loads without it. */
static void record_packages(rb_arm_reading *r)
{
    const rb_yaml *found = r->packages.from_environment;
    rb_yaml *packages = rb_yaml_given(r->map, "packages");
    if (found && !packages)
        packages = rb_yaml_set(r->store, r->map, "packages", rb_yaml_new(r->store, RB_YAML_MAP));
    for (size_t i = 0; found && i < found->count; i++)
        rb_yaml_set(r->store, packages, found->items[i]->key, rb_yaml_copy(r->store, found->items[i]));
}

static const rb_problem *read_all(rb_arm_reading *r)
{
    if (!read_numbers(r) || !rb_moveit_load(&r->moveit, r->map) || !rb_arm_read_robot(r) ||
        !rb_arm_read_states(r) || !rb_arm_read_moveit_world(r) || !read_own_obstacles(r) ||
        !rb_arm_read_moveit_goals(r) || !rb_arm_plan_joints(r) || !rb_arm_read_workspace(r) ||
        !rb_arm_read_start(r) || !rb_arm_read_own_goal(r) || !rb_arm_read_padding(r) ||
        !rb_arm_read_collision_matrix(r))
        return NULL;
    rb_arm_bound_joints(r);
    if (!make_rig(r))
        return NULL;
    spread_planes(r);
    record_packages(r);
    return make_problem(r);
}

static const rb_problem *read_urdf_arm(rb_loader *loader, rb_yaml *map, rb_edges edges)
{
    rb_arm_reading r = {
        .loader = loader, .store = loader->store, .error = loader->error, .map = map, .arm.edges = edges};
    r.srdf = (rb_srdf){.loader = loader, .error = r.error, .scratch = &r.scratch, .robot = &r.model.robot};
    r.moveit = (rb_moveit){.loader = loader,
                           .error = r.error,
                           .scratch = &r.scratch,
                           .packages = &r.packages,
                           .robot = &r.model.robot};
    const rb_problem *problem = read_all(&r);
    rb_store_free(&r.scratch);
    return problem;
}

const rb_problem_type rb_urdf_arm_type = {
    .name = "urdf-arm",
    .keys = RB_NAMES("urdf", "srdf", "packages", "snake", "collision_model", "key_points",
                     "key_point_spacing", "enlarge", "self_collision", "ignore_pairs", "joints", "group",
                     "limits", "joint_limits", "weights", "tip_link", "start", "goal", "obstacles",
                     "moveit_scene", "moveit_request", "moveit_folder", "joint_resolution"),
    .read = read_urdf_arm,
    .split = rb_moveit_split_folder,
};
