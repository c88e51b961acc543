/* The closest features of a point among shapes. */
#ifndef RB_PROBLEMS_POINT_CONTACTS_H
#define RB_PROBLEMS_POINT_CONTACTS_H

#include "collision/shapes/shape.h"
#include "trial/contacts.h"

/* As rb_closest_features. */
void rb_point_contacts(const rb_shapes *obstacles, const double *state, double within, rb_contacts *contacts);

#endif
