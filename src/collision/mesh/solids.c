#include "collision/mesh/solids.h"

#include <assert.h>

#include "collision/mesh/polygon.h"

/* A lofted surface: rings of equally many points, each joined to the next by a band of triangles. */
typedef struct loft {
    rb_point *points;
    size_t rings, around;
    bool closed; /* a ring's last point is joined to its first */
} loft;

static loft loft_new(rb_store *store, size_t rings, size_t around, bool closed)
{
    return (loft){rb_store_alloc(store, rings, around * sizeof(rb_point)), rings, around, closed};
}

static rb_point *ring_of(const loft *s, size_t ring)
{
    return s->points + ring * s->around;
}

/* Where a ring shrinks to a point, half of a band's triangles vanish. */
static size_t put_triangle(rb_triangle *triangles, size_t count, rb_point a, rb_point b, rb_point c)
{
    if (rb_vec_equal(a, b) || rb_vec_equal(b, c) || rb_vec_equal(a, c))
        return count;
    triangles[count] = (rb_triangle){{a, b, c}};
    return count + 1;
}

static rb_mesh loft_mesh(rb_store *store, const loft *s)
{
    rb_triangle *triangles = RB_NEW(store, rb_triangle, 2 * s->rings * s->around);
    size_t count = 0;
    for (size_t ring = 0; ring + 1 < s->rings; ring++) {
        const rb_point *low = ring_of(s, ring), *high = ring_of(s, ring + 1);
        for (size_t i = 0; i < s->around - !s->closed; i++) {
            const size_t next = (i + 1) % s->around;
            count = put_triangle(triangles, count, low[i], low[next], high[next]);
            count = put_triangle(triangles, count, low[i], high[next], high[i]);
        }
    }
    return (rb_mesh){triangles, count};
}

static rb_sin_cos share_of_turn(double angle, size_t step, size_t steps)
{
    return rb_sincos(angle * (double)step / (double)steps);
}

/* ---- Prisms ---- */

static rb_mesh prism(rb_store *store, rb_polyline outline, rb_mesh cap, double bottom, double top)
{
    const loft walls = loft_new(store, 2, outline.count, true);
    for (size_t i = 0; i < outline.count; i++) {
        ring_of(&walls, 0)[i] = (rb_point){outline.points[i].x, outline.points[i].y, bottom};
        ring_of(&walls, 1)[i] = (rb_point){outline.points[i].x, outline.points[i].y, top};
    }
    const rb_point flatten = {1, 1, 0};
    const rb_mesh parts[] = {
        loft_mesh(store, &walls),
        rb_mesh_placed(store, cap, flatten, &(rb_pose){{0, 0, bottom}, RB_QUAT_IDENTITY}),
        rb_mesh_placed(store, cap, flatten, &(rb_pose){{0, 0, top}, RB_QUAT_IDENTITY})};
    return rb_mesh_joined(store, parts, RB_COUNT_OF(parts));
}

rb_mesh rb_solid_box(rb_store *store, rb_bounds box)
{
    const rb_point low = box.lower, high = box.upper;
    const rb_point c[] = {{low.x, low.y, 0}, {high.x, low.y, 0}, {high.x, high.y, 0}, {low.x, high.y, 0}};
    const rb_triangle cap[] = {{{c[0], c[1], c[2]}}, {{c[0], c[2], c[3]}}};
    return prism(store, (rb_polyline){c, RB_COUNT_OF(c)}, (rb_mesh){cap, RB_COUNT_OF(cap)}, low.z, high.z);
}

bool rb_solid_extruded(rb_store *store, rb_polyline outline, double height, rb_mesh *mesh)
{
    rb_mesh cap;
    if (!rb_polygon_triangles(store, outline.points, outline.count, &cap))
        return false;
    *mesh = prism(store, outline, cap, -height / 2, height / 2);
    return true;
}

/* ---- Round solids ---- */

rb_mesh rb_solid_revolved(rb_store *store, rb_polyline profile, double angle, size_t sides)
{
    assert(profile.count >= 2 && sides > 0);
    const bool closed = angle >= RB_TAU;
    const loft s = loft_new(store, profile.count, sides + !closed, closed);
    for (size_t i = 0; i < s.around; i++) {
        const rb_sin_cos turn = share_of_turn(angle, i, sides);
        for (size_t ring = 0; ring < s.rings; ring++) {
            const rb_point p = profile.points[ring];
            ring_of(&s, ring)[i] = (rb_point){p.x * turn.cos, p.x * turn.sin, p.y};
        }
    }
    return loft_mesh(store, &s);
}

rb_mesh rb_solid_cylinder(rb_store *store, double radius, double length, size_t sides)
{
    const double half = length / 2;
    const rb_point profile[] = {{0, -half, 0}, {radius, -half, 0}, {radius, half, 0}, {0, half, 0}};
    return rb_solid_revolved(store, (rb_polyline){profile, RB_COUNT_OF(profile)}, RB_TAU, sides);
}

rb_mesh rb_solid_sphere(rb_store *store, double radius, size_t sides)
{
    const size_t bands = (sides + 1) / 2;
    rb_point *profile = RB_NEW(store, rb_point, bands + 1);
    for (size_t i = 0; i <= bands; i++) {
        const rb_sin_cos turn = share_of_turn(RB_PI, i, bands);
        profile[i] = (rb_point){i < bands ? radius * turn.sin : 0, -radius * turn.cos, 0};
    }
    return rb_solid_revolved(store, (rb_polyline){profile, bands + 1}, RB_TAU, sides);
}

/* A quarter circle round each corner of the core's outline. */
static void put_rounded_ring(rb_point *ring, const rb_bounds *core, double radius, double z, size_t steps)
{
    for (size_t quarter = 0; quarter < 4; quarter++) {
        const double x = quarter == 0 || quarter == 3 ? core->upper.x : core->lower.x;
        const double y = quarter < 2 ? core->upper.y : core->lower.y;
        for (size_t i = 0; i <= steps; i++) {
            const rb_sin_cos turn = share_of_turn(RB_PI / 2, quarter * steps + i, steps);
            *ring++ = (rb_point){x + radius * turn.cos, y + radius * turn.sin, z};
        }
    }
}

rb_mesh rb_solid_rounded_box(rb_store *store, rb_bounds box, double radius, size_t sides)
{
    const size_t steps = (sides + 3) / 4;
    const rb_point inset = {radius, radius, radius}, middle = rb_bounds_centre(box);
    const rb_bounds core = {rb_vec_add(box.lower, inset), rb_vec_sub(box.upper, inset)};
    const loft s = loft_new(store, 2 * (steps + 2), 4 * (steps + 1), true);
    put_rounded_ring(ring_of(&s, 0), &(rb_bounds){middle, middle}, 0, box.lower.z, steps);
    put_rounded_ring(ring_of(&s, s.rings - 1), &(rb_bounds){middle, middle}, 0, box.upper.z, steps);
    for (size_t i = 0; i <= steps; i++) {
        const rb_sin_cos turn = share_of_turn(RB_PI / 2, i, steps);
        const double out = radius * turn.sin, up = radius * turn.cos;
        put_rounded_ring(ring_of(&s, 1 + i), &core, out, core.lower.z - up, steps);
        put_rounded_ring(ring_of(&s, s.rings - 2 - i), &core, out, core.upper.z + up, steps);
    }
    return loft_mesh(store, &s);
}

/* ---- Tubes ---- */

static rb_point heading(rb_polyline path, size_t from)
{
    return rb_vec_unit(rb_vec_sub(path.points[from + 1], path.points[from]));
}

/* Slides an offset along a heading until it lies in the plane with this normal. */
static rb_point slid_into(rb_point offset, rb_point along, rb_point normal)
{
    return rb_vec_along(offset, along, -rb_vec_dot(offset, normal) / rb_vec_dot(along, normal));
}

/* Puts a ring at each point of the path. Reflecting the section in each mitre plane carries it round the
 * corner without a twist. It starts square to any world axis that is not nearly along the path. */
static void put_tube_rings(const loft *s, rb_polyline path, double radius, size_t first, bool backward)
{
    rb_point before = heading(path, 0);
    const rb_point aside = fabs(before.z) < 0.9 ? (rb_point){0, 0, 1} : (rb_point){0, 1, 0};
    rb_point across = rb_vec_unit(rb_vec_cross(aside, before));
    for (size_t i = 0; i < path.count; i++) {
        const rb_point after = i + 1 < path.count ? heading(path, i) : before;
        const rb_point mitre = rb_vec_unit(rb_vec_add(before, after)), up = rb_vec_cross(before, across);
        rb_point *ring = ring_of(s, backward ? first - i : first + i);
        for (size_t k = 0; k < s->around; k++) {
            const rb_sin_cos turn = share_of_turn(RB_TAU, k, s->around);
            const rb_point offset = rb_vec_along(rb_vec_scale(across, turn.cos), up, turn.sin);
            ring[k] = rb_vec_along(path.points[i], slid_into(offset, before, mitre), radius);
        }
        across = rb_vec_unit(rb_vec_along(across, mitre, -2 * rb_vec_dot(across, mitre)));
        before = after;
    }
}

rb_mesh rb_solid_tube(rb_store *store, const rb_tube *tube)
{
    assert(tube->path.count >= 2);
    const rb_polyline path = tube->path;
    const bool hollow = tube->inner_radius > 0;
    const loft s = loft_new(store, hollow ? 2 * path.count + 1 : path.count + 2, tube->sides, true);
    put_tube_rings(&s, path, tube->radius, 1, false);
    if (hollow)
        put_tube_rings(&s, path, tube->inner_radius, s.rings - 1, true);
    rb_point *first = ring_of(&s, 0), *last = ring_of(&s, s.rings - 1);
    for (size_t k = 0; k < s.around; k++) {
        first[k] = hollow ? last[k] : path.points[0];
        last[k] = hollow ? last[k] : path.points[path.count - 1];
    }
    return loft_mesh(store, &s);
}

/* How far before and after a corner its arc begins and ends. */
static double arc_setback(rb_polyline path, size_t corner, double radius)
{
    if (corner == 0 || corner + 1 == path.count)
        return 0;
    const rb_point before = heading(path, corner - 1), after = heading(path, corner);
    return radius * rb_vec_distance(before, after) / rb_vec_length(rb_vec_add(before, after));
}

static rb_point arc_point(rb_polyline path, size_t corner, double radius, double share)
{
    const rb_point before = heading(path, corner - 1), after = heading(path, corner);
    const rb_point normal = rb_vec_cross(before, after), inward = rb_vec_cross(rb_vec_unit(normal), before);
    const rb_sin_cos turn = rb_sincos(share * rb_atan2(rb_vec_length(normal), rb_vec_dot(before, after)));
    const double ahead = radius * turn.sin - arc_setback(path, corner, radius);
    return rb_vec_along(rb_vec_along(path.points[corner], before, ahead), inward, radius * (1 - turn.cos));
}

rb_polyline rb_polyline_rounded(rb_store *store, rb_polyline path, double radius, size_t steps,
                                size_t *corner)
{
    /* Arcs may meet one another, or end where the path does. */
    const double rounding = 1e-9 * radius;
    rb_point *points = RB_NEW(store, rb_point, path.count * (steps + 1));
    size_t count = 0;
    points[count++] = path.points[0];
    for (size_t i = 1; i < path.count; i++) {
        const bool last = i + 1 == path.count;
        const double needed = arc_setback(path, i - 1, radius) + arc_setback(path, i, radius);
        if (!(needed <= rb_vec_distance(path.points[i - 1], path.points[i]) + rounding)) {
            *corner = last ? i - 1 : i;
            return (rb_polyline){0};
        }
        for (size_t k = 0; k <= steps; k++) {
            const rb_point p = last ? path.points[i] : arc_point(path, i, radius, (double)k / (double)steps);
            if (rb_vec_distance(p, points[count - 1]) > 2 * rounding)
                points[count++] = p;
        }
    }
    return (rb_polyline){points, count};
}
