#include "collision/mesh/triangle_pair.h"

typedef struct pair_face {
    const rb_point *corner;
    rb_point edge[3], normal;
    double height[3]; /* of the other triangle's corners, times the normal's length */
    bool has_area;
} pair_face;

/* Until the end of the search, `distance` holds its square. */
static inline void keep_if_nearer(rb_closest_points *best, rb_point on_first, rb_point on_second)
{
    const rb_point apart = rb_vec_sub(on_first, on_second);
    const double squared = rb_vec_dot(apart, apart);
    if (squared < best->distance)
        *best = (rb_closest_points){on_first, on_second, squared};
}

static inline void describe(pair_face *f, const rb_triangle *triangle, const rb_triangle *other)
{
    f->corner = triangle->corner;
    f->edge[0] = rb_vec_sub(f->corner[1], f->corner[0]);
    f->edge[1] = rb_vec_sub(f->corner[2], f->corner[1]);
    f->edge[2] = rb_vec_sub(f->corner[0], f->corner[2]);
    f->normal = rb_vec_cross(f->edge[0], f->edge[1]);
    /* Below this relative area the normal is mostly rounding, and the edges stand for the whole. */
    const double sides = rb_vec_dot(f->edge[0], f->edge[0]) + rb_vec_dot(f->edge[1], f->edge[1]);
    f->has_area = rb_vec_dot(f->normal, f->normal) > 1e-20 * sides * sides;
    for (int k = 0; k < 3; k++)
        f->height[k] = rb_vec_dot(f->normal, rb_vec_sub(other->corner[k], f->corner[0]));
}

/* Whether the point is straight above or below the face. */
static inline bool projects_inside(const pair_face *f, rb_point p)
{
    for (int k = 0; k < 3; k++)
        if (rb_vec_dot(rb_vec_cross(f->edge[k], rb_vec_sub(p, f->corner[k])), f->normal) < 0)
            return false;
    return true;
}

/* Finds a point where an edge of the other triangle passes through the face. */
static bool find_piercing(const pair_face *f, const pair_face *other, rb_point *where)
{
    for (int k = 0; f->has_area && k < 3; k++) {
        const double from = f->height[k], to = f->height[(k + 1) % 3];
        if ((from < 0) == (to < 0))
            continue;
        *where = rb_vec_along(other->corner[k], other->edge[k], from / (from - to));
        if (projects_inside(f, *where))
            return true;
    }
    return false;
}

static void try_corners(rb_closest_points *best, const pair_face *f, const pair_face *other, bool f_is_first)
{
    for (int k = 0; f->has_area && k < 3; k++) {
        const rb_point p = other->corner[k];
        if (!projects_inside(f, p))
            continue;
        const rb_point foot = rb_vec_along(p, f->normal, -f->height[k] / rb_vec_dot(f->normal, f->normal));
        keep_if_nearer(best, f_is_first ? foot : p, f_is_first ? p : foot);
    }
}

/* The addend keeps it finite for a zero vector. */
static inline double inverse_square(rb_point v)
{
    return 1 / (rb_vec_dot(v, v) + 1e-300);
}

/* The closest points of the segments from p along u and from q along v, without their distance. Cross
 * products keep nearly parallel segments accurate. */
static inline rb_closest_points edges_closest(rb_point p, rb_point u, rb_point q, rb_point v)
{
    const rb_point w = rb_vec_sub(q, p), across = rb_vec_cross(u, v);
    const double uv = rb_vec_dot(u, v), per_u = inverse_square(u), per_v = inverse_square(v);
    const double on_line = rb_clamp(rb_vec_dot(rb_vec_cross(w, v), across) * inverse_square(across), 0, 1);
    const double t = rb_clamp((on_line * uv - rb_vec_dot(w, v)) * per_v, 0, 1);
    const double s = rb_clamp((t * uv + rb_vec_dot(w, u)) * per_u, 0, 1);
    return (rb_closest_points){rb_vec_along(p, u, s), rb_vec_along(q, v, t), 0};
}

/* Tries all nine pairs of edges. True as soon as both remaining corners lie behind a pair's closest points: a
 * slab then separates the triangles, so no other points can be nearer. */
static bool try_edges(rb_closest_points *best, const pair_face *a, const pair_face *b)
{
    for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
            const rb_closest_points near = edges_closest(a->corner[i], a->edge[i], b->corner[j], b->edge[j]);
            const rb_point apart = rb_vec_sub(near.on_second, near.on_first);
            const double a_ahead = rb_vec_dot(apart, rb_vec_sub(a->corner[(i + 2) % 3], near.on_first));
            const double b_ahead = rb_vec_dot(apart, rb_vec_sub(near.on_second, b->corner[(j + 2) % 3]));
            keep_if_nearer(best, near.on_first, near.on_second);
            if (rb_max(a_ahead, b_ahead) <= 0)
                return true;
        }
    }
    return false;
}

rb_closest_points rb_triangles_closest(const rb_triangle *first, const rb_triangle *second)
{
    pair_face a, b;
    describe(&a, first, second);
    describe(&b, second, first);
    rb_closest_points best = {.distance = INFINITY};
    if (!try_edges(&best, &a, &b)) {
        rb_point shared;
        if (find_piercing(&a, &b, &shared) || find_piercing(&b, &a, &shared))
            return (rb_closest_points){shared, shared, 0};
        try_corners(&best, &a, &b, true);
        try_corners(&best, &b, &a, false);
    }
    best.distance = sqrt(best.distance);
    return best;
}
