#include "collision/solids/gjk.h"

enum { MOST_STEPS = 64 };

/* A point of the cores' Minkowski difference, and the point of the first core that it came from. */
typedef struct vertex {
    rb_point at, on_first;
} vertex;

/* Up to a triangle, with its point that is nearest the origin. */
typedef struct simplex {
    vertex vertices[3];
    size_t count;
    vertex nearest;
} simplex;

static rb_point farthest_corner(const rb_triangle *triangle, rb_point direction)
{
    const rb_point *c = triangle->corner;
    const double a = rb_vec_dot(c[0], direction), b = rb_vec_dot(c[1], direction);
    return rb_vec_dot(c[2], direction) > rb_max(a, b) ? c[2] : c[b > a];
}

/* The support point: the one of the core that lies farthest along the direction. */
static rb_point support(const rb_solid *solid, rb_point direction)
{
    if (solid->kind == RB_CORE_TRIANGLE)
        return farthest_corner(&solid->triangle, direction);
    const rb_point d = rb_basis_undo(&solid->frame.basis, direction);
    rb_point p = {copysign(solid->half.x, d.x), copysign(solid->half.y, d.y), copysign(solid->half.z, d.z)};
    if (solid->kind != RB_CORE_BOX) {
        const double across = sqrt(d.x * d.x + d.y * d.y);
        const double scale = across > 0 ? solid->half.x / across : 0;
        p.x = scale * d.x;
        p.y = scale * d.y;
    }
    if (solid->kind == RB_CORE_CONE) {
        const rb_point rim = {p.x, p.y, -solid->half.z}, apex = {0, 0, solid->half.z};
        p = rb_vec_dot(apex, d) > rb_vec_dot(rim, d) ? apex : rim;
    }
    return rb_frame_apply(&solid->frame, p);
}

static double square_of(const simplex *s)
{
    return rb_vec_dot(s->nearest.at, s->nearest.at);
}

static simplex nearer(simplex a, simplex b)
{
    return square_of(&b) < square_of(&a) ? b : a;
}

static simplex on_point(vertex a)
{
    return (simplex){{a}, 1, a};
}

static simplex on_segment(vertex a, vertex b)
{
    const rb_point side = rb_vec_sub(b.at, a.at);
    const double along = -rb_vec_dot(a.at, side), whole = rb_vec_dot(side, side);
    if (along <= 0 || along >= whole)
        return on_point(along <= 0 ? a : b);
    const double t = along / whole;
    const rb_point on_first = rb_vec_along(a.on_first, rb_vec_sub(b.on_first, a.on_first), t);
    return (simplex){{a, b}, 2, {rb_vec_along(a.at, side, t), on_first}};
}

/* `a` is the newest vertex, so the side across from it cannot be the nearest. */
static simplex on_triangle(vertex a, vertex b, vertex c)
{
    const rb_point ab = rb_vec_sub(b.at, a.at), ac = rb_vec_sub(c.at, a.at);
    const rb_point normal = rb_vec_cross(ab, ac);
    const double whole = rb_vec_dot(normal, normal);
    const double of_b = rb_vec_dot(normal, rb_vec_cross(ac, a.at));
    const double of_c = rb_vec_dot(normal, rb_vec_cross(a.at, ab));
    if (!(of_b > 0 && of_c > 0 && of_b + of_c < whole))
        return nearer(on_segment(a, b), on_segment(a, c));
    rb_point on_first = rb_vec_along(a.on_first, rb_vec_sub(b.on_first, a.on_first), of_b / whole);
    on_first = rb_vec_along(on_first, rb_vec_sub(c.on_first, a.on_first), of_c / whole);
    return (simplex){{a, b, c}, 3, {rb_vec_scale(normal, rb_vec_dot(normal, a.at) / whole), on_first}};
}

static double volume(rb_point a, rb_point b, rb_point c)
{
    return rb_vec_dot(a, rb_vec_cross(b, c));
}

static bool holds_origin(rb_point a, rb_point b, rb_point c, rb_point d)
{
    const double base = volume(b, c, d);
    return base * volume(a, c, d) < 0 && base * volume(b, a, d) < 0 && base * volume(b, c, a) < 0;
}

static simplex nearest_simplex_with(const simplex *s, vertex a)
{
    const vertex *v = s->vertices;
    if (s->count == 0)
        return on_point(a);
    if (s->count == 1)
        return on_segment(a, v[0]);
    if (s->count == 2)
        return on_triangle(a, v[0], v[1]);
    if (holds_origin(a.at, v[0].at, v[1].at, v[2].at))
        return on_point((vertex){.on_first = a.on_first});
    return nearer(nearer(on_triangle(a, v[0], v[1]), on_triangle(a, v[1], v[2])), on_triangle(a, v[2], v[0]));
}

static rb_point inner_point(const rb_solid *solid)
{
    return solid->kind == RB_CORE_TRIANGLE ? solid->triangle.corner[0] : solid->frame.origin;
}

rb_gap rb_gjk_distance(const rb_solid *a, const rb_solid *b, double enough, double accuracy)
{
    const double radii = a->radius + b->radius;
    simplex s = {.nearest = {rb_vec_sub(inner_point(a), inner_point(b)), inner_point(a)}};
    rb_gap gap = {.distance = -radii};
    for (int step = 0; step < MOST_STEPS; step++) {
        const double length = sqrt(square_of(&s));
        if (length <= radii)
            break;
        gap.normal = rb_vec_scale(s.nearest.at, 1 / length);
        gap.point = s.nearest.on_first;
        vertex next = {.on_first = support(a, rb_vec_scale(gap.normal, -1))};
        next.at = rb_vec_sub(next.on_first, support(b, gap.normal));
        gap.distance = rb_max(gap.distance, rb_vec_dot(next.at, gap.normal) - radii);
        if (gap.distance >= enough || gap.distance >= (1 - accuracy) * (length - radii))
            break;
        const simplex grown = nearest_simplex_with(&s, next);
        if (s.count > 0 && square_of(&grown) >= square_of(&s))
            break;
        s = grown;
    }
    return gap;
}
