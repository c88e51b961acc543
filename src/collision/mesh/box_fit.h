/* Fitting a tight oriented box round some triangles. */
#ifndef RB_COLLISION_MESH_BOX_FIT_H
#define RB_COLLISION_MESH_BOX_FIT_H

#include "collision/mesh/mesh.h"

/* The basis is orthonormal and right-handed, and the bounds are measured along its axes. */
typedef struct rb_oriented_box {
    rb_basis basis;
    rb_bounds bounds;
} rb_oriented_box;

/* There must be at least one triangle. */
rb_oriented_box rb_box_fit(rb_mesh mesh);
rb_bounds rb_triangle_bounds_along(const rb_triangle *triangle, const rb_basis *basis);

/* The weight of a box in the surface-area heuristic (SAH), which is proportional to the chance that a box of
 * like size meets it. It is half the surface area, plus a small term in the length so that a needle has a
 * cost. */
static inline double rb_sah_area(rb_bounds bounds)
{
    const rb_point d = rb_vec_sub(bounds.upper, bounds.lower);
    const double length = d.x + d.y + d.z;
    return d.x * d.y + d.y * d.z + d.z * d.x + 0.03 * length * length;
}

#endif
