/* Reads a problem of type `vehicle`. */
#include "io/geometry/body_reader.h"
#include "io/geometry/scene_reader.h"
#include "problems/problem_reader.h"
#include "problems/vehicle/create.h"
#include "problems/vehicle/footprint.h"
#include "problems/vehicle/mesh_body.h"
#include "problems/vehicle/model_reader.h"

/* Reads a whole state, or a pose or a position alone. What is left out is no rotation and no velocity. */
static bool read_state(rb_loader *loader, const rb_yaml *node, const rb_model *model, double *state)
{
    if (!node || !rb_yaml_no_decimal_commas(node, loader->error))
        return false;
    const size_t count = node->kind == RB_YAML_LIST ? node->count : 0;
    if (count != model->state_size && count != model->pose_size && count != model->dimensions)
        return rb_yaml_fail(
            node, loader->error,
            "%s: expected a list of the %zu numbers of a %s's state, or its position or pose alone",
            node->key, model->state_size, model->name);
    if (model->dimensions == 3)
        state[model->pose_size - 1] = 1; /* qw */
    return rb_yaml_reals(node, RB_COORDINATE, count, state, loader->error);
}

static bool read_footprint(rb_loader *loader, const rb_yaml *node, rb_footprint *footprint)
{
    if (!rb_yaml_keys(node, RB_NAMES("size", "radius"), loader->error))
        return false;
    if (node->count != 1)
        return rb_yaml_fail(node, loader->error,
                            "a footprint has either `size: [length, width]` or a `radius`");
    if (rb_yaml_get(node, "radius"))
        return rb_yaml_real(node->items[0], RB_EXTENT, &footprint->radius, loader->error);
    const double *size = rb_read_vector(loader, node->items[0], RB_EXTENT, 2);
    if (size)
        *footprint = (rb_footprint){.half_length = size[0] / 2, .half_width = size[1] / 2};
    return size != NULL;
}

static bool read_among_shapes(rb_loader *loader, rb_yaml *map, rb_vehicle_settings *s)
{
    if (!rb_yaml_get(map, "footprint"))
        rb_yaml_add_defaults(loader->store, map,
                             rb_yaml_literal(loader->store, "footprint: {size: [0.5, 0.25]}"));
    rb_footprint footprint = {0};
    rb_shapes obstacles;
    if (!read_footprint(loader, rb_yaml_get(map, "footprint"), &footprint) ||
        !rb_read_open_box(loader, rb_yaml_need(map, "bounds", loader->error), 2, s->lower, s->upper) ||
        !rb_read_obstacles(loader, map, 2, &obstacles))
        return false;
    s->body = rb_footprint_body_create(loader->store, footprint, &obstacles);
    return true;
}

static rb_point position_of(const double *state, size_t dimensions)
{
    return (rb_point){state[0], state[1], dimensions == 3 ? state[2] : 0};
}

/* `auto` is the obstacles' box, widened to hold the start and the goal. */
static bool read_mesh_bounds(rb_loader *loader, rb_yaml *map, const rb_body *world, size_t dimensions,
                             rb_vehicle_settings *s)
{
    const rb_yaml *node = rb_yaml_default(loader->store, map, "bounds", "auto");
    if (!rb_yaml_is(node, "auto"))
        return rb_read_open_box(loader, node, dimensions, s->lower, s->upper);
    const double lower[] = {world->bounds.lower.x, world->bounds.lower.y, world->bounds.lower.z};
    const double upper[] = {world->bounds.upper.x, world->bounds.upper.y, world->bounds.upper.z};
    for (size_t i = 0; i < dimensions && i < RB_COUNT_OF(lower); i++) {
        s->lower[i] = rb_min(lower[i], rb_min(s->start[i], s->goal[i]));
        s->upper[i] = rb_max(upper[i], rb_max(s->start[i], s->goal[i]));
        if (s->upper[i] - s->lower[i] < RB_THINNEST)
            return rb_yaml_fail(node, loader->error, "give `bounds`: the scene is flat in dimension %zu",
                                i + 1);
    }
    return true;
}

static bool read_among_meshes(rb_loader *loader, rb_yaml *map, size_t dimensions, rb_vehicle_settings *s)
{
    const rb_yaml *footprint = rb_yaml_get(map, "footprint");
    if (footprint)
        return rb_yaml_fail(footprint, loader->error,
                            "a footprint is for a planar vehicle without a `robot`");
    rb_rigid_body_settings body = {.planar = dimensions == 2};
    if (!rb_read_bodies(loader, map, &body.robot, &body.world) ||
        !read_mesh_bounds(loader, map, body.world, dimensions, s))
        return false;
    body.bounds = (rb_bounds){position_of(s->lower, dimensions), position_of(s->upper, dimensions)};
    s->body = rb_mesh_body_create(loader->store, &body);
    return true;
}

static const rb_problem *read_vehicle(rb_loader *loader, rb_yaml *map, rb_edges edges)
{
    rb_vehicle_settings s = {.edges = edges};
    if (!rb_read_vehicle_model(loader, map, &s))
        return NULL;
    const rb_model *model = rb_model_of(s.physics.kind);
    const bool meshes = model->dimensions == 3 || rb_yaml_get(map, "robot");
    if (!read_state(loader, rb_yaml_need(map, "start", loader->error), model, s.start) ||
        !read_state(loader, rb_yaml_need(map, "goal", loader->error), model, s.goal) ||
        !(meshes ? read_among_meshes(loader, map, model->dimensions, &s)
                 : read_among_shapes(loader, map, &s)))
        return NULL;
    const rb_problem *problem = rb_vehicle_create(loader->store, &s, loader->error);
    if (!problem) {
        rb_yaml_fail_at(map, loader->error);
        return NULL;
    }
    const bool sound = rb_check_endpoint(loader, problem, s.start, rb_yaml_get(map, "start"), "start") &&
                       rb_check_endpoint(loader, problem, s.goal, rb_yaml_get(map, "goal"), "goal");
    return sound ? problem : NULL;
}

const rb_problem_type rb_vehicle_type = {
    .name = "vehicle",
    .keys = RB_NAMES(RB_VEHICLE_MODEL_KEYS, "footprint", "robot", "obstacles", "bounds", "start", "goal"),
    .read = read_vehicle,
};
