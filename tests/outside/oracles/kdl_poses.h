/* KDL's forward kinematics of a URDF, as an oracle. It reads the file for itself. */
#ifndef TESTS_OUTSIDE_ORACLES_KDL_POSES_H
#define TESTS_OUTSIDE_ORACLES_KDL_POSES_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Joints that are not named are at zero. The pose is the origin, then the three axes. False on bad XML. */
bool kdl_link_pose(const char *urdf_text, const char *link, const char *const *joints, const double *values,
                   size_t count, double pose[4][3]);

#ifdef __cplusplus
}
#endif

#endif
