/* The verifier's distances between solids and objects: plain doubles, with no test or bound in common with
 * the fast side. Every result is a lower bound, and is the distance itself where that is below `enough`.
 * Things that touch give zero or less. */
#ifndef RB_COLLISION_SOLIDS_REFERENCE_H
#define RB_COLLISION_SOLIDS_REFERENCE_H

#include "collision/solids/object.h"

double rb_plain_point_to_solid(rb_point p, const rb_solid *solid);
double rb_plain_solid_to_solid(const rb_solid *a, const rb_solid *b, double enough);

double rb_plain_object_to_object(const rb_object *a, const rb_object *b, double enough);
/* Only a lower bound, and a cheap one. */
double rb_plain_ball_to_object(rb_ball ball, const rb_object *object);
rb_ball rb_plain_object_ball(const rb_object *object);
/* A ball round each run of a pile that is in order, by node. */
const rb_ball *rb_plain_pile_balls(rb_store *store, const rb_pile *pile, size_t nodes);

#endif
