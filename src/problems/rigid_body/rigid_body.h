/* A rigid body among triangle meshes, free in space or sliding in the plane z = 0. */
#ifndef RB_PROBLEMS_RIGID_BODY_RIGID_BODY_H
#define RB_PROBLEMS_RIGID_BODY_RIGID_BODY_H

#include "collision/mesh/body.h"
#include "trial/problem.h"

/* The numbers in a state: x y yaw, and x y z qx qy qz qw. */
enum { RB_SE2_SIZE = 3, RB_SE3_SIZE = 7 };

typedef struct rb_rigid_body_settings {
    bool planar;
    const rb_body *robot, *world;
    rb_bounds bounds; /* of the robot's origin; more than a point, and z is 0 in the plane */
    double start[RB_SE3_SIZE], goal[RB_SE3_SIZE]; /* normalised */
    double tolerance;                             /* may be 0 */
    double rotation_weight; /* of acos|q1.q2| in the distance, which is half the angle turned */
    rb_edges edges;
} rb_rigid_body_settings;

/* The bodies must last as long as the store. Check the start and goal with rb_verify_endpoint. */
const rb_problem *rb_rigid_body_create(rb_store *store, const rb_rigid_body_settings *settings);
/* NULL for a problem of another type. */
const rb_rigid_body_settings *rb_rigid_body_settings_of(const rb_problem *problem);

#endif
