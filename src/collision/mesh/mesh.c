#include "collision/mesh/mesh.h"

#include "base/hash.h"

static bool check_corner(rb_point p, size_t triangle, rb_error *error)
{
    if (!isfinite(p.x) || !isfinite(p.y) || !isfinite(p.z))
        return rb_fail(error, "triangle %zu has a corner that is not finite: (%g, %g, %g)", triangle + 1, p.x,
                       p.y, p.z);
    if (rb_max(fabs(p.x), rb_max(fabs(p.y), fabs(p.z))) > RB_MESH_MAX_COORDINATE)
        return rb_fail(error, "triangle %zu has a coordinate beyond %g: (%g, %g, %g)", triangle + 1,
                       RB_MESH_MAX_COORDINATE, p.x, p.y, p.z);
    return true;
}

bool rb_mesh_check(rb_mesh mesh, rb_error *error)
{
    if (mesh.count == 0)
        return rb_fail(error, "the mesh has no triangles");
    if (mesh.count > RB_MESH_MAX_TRIANGLES)
        return rb_fail(error, "the mesh has %zu triangles; the most is %d", mesh.count,
                       RB_MESH_MAX_TRIANGLES);
    for (size_t i = 0; i < mesh.count; i++)
        for (int k = 0; k < 3; k++)
            if (!check_corner(mesh.triangles[i].corner[k], i, error))
                return false;
    return true;
}

/* Puts two corners in lexicographic order. */
static void order_corners(rb_point *a, rb_point *b)
{
    const rb_point p = *a, q = *b;
    if (p.x > q.x || (p.x == q.x && (p.y > q.y || (p.y == q.y && p.z > q.z)))) {
        *a = q;
        *b = p;
    }
}

/* The same bytes for every way of writing one triangle. Adding zero turns -0 into 0. */
static rb_triangle canonical(rb_triangle t)
{
    for (int k = 0; k < 3; k++)
        t.corner[k] = rb_vec_add(t.corner[k], (rb_point){0, 0, 0});
    order_corners(&t.corner[0], &t.corner[1]);
    order_corners(&t.corner[1], &t.corner[2]);
    order_corners(&t.corner[0], &t.corner[1]);
    return t;
}

static bool same_corners(const rb_triangle *key, const rb_triangle *other)
{
    const rb_triangle t = canonical(*other);
    for (int k = 0; k < 3; k++)
        if (!rb_vec_equal(key->corner[k], t.corner[k]))
            return false;
    return true;
}

rb_mesh rb_mesh_cleaned(rb_store *store, rb_mesh mesh)
{
    rb_store scratch = {0};
    const size_t slot_count = 2 * mesh.count + 1;
    size_t *seen = RB_NEW(&scratch, size_t, slot_count); /* an index into `kept`, plus 1 */
    rb_triangle *kept = RB_NEW(store, rb_triangle, mesh.count);
    size_t count = 0;
    for (size_t i = 0; i < mesh.count; i++) {
        const rb_triangle key = canonical(mesh.triangles[i]);
        size_t slot = rb_hash_bytes(0, &key, sizeof key) % slot_count;
        while (seen[slot] && !same_corners(&key, &kept[seen[slot] - 1]))
            slot = (slot + 1) % slot_count;
        if (!seen[slot]) {
            kept[count++] = mesh.triangles[i];
            seen[slot] = count;
        }
    }
    rb_store_free(&scratch);
    return (rb_mesh){kept, count};
}

rb_mesh rb_mesh_placed(rb_store *store, rb_mesh mesh, rb_point scale, const rb_pose *pose)
{
    rb_frame frame = rb_pose_frame(pose);
    frame.basis.axis[0] = rb_vec_scale(frame.basis.axis[0], scale.x);
    frame.basis.axis[1] = rb_vec_scale(frame.basis.axis[1], scale.y);
    frame.basis.axis[2] = rb_vec_scale(frame.basis.axis[2], scale.z);
    rb_triangle *placed = RB_NEW(store, rb_triangle, mesh.count);
    for (size_t i = 0; i < mesh.count; i++)
        placed[i] = rb_triangle_placed(&mesh.triangles[i], &frame);
    return (rb_mesh){placed, mesh.count};
}

rb_mesh rb_mesh_joined(rb_store *store, const rb_mesh *parts, size_t count)
{
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += parts[i].count;
    rb_triangle *joined = RB_NEW(store, rb_triangle, total), *next = joined;
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < parts[i].count; k++)
            *next++ = parts[i].triangles[k];
    return (rb_mesh){joined, total};
}

rb_bounds rb_mesh_bounds(rb_mesh mesh)
{
    rb_bounds bounds = RB_BOUNDS_EMPTY;
    for (size_t i = 0; i < mesh.count; i++)
        for (int k = 0; k < 3; k++)
            bounds = rb_bounds_with(bounds, mesh.triangles[i].corner[k]);
    return bounds;
}

double rb_mesh_reach(rb_mesh mesh, rb_point from)
{
    double reach = 0;
    for (size_t i = 0; i < mesh.count; i++)
        for (int k = 0; k < 3; k++)
            reach = rb_max(reach, rb_vec_distance(mesh.triangles[i].corner[k], from));
    return reach;
}
