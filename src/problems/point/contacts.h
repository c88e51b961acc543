/* The closest features of a point among shapes. */
#ifndef RB_PROBLEMS_POINT_CONTACTS_H
#define RB_PROBLEMS_POINT_CONTACTS_H

#include "trial/contacts.h"

extern const rb_contact_ops rb_point_contacts;

#endif
