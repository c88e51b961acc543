/* An arm in its workspace: its tip, its links, and its skeleton. */
#ifndef RRTBENCH_TASK_SPACE_H
#define RRTBENCH_TASK_SPACE_H

#include "maths.h"
#include "tree.h"

RB_BEGIN_API

/* ---- The tip (RB_TASK_SPACE): the problem's goal is a position of it ---- */

/* The pseudoinverse controller of Shkolnik and Tedrake, algorithm 5. */
typedef struct rb_task_control {
    double tip_step;   /* the longest move asked of the tip, or RB_AUTO */
    double joint_step; /* the largest change of one joint */
    double null_gain;  /* how hard the spare joints are pulled toward the posture */
    bool normalise;    /* scale every step to exactly joint_step, with no cap in the workspace */
} rb_task_control;

/* Uniform in the workspace. */
rb_point rb_task_sample(rb_trial *trial);
/* Where the tip must go. */
rb_point rb_task_goal(const rb_trial *trial);
/* Where the tip is in this state. */
rb_point rb_task_tip(rb_trial *trial, const double *state);
/* The control's tip_step, or the length that RB_AUTO stands for. */
double rb_task_step(const rb_trial *trial, const rb_task_control *control);
/* One step of the tip toward the target; a NULL posture is all zeros. It checks no collision. False if the
 * robot cannot move. */
bool rb_task_steer(rb_trial *trial, const rb_task_control *control, const double *from, rb_point target,
                   const double *posture, double *state);
/* A node's tip, which the tree remembers. */
rb_point rb_tree_tip(rb_tree *tree, rb_node node);
/* The node whose tip is nearest, of those that are not cut. RB_NO_NODE if the tree is empty. */
rb_node rb_tree_nearest_tip(rb_tree *tree, rb_point target);
/* Steers the tip from the node, and adds the new state if the edge is free. RB_NO_NODE otherwise. */
rb_node rb_tree_extend_tip(rb_tree *tree, rb_node from, rb_point target, const rb_task_control *control);

/* ---- Links (RB_LINKS) ----
 * A URDF's links are numbered from its root, each after its parent. A planar arm's link starts at its joint
 * and points along its x axis, and the tip counts as one more link. */

/* Links are numbered from 0 to this, less one. */
size_t rb_link_count(const rb_trial *trial);
/* The name in the URDF, or "" for a planar arm. */
const char *rb_link_name(const rb_trial *trial, size_t link);
/* The link's pose in the world. */
rb_frame rb_link_frame(rb_trial *trial, const double *state, size_t link);
/* Writes the geometric Jacobian as 6 rows of rb_state_size() numbers: the velocity of the link's origin along
 * the world's x, y and z for a unit rate of each joint, and then its angular velocity about them. */
void rb_link_jacobian(rb_trial *trial, const double *state, size_t link, double *jacobian);

/* ---- A planar arm as a chain of points (RB_SKELETON) ---- */

/* Link k runs from point k to point k + 1. Point 0 is the base, at the origin. */
typedef struct rb_skeleton {
    const double *x, *y;
    size_t links;
    double length; /* of the whole arm */
} rb_skeleton;

/* As seen along a link, from the base outward. */
typedef enum rb_side { RB_LEFT, RB_RIGHT } rb_side;

/* On each side, the point of an obstacle that comes nearest the arm. They are two different obstacles. */
typedef struct rb_side_obstacles {
    bool found[2];
    rb_point at[2];
} rb_side_obstacles;

/* Its points hold until another state is posed, checked or steered from. */
rb_skeleton rb_skeleton_of(rb_trial *trial, const double *state);
/* Looks from the links from `first_link` on. The state must be free. */
rb_side_obstacles rb_side_obstacles_of(rb_trial *trial, const double *state, size_t first_link);

RB_END_API

#endif
