/* The regions of a position constraint: solids, or convex meshes. Declared in moveit.h. */
#include "io/moveit/moveit.h"

static const double ROUNDING = 1e-6; /* relative to a mesh's size */

static rb_point mean_corner(const rb_part_bvh *mesh)
{
    rb_point mean = {0};
    for (size_t i = 0; i < 3 * mesh->count; i++)
        mean = rb_vec_along(mean, mesh->triangles[i / 3].corner[i % 3], 1 / (3 * (double)mesh->count));
    return mean;
}

/* Whether no corner lies beyond any face, and the origin is strictly within them all. */
static bool is_convex(rb_mesh mesh)
{
    const double slack = ROUNDING * rb_mesh_reach(mesh, (rb_point){0});
    for (const rb_triangle *face = mesh.triangles; face < mesh.triangles + mesh.count; face++) {
        const rb_point normal = rb_vec_unit(rb_triangle_normal(face));
        const double height = rb_vec_dot(normal, face->corner[0]);
        bool holds_all = height > slack;
        for (size_t i = 0; i < 3 * mesh.count; i++)
            holds_all &= rb_vec_dot(normal, mesh.triangles[i / 3].corner[i % 3]) <= height + slack;
        if (!holds_all)
            return false;
    }
    return mesh.count > 0;
}

/* On a closed surface, the faces' normals cancel out. */
static bool is_closed(rb_mesh mesh)
{
    rb_point sum = {0};
    double area = 0;
    for (size_t i = 0; i < mesh.count; i++) {
        sum = rb_vec_add(sum, rb_triangle_normal(&mesh.triangles[i]));
        area += rb_vec_length(rb_triangle_normal(&mesh.triangles[i]));
    }
    return rb_vec_length(sum) <= ROUNDING * area;
}

/* Centres the mesh on its frame's origin, and turns each face outward. */
static bool make_convex_region(rb_moveit *m, const rb_yaml *at, rb_object *region)
{
    enum { MOST_FACES = 5000 };
    const rb_part_bvh *bvh = region->bvh;
    rb_frame shift = RB_FRAME_IDENTITY;
    shift.origin = rb_vec_scale(mean_corner(bvh), -1);
    rb_triangle *faces = RB_NEW(m->scratch, rb_triangle, bvh->count);
    size_t count = 0;
    for (size_t i = 0; i < bvh->count; i++) {
        const rb_triangle t = rb_triangle_placed(&bvh->triangles[i], &shift);
        const rb_point normal = rb_triangle_normal(&t), *c = t.corner;
        if (rb_vec_length(normal) > 0)
            faces[count++] = rb_vec_dot(normal, c[0]) > 0 ? t : (rb_triangle){{c[0], c[2], c[1]}};
    }
    const rb_mesh mesh = {faces, count};
    if (count > MOST_FACES || !is_convex(mesh) || !is_closed(mesh))
        return rb_yaml_fail(at, m->error,
                            "a mesh that is a goal's region must be closed and convex, with at most %d faces",
                            MOST_FACES);
    region->bvh = rb_part_bvh_of_mesh(m->loader->store, mesh);
    region->solid.frame.origin = rb_frame_apply(&region->solid.frame, rb_vec_scale(shift.origin, -1));
    return true;
}

static bool has_volume(const rb_solid *solid)
{
    return solid->radius > 0 || (solid->half.x > 0 && solid->half.y > 0 && solid->half.z > 0);
}

bool rb_moveit_read_regions(rb_moveit *m, const rb_yaml *message, const rb_frame *frame, rb_objects *regions)
{
    const rb_yaml *volume = rb_yaml_need(message, "constraint_region", m->error);
    rb_posed_shapes shapes = {0};
    if (!volume || !rb_moveit_read_shapes(m, volume, &shapes))
        return false;
    if (shapes.count == 0)
        return rb_yaml_fail(volume, m->error,
                            "a position constraint needs a region: a primitive or a mesh, with its pose");
    const size_t primitive_poses = rb_ros_count(rb_yaml_get(volume, "primitive_poses"));
    if (primitive_poses + rb_ros_count(rb_yaml_get(volume, "mesh_poses")) < shapes.count)
        return rb_yaml_fail(volume, m->error,
                            "each of a goal's regions needs its pose, in primitive_poses or mesh_poses");
    *regions = (rb_objects){RB_NEW(m->loader->store, rb_object, shapes.count), shapes.count};
    for (size_t i = 0; i < shapes.count; i++) {
        rb_object *region = &regions->items[i];
        *region = rb_posed_shape_placed(&shapes.items[i], frame);
        if (region->bvh && !make_convex_region(m, volume, region))
            return false;
        if (!region->bvh && !has_volume(&region->solid))
            return rb_yaml_fail(volume, m->error,
                                "a goal's region needs a volume, so none of its sizes can be zero");
    }
    return true;
}
