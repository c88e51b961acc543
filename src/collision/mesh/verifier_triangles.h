/* The verifier's geometry of two triangles. It shares nothing with triangle_pair.h, which it checks. */
#ifndef RB_COLLISION_MESH_VERIFIER_TRIANGLES_H
#define RB_COLLISION_MESH_VERIFIER_TRIANGLES_H

#include "collision/mesh/mesh.h"

typedef struct rb_verifier_gap {
    double distance;
    rb_point on_robot, on_world;
} rb_verifier_gap;

rb_verifier_gap rb_verifier_triangle_gap(const rb_triangle *robot, const rb_triangle *world);
/* The separating-axis test along one direction: whether the world's triangle is more than `clearance` to one
 * side of both of the robot's, and so of all that lies between those. */
bool rb_verifier_separated_along(rb_point direction, const rb_triangle robot[2], const rb_triangle *world,
                                 double clearance);
/* The same along the two normals and the cross products of edges. */
bool rb_verifier_separated(const rb_triangle robot[2], const rb_triangle *world, double clearance);

#endif
