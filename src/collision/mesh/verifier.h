/* The verifier's questions about a robot mesh in a world mesh: plain doubles and libm, with no hierarchy,
 * triangle test or interpolation in common with the fast side. Each call allocates its own scratch, so it is
 * for use off the clock, on any number of threads. */
#ifndef RB_COLLISION_MESH_VERIFIER_H
#define RB_COLLISION_MESH_VERIFIER_H

#include "collision/mesh/aabb_tree.h"
#include "collision/mesh/verifier_triangles.h"

typedef struct rb_verifier_scene {
    const rb_aabb_tree *robot, *world;
} rb_verifier_scene;

typedef struct rb_verifier_contact {
    rb_verifier_gap gap;
    size_t robot_triangle, world_triangle;
    double t; /* on an edge, the share of it */
} rb_verifier_contact;

/* The closest pair of triangles. False if none is within the limit, which may be INFINITY. Triangles that
 * cross come out apart by the rounding of their coordinates, so a test for touching needs a limit above that.
 */
bool rb_verifier_mesh_nearest(const rb_verifier_scene *scene, const rb_pose *pose, double limit,
                              rb_verifier_contact *nearest);
/* Covers the whole of a straight translation with slerp. True proves that the robot stays over nine tenths of
 * the tolerance, which must be positive, from the world. False names a place where it is within the
 * tolerance. */
bool rb_verifier_mesh_edge_clear(const rb_verifier_scene *scene, const rb_pose *from, const rb_pose *to,
                                 double tolerance, rb_verifier_contact *contact);

#endif
