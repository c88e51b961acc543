/* How far a robot gets along an edge before it touches something, on any problem with edges. */
#ifndef RB_TRIAL_FIRST_CONTACT_H
#define RB_TRIAL_FIRST_CONTACT_H

#include "rrtbench.h"

typedef enum rb_reach {
    RB_REACH_STUCK,   /* in contact already, or within a hair of it */
    RB_REACH_CONTACT, /* stopped on the way, in contact */
    RB_REACH_END,
} rb_reach;

typedef struct rb_contact_finder {
    rb_trial *trial;
    double *clear, *probe; /* scratch for bisection */
} rb_contact_finder;

rb_contact_finder rb_contact_finder_start(rb_trial *trial);
/* Unless it is stuck, `state` gets the end of the free part of the edge. It must be neither of the ends. */
rb_reach rb_first_contact(const rb_contact_finder *finder, const double *from, const double *to,
                          double *state);

#endif
