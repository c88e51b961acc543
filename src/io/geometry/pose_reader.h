/* Reading points, angles and poses in three dimensions. */
#ifndef RB_IO_GEOMETRY_POSE_READER_H
#define RB_IO_GEOMETRY_POSE_READER_H

#include "base/vec3.h"
#include "io/loader.h"

/* For a mapping's list of known keys. */
#define RB_POSE_KEYS "position", "quaternion", "axis", "angle", "degrees", "rpy", "yaw"

/* [x, y, z], or [x, y] with z = 0. */
bool rb_read_point(rb_loader *loader, const rb_yaml *node, rb_point *point);
/* A mapping's `center`, or the origin; and its `scale`, or 1. */
bool rb_read_centre(rb_loader *loader, const rb_yaml *map, rb_point *centre);
bool rb_read_scale(rb_loader *loader, const rb_yaml *map, rb_point *scale);
/* A mapping's `angle` in radians or its `degrees`. Leaves the angle alone if it has neither. */
bool rb_read_angle(rb_loader *loader, const rb_yaml *map, double *angle);
/* A mapping's `position`, and its `quaternion`, `axis` with an angle, `rpy` or `yaw`. All may be absent. */
bool rb_read_pose(rb_loader *loader, const rb_yaml *map, rb_pose *pose);
/* Scales four numbers x y z w to length 1. `at` is blamed if they are all zero. */
bool rb_read_unit_quaternion(rb_loader *loader, const rb_yaml *at, const double *numbers, rb_quat *rotation);
/* Turns about the fixed x, y and z axes, in that order. */
rb_quat rb_quat_of_rpy(const double rpy[3]);

#endif
