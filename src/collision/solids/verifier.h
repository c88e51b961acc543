/* The verifier's distances between solids and objects: plain doubles, with no test or bound in common with
 * the checker. Every result is a lower bound, and is the distance itself where that is below `enough`. Things
 * that touch give zero or less. */
#ifndef RB_COLLISION_SOLIDS_VERIFIER_H
#define RB_COLLISION_SOLIDS_VERIFIER_H

#include "collision/solids/object.h"

double rb_verifier_point_to_solid(rb_point p, const rb_solid *solid);
double rb_verifier_solid_to_solid(const rb_solid *a, const rb_solid *b, double enough);

double rb_verifier_object_to_object(const rb_object *a, const rb_object *b, double enough);
/* Only a lower bound, and a cheap one. */
double rb_verifier_ball_to_object(rb_ball ball, const rb_object *object);
rb_ball rb_verifier_object_ball(const rb_object *object);

#endif
