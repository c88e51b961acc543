/* The paper's hill-climb schema, for goals in open space. It sees no obstacles, so the motion to its result
 * still has to be checked. */
#ifndef RB_PLANNERS_CONTINUUM_MODEL_HILL_CLIMB_H
#define RB_PLANNERS_CONTINUUM_MODEL_HILL_CLIMB_H

#include "planners/continuum/model/backbone.h"

typedef struct rb_climb_query {
    double length; /* of the backbone */
    rb_point goal; /* of its tip */
    double tolerance;
    double max_curvature;
    double max_torsion; /* 0 in the plane */
    double max_heading; /* of the base, to either side; may be infinite */
} rb_climb_query;

/* Finds a backbone within the limits whose tip is at the goal. It climbs from the best instance of each of
 * five segment types, the nearest to the goal first. Each round of all operators is an iteration of the
 * trial. False if every climb ends in a local minimum, or the budget runs out. */
bool rb_hill_climb(rb_trial *trial, const rb_climb_query *query, rb_backbone *found);

#endif
