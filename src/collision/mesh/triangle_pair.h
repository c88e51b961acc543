/* The checker's narrow phase: the closest points of two triangles, which may be coplanar or have no area. */
#ifndef RB_COLLISION_MESH_TRIANGLE_PAIR_H
#define RB_COLLISION_MESH_TRIANGLE_PAIR_H

#include "collision/mesh/mesh.h"

typedef struct rb_closest_points {
    rb_point on_first, on_second;
    double distance;
} rb_closest_points;

/* Where they cross, both points are one that they share. */
rb_closest_points rb_triangles_closest(const rb_triangle *first, const rb_triangle *second);

#endif
