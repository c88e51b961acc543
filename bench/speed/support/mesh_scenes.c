#include "speed/support/mesh_scenes.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "io/mesh/mesh_file.h"

static void put_quad(rb_triangle to[2], rb_point a, rb_point b, rb_point c, rb_point d)
{
    to[0] = (rb_triangle){{a, b, c}};
    to[1] = (rb_triangle){{a, c, d}};
}

rb_mesh box_mesh(rb_store *store, rb_point lower, rb_point upper)
{
    static const int faces[6][4] = {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4},
                                    {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}};
    rb_point c[8];
    for (int i = 0; i < 8; i++)
        c[i] = (rb_point){i & 1 ? upper.x : lower.x, i & 2 ? upper.y : lower.y, i & 4 ? upper.z : lower.z};
    rb_triangle *triangles = RB_NEW(store, rb_triangle, 12);
    for (size_t i = 0; i < 6; i++)
        put_quad(triangles + 2 * i, c[faces[i][0]], c[faces[i][1]], c[faces[i][2]], c[faces[i][3]]);
    return (rb_mesh){triangles, 12};
}

static rb_point ring_point(double thickness, size_t segment, size_t segments, size_t side, size_t sides)
{
    const rb_sin_cos along = rb_sincos(RB_TAU * (double)(segment % segments) / (double)segments);
    const rb_sin_cos round = rb_sincos(RB_TAU * (double)(side % sides) / (double)sides);
    const double radius = 1 + thickness * round.cos;
    return (rb_point){radius * along.cos, radius * along.sin, thickness * round.sin};
}

rb_mesh ring_mesh(rb_store *store, double thickness, size_t segments, size_t sides)
{
    rb_triangle *triangles = RB_NEW(store, rb_triangle, 2 * segments * sides);
    for (size_t i = 0; i < segments; i++)
        for (size_t k = 0; k < sides; k++)
            put_quad(triangles + 2 * (i * sides + k), ring_point(thickness, i, segments, k, sides),
                     ring_point(thickness, i + 1, segments, k, sides),
                     ring_point(thickness, i + 1, segments, k + 1, sides),
                     ring_point(thickness, i, segments, k + 1, sides));
    return (rb_mesh){triangles, 2 * segments * sides};
}

rb_pose random_pose(rb_rng *rng, rb_bounds bounds)
{
    rb_pose pose;
    pose.position.x = rb_rng_between(rng, bounds.lower.x, bounds.upper.x);
    pose.position.y = rb_rng_between(rng, bounds.lower.y, bounds.upper.y);
    pose.position.z = rb_rng_between(rng, bounds.lower.z, bounds.upper.z);
    /* Four Gaussians, normalised, are a uniform rotation. */
    double q[4];
    for (int i = 0; i < 4; i++)
        q[i] = rb_rng_normal(rng);
    pose.rotation = rb_quat_unit((rb_quat){q[0], q[1], q[2], q[3]});
    return pose;
}

rb_pose pose_between(const rb_pose *from, const rb_pose *to, double t)
{
    const rb_point turn = rb_quat_turn_between(from->rotation, to->rotation);
    return (rb_pose){
        rb_vec_along(from->position, rb_vec_sub(to->position, from->position), t),
        rb_quat_multiply(rb_quat_about(rb_vec_unit(turn), t * rb_vec_length(turn)), from->rotation)};
}

rb_mesh scattered_mesh(rb_store *store, rb_rng *rng, rb_mesh mesh, size_t copies, double side)
{
    rb_mesh *parts = RB_NEW(store, rb_mesh, copies);
    for (size_t i = 0; i < copies; i++) {
        const rb_pose pose = random_pose(rng, (rb_bounds){{0, 0, 0}, {side, side, side}});
        const double scale = rb_rng_between(rng, 0.5, 1.5);
        parts[i] = rb_mesh_placed(store, mesh, (rb_point){scale, scale, scale}, &pose);
    }
    return rb_mesh_joined(store, parts, copies);
}

bool read_omplapp_pair(rb_store *store, const char *robot, const char *world, mesh_pair *pair,
                       rb_error *error)
{
    rb_mesh_file robot_file, world_file;
    if (!rb_mesh_read(store, robot, RB_MESH_Y_UP, &robot_file, error) ||
        !rb_mesh_read(store, world, RB_MESH_Y_UP, &world_file, error))
        return false;
    const rb_pose centring = {rb_vec_scale(robot_file.vertex_mean, -1), RB_QUAT_IDENTITY};
    *pair =
        (mesh_pair){rb_mesh_placed(store, robot_file.mesh, (rb_point){1, 1, 1}, &centring), world_file.mesh};
    return true;
}

const char *omplapp_folder(rb_store *store)
{
    const char *data = getenv("DATA");
    if (!data || !*data)
        return NULL;
    for (char *rest = rb_store_text(store, data); rest;) {
        const char *folder = rb_store_format(store, "%s/omplapp/resources/3D", strsep(&rest, ":"));
        if (access(folder, R_OK) == 0)
            return folder;
    }
    return NULL;
}

const double *mesh_coordinates(rb_store *store, rb_mesh mesh)
{
    return rb_store_copy(store, mesh.triangles, mesh.count, sizeof(rb_triangle));
}
