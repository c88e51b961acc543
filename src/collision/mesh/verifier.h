/* The verifier's queries on a robot mesh in a world mesh. They use scalar doubles and libm, and have no BVH,
 * triangle test or interpolation in common with the checker. Each call allocates its own scratch, so it is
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

/* Finds the closest pair of triangles. False if none is within the limit, which may be INFINITY. Rounding can
 * leave triangles that cross slightly apart, so a test for touching needs a limit above zero. */
bool rb_verifier_mesh_nearest(const rb_verifier_scene *scene, const rb_pose *pose, double limit,
                              rb_verifier_contact *nearest);
/* Covers the whole of a straight translation with slerp. True proves a clearance of nine tenths of the
 * tolerance, which must be positive. False names a place where the robot is within the tolerance. */
bool rb_verifier_mesh_edge_clear(const rb_verifier_scene *scene, const rb_pose *from, const rb_pose *to,
                                 double tolerance, rb_verifier_contact *contact);

#endif
