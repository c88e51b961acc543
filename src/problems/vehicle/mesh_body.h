/* A body that is a triangle mesh among triangle meshes, in the plane or in space. */
#ifndef RB_PROBLEMS_VEHICLE_MESH_BODY_H
#define RB_PROBLEMS_VEHICLE_MESH_BODY_H

#include "problems/rigid_body/rigid_body.h"
#include "problems/vehicle/body.h"

/* Uses the bodies, the bounds and `planar`. */
const rb_vehicle_body *rb_mesh_body_create(rb_store *store, const rb_rigid_body_settings *settings);

#endif
