/* RB_SCENE: what a problem tells the continuum planner of its geometry. Obstacles are shapes in the plane,
 * and the robot is a point or a chain of equal links. */
#ifndef RB_PROBLEMS_SCENE_H
#define RB_PROBLEMS_SCENE_H

#include "collision/shapes/shape.h"

struct rb_problem;

/* Arms have equal links and a joint before each. They are based at the origin; all zeros points along +x. */
typedef enum rb_scene_robot {
    RB_SCENE_POINT,
    RB_SCENE_PLANAR_ARM,
    RB_SCENE_SNAKE, /* its joints turn about their link's z and y in turn */
} rb_scene_robot;

/* The robot and one goal. A point has no links. */
typedef struct rb_scene {
    rb_scene_robot robot;
    size_t links;
    double link_length, link_radius, tip_radius;
    double joint_limit; /* to either side, in radians; 0 if the joints wrap */
    bool self_collision;
    rb_point goal;             /* of the tip, or of the point */
    const double *goal_joints; /* the goal as a state, or NULL if it is a position */
} rb_scene;

typedef struct rb_scene_ops {
    rb_scene (*describe)(const struct rb_problem *problem, size_t goal);
    /* Shapes in the plane that cover all obstacles between two heights. They last as long as the trial. */
    rb_shapes (*slice)(const struct rb_problem *problem, rb_trial *trial, double low, double high);
} rb_scene_ops;

#endif
