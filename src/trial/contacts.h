/* What a problem with RB_CONTACTS provides for rrtbench/contacts.h. */
#ifndef RB_TRIAL_CONTACTS_H
#define RB_TRIAL_CONTACTS_H

#include "trial/problem.h"

/* The contact band is far wider than RB_PLANNING_MARGIN, so paths through states in contact certify. */
typedef struct rb_contact_ops {
    /* As rb_closest_features, in an order that is the same at every vector level. */
    void (*closest)(rb_checker *checker, const double *state, double within, rb_contacts *contacts);
    /* Optional: without it, planners bisect with edge_free. `from` is free. Gives 1 if the whole edge is
     * free. Otherwise gives a share t in [0, 1) such that the edge is free up to t, and the state there is in
     * contact. A robot that starts in contact must be able to leave, or to slide. */
    double (*first_contact)(rb_checker *checker, const double *from, const double *to);
    /* Optional: as rb_displacement, where the step measure is not that already. */
    double (*displacement)(const rb_problem *problem, const double *from, const double *to);
} rb_contact_ops;

/* Records the gap, and gives the row of `size` numbers that the caller fills with its gradient. When full, it
 * takes the place of the farthest pair. NULL if it is itself the farthest. */
static inline double *rb_contacts_offer(rb_contacts *contacts, double gap, size_t size)
{
    size_t slot = contacts->count;
    if (slot < contacts->capacity) {
        contacts->count++;
    } else {
        slot = 0;
        for (size_t i = 1; i < contacts->count; i++)
            if (contacts->gaps[i] > contacts->gaps[slot])
                slot = i;
        if (contacts->count == 0 || contacts->gaps[slot] <= gap)
            return NULL;
    }
    contacts->gaps[slot] = gap;
    return contacts->gradients + slot * size;
}

#endif
