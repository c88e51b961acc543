#include "io/geometry/scene_reader.h"

#include <assert.h>
#include <string.h>

#include "base/text/number.h"

enum { PLANE = 2, MAX_POLYGON_POINTS = 10000 };
enum { NUMBERS_PER_VALUE = 8 }; /* this many count as one toward the loader's limit */

static bool read_vector_into(rb_loader *loader, const rb_yaml *node, rb_range range, size_t count,
                             double *values)
{
    assert(count > 0);
    if (!node || !rb_loader_spend(loader, node, count / NUMBERS_PER_VALUE))
        return false;
    if (node->kind != RB_YAML_SCALAR)
        return rb_yaml_reals(node, range, count, values, loader->error);
    if (!rb_yaml_real(node, range, &values[0], loader->error))
        return false;
    for (size_t i = 1; i < count; i++)
        values[i] = values[0];
    return true;
}

const double *rb_read_vector(rb_loader *loader, const rb_yaml *node, rb_range range, size_t count)
{
    double *values = RB_NEW(loader->store, double, count);
    return read_vector_into(loader, node, range, count, values) ? values : NULL;
}

const double *rb_read_box(rb_loader *loader, const rb_yaml *node, size_t dimensions)
{
    rb_error *error = loader->error;
    double *min = RB_NEW(loader->store, double, 2 * dimensions), *max = min + dimensions;
    if (!rb_yaml_keys(node, RB_NAMES("min", "max"), error) ||
        !read_vector_into(loader, rb_yaml_need(node, "min", error), RB_COORDINATE, dimensions, min) ||
        !read_vector_into(loader, rb_yaml_need(node, "max", error), RB_COORDINATE, dimensions, max))
        return NULL;
    for (size_t i = 0; i < dimensions; i++) {
        if (min[i] > max[i]) {
            rb_yaml_fail(node, error, "%s: min is above max in dimension %zu (%s > %s)", node->key, i + 1,
                         rb_format_real(min[i]).text, rb_format_real(max[i]).text);
            return NULL;
        }
    }
    return min;
}

bool rb_read_open_box(rb_loader *loader, const rb_yaml *node, size_t dimensions, double *lower, double *upper)
{
    const double *box = rb_read_box(loader, node, dimensions);
    for (size_t i = 0; box && i < dimensions; i++) {
        lower[i] = box[i];
        upper[i] = box[dimensions + i];
        if (upper[i] - lower[i] < RB_THINNEST)
            return rb_yaml_fail(node, loader->error, "%s: dimension %zu is empty", node->key, i + 1);
    }
    return box != NULL;
}

void rb_infer_count(rb_store *store, rb_yaml *map, const char *key, const rb_yaml *vector)
{
    if (!rb_yaml_get(map, key) && vector && vector->kind == RB_YAML_LIST)
        rb_yaml_set(store, map, key, rb_yaml_new_count(store, vector->count));
}

static bool read_ball(rb_loader *loader, const rb_yaml *node, size_t dimensions, rb_shape *shape)
{
    rb_error *error = loader->error;
    if (!rb_yaml_keys(node, RB_NAMES("center", "radius"), error))
        return false;
    shape->point_count = 1;
    shape->points = rb_read_vector(loader, rb_yaml_need(node, "center", error), RB_COORDINATE, dimensions);
    return shape->points &&
           rb_yaml_real(rb_yaml_need(node, "radius", error), RB_EXTENT, &shape->radius, error);
}

static bool read_plane_points(rb_loader *loader, const rb_yaml *shape_node, rb_yaml *const *items,
                              size_t count, rb_shape *shape)
{
    double *points = RB_NEW(loader->store, double, PLANE *count);
    for (size_t i = 0; i < count; i++) {
        if (items[i]->kind != RB_YAML_LIST)
            return rb_yaml_fail(items[i], loader->error, "%s: write each point as [x, y]", shape_node->key);
        if (!rb_yaml_reals(items[i], RB_COORDINATE, PLANE, points + PLANE * i, loader->error))
            return false;
    }
    shape->points = points;
    shape->point_count = count;
    return true;
}

const rb_yaml *rb_point_list(const rb_yaml *shape, rb_error *error)
{
    if (shape->kind != RB_YAML_MAP)
        return shape;
    return rb_yaml_keys(shape, RB_NAMES("points"), error) ? rb_yaml_need(shape, "points", error) : NULL;
}

static bool read_point_list(rb_loader *loader, const rb_yaml *node, rb_shape *shape)
{
    const rb_yaml *list = rb_point_list(node, loader->error);
    return list && rb_yaml_expect(list, RB_YAML_LIST, loader->error) &&
           read_plane_points(loader, node, list->items, list->count, shape);
}

static bool read_polygon(rb_loader *loader, const rb_yaml *node, rb_shape *shape)
{
    if (!read_point_list(loader, node, shape))
        return false;
    /* Some tools close a polygon by repeating its first point. */
    const double *end = shape->points + PLANE * shape->point_count;
    if (shape->point_count > 1 && end[-2] == shape->points[0] && end[-1] == shape->points[1])
        shape->point_count--;
    if (shape->point_count < 3)
        return rb_yaml_fail(node, loader->error, "a polygon needs at least 3 points, not %zu",
                            shape->point_count);
    if (shape->point_count > MAX_POLYGON_POINTS)
        return rb_yaml_fail(node, loader->error, "a polygon may have at most %d points", MAX_POLYGON_POINTS);
    size_t sides[2];
    if (rb_polygon_crosses_itself(shape, sides))
        return rb_yaml_fail(
            node, loader->error,
            "the polygon crosses itself, in the sides that leave points %zu and %zu; list its "
            "points in order round it",
            sides[0] + 1, sides[1] + 1);
    return true;
}

static bool read_segment(rb_loader *loader, const rb_yaml *node, rb_shape *shape)
{
    rb_error *error = loader->error;
    if (node->kind == RB_YAML_MAP && !rb_yaml_get(node, "points")) {
        if (!rb_yaml_keys(node, RB_NAMES("from", "to", "points"), error))
            return false;
        rb_yaml *const ends[] = {rb_yaml_need(node, "from", error), rb_yaml_need(node, "to", error)};
        return ends[0] && ends[1] && read_plane_points(loader, node, ends, 2, shape);
    }
    if (!read_point_list(loader, node, shape))
        return false;
    if (shape->point_count != 2)
        return rb_yaml_fail(node, error, "a segment needs 2 points, not %zu", shape->point_count);
    return true;
}

static bool read_shape(rb_loader *loader, const rb_yaml *entry, size_t dimensions, rb_shape *shape)
{
    if (!rb_yaml_keys(entry, RB_NAMES("box", "circle", "sphere", "polygon", "segment"), loader->error))
        return false;
    if (entry->count != 1)
        return rb_yaml_fail(entry, loader->error, "an obstacle is one shape; start each with its own dash");
    const rb_yaml *node = entry->items[0];
    if (strcmp(node->key, "box") == 0) {
        *shape = (rb_shape){
            .kind = RB_SHAPE_BOX, .points = rb_read_box(loader, node, dimensions), .point_count = 2};
        return shape->points != NULL;
    }
    if (rb_names_include(RB_NAMES("circle", "sphere"), node->key)) {
        shape->kind = RB_SHAPE_BALL;
        return read_ball(loader, node, dimensions, shape);
    }
    if (dimensions != PLANE)
        return rb_yaml_fail(node, loader->error, "a %s needs 2 dimensions, not %zu", node->key, dimensions);
    shape->kind = strcmp(node->key, "polygon") == 0 ? RB_SHAPE_POLYGON : RB_SHAPE_SEGMENT;
    return shape->kind == RB_SHAPE_POLYGON ? read_polygon(loader, node, shape)
                                           : read_segment(loader, node, shape);
}

bool rb_read_obstacles(rb_loader *loader, const rb_yaml *problem, size_t dimensions, rb_shapes *shapes)
{
    *shapes = (rb_shapes){.dimensions = dimensions};
    const rb_yaml *list = rb_yaml_given(problem, "obstacles");
    if (!list)
        return true;
    if (!rb_yaml_expect(list, RB_YAML_LIST, loader->error) ||
        !rb_loader_can_spend(loader, list, list->count * (dimensions / NUMBERS_PER_VALUE)))
        return false;
    rb_shape *items = RB_NEW(loader->store, rb_shape, list->count);
    for (size_t i = 0; i < list->count; i++)
        if (!read_shape(loader, list->items[i], dimensions, &items[i]))
            return false;
    shapes->items = items;
    shapes->count = list->count;
    return true;
}
