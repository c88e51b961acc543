/* The scene capability: obstacles as flat shapes, and a robot that a curve can stand for. */
#ifndef RB_PROBLEMS_SCENE_H
#define RB_PROBLEMS_SCENE_H

#include "collision/shapes/shape.h"
#include "trial/problem.h"

/* Arms have equal links and a joint before each. They are based at the origin; all zeros points along +x. */
typedef enum rb_scene_robot {
    RB_SCENE_POINT,
    RB_SCENE_PLANAR_ARM,
    RB_SCENE_SNAKE, /* its joints turn about their link's z and y in turn */
} rb_scene_robot;

/* The bounds are the problem's workspace. */
typedef struct rb_scene {
    rb_scene_robot robot;
    size_t links;
    double link_length, link_radius, tip_radius;
    double joint_limit; /* 0: joints wrap */
    bool self_collision;
    rb_point goal;
    const double *goal_joints; /* in place of the point, unless NULL */
} rb_scene;

typedef struct rb_scene_ops {
    rb_scene (*describe)(const rb_problem *problem, size_t goal);
    /* Shapes in the plane that cover all obstacles between two heights. They last as long as the trial. */
    rb_shapes (*slice)(const rb_problem *problem, rb_trial *trial, double low, double high);
} rb_scene_ops;

#endif
