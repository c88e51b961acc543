/* The arm's closest features, to obstacles and to itself. The kernel finds the pairs; doubles measure them.
 */
#include <string.h>

#include "collision/solids/gjk.h"
#include "problems/urdf_arm/arm.h"
#include "trial/contacts.h"

static const double ACCURACY = 1e-6;
/* Two pairs count as one if their gradients differ by less than this share. */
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

/* The row for a new pair's gradient, or NULL. Of two that are alike, the nearer stays. */
static double *row_for(rb_contacts *contacts, double gap, const double *gradient, size_t size)
{
    for (size_t i = 0; i < contacts->count; i++) {
        double *row = contacts->gradients + i * size;
        if (!alike(gradient, row, size))
            continue;
        if (contacts->gaps[i] <= gap)
            return NULL;
        contacts->gaps[i] = gap;
        return row;
    }
    return rb_contacts_offer(contacts, gap, size);
}

void rb_urdf_add_contact(rb_urdf_checker *checker, rb_segment_piece a, rb_segment_piece b)
{
    const rb_solid one = rb_solid_placed(a.solid, &checker->frames[a.segment]);
    const rb_solid other = rb_solid_placed(b.solid, &checker->frames[b.segment]);
    const rb_gap gap = rb_gjk_distance(&one, &other, checker->within, ACCURACY);
    if (gap.distance >= checker->within || gap.distance <= 0)
        return;
    /* The two nearest points lie on one line along the normal, so either serves for both. */
    const size_t size = checker->arm->model->space.size;
    double *gradient = memset(checker->change, 0, size * sizeof *gradient);
    rb_urdf_add_gradient(checker, a.segment, gap.point, gap.normal, (rb_point){0}, gradient);
    rb_urdf_add_gradient(checker, b.segment, gap.point, rb_vec_scale(gap.normal, -1), (rb_point){0},
                         gradient);

    double *row = row_for(checker->contacts, gap.distance, gradient, size);
    if (row)
        memcpy(row, gradient, size * sizeof *gradient);
}

static void closest(rb_checker *checker, const double *state, double within, rb_contacts *contacts)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    contacts->count = 0;
    rb_urdf_pose(c, state);
    c->contacts = contacts;
    c->within = within;
    rb_urdf_state_free(checker, state);
    c->contacts = NULL;
}

const rb_contact_ops rb_urdf_contacts = {.closest = closest};
