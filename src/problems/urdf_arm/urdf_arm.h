/* An arm in space, loaded at run time. A state is its planned joints, from the root outward. */
#ifndef RB_PROBLEMS_URDF_ARM_H
#define RB_PROBLEMS_URDF_ARM_H

#include "problems/urdf_arm/goal.h"
#include "problems/urdf_arm/kinematic_model.h"
#include "problems/urdf_arm/snake.h"
#include "trial/problem.h"

typedef struct rb_urdf_arm_settings {
    const rb_kinematic_model *model;
    const rb_snake *snake; /* NULL unless the robot was generated */
    rb_objects obstacles;  /* each with a name */
    double enlarge;        /* every obstacle counts as this much larger on each side */
    const bool *may_touch; /* as [link * obstacles.count + obstacle]; NULL if no link may touch one */
    const double *start;
    const rb_urdf_goal *goals; /* any one will do */
    size_t goal_count;
    const size_t *key_points; /* links whose origins' trajectories are drawn */
    size_t key_point_count;
    rb_edges edges;
    double joint_resolution; /* if positive, sampled checks are this far apart in joint space */
} rb_urdf_arm_settings;

static inline bool rb_urdf_may_touch(const rb_urdf_arm_settings *settings, size_t link, size_t obstacle)
{
    return settings->may_touch && settings->may_touch[link * settings->obstacles.count + obstacle];
}

/* The settings' arrays must last as long as the store; wrapping angles may be given in any turn. */
const rb_problem *rb_urdf_arm_create(rb_store *store, const rb_urdf_arm_settings *settings);
/* NULL for another kind of problem. */
const rb_urdf_arm_settings *rb_urdf_arm_settings_of(const rb_problem *problem);
/* The clearance that a start or goal needs, which allows for the rounding of floats. */
double rb_urdf_arm_least_clearance(const rb_problem *problem);
/* False if this one of the constraint's regions is surely out of reach. */
bool rb_model_may_reach(const rb_kinematic_model *model, const rb_position_constraint *position,
                        const rb_object *region, rb_error *why);
/* The verifier's forward kinematics: a frame for each link. */
void rb_urdf_verifier_frames(const rb_kinematic_model *model, const double *state, rb_frame *frames);

#endif
