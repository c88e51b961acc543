/* The shapes in MoveIt's messages: those of an object, of a goal's region, and of an octomap. */
#ifndef RB_PROBLEMS_URDF_ARM_READER_MOVEIT_SHAPES_H
#define RB_PROBLEMS_URDF_ARM_READER_MOVEIT_SHAPES_H

#include "problems/urdf_arm/reader/arm_reading.h"

typedef struct rb_posed_shape {
    rb_object shape; /* a plane is a point on it, with z as its normal */
    bool is_plane;
    rb_frame pose;
} rb_posed_shape;

typedef struct rb_posed_shapes {
    rb_posed_shape *items; /* scratch */
    size_t count;
} rb_posed_shapes;

/* A message's primitives, meshes and planes, in that order. */
bool rb_read_posed_shapes(rb_arm_reading *r, const rb_yaml *message, rb_posed_shapes *shapes);
/* Gives the shapes the poses that a message lists, if it lists any. */
bool rb_read_new_poses(rb_arm_reading *r, const rb_yaml *message, const rb_posed_shapes *shapes);
/* Where it is when its owner is at `frame`. */
rb_object rb_posed_shape_placed(const rb_posed_shape *shape, const rb_frame *frame);

/* moveit_octomap.c. Leaves the object alone if no cell is occupied. */
bool rb_read_moveit_octomap(rb_arm_reading *r, const rb_yaml *message, rb_object *object);

#endif
