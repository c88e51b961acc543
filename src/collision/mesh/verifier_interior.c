#include "collision/mesh/verifier_interior.h"

/* A ray that passes this near an edge, in barycentric terms, may be counted twice or not at all. */
static const double GRAZING = 1e-9;
enum { MOST_RAYS = 16 };

/* Adds the triangle's signed crossing, by the method of Moller and Trumbore. False if the ray grazes it. */
static bool add_crossing(const rb_triangle *t, rb_point origin, rb_point direction, long *sum)
{
    const rb_point first = rb_vec_sub(t->corner[1], t->corner[0]),
                   second = rb_vec_sub(t->corner[2], t->corner[0]);
    const rb_point offset = rb_vec_sub(origin, t->corner[0]), normal = rb_vec_cross(first, second);
    /* A sliver's area is all rounding, and no ray is stopped by it. */
    if (rb_vec_length(normal) <= 1e-13 * rb_vec_length(first) * rb_vec_length(second))
        return true;
    const rb_point across = rb_vec_cross(direction, second), along = rb_vec_cross(offset, first);
    const double determinant = rb_vec_dot(first, across);
    const double u = rb_vec_dot(offset, across) / determinant, v = rb_vec_dot(direction, along) / determinant;
    const double depth = fmin(fmin(u, v), 1 - u - v);
    if (depth < -GRAZING || rb_vec_dot(second, along) / determinant < 0)
        return true;
    *sum += determinant > 0 ? 1 : -1;
    return depth > GRAZING;
}

static bool cast(rb_mesh mesh, rb_point origin, rb_point direction, long *sum)
{
    for (size_t i = 0; i < mesh.count; i++)
        if (!add_crossing(&mesh.triangles[i], origin, direction, sum))
            return false;
    return true;
}

/* Casts rays in scattered directions until one grazes no edge. If all of them do, the point is on the
 * surface. */
static bool encloses(const rb_closed_surface *solid, rb_point p)
{
    const rb_bounds box = solid->tree->boxes[0];
    if (!rb_vec_equal(rb_vec_min(rb_vec_max(p, box.lower), box.upper), p))
        return false;
    for (int ray = 1; ray <= MOST_RAYS; ray++) {
        const rb_point direction = {sin(2.4 * ray), cos(2.4 * ray), cos(0.7 * ray)};
        long sum = 0;
        if (cast(solid->tree->mesh, p, direction, &sum))
            return solid->fill == RB_FILL_NONZERO ? sum != 0 : sum % 2 != 0;
    }
    return true;
}

size_t rb_verifier_enclosing_solid(const rb_interior *body, rb_point p)
{
    for (size_t i = 0; i < body->solid_count; i++)
        if (encloses(&body->solids[i], p))
            return i + 1;
    return 0;
}

bool rb_verifier_interiors_apart(const rb_interior *robot, const rb_pose *pose, const rb_interior *world,
                                 rb_error *why)
{
    const rb_pose unit = {pose->position, rb_quat_unit(pose->rotation)};
    for (size_t i = 0; world->solid_count > 0 && i < robot->anchor_count; i++) {
        const rb_point p = rb_pose_apply(&unit, robot->anchors[i]);
        const size_t solid = rb_verifier_enclosing_solid(world, p);
        if (solid)
            return rb_fail(why, "the robot's point at (%g, %g, %g) is inside the obstacles' solid shape %zu",
                           p.x, p.y, p.z, solid);
    }
    const rb_pose turned_back = {.rotation = rb_quat_inverse(unit.rotation)};
    for (size_t i = 0; robot->solid_count > 0 && i < world->anchor_count; i++) {
        const rb_point p = world->anchors[i];
        const size_t solid =
            rb_verifier_enclosing_solid(robot, rb_pose_apply(&turned_back, rb_vec_sub(p, unit.position)));
        if (solid)
            return rb_fail(why, "an obstacle's point at (%g, %g, %g) is inside the robot's solid shape %zu",
                           p.x, p.y, p.z, solid);
    }
    return true;
}
