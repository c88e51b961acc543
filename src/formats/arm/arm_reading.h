/* What the readers of one `urdf-arm` problem share. Each step fills in its part, in the order declared. */
#ifndef RB_FORMATS_ARM_ARM_READING_H
#define RB_FORMATS_ARM_ARM_READING_H

#include "formats/loader.h"
#include "problems/urdf_arm/urdf_arm.h"

typedef struct rb_arm_reading {
    rb_loader *loader;
    rb_store *store;
    rb_error *error;
    rb_store scratch; /* freed once the problem is made */
    rb_yaml *map;
    const rb_yaml *scene, *request; /* MoveIt's, or NULL */
    rb_yaml *start, *goal;          /* the problem's own, or the request's in the same keys */
    bool start_is_foreign;          /* it may then list joints that the robot lacks */

    const char *robot_key; /* tells this robot from any other, so that problems can share a rig */
    rb_rig_settings rig;
    bool *ignored;
    rb_urdf_arm_settings arm;
} rb_arm_reading;

/* moveit_request.c: loads the scene and the request, and fills in `start` and `goal`. */
bool rb_arm_read_moveit(rb_arm_reading *r);
/* robot_reader.c: the links, their shapes, and the key points. */
bool rb_arm_read_robot(rb_arm_reading *r);
/* moveit_scene.c: where the robot stands, and what it holds. */
bool rb_arm_read_moveit_robot(rb_arm_reading *r);
/* pairs_reader.c: which links may touch. */
bool rb_arm_read_pairs(rb_arm_reading *r);
/* query_reader.c: the tip, the planned joints, the start and the goal. */
bool rb_arm_read_query(rb_arm_reading *r);
/* moveit_scene.c: its obstacles. It needs the rig. */
bool rb_arm_read_moveit_world(rb_arm_reading *r);

/* The link that a scalar names. With `or_joint`, a joint's name stands for its child. */
bool rb_arm_find_link(rb_arm_reading *r, const rb_yaml *node, bool or_joint, size_t *link);
/* The list of what the robot holds, from the request or else the scene, or NULL. */
const rb_yaml *rb_arm_attachments(const rb_arm_reading *r);
/* A ROS vector or quaternion: a list, or a mapping of x, y, z and w. */
bool rb_read_ros_numbers(const rb_yaml *node, size_t count, double *numbers, rb_error *error);

/* moveit_folder.c: rb_problem_type's split. */
rb_yaml *rb_split_moveit_folder(rb_loader *loader, rb_yaml *map);

#endif
