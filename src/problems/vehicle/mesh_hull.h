/* The hull of a triangle mesh among triangle meshes, in the plane or in space. Only surfaces collide. */
#ifndef RB_PROBLEMS_VEHICLE_MESH_HULL_H
#define RB_PROBLEMS_VEHICLE_MESH_HULL_H

#include "problems/rigid_body/rigid_body.h"
#include "problems/vehicle/hull.h"

/* Uses the bodies, the bounds and `planar`. */
const rb_hull *rb_mesh_hull_create(rb_store *store, const rb_rigid_body_settings *settings);

#endif
