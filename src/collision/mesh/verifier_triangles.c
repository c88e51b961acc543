/* Two triangles are nearest where an edge of one is nearest the other, so the distance is the least of six
 * tests of a segment against a triangle. Every candidate is a true pair of points, one on each. */
#include "collision/mesh/verifier_triangles.h"

static rb_point nearest_on_segment(rb_point p, rb_point a, rb_point b)
{
    const rb_point along = rb_vec_sub(b, a);
    const double squared = rb_vec_dot(along, along);
    return squared > 0 ? rb_vec_along(a, along, rb_clamp(rb_vec_dot(rb_vec_sub(p, a), along) / squared, 0, 1))
                       : a;
}

/* The point of the triangle that lies straight below p, if there is one, from its barycentric weights. */
static bool foot_inside(rb_point p, const rb_triangle *t, rb_point *foot)
{
    const rb_point normal = rb_triangle_normal(t);
    double weight[3], total = 0;
    for (int k = 0; k < 3; k++) {
        const rb_point area =
            rb_vec_cross(rb_vec_sub(t->corner[(k + 1) % 3], p), rb_vec_sub(t->corner[(k + 2) % 3], p));
        weight[k] = rb_vec_dot(normal, area);
        if (weight[k] < 0)
            return false;
        total += weight[k];
    }
    if (!(total > 0))
        return false;
    *foot = t->corner[0];
    for (int k = 1; k < 3; k++)
        *foot = rb_vec_along(*foot, rb_vec_sub(t->corner[k], t->corner[0]), weight[k] / total);
    return true;
}

/* Where the segment meets the plane through `origin`, if it does. */
static bool crossing(rb_point a, rb_point b, rb_point origin, rb_point normal, rb_point *where)
{
    const double above_a = rb_vec_dot(normal, rb_vec_sub(a, origin)),
                 above_b = rb_vec_dot(normal, rb_vec_sub(b, origin));
    if (above_a == above_b || (above_a > 0 && above_b > 0) || (above_a < 0 && above_b < 0))
        return false;
    *where = rb_vec_along(a, rb_vec_sub(b, a), above_a / (above_a - above_b));
    return true;
}

static void consider(rb_verifier_gap *best, rb_point on_segment, rb_point on_triangle)
{
    const double distance = rb_vec_distance(on_segment, on_triangle);
    if (distance < best->distance)
        *best = (rb_verifier_gap){distance, on_segment, on_triangle};
}

/* Leaves out the end b, which the next edge starts from. */
static void consider_edge(rb_verifier_gap *best, rb_point a, rb_point b, const rb_triangle *t)
{
    rb_point p, foot;
    if (foot_inside(a, t, &foot))
        consider(best, a, foot);
    if (crossing(a, b, t->corner[0], rb_triangle_normal(t), &p) && foot_inside(p, t, &foot))
        consider(best, p, foot);
    for (int k = 0; k < 3; k++) {
        const rb_point c = t->corner[k], d = t->corner[(k + 1) % 3], side = rb_vec_sub(d, c);
        consider(best, a, nearest_on_segment(a, c, d));
        /* Two lines are nearest in the plane that holds one of them and their common perpendicular. */
        if (crossing(a, b, c, rb_vec_cross(side, rb_vec_cross(side, rb_vec_sub(b, a))), &p))
            consider(best, p, nearest_on_segment(p, c, d));
    }
}

static rb_verifier_gap edges_against(const rb_triangle *edges, const rb_triangle *t)
{
    rb_verifier_gap best = {.distance = INFINITY};
    for (int k = 0; k < 3; k++)
        consider_edge(&best, edges->corner[k], edges->corner[(k + 1) % 3], t);
    return best;
}

rb_verifier_gap rb_verifier_triangle_gap(const rb_triangle *robot, const rb_triangle *world)
{
    const rb_verifier_gap one = edges_against(robot, world), other = edges_against(world, robot);
    if (one.distance <= other.distance)
        return one;
    return (rb_verifier_gap){other.distance, other.on_world, other.on_robot};
}

bool rb_verifier_separated_along(rb_point direction, const rb_triangle robot[2], const rb_triangle *world,
                                 double clearance)
{
    double robot_low = INFINITY, robot_high = -INFINITY, world_low = INFINITY, world_high = -INFINITY;
    for (int k = 0; k < 3; k++) {
        const double a = rb_vec_dot(direction, robot[0].corner[k]),
                     b = rb_vec_dot(direction, robot[1].corner[k]);
        const double w = rb_vec_dot(direction, world->corner[k]);
        robot_low = rb_min(robot_low, rb_min(a, b));
        robot_high = rb_max(robot_high, rb_max(a, b));
        world_low = rb_min(world_low, w);
        world_high = rb_max(world_high, w);
    }
    const double gap = rb_max(robot_low - world_high, world_low - robot_high);
    /* The added terms outweigh the rounding of the products, and their underflow. */
    const double rounding = 1e-15 * (fabs(world_low) + fabs(world_high));
    return gap > 0 && gap > clearance * rb_vec_length(direction) + rounding + 1e-100;
}

bool rb_verifier_separated(const rb_triangle robot[2], const rb_triangle *world, double clearance)
{
    const rb_point *r = robot[0].corner, *w = world->corner;
    if (rb_verifier_separated_along(rb_triangle_normal(world), robot, world, clearance) ||
        rb_verifier_separated_along(rb_triangle_normal(&robot[0]), robot, world, clearance))
        return true;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            const rb_point across =
                rb_vec_cross(rb_vec_sub(r[(i + 1) % 3], r[i]), rb_vec_sub(w[(j + 1) % 3], w[j]));
            if (rb_verifier_separated_along(across, robot, world, clearance))
                return true;
        }
    return false;
}
