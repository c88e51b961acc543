/* Arms in space for unit tests, read from text as a user would write it. */
#ifndef TESTS_SUPPORT_ARM_FIXTURE_H
#define TESTS_SUPPORT_ARM_FIXTURE_H

#include "problems/urdf_arm/urdf_arm.h"
#include "support/planning.h"
#include "support/temp_files.h"

/* The problem's keys but for its type, as problem.yaml in the folder. The test fails if it does not load. */
const rb_problem *load_arm(const char *folder, const char *yaml);
/* The test fails if it does load. */
const char *arm_error(const char *folder, const char *yaml);
/* Writes mixed.urdf: a branching robot with every kind of joint and shape. Its free joints are rail, turn,
 * lift, wrist and grip, and its tip is the link `tool`. */
void write_mixed_robot(const char *folder);

#endif
