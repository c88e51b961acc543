/* The arm's closest features, to obstacles and to itself. The kernel finds the pairs; doubles measure them.
 */
#include <string.h>

#include "geometry/solids/gap.h"
#include "problems/urdf_arm/arm.h"

static const double ACCURACY = 1e-6;
/* Two pairs say nearly the same if their gradients differ by less than this share. */
static const double ALIKE = 0.05;

static bool alike(const double *a, const double *b, size_t size)
{
    double apart = 0, whole = 0;
    for (size_t i = 0; i < size; i++) {
        apart += (a[i] - b[i]) * (a[i] - b[i]);
        whole += a[i] * a[i];
    }
    return apart <= ALIKE * ALIKE * whole;
}

/* The pair that a new one competes with: one like it, else the farthest of a full list, else a new place. */
static size_t rival_of(const rb_contacts *contacts, const double *gradient, size_t size)
{
    size_t farthest = 0;
    for (size_t i = 0; i < contacts->count; i++) {
        if (alike(gradient, contacts->gradients + i * size, size))
            return i;
        if (contacts->gaps[i] > contacts->gaps[farthest])
            farthest = i;
    }
    return contacts->count < contacts->capacity ? contacts->count : farthest;
}

void rb_urdf_note_contact(rb_urdf_checker *checker, rb_carried_solid a, rb_carried_solid b)
{
    const rb_solid one = rb_solid_placed(a.solid, &checker->frames[a.segment]);
    const rb_solid other = rb_solid_placed(b.solid, &checker->frames[b.segment]);
    const rb_gap gap = rb_solids_gap(&one, &other, checker->within, ACCURACY);
    if (gap.distance >= checker->within || gap.distance <= 0)
        return;
    /* The two nearest points lie on one line along the normal, so either serves for both. */
    const size_t size = checker->arm->rig->space.size;
    double *gradient = memset(checker->change, 0, size * sizeof *gradient);
    rb_urdf_add_gradient(checker, a.segment, gap.point, gap.normal, (rb_point){0}, gradient);
    rb_urdf_add_gradient(checker, b.segment, gap.point, rb_vec_scale(gap.normal, -1), (rb_point){0},
                         gradient);

    rb_contacts *contacts = checker->contacts;
    const size_t place = rival_of(contacts, gradient, size);
    if (place == contacts->count)
        contacts->count++;
    else if (contacts->gaps[place] <= gap.distance)
        return;
    contacts->gaps[place] = gap.distance;
    memcpy(contacts->gradients + place * size, gradient, size * sizeof *gradient);
}

static void closest(rb_checker *checker, const double *state, double within, rb_contacts *contacts)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    contacts->count = 0;
    if (contacts->capacity == 0)
        return;
    rb_urdf_pose(c, state);
    c->contacts = contacts;
    c->within = within;
    rb_urdf_state_free(checker, state);
    c->contacts = NULL;
}

const rb_contact_ops rb_urdf_contacts = {.closest = closest};
