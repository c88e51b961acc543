/* Where a robot meets obstacles along an edge, and how its closest features limit its velocity. */
#ifndef RRTBENCH_CONTACTS_H
#define RRTBENCH_CONTACTS_H

#include "space.h"

RB_BEGIN_API

/* A free state whose clearance is below this share of rb_problem_size() is "in contact". */
#define RB_CONTACT_BAND 1e-4

/* ---- On any problem with RB_EDGES ---- */

typedef enum rb_reach {
    RB_REACH_STUCK,   /* in contact already, or too near it to move */
    RB_REACH_CONTACT, /* stopped on the way, in contact */
    RB_REACH_END,     /* the whole edge is free */
} rb_reach;

/* Follows the edge from a free state until the robot touches something. Unless it is stuck, `state` gets the
 * last free state, as far as rb_edge_free can tell. `state` must not be the same array as `from` or `to`. */
rb_reach rb_first_contact(rb_trial *trial, const double *from, const double *to, double *state);
/* A bound on how far any point of the robot moves along the edge, in the workspace. It is proportional along
 * the edge. Where the problem knows no such bound, it is the distance. */
double rb_displacement(const rb_trial *trial, const double *from, const double *to);

/* ---- Velocities, in a space without curves ----
 * A velocity has rb_dimension() numbers. A vector part has a rate for each of its numbers. A rotation has
 * three: an axis in the world's frame times an angle. No weights enter. */

/* The velocity that follows the edge from one state to the other in unit time. */
void rb_velocity_between(const rb_space *space, const double *from, const double *to, double *velocity);
/* Follows the velocity for this time, whatever the bounds. `state` may be `from`. */
void rb_velocity_step(const rb_space *space, const double *from, const double *velocity, double time,
                      double *state);
/* The length that a unit of each of a velocity's numbers covers alone. */
void rb_velocity_scales(const rb_space *space, double *scales);

/* ---- Closest features (RB_CONTACTS) ---- */

/* After a short move by a velocity v, pair i is gaps[i] + gradient_i . v apart. With n the unit normal from
 * the obstacle to the robot's point p, a rigid body whose origin is at o has the gradient (n, (p - o) x n),
 * and an arm has n . dp/dq. The caller provides the arrays, with room for `capacity` pairs. */
typedef struct rb_contacts {
    double *gaps;      /* lengths in the workspace */
    double *gradients; /* a row of rb_dimension() numbers for each pair */
    size_t count, capacity;
} rb_contacts;

/* Fills in the pairs of features that are less than `within` apart in this free state, and counts one check.
 * Of too many pairs, the farthest are left out. Of pairs that say nearly the same, only one may be given. */
void rb_closest_features(rb_trial *trial, const double *state, double within, rb_contacts *contacts);

RB_END_API

#endif
