/* Keeping the nearest pairs of features when more are offered than fit. */
#ifndef RB_TRIAL_CONTACT_RANKING_H
#define RB_TRIAL_CONTACT_RANKING_H

#include "trial/contacts.h"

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
