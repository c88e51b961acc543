#include "io/geometry/solid_reader.h"

#include <assert.h>
#include <string.h>

#include "collision/mesh/solids.h"
#include "io/geometry/pose_reader.h"
#include "io/geometry/scene_reader.h"

enum { DEFAULT_SIDES = 24, DEFAULT_BEND_STEPS = 8, MOST_SIDES = 1024, MOST_POINTS = 2000 };

/* The height of a shape that is written in two dimensions. */
static const double FLAT_HEIGHT = 1;

typedef struct solid_reading {
    rb_loader *loader;
    rb_error *error;
    rb_store *scratch;
    const rb_yaml *node;
    rb_fill *fill; /* the usual one for the shape, which its reader may change */
} solid_reading;

/* ---- Values ---- */

static bool read_length(const solid_reading *r, const char *key, double *length)
{
    return rb_yaml_real(rb_yaml_need(r->node, key, r->error), RB_EXTENT, length, r->error);
}

static bool read_length_or_zero(const solid_reading *r, const char *key, double *length)
{
    const rb_yaml *node = rb_yaml_get(r->node, key);
    *length = 0;
    return !node || rb_yaml_real(node, RB_EXTENT_OR_ZERO, length, r->error);
}

static bool read_steps(const solid_reading *r, const char *key, uint64_t least, uint64_t fallback,
                       size_t *steps)
{
    const rb_yaml *node = rb_yaml_get(r->node, key);
    uint64_t count = fallback;
    const bool read = !node || rb_yaml_count(node, least, MOST_SIDES, &count, r->error);
    *steps = count;
    return read;
}

static bool read_sides(const solid_reading *r, size_t *sides)
{
    return read_steps(r, "sides", 3, DEFAULT_SIDES, sides);
}

static bool read_points(const solid_reading *r, const rb_yaml *list, size_t dimensions, size_t least,
                        rb_polyline *line)
{
    if (!rb_yaml_expect(list, RB_YAML_LIST, r->error))
        return false;
    if (list->count < least || list->count > MOST_POINTS)
        return rb_yaml_fail(list, r->error, "%s: needs from %zu to %d points, not %zu", r->node->key, least,
                            MOST_POINTS, list->count);
    rb_point *points = RB_NEW(r->scratch, rb_point, list->count);
    for (size_t i = 0; i < list->count; i++) {
        double numbers[3] = {0};
        if (!rb_yaml_reals(list->items[i], RB_COORDINATE, dimensions, numbers, r->error))
            return false;
        points[i] = (rb_point){numbers[0], numbers[1], numbers[2]};
    }
    *line = (rb_polyline){points, list->count};
    return true;
}

/* ---- Boxes and round solids ---- */

static bool read_sized_box(const solid_reading *r, const rb_yaml *size, rb_bounds *box)
{
    const size_t dimensions = size->count == 2 ? 2 : 3;
    const double *sides = rb_read_vector(r->loader, size, RB_EXTENT_OR_ZERO, dimensions);
    rb_point centre;
    if (!sides || !rb_read_centre(r->loader, r->node, &centre))
        return false;
    const rb_point whole = {sides[0], sides[1], dimensions == 2 ? FLAT_HEIGHT : sides[2]};
    *box = (rb_bounds){rb_vec_along(centre, whole, -0.5), rb_vec_along(centre, whole, 0.5)};
    return true;
}

static bool read_cornered_box(const solid_reading *r, rb_bounds *box)
{
    const rb_yaml *min = rb_yaml_need(r->node, "min", r->error);
    const size_t dimensions = min && min->count == 2 ? 2 : 3;
    const double *low = rb_read_vector(r->loader, min, RB_COORDINATE, dimensions);
    const double *high =
        low ? rb_read_vector(r->loader, rb_yaml_need(r->node, "max", r->error), RB_COORDINATE, dimensions)
            : NULL;
    if (!high)
        return false;
    for (size_t i = 0; i < dimensions; i++)
        if (low[i] > high[i])
            return rb_yaml_fail(r->node, r->error, "box: min is above max in dimension %zu (%g > %g)", i + 1,
                                low[i], high[i]);
    *box = (rb_bounds){{low[0], low[1], dimensions == 2 ? -FLAT_HEIGHT / 2 : low[2]},
                       {high[0], high[1], dimensions == 2 ? FLAT_HEIGHT / 2 : high[2]}};
    return true;
}

static bool read_box(const solid_reading *r, rb_mesh *mesh)
{
    if (!rb_yaml_keys(r->node, RB_NAMES("min", "max", "size", "center", "radius", "sides"), r->error))
        return false;
    const rb_yaml *size = rb_yaml_get(r->node, "size");
    const bool cornered = rb_yaml_get(r->node, "min") || rb_yaml_get(r->node, "max");
    if (cornered ? size || rb_yaml_get(r->node, "center") : !size)
        return rb_yaml_fail(r->node, r->error,
                            "a box has either `min` and `max`, or a `size` about its `center`");
    rb_bounds box = {0};
    double radius;
    size_t sides;
    if (!(size ? read_sized_box(r, size, &box) : read_cornered_box(r, &box)) ||
        !read_length_or_zero(r, "radius", &radius) || !read_sides(r, &sides))
        return false;
    const rb_point whole = rb_vec_sub(box.upper, box.lower);
    if (2 * radius > rb_min(whole.x, rb_min(whole.y, whole.z)) * (1 + 1e-9))
        return rb_yaml_fail(r->node, r->error, "box: a radius of %g is more than half of its least side",
                            radius);
    *mesh = radius > 0 ? rb_solid_rounded_box(r->scratch, box, radius, sides) : rb_solid_box(r->scratch, box);
    return true;
}

/* A sphere, a cylinder, or a circle, which is a flat cylinder. */
static bool read_round(const solid_reading *r, rb_mesh *mesh)
{
    const bool has_length = strcmp(r->node->key, "cylinder") == 0;
    const char *const *keys =
        has_length ? RB_NAMES("radius", "length", "center", "sides") : RB_NAMES("radius", "center", "sides");
    double radius, length = FLAT_HEIGHT;
    size_t sides;
    rb_pose pose = RB_POSE_IDENTITY;
    if (!rb_yaml_keys(r->node, keys, r->error) || !read_length(r, "radius", &radius) ||
        !read_sides(r, &sides) || (has_length && !read_length(r, "length", &length)) ||
        !rb_read_centre(r->loader, r->node, &pose.position))
        return false;
    *mesh = strcmp(r->node->key, "sphere") == 0 ? rb_solid_sphere(r->scratch, radius, sides)
                                                : rb_solid_cylinder(r->scratch, radius, length, sides);
    *mesh = rb_mesh_placed(r->scratch, *mesh, (rb_point){1, 1, 1}, &pose);
    return true;
}

/* ---- Shapes made from a line of points ---- */

static bool closes_when_revolved(rb_polyline profile, double angle)
{
    if (angle < RB_TAU || profile.count == 0)
        return false;
    const rb_point first = profile.points[0], last = profile.points[profile.count - 1];
    return rb_vec_equal(first, last) || (first.x == 0 && last.x == 0);
}

static bool read_revolve(const solid_reading *r, rb_mesh *mesh)
{
    rb_polyline profile = {0};
    double angle = RB_TAU;
    size_t sides;
    if (!rb_yaml_keys(r->node, RB_NAMES("profile", "angle", "degrees", "sides"), r->error) ||
        !read_points(r, rb_yaml_need(r->node, "profile", r->error), 2, 2, &profile) ||
        !rb_read_angle(r->loader, r->node, &angle) || !read_sides(r, &sides))
        return false;
    if (!(angle > 0 && angle < RB_TAU + 1e-3)) /* a full turn may be rounded up, as in 6.284 */
        return rb_yaml_fail(r->node, r->error,
                            "revolve: the angle must be more than 0 and at most a full turn");
    for (size_t i = 0; i < profile.count; i++)
        if (profile.points[i].x < 0)
            return rb_yaml_fail(r->node, r->error,
                                "revolve: point %zu has a negative radius; each is [radius, z]", i + 1);
    if (!closes_when_revolved(profile, angle))
        *r->fill = RB_FILL_NONE;
    *mesh = rb_solid_revolved(r->scratch, profile, rb_min(angle, RB_TAU), sides);
    return true;
}

static bool extrude_outline(const solid_reading *r, const rb_yaml *list, double height, rb_mesh *mesh)
{
    rb_polyline outline = {0};
    if (!read_points(r, list, 2, 3, &outline))
        return false;
    if (!rb_solid_extruded(r->scratch, outline, height, mesh))
        return rb_yaml_fail(list, r->error, "%s: the outline crosses itself, or has no area", r->node->key);
    return true;
}

static bool read_extrude(const solid_reading *r, rb_mesh *mesh)
{
    double length;
    return rb_yaml_keys(r->node, RB_NAMES("points", "length"), r->error) &&
           read_length(r, "length", &length) &&
           extrude_outline(r, rb_yaml_need(r->node, "points", r->error), length, mesh);
}

static bool read_polygon(const solid_reading *r, rb_mesh *mesh)
{
    return extrude_outline(r, rb_point_list(r->node, r->error), FLAT_HEIGHT, mesh);
}

static bool read_segment_ends(const solid_reading *r, rb_point ends[2])
{
    if (r->node->kind == RB_YAML_MAP && !rb_yaml_get(r->node, "points"))
        return rb_yaml_keys(r->node, RB_NAMES("from", "to", "points"), r->error) &&
               rb_read_point(r->loader, rb_yaml_need(r->node, "from", r->error), &ends[0]) &&
               rb_read_point(r->loader, rb_yaml_need(r->node, "to", r->error), &ends[1]);
    const rb_yaml *list = rb_point_list(r->node, r->error);
    if (!rb_yaml_expect(list, RB_YAML_LIST, r->error))
        return false;
    if (list->count != 2)
        return rb_yaml_fail(list, r->error, "a segment needs 2 points, not %zu", list->count);
    return rb_read_point(r->loader, list->items[0], &ends[0]) &&
           rb_read_point(r->loader, list->items[1], &ends[1]);
}

static bool read_segment(const solid_reading *r, rb_mesh *mesh)
{
    rb_point ends[2] = {0};
    if (!read_segment_ends(r, ends))
        return false;
    const rb_point up = {0, 0, FLAT_HEIGHT / 2};
    const rb_point low = rb_vec_sub(ends[0], up), high = rb_vec_add(ends[1], up);
    const rb_triangle wall[] = {{{low, rb_vec_sub(ends[1], up), high}},
                                {{low, high, rb_vec_add(ends[0], up)}}};
    *mesh = rb_mesh_joined(r->scratch, &(rb_mesh){wall, RB_COUNT_OF(wall)}, 1);
    return true;
}

static bool check_path(const solid_reading *r, rb_polyline path)
{
    rb_point before = {0, 0, 0};
    for (size_t i = 1; i < path.count; i++) {
        const rb_point after = rb_vec_unit(rb_vec_sub(path.points[i], path.points[i - 1]));
        if (rb_vec_length(after) == 0)
            return rb_yaml_fail(r->node, r->error, "tube: points %zu and %zu are the same", i, i + 1);
        if (rb_vec_dot(before, after) < -0.999) /* within 2.6 degrees of reversing */
            return rb_yaml_fail(r->node, r->error, "tube: the path turns straight back at point %zu", i);
        before = after;
    }
    return true;
}

static bool read_path(const solid_reading *r, size_t sides, rb_polyline *path)
{
    double radius;
    size_t steps, corner = 0;
    if (!read_points(r, rb_yaml_need(r->node, "path", r->error), 3, 2, path) || !check_path(r, *path) ||
        !read_length_or_zero(r, "bend_radius", &radius) ||
        !read_steps(r, "bend_steps", 1, DEFAULT_BEND_STEPS, &steps))
        return false;
    /* Each side has two triangles on the outer wall and two on the inner, between each two rings. */
    if (4 * sides * path->count * (radius > 0 ? steps + 1 : 1) > RB_MAX_GENERATED_TRIANGLES)
        return rb_yaml_fail(r->node, r->error, "tube: too many triangles; lower `sides` or `bend_steps`");
    if (radius > 0 && path->count > 2)
        *path = rb_polyline_rounded(r->scratch, *path, radius, steps, &corner);
    if (path->count < 2)
        return rb_yaml_fail(r->node, r->error, "tube: a bend of radius %g does not fit at point %zu", radius,
                            corner + 1);
    return true;
}

static bool read_tube(const solid_reading *r, rb_mesh *mesh)
{
    rb_tube tube = {0};
    const char *const *keys =
        RB_NAMES("path", "radius", "inner_radius", "bend_radius", "bend_steps", "sides");
    if (!rb_yaml_keys(r->node, keys, r->error) || !read_length(r, "radius", &tube.radius) ||
        !read_sides(r, &tube.sides) || !read_length_or_zero(r, "inner_radius", &tube.inner_radius) ||
        !read_path(r, tube.sides, &tube.path))
        return false;
    if (tube.inner_radius > tube.radius)
        return rb_yaml_fail(r->node, r->error, "tube: `inner_radius` is more than `radius`");
    *mesh = rb_solid_tube(r->scratch, &tube);
    return true;
}

static bool read_triangles(const solid_reading *r, rb_mesh *mesh)
{
    if (!rb_yaml_expect(r->node, RB_YAML_LIST, r->error))
        return false;
    rb_triangle *triangles = RB_NEW(r->scratch, rb_triangle, r->node->count);
    for (size_t i = 0; i < r->node->count; i++) {
        const rb_yaml *corners = r->node->items[i];
        if (corners->kind != RB_YAML_LIST || corners->count != 3)
            return rb_yaml_fail(corners, r->error, "write each triangle as a list of three points");
        for (int k = 0; k < 3; k++)
            if (!rb_read_point(r->loader, corners->items[k], &triangles[i].corner[k]))
                return false;
    }
    *mesh = (rb_mesh){triangles, r->node->count};
    return true;
}

bool rb_read_solid(rb_loader *loader, rb_store *scratch, const rb_yaml *node, rb_mesh *mesh, rb_fill *fill)
{
    static const struct {
        const char *key;
        bool (*read)(const solid_reading *r, rb_mesh *mesh);
        rb_fill fill;
    } solids[] = {{"box", read_box, RB_FILL_EVEN_ODD},         {"sphere", read_round, RB_FILL_EVEN_ODD},
                  {"cylinder", read_round, RB_FILL_EVEN_ODD},  {"tube", read_tube, RB_FILL_NONZERO},
                  {"revolve", read_revolve, RB_FILL_NONZERO},  {"extrude", read_extrude, RB_FILL_EVEN_ODD},
                  {"circle", read_round, RB_FILL_EVEN_ODD},    {"triangles", read_triangles, RB_FILL_NONE},
                  {"polygon", read_polygon, RB_FILL_EVEN_ODD}, {"segment", read_segment, RB_FILL_NONE}};
    size_t i = 0;
    while (strcmp(node->key, solids[i].key) != 0) {
        i++;
        assert(i < RB_COUNT_OF(solids));
    }
    *fill = solids[i].fill;
    const solid_reading r = {
        .loader = loader, .error = loader->error, .scratch = scratch, .node = node, .fill = fill};
    if (!solids[i].read(&r, mesh))
        return false;
    return mesh->count > 0 || rb_yaml_fail(node, r.error, "%s: the shape has no surface", node->key);
}
