/* A chain of equal links in the plane, based at the origin. Angles are relative to the previous link, and
 * all zeros points along +x. Links have no thickness. */
#ifndef RB_PROBLEMS_PLANAR_ARM_H
#define RB_PROBLEMS_PLANAR_ARM_H

#include "collision/shapes/shape.h"
#include "trial/problem.h"

enum { RB_ARM_MIN_LINKS = 2, RB_ARM_MAX_LINKS = 10000 };

typedef struct rb_arm_goal {
    const double *joints; /* NULL for a tip goal */
    rb_point tip;
    double tolerance; /* of the tip, or the distance in joint space */
} rb_arm_goal;

typedef struct rb_planar_arm_settings {
    size_t links;
    double length;      /* of the whole arm */
    double joint_limit; /* 0: joints wrap */
    bool self_collision;
    double tip_radius; /* of a disc at the tip, which must clear obstacles; 0 for none */
    const double *start;
    const rb_arm_goal *goals; /* visited in turn */
    size_t goal_count;
    rb_shapes obstacles;
    rb_edges edges;
} rb_planar_arm_settings;

/* The settings' arrays must last as long as the store; wrapping angles may be given in any turn.
 * Check the start and any joint goal with rb_verify_endpoint. */
const rb_problem *rb_planar_arm_create(rb_store *store, const rb_planar_arm_settings *settings);
/* NULL for another kind of problem. */
const rb_planar_arm_settings *rb_planar_arm_settings_of(const rb_problem *problem);
/* False if no pose can put the tip in the goal: it is out of reach, or buried in an obstacle. */
bool rb_planar_arm_verify_tip_goal(const rb_problem *problem, const rb_arm_goal *goal, rb_error *why);

#endif
