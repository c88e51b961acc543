/* Generated meshes, and OMPL.app's, for the mesh benchmark and the tests. */
#ifndef BENCH_SPEED_SUPPORT_MESH_SCENES_H
#define BENCH_SPEED_SUPPORT_MESH_SCENES_H

#include "base/random.h"
#include "collision/mesh/mesh.h"

typedef struct mesh_pair {
    rb_mesh robot, world;
} mesh_pair;

/* 12 triangles. */
rb_mesh box_mesh(rb_store *store, rb_point lower, rb_point upper);
/* A ring of radius 1 about z, of 2 * segments * sides triangles. Few segments make them long and thin. */
rb_mesh ring_mesh(rb_store *store, double thickness, size_t segments, size_t sides);
/* Copies of a mesh, turned at random and scaled by 0.5 to 1.5, with their origins in a cube of this side. */
rb_mesh scattered_mesh(rb_store *store, rb_rng *rng, rb_mesh mesh, size_t copies, double side);
/* The position is uniform in the bounds, and the rotation uniform. */
rb_pose random_pose(rb_rng *rng, rb_bounds bounds);
/* Interpolates as an edge does: in a straight line, and along the great arc. */
rb_pose pose_between(const rb_pose *from, const rb_pose *to, double t);
/* Reads two files as OMPL.app does, which centres the robot on its vertex mean. */
bool read_omplapp_pair(rb_store *store, const char *robot, const char *world, mesh_pair *pair,
                       rb_error *error);
/* OMPL.app's 3-D problems in the first folder of $DATA that has them, or NULL. */
const char *omplapp_folder(rb_store *store);
/* Nine coordinates for each triangle, as the peers take them. */
const double *mesh_coordinates(rb_store *store, rb_mesh mesh);

#endif
