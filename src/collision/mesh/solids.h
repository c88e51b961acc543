/* The surfaces of simple solids as meshes, with the same bits on every machine. A round surface has its
 * corners on the true one, and `sides` flat faces to a full turn. */
#ifndef RB_COLLISION_MESH_SOLIDS_H
#define RB_COLLISION_MESH_SOLIDS_H

#include "collision/mesh/mesh.h"

typedef struct rb_polyline {
    const rb_point *points;
    size_t count;
} rb_polyline;

typedef struct rb_tube {
    rb_polyline path; /* at least two points, no two in a row the same */
    double radius;
    double inner_radius; /* 0 for a rod with closed ends */
    size_t sides;
} rb_tube;

rb_mesh rb_solid_box(rb_store *store, rb_bounds box);
/* The radius is at most half the least side. */
rb_mesh rb_solid_rounded_box(rb_store *store, rb_bounds box, double radius, size_t sides);
rb_mesh rb_solid_sphere(rb_store *store, double radius, size_t sides);
/* Along z, with the origin at its middle. */
rb_mesh rb_solid_cylinder(rb_store *store, double radius, double length, size_t sides);
/* Turns a profile, whose x is the radius and y the height, about z: from +x through `angle`, in `sides`
 * steps. */
rb_mesh rb_solid_revolved(rb_store *store, rb_polyline profile, double angle, size_t sides);
/* A polygon in x and y, raised from z = -height / 2 to height / 2. False if its outline crosses itself. */
bool rb_solid_extruded(rb_store *store, rb_polyline outline, double height, rb_mesh *mesh);
/* Corners are mitred. The path must not turn straight back. */
rb_mesh rb_solid_tube(rb_store *store, const rb_tube *tube);

/* Replaces each corner by an arc in `steps` lines. If an arc does not fit, gives an empty line and sets
 * `corner` to the index of its point. */
rb_polyline rb_polyline_rounded(rb_store *store, rb_polyline path, double radius, size_t steps,
                                size_t *corner);

#endif
