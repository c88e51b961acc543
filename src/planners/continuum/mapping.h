/* The every-other-joint mapping, from a continuous curve to a planar arm of equal links. */
#ifndef RB_PLANNERS_CONTINUUM_MAPPING_H
#define RB_PLANNERS_CONTINUUM_MAPPING_H

#include "rrtbench.h"

/* The paper's bound on the error, in links, if curvature stays below 1 / link and each spiral with its
 * lines is longer than two links. */
#define RB_MAPPING_BOUND 0.22

/* A curve, as a point for each arc length. Its owner embeds this as its first member. */
typedef struct rb_curve {
    rb_point (*at)(const struct rb_curve *curve, double along);
} rb_curve;

/* Fills in links + 1 points. Points 0, 2, 4 and so on lie on the curve, two links apart along it, and each
 * one between lies on the side to which the curve bulges. An odd last link points at the curve's end. */
void rb_map_every_other_joint(const rb_curve *curve, size_t links, double link_length, rb_point *joints);
/* The farthest that the mapped links from `first_link` on stray from the curve, in links. */
double rb_mapping_error(const rb_curve *curve, size_t links, double link_length, const rb_point *joints,
                        size_t first_link);

/* These convert between joint positions and joint angles. Each angle is from the link before, and the first
 * is from the x axis. */
void rb_angles_of_joints(const rb_point *joints, size_t links, double *angles);
void rb_joints_of_angles(const double *angles, size_t links, double link_length, rb_point *joints);

#endif
