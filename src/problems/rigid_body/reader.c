/* Reads a problem of type `rigid-body`. */
#include <string.h>

#include "io/geometry/body_reader.h"
#include "io/geometry/pose_reader.h"
#include "io/geometry/scene_reader.h"
#include "problems/problem_reader.h"
#include "problems/rigid_body/rigid_body.h"

/* A start of x y yaw, or with a position of two numbers, is in the plane. */
static bool read_space(rb_loader *loader, rb_yaml *map, const rb_yaml *start, bool *planar)
{
    const rb_yaml *position = rb_yaml_get(start, "position");
    const bool flat =
        position ? position->count == 2 : start->kind == RB_YAML_LIST && start->count == RB_SE2_SIZE;
    size_t choice;
    if (!rb_yaml_choice(rb_yaml_default(loader->store, map, "space", flat ? "se2" : "se3"),
                        RB_NAMES("se2", "se3"), &choice, loader->error))
        return false;
    *planar = choice == 0;
    return true;
}

static void put_pose(const rb_pose *pose, double *state)
{
    const rb_point p = pose->position;
    const rb_quat q = pose->rotation;
    memcpy(state, (const double[]){p.x, p.y, p.z, q.x, q.y, q.z, q.w}, RB_SE3_SIZE * sizeof *state);
}

static bool read_listed_state(rb_loader *loader, const rb_yaml *node, bool planar, double *state)
{
    const size_t size = planar ? RB_SE2_SIZE : RB_SE3_SIZE;
    if (!rb_yaml_no_decimal_commas(node, loader->error))
        return false;
    if (node->kind != RB_YAML_LIST || node->count != size)
        return rb_yaml_fail(node, loader->error, "%s: expected %s, or a mapping with a `position`", node->key,
                            planar ? "[x, y, yaw] in the plane" : "[x, y, z, qx, qy, qz, qw]");
    if (!rb_yaml_reals(node, RB_COORDINATE, size, state, loader->error))
        return false;
    if (planar)
        return true;
    rb_pose pose = {.position = {state[0], state[1], state[2]}};
    if (!rb_read_unit_quaternion(loader, node, state + 3, &pose.rotation))
        return false;
    put_pose(&pose, state);
    return true;
}

static bool read_mapped_state(rb_loader *loader, const rb_yaml *node, bool planar, double *state)
{
    const rb_yaml *position = rb_yaml_need(node, "position", loader->error), *yaw = rb_yaml_get(node, "yaw");
    if (!position || !rb_yaml_reals(position, RB_COORDINATE, planar ? 2 : 3, state, loader->error))
        return false;
    if (planar)
        return !yaw || rb_yaml_real(yaw, RB_COORDINATE, &state[2], loader->error);
    rb_pose pose;
    if (!rb_read_pose(loader, node, &pose))
        return false;
    put_pose(&pose, state);
    return true;
}

static bool read_state(rb_loader *loader, const rb_yaml *node, bool planar, const char *other_key,
                       double *state)
{
    const char *const *keys =
        planar ? RB_NAMES("position", "yaw", other_key) : RB_NAMES(RB_POSE_KEYS, other_key);
    const bool mapped = node->kind == RB_YAML_MAP;
    if (mapped && !rb_yaml_keys(node, keys, loader->error))
        return false;
    const bool read = mapped ? read_mapped_state(loader, node, planar, state)
                             : read_listed_state(loader, node, planar, state);
    if (planar)
        state[2] = rb_wrap_angle(state[2]);
    return read;
}

static bool read_ends(rb_loader *loader, rb_yaml *map, rb_rigid_body_settings *s)
{
    const rb_yaml *start = rb_yaml_need(map, "start", loader->error);
    const rb_yaml *goal = start ? rb_yaml_need(map, "goal", loader->error) : NULL;
    const rb_yaml *tolerance = rb_yaml_get(goal, "tolerance");
    return goal && read_space(loader, map, start, &s->planar) &&
           read_state(loader, start, s->planar, NULL, s->start) &&
           read_state(loader, goal, s->planar, "tolerance", s->goal) &&
           (!tolerance || rb_yaml_real(tolerance, RB_EXTENT_OR_ZERO, &s->tolerance, loader->error));
}

static rb_point point_of(const double *numbers, bool planar)
{
    return (rb_point){numbers[0], numbers[1], planar ? 0 : numbers[2]};
}

/* As in OMPL.app: the obstacles' box, widened to hold the start and the goal. */
static rb_bounds default_bounds(const rb_rigid_body_settings *s)
{
    rb_bounds bounds = rb_bounds_with(s->world->bounds, point_of(s->start, s->planar));
    bounds = rb_bounds_with(bounds, point_of(s->goal, s->planar));
    if (s->planar)
        bounds.lower.z = bounds.upper.z = 0;
    return bounds;
}

static bool read_bounds(rb_loader *loader, rb_yaml *map, rb_rigid_body_settings *s)
{
    const rb_yaml *node = rb_yaml_default(loader->store, map, "bounds", "auto");
    const size_t dimensions = s->planar ? 2 : 3;
    s->bounds = default_bounds(s);
    if (!rb_yaml_is(node, "auto")) {
        const double *box = rb_read_box(loader, node, dimensions);
        if (!box)
            return false;
        s->bounds = (rb_bounds){point_of(box, s->planar), point_of(box + dimensions, s->planar)};
    }
    if (rb_vec_distance(s->bounds.lower, s->bounds.upper) < RB_THINNEST)
        return rb_yaml_fail(node, loader->error, "the bounds are a single point");
    return true;
}

static const rb_problem *read_rigid_body(rb_loader *loader, rb_yaml *map, rb_edges edges)
{
    rb_rigid_body_settings s = {.edges = edges};
    if (!read_ends(loader, map, &s) || !rb_read_bodies(loader, map, &s.robot, &s.world) ||
        !read_bounds(loader, map, &s) ||
        !rb_yaml_real(rb_yaml_default(loader->store, map, "rotation_weight", "1"), RB_EXTENT,
                      &s.rotation_weight, loader->error))
        return NULL;
    const rb_problem *problem = rb_rigid_body_create(loader->store, &s);
    if (!rb_check_endpoint(loader, problem, s.start, rb_yaml_get(map, "start"), "start") ||
        !rb_check_endpoint(loader, problem, s.goal, rb_yaml_get(map, "goal"), "goal"))
        return NULL;
    return problem;
}

const rb_problem_type rb_rigid_body_type = {
    .name = "rigid-body",
    .keys = RB_NAMES("space", "robot", "obstacles", "bounds", "start", "goal", "rotation_weight"),
    .read = read_rigid_body,
};
