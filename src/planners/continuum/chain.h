/* An arm as the planner sees it: its limits as a curve's, and the mapping between the two. */
#ifndef RB_PLANNERS_CONTINUUM_CHAIN_H
#define RB_PLANNERS_CONTINUUM_CHAIN_H

#include "planners/continuum/mapping.h"
#include "problems/scene.h"

typedef struct rb_chain {
    rb_scene scene;
    double length;
    double span;      /* between joints that turn in the plane: a link, or two of a snake's */
    rb_point *joints; /* links + 1, from the last call below */
} rb_chain;

rb_chain rb_chain_of(rb_trial *trial, const rb_scene *scene);
/* The greatest curvature that the joint limit allows, up to `turn` radians a span. */
double rb_chain_curvature(const rb_chain *chain, double turn);

/* Lays the arm along the curve, whatever its limits. Gives how far along the tip comes. */
double rb_chain_lay(const rb_chain *chain, const rb_curve *curve, double *state);
/* Finds the joints of a state. */
void rb_chain_place(const rb_chain *chain, const double *state);

#endif
