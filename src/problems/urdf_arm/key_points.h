/* The key-point collision model of Han et al. */
#ifndef RB_PROBLEMS_URDF_ARM_KEY_POINTS_H
#define RB_PROBLEMS_URDF_ARM_KEY_POINTS_H

#include "io/urdf/robot.h"

/* Replaces the robot's shapes with the origins of these links, and points at most `spacing` apart on the line
 * from each to the next. Fails if such a line changes its length as the robot moves. */
bool rb_robot_reduce_to_key_points(rb_store *store, rb_robot *robot, const size_t *links, size_t count,
                                   double spacing, rb_error *why);

#endif
