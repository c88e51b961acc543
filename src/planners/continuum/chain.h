/* A planar arm or a snake as a chain of equal links: the curvature that its joints allow, and the mapping
 * from a curve to its joint angles. */
#ifndef RB_PLANNERS_CONTINUUM_CHAIN_H
#define RB_PLANNERS_CONTINUUM_CHAIN_H

#include "planners/continuum/mapping.h"
#include "problems/scene.h"

typedef struct rb_chain {
    rb_scene scene;
    double length;
    double joint_spacing; /* between joints that turn in the plane: a link, or two of a snake's */
    rb_point *joints;     /* links + 1 positions, which the last two functions fill in */
} rb_chain;

rb_chain rb_chain_of(rb_trial *trial, const rb_scene *scene);
/* The greatest curvature that the joint limit allows, up to `turn` radians at each joint. */
double rb_chain_curvature(const rb_chain *chain, double turn);

/* Writes the state in which the arm follows the curve, whatever the joints' limits. Gives the arc length that
 * the tip reaches. */
double rb_chain_map(const rb_chain *chain, const rb_curve *curve, double *state);
/* Forward kinematics. */
void rb_chain_place_joints(const rb_chain *chain, const double *state);

#endif
