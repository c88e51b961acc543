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
/* Those of the last arm that was read, a line each. */
const char *arm_warnings(void);
/* Writes mixed.urdf: a branching robot with every kind of joint and shape. Its free joints are rail, turn,
 * lift, wrist and grip, and its tip is the link `tool`. */
void write_mixed_robot(const char *folder);
/* A ball of radius 0.05, the link `tool`, whose joints x, y and z each slide from -2 to 2. `more` starts on
 * line 7. */
const char *gantry_urdf(const char *attributes, const char *more);

#define STATE(...) ((const double[]){__VA_ARGS__})
/* Both fail the test unless the checker and the verifier agree. */
bool arm_collides(const rb_problem *problem, const double *state);
bool arm_at_goal(const rb_problem *problem, const double *state);
/* With spaces between. */
const char *planned_joints(const rb_problem *problem);

#endif
