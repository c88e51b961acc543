/* A triangle mesh as a list of triangles. It is a surface: nothing is inside it. */
#ifndef RB_COLLISION_MESH_MESH_H
#define RB_COLLISION_MESH_MESH_H

#include "base/store.h"
#include "base/vec3.h"

/* Beyond these limits, a BVH's floats and slot numbers would overflow. */
#define RB_MESH_MAX_COORDINATE 1e12
enum { RB_MESH_MAX_TRIANGLES = 1 << 26 };

/* A triangle with no area collides as the segment or point that it is. */
typedef struct rb_triangle {
    rb_point corner[3];
} rb_triangle;

typedef struct rb_mesh {
    const rb_triangle *triangles;
    size_t count;
} rb_mesh;

typedef struct rb_bounds {
    rb_point lower, upper;
} rb_bounds;

#define RB_BOUNDS_EMPTY ((rb_bounds){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}})

static inline rb_bounds rb_bounds_with(rb_bounds bounds, rb_point p)
{
    return (rb_bounds){rb_vec_min(bounds.lower, p), rb_vec_max(bounds.upper, p)};
}

static inline rb_bounds rb_bounds_join(rb_bounds a, rb_bounds b)
{
    return (rb_bounds){rb_vec_min(a.lower, b.lower), rb_vec_max(a.upper, b.upper)};
}

static inline rb_point rb_bounds_centre(rb_bounds bounds)
{
    return rb_vec_scale(rb_vec_add(bounds.lower, bounds.upper), 0.5);
}

static inline rb_triangle rb_triangle_placed(const rb_triangle *triangle, const rb_frame *frame)
{
    return (rb_triangle){{rb_frame_apply(frame, triangle->corner[0]),
                          rb_frame_apply(frame, triangle->corner[1]),
                          rb_frame_apply(frame, triangle->corner[2])}};
}

/* Its length is twice the triangle's area. */
static inline rb_point rb_triangle_normal(const rb_triangle *triangle)
{
    const rb_point *c = triangle->corner;
    return rb_vec_cross(rb_vec_sub(c[1], c[0]), rb_vec_sub(c[2], c[0]));
}

/* Whether a mesh can be queried: it has triangles, not too many, and finite coordinates within range. */
bool rb_mesh_check(rb_mesh mesh, rb_error *error);
/* Keeps the first of the triangles that have the same corners, in whatever order. */
rb_mesh rb_mesh_cleaned(rb_store *store, rb_mesh mesh);
/* Scales about the origin along each axis, then applies the pose. */
rb_mesh rb_mesh_placed(rb_store *store, rb_mesh mesh, rb_point scale, const rb_pose *pose);
rb_mesh rb_mesh_joined(rb_store *store, const rb_mesh *parts, size_t count);
rb_bounds rb_mesh_bounds(rb_mesh mesh);
/* How far the farthest corner is from the point. */
double rb_mesh_reach(rb_mesh mesh, rb_point from);

#endif
