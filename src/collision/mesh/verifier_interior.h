/* The verifier's test for a body within a solid: slanted rays against every triangle of that solid. */
#ifndef RB_COLLISION_MESH_VERIFIER_INTERIOR_H
#define RB_COLLISION_MESH_VERIFIER_INTERIOR_H

#include "collision/mesh/interior.h"

/* Whether no component of either body is inside a solid of the other. Their surfaces must be apart. */
bool rb_verifier_interiors_apart(const rb_interior *robot, const rb_pose *pose, const rb_interior *world,
                                 rb_error *why);
/* The solid that a point is inside, counted from 1; 0 if there is none. */
size_t rb_verifier_enclosing_solid(const rb_interior *body, rb_point p);

#endif
