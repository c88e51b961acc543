/* Reads a problem of type `point`. */
#include "io/geometry/scene_reader.h"
#include "problems/point/point.h"
#include "problems/problem_reader.h"

/* A goal that is a bare position becomes the mapping that it is short for. */
static rb_yaml *goal_mapping(rb_loader *loader, rb_yaml *map)
{
    rb_yaml *goal = rb_yaml_need(map, "goal", loader->error);
    if (!goal || goal->kind == RB_YAML_MAP)
        return goal;
    rb_yaml *full = rb_yaml_new_flow(loader->store, RB_YAML_MAP, goal);
    rb_yaml_set(loader->store, map, "goal", full);
    rb_yaml_set(loader->store, full, "position", goal);
    return full;
}

static bool read_dimensions(rb_loader *loader, rb_yaml *map, rb_point_settings *point)
{
    rb_infer_count(loader->store, map, "dimensions", rb_yaml_get(rb_yaml_get(map, "bounds"), "min"));
    rb_infer_count(loader->store, map, "dimensions", rb_yaml_get(rb_yaml_get(map, "bounds"), "max"));
    rb_infer_count(loader->store, map, "dimensions", rb_yaml_get(map, "start"));
    rb_infer_count(loader->store, map, "dimensions", rb_yaml_get(rb_yaml_get(map, "goal"), "position"));
    uint64_t dimensions;
    if (!rb_yaml_count(rb_yaml_need(map, "dimensions", loader->error), 1, RB_POINT_MAX_DIMENSIONS,
                       &dimensions, loader->error))
        return false;
    point->dimensions = dimensions;
    return true;
}

static bool read_bounds(rb_loader *loader, const rb_yaml *map, rb_point_settings *point)
{
    const size_t dimensions = point->dimensions;
    double *lower = RB_NEW(loader->store, double, 2 * dimensions), *upper = lower + dimensions;
    point->lower = lower;
    point->upper = upper;
    return rb_read_open_box(loader, rb_yaml_need(map, "bounds", loader->error), dimensions, lower, upper);
}

static bool read_ends(rb_loader *loader, const rb_yaml *map, rb_yaml *goal, rb_point_settings *point)
{
    rb_error *error = loader->error;
    point->start =
        rb_read_vector(loader, rb_yaml_need(map, "start", error), RB_COORDINATE, point->dimensions);
    if (!point->start)
        return false;
    point->goal =
        rb_read_vector(loader, rb_yaml_need(goal, "position", error), RB_COORDINATE, point->dimensions);
    return point->goal && rb_yaml_real(rb_yaml_default(loader->store, goal, "tolerance", "0"),
                                       RB_EXTENT_OR_ZERO, &point->tolerance, error);
}

static const rb_problem *read_point(rb_loader *loader, rb_yaml *map, rb_edges edges)
{
    rb_point_settings point = {.edges = edges};
    rb_yaml *goal = goal_mapping(loader, map);
    if (!rb_yaml_keys(goal, RB_NAMES("position", "tolerance"), loader->error) ||
        !read_dimensions(loader, map, &point) || !read_bounds(loader, map, &point) ||
        !read_ends(loader, map, goal, &point) ||
        !rb_read_obstacles(loader, map, point.dimensions, &point.obstacles))
        return NULL;
    const rb_problem *problem = rb_point_create(loader->store, &point);
    if (!rb_check_endpoint(loader, problem, point.start, rb_yaml_get(map, "start"), "start") ||
        !rb_check_endpoint(loader, problem, point.goal, goal, "goal"))
        return NULL;
    return problem;
}

const rb_problem_type rb_point_type = {
    .name = "point",
    .keys = RB_NAMES("dimensions", "bounds", "start", "goal", "obstacles"),
    .dof_key = "dimensions",
    .read = read_point,
};
