/* A planar arm or a snake as a chain of equal links: the curvature that its joints allow, and the mapping
 * from a curve to its joint angles. */
#ifndef RB_PLANNERS_CONTINUUM_CHAIN_H
#define RB_PLANNERS_CONTINUUM_CHAIN_H

#include "planners/continuum/spiral.h"
#include "problems/scene.h"

/* The paper's bound on the error, in links, if curvature stays below 1 / link and each spiral with its
 * lines is longer than two links. */
#define RB_MAPPING_BOUND 0.22

/* A curve, as a point for each arc length. Its owner embeds this as its first member. */
typedef struct rb_curve {
    rb_point (*at)(const struct rb_curve *curve, double along);
} rb_curve;

typedef struct rb_chain {
    rb_scene scene;
    double length;
    double joint_spacing; /* between joints that turn in the plane: a link, or two of a snake's */
    rb_point *joints;     /* links + 1 positions, which the functions below fill in */
} rb_chain;

rb_chain rb_chain_of(rb_trial *trial, const rb_scene *scene);
/* The greatest curvature that the joint limit allows, up to `turn` radians at each joint. */
double rb_chain_curvature(const rb_chain *chain, double turn);

/* Writes the state in which the arm follows the curve, whatever the joints' limits. Gives the arc length that
 * the tip reaches. */
double rb_chain_map(const rb_chain *chain, const rb_curve *curve, double *state);
/* Forward kinematics. */
void rb_chain_place_joints(const rb_chain *chain, const double *state);

/* ---- For a planar arm only ---- */

/* The paper's mapping, which places the joints. Joints 0, 2, 4 and so on lie on the curve, two links apart
 * along it, and each one between lies on the side to which the curve bulges. An odd last link points at the
 * curve's end. */
void rb_map_every_other_joint(const rb_chain *chain, const rb_curve *curve);
/* The farthest that the mapped links from `first_link` on stray from the curve, in links. */
double rb_mapping_error(const rb_chain *chain, const rb_curve *curve, size_t first_link);
/* The state in which the joints lie as they are placed. */
void rb_angles_of_joints(const rb_chain *chain, double *angles);

#endif
