/* Triangulating a flat polygon, convex or not, by ear clipping. */
#ifndef RB_COLLISION_MESH_POLYGON_H
#define RB_COLLISION_MESH_POLYGON_H

#include "collision/mesh/mesh.h"

/* Takes at least three corners in either order, and looks only at their x and y. False if the outline
 * crosses itself or has no area. */
bool rb_polygon_triangles(rb_store *store, const rb_point *corners, size_t count, rb_mesh *mesh);

#endif
