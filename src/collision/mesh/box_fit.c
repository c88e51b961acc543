#include "collision/mesh/box_fit.h"

#include <assert.h>

/* The axes are chosen on a sample of about this many triangles. */
enum { SAMPLE = 48, POWER_STEPS = 4 };

static const rb_basis world_axes = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

rb_bounds rb_triangle_bounds_along(const rb_triangle *triangle, const rb_basis *basis)
{
    const rb_point first = rb_basis_undo(basis, triangle->corner[0]);
    const rb_bounds two =
        rb_bounds_with((rb_bounds){first, first}, rb_basis_undo(basis, triangle->corner[1]));
    return rb_bounds_with(two, rb_basis_undo(basis, triangle->corner[2]));
}

static rb_oriented_box box_along(rb_mesh mesh, size_t stride, rb_basis basis)
{
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (size_t i = 0; i < mesh.count; i += stride)
        bounds = rb_bounds_join(bounds, rb_triangle_bounds_along(&mesh.triangles[i], &basis));
    return (rb_oriented_box){basis, bounds};
}

/* An orthonormal basis whose first axis is along `first`, and whose second is in the plane of both vectors.
 * If they are zero or parallel to within rounding, world axes stand in. */
static rb_basis basis_from(rb_point first, rb_point second)
{
    const rb_point x = rb_vec_unit(first);
    if (!(fabs(rb_vec_dot(x, x) - 1) < 1e-9))
        return world_axes;
    rb_point z = rb_vec_cross(x, rb_vec_unit(second));
    if (!(rb_vec_length(z) > 1e-6))
        z = rb_vec_cross(x, world_axes.axis[fabs(x.x) < 0.5 ? 0 : 1]);
    z = rb_vec_unit(z);
    return (rb_basis){{x, rb_vec_cross(z, x), z}};
}

/* The covariance matrix of the corners, up to a factor. */
static rb_basis scatter_matrix(rb_mesh mesh, size_t stride)
{
    const rb_point origin = mesh.triangles[0].corner[0];
    rb_point sum = {0, 0, 0};
    rb_basis m = {0};
    double count = 0;
    for (size_t i = 0; i < mesh.count; i += stride)
        for (int k = 0; k < 3; k++) {
            const rb_point p = rb_vec_sub(mesh.triangles[i].corner[k], origin);
            m = (rb_basis){{rb_vec_along(m.axis[0], p, p.x), rb_vec_along(m.axis[1], p, p.y),
                            rb_vec_along(m.axis[2], p, p.z)}};
            sum = rb_vec_add(sum, p);
            count++;
        }
    const rb_point back = rb_vec_scale(sum, -1 / count);
    return (rb_basis){{rb_vec_along(m.axis[0], back, sum.x), rb_vec_along(m.axis[1], back, sum.y),
                       rb_vec_along(m.axis[2], back, sum.z)}};
}

/* Nearly the principal axes, by orthogonal iteration: any basis is correct, so it need not converge. */
static rb_basis principal_axes(rb_mesh mesh, size_t stride, rb_basis axes)
{
    const rb_basis m = scatter_matrix(mesh, stride);
    for (int step = 0; step < POWER_STEPS; step++)
        axes = basis_from(rb_basis_apply(&m, rb_basis_apply(&m, axes.axis[0])),
                          rb_basis_apply(&m, rb_basis_apply(&m, axes.axis[1])));
    return axes;
}

static const rb_triangle *largest_triangle(rb_mesh mesh, size_t stride)
{
    const rb_triangle *largest = mesh.triangles;
    double most = 0;
    for (size_t i = 0; i < mesh.count; i += stride) {
        const rb_point normal = rb_triangle_normal(&mesh.triangles[i]);
        if (rb_vec_dot(normal, normal) > most) {
            most = rb_vec_dot(normal, normal);
            largest = &mesh.triangles[i];
        }
    }
    return largest;
}

static void keep_tighter(rb_oriented_box *best, rb_oriented_box other)
{
    if (rb_sah_area(other.bounds) < rb_sah_area(best->bounds))
        *best = other;
}

/* Tries the world axes, the axes of the largest face and the principal axes, and keeps the tightest box.
 * Faces suit man-made shapes, and principal axes curved ones. */
rb_oriented_box rb_box_fit(rb_mesh mesh)
{
    assert(mesh.count > 0);
    const size_t stride = (mesh.count / SAMPLE) | 1;
    const rb_point *c = largest_triangle(mesh, stride)->corner;
    rb_oriented_box best = box_along(mesh, stride, world_axes);
    rb_basis face = world_axes;
    for (int k = 0; k < 3; k++) {
        face = basis_from(rb_vec_sub(c[(k + 1) % 3], c[k]), rb_vec_sub(c[(k + 2) % 3], c[k]));
        keep_tighter(&best, box_along(mesh, stride, face));
    }
    if (mesh.count > 2)
        keep_tighter(&best, box_along(mesh, stride, principal_axes(mesh, stride, face)));
    return stride == 1 ? best : box_along(mesh, 1, best.basis);
}
