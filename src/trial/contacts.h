/* The contacts capability: where a robot meets obstacles along an edge, and how its closest features limit
 * its velocity. A velocity is as space/velocity.h defines it. */
#ifndef RB_TRIAL_CONTACTS_H
#define RB_TRIAL_CONTACTS_H

#include "trial/problem.h"

/* As a share of a problem's size. A free state whose clearance is below this is "in contact". The band is far
 * wider than RB_PLANNING_MARGIN, so paths through such states certify. */
#define RB_CONTACT_BAND 1e-4

/* Pairs of closest features. After a short move by a velocity v, pair i is gaps[i] + gradient_i . v apart.
 *
 * With n the unit normal from the obstacle to the robot's point p, a rigid body whose origin is at o has the
 * gradient (n, (p - o) x n), and an arm has n . dp/dq. The caller owns the arrays. */
typedef struct rb_contacts {
    double *gaps;      /* lengths in the workspace */
    double *gradients; /* a row of rb_velocity_size() numbers for each pair */
    size_t count, capacity;
} rb_contacts;

typedef struct rb_contact_ops {
    /* Fills in the pairs that are less than `within` apart, in any order that is the same at every vector
     * level, and counts one check. The state is free. Of too many pairs, the farthest are left out; of pairs
     * that say nearly the same, one is enough. */
    void (*closest)(rb_checker *checker, const double *state, double within, rb_contacts *contacts);
    /* Optional: without it, planners bisect with edge_free. `from` is free. Gives 1 if the whole edge is
     * free. Otherwise gives a share t in [0, 1) such that the edge is free up to t, and the state there is in
     * contact. A robot that starts in contact must be able to leave, or to slide. */
    double (*first_contact)(rb_checker *checker, const double *from, const double *to);
    /* Optional, where the problem's travel is not this already: about how far the fastest point of the robot
     * moves along an edge, and no less. Proportional along the edge. */
    double (*displacement)(const rb_problem *problem, const double *from, const double *to);
} rb_contact_ops;

/* For any problem, with contacts or without. */
static inline double rb_displacement(const rb_problem *problem, const double *from, const double *to)
{
    if (problem->contacts && problem->contacts->displacement)
        return problem->contacts->displacement(problem, from, to);
    return rb_step_measure(problem, from, to);
}

#endif
