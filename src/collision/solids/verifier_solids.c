/* The verifier's convex geometry. A point has closed forms. Two solids take a GJK of its own, which tries
 * every face of the simplex by least squares, and reports only the gap across a separating plane. */
#include "collision/solids/verifier.h"

enum { MOST_POINTS = 4, MOST_STEPS = 200 };

static double point_to_side(rb_point p, rb_point from, rb_point to)
{
    const rb_point side = rb_vec_sub(to, from);
    const double square = rb_vec_dot(side, side);
    const double t = square > 0 ? rb_clamp(rb_vec_dot(rb_vec_sub(p, from), side) / square, 0, 1) : 0;
    return rb_vec_distance(p, rb_vec_along(from, side, t));
}

static double point_to_triangle(rb_point p, const rb_triangle *triangle)
{
    const rb_point normal = rb_vec_unit(rb_triangle_normal(triangle));
    double to_sides = INFINITY;
    bool over_face = true;
    for (size_t i = 0; i < 3; i++) {
        const rb_point from = triangle->corner[i], to = triangle->corner[(i + 1) % 3];
        to_sides = rb_min(to_sides, point_to_side(p, from, to));
        over_face &= rb_vec_dot(rb_vec_cross(rb_vec_sub(to, from), rb_vec_sub(p, from)), normal) > 0;
    }
    return over_face ? fabs(rb_vec_dot(rb_vec_sub(p, triangle->corner[0]), normal)) : to_sides;
}

/* A cone is a triangle turned about its axis, and the point is in that triangle's plane. */
static double point_to_cone(rb_point p, rb_point half)
{
    const rb_triangle section = {{{0, 0, -half.z}, {half.x, 0, -half.z}, {0, 0, half.z}}};
    const bool inside = fabs(p.z) <= half.z && 2 * half.z * p.x < half.x * (half.z - p.z);
    return inside ? 0 : point_to_triangle(p, &section);
}

double rb_verifier_point_to_solid(rb_point p, const rb_solid *solid)
{
    if (solid->kind == RB_CORE_TRIANGLE)
        return point_to_triangle(p, &solid->triangle) - solid->radius;
    rb_point local = rb_basis_undo(&solid->frame.basis, rb_vec_sub(p, solid->frame.origin));
    if (solid->kind != RB_CORE_BOX)
        local = (rb_point){sqrt(local.x * local.x + local.y * local.y), 0, local.z};
    if (solid->kind == RB_CORE_CONE)
        return point_to_cone(local, solid->half) - solid->radius;
    const rb_point beyond = rb_vec_sub((rb_point){fabs(local.x), fabs(local.y), fabs(local.z)}, solid->half);
    return rb_vec_length(rb_vec_max(beyond, (rb_point){0})) - solid->radius;
}

/* From a point on a round solid's axis, out to its full radius. */
static rb_point on_rim(const rb_solid *solid, rb_point centre, rb_point direction)
{
    const rb_point *axis = solid->frame.basis.axis;
    const double angle = atan2(rb_vec_dot(axis[1], direction), rb_vec_dot(axis[0], direction));
    const rb_point p = rb_vec_along(centre, axis[0], solid->half.x * cos(angle));
    return rb_vec_along(p, axis[1], solid->half.x * sin(angle));
}

static rb_point cone_support(const rb_solid *cone, rb_point direction)
{
    const rb_point up = rb_vec_scale(cone->frame.basis.axis[2], cone->half.z);
    const rb_point apex = rb_vec_add(cone->frame.origin, up);
    const rb_point rim = on_rim(cone, rb_vec_sub(cone->frame.origin, up), direction);
    return rb_vec_dot(rb_vec_sub(apex, rim), direction) > 0 ? apex : rim;
}

/* The support point: the one of the core that lies farthest along a direction. */
static rb_point support(const rb_solid *solid, rb_point direction)
{
    if (solid->kind == RB_CORE_TRIANGLE) {
        rb_point best = solid->triangle.corner[0];
        for (size_t i = 1; i < 3; i++)
            if (rb_vec_dot(rb_vec_sub(solid->triangle.corner[i], best), direction) > 0)
                best = solid->triangle.corner[i];
        return best;
    }
    if (solid->kind == RB_CORE_CONE)
        return cone_support(solid, direction);
    const rb_point *axis = solid->frame.basis.axis;
    rb_point p = solid->frame.origin;
    for (size_t i = solid->kind == RB_CORE_BOX ? 0 : 2; i < 3; i++) {
        const double half = rb_vec_coordinate(solid->half, i);
        p = rb_vec_along(p, axis[i], rb_vec_dot(axis[i], direction) < 0 ? -half : half);
    }
    return solid->kind == RB_CORE_BOX ? p : on_rim(solid, p, direction);
}

typedef struct simplex_face {
    rb_point points[MOST_POINTS];
    size_t count;
    rb_point nearest;
} simplex_face;

/* Projects the origin on the face's plane by Gram and Schmidt. False if it falls outside the face. */
static bool project_origin(simplex_face *f)
{
    rb_point units[MOST_POINTS];
    double factors[MOST_POINTS][MOST_POINTS], weights[MOST_POINTS];
    f->nearest = f->points[0];
    for (size_t i = 1; i < f->count; i++) {
        rb_point side = rb_vec_sub(f->points[i], f->points[0]);
        const double length = rb_vec_length(side);
        for (size_t k = 1; k < i; k++) {
            factors[k][i] = rb_vec_dot(side, units[k]);
            side = rb_vec_along(side, units[k], -factors[k][i]);
        }
        factors[i][i] = rb_vec_length(side);
        if (!(factors[i][i] > 1e-13 * length))
            return false;
        units[i] = rb_vec_unit(side);
        weights[i] = -rb_vec_dot(f->nearest, units[i]);
        f->nearest = rb_vec_along(f->nearest, units[i], weights[i]);
    }
    /* Once more, since the first pass leaves rounding as large as the points, not as the result. */
    for (size_t i = 1; i < f->count; i++)
        f->nearest = rb_vec_along(f->nearest, units[i], -rb_vec_dot(f->nearest, units[i]));
    double sum = 0;
    for (size_t i = f->count - 1; i > 0; i--) {
        for (size_t k = i + 1; k < f->count; k++)
            weights[i] -= factors[i][k] * weights[k];
        weights[i] /= factors[i][i];
        if (weights[i] < 0)
            return false;
        sum += weights[i];
    }
    return sum <= 1;
}

static simplex_face nearest_face_with(const simplex_face *old, rb_point newest)
{
    simplex_face best = {{newest}, 1, newest};
    for (unsigned chosen = 1; chosen < 1U << old->count; chosen++) {
        simplex_face f = {{newest}, 1, newest};
        for (size_t i = 0; i < old->count; i++)
            if (chosen >> i & 1)
                f.points[f.count++] = old->points[i];
        if (project_origin(&f) && rb_vec_length(f.nearest) < rb_vec_length(best.nearest))
            best = f;
    }
    return best;
}

static double core_to_core(const rb_solid *a, const rb_solid *b, double enough)
{
    simplex_face f = {.nearest = {1, 0, 0}};
    double separation = 0;
    for (int step = 0; step < MOST_STEPS && f.count < MOST_POINTS; step++) {
        const rb_point normal = rb_vec_unit(f.nearest);
        const rb_point newest = rb_vec_sub(support(a, rb_vec_scale(normal, -1)), support(b, normal));
        separation = rb_max(separation, rb_vec_dot(newest, normal));
        const double at_most = step > 0 ? rb_vec_length(f.nearest) : INFINITY;
        if (separation > enough || separation >= (1 - 1e-9) * at_most)
            break;
        f = nearest_face_with(&f, newest);
    }
    return separation;
}

double rb_verifier_solid_to_solid(const rb_solid *a, const rb_solid *b, double enough)
{
    if (rb_solid_is_sphere(a))
        return rb_verifier_point_to_solid(a->frame.origin, b) - a->radius;
    if (rb_solid_is_sphere(b))
        return rb_verifier_point_to_solid(b->frame.origin, a) - b->radius;
    const double radii = a->radius + b->radius;
    return core_to_core(a, b, enough + radii) - radii;
}
