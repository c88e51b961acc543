#include "problems/point/contacts.h"

#include "collision/shapes/line_tests.h"

/* One coordinate of the vector to the point from a ball's centre, or from the nearest point of a box. */
static double offset_from(const rb_shape *shape, size_t dimensions, const double *state, size_t i)
{
    const double *low = shape->points;
    const double *high = shape->kind == RB_SHAPE_BOX ? low + dimensions : low;
    return state[i] - rb_clamp(state[i], low[i], high[i]);
}

static void offer_solid(const rb_shape *shape, size_t dimensions, const double *state, double within,
                        rb_contacts *contacts)
{
    double square = 0;
    for (size_t i = 0; i < dimensions; i++)
        square += offset_from(shape, dimensions, state, i) * offset_from(shape, dimensions, state, i);
    const double distance = sqrt(square);
    const double gap = distance - shape->radius;
    double *gradient = gap < within ? rb_contacts_offer(contacts, gap, dimensions) : NULL;
    for (size_t i = 0; gradient && i < dimensions; i++)
        gradient[i] = offset_from(shape, dimensions, state, i) / distance;
}

static void offer_sides(const rb_shape *shape, const double *state, double within, rb_contacts *contacts)
{
    const rb_point p = {.x = state[0], .y = state[1]};
    for (size_t side = 0; side < rb_shape_side_count(shape); side++) {
        const rb_point away = rb_vec_sub(p, rb_closest_on_segment(p, rb_shape_corner(shape, 2, side),
                                                                  rb_shape_corner(shape, 2, side + 1)));
        const double gap = rb_vec_length(away);
        double *gradient = gap < within ? rb_contacts_offer(contacts, gap, 2) : NULL;
        if (gradient) {
            gradient[0] = away.x / gap;
            gradient[1] = away.y / gap;
        }
    }
}

void rb_point_contacts(const rb_shapes *obstacles, const double *state, double within, rb_contacts *contacts)
{
    contacts->count = 0;
    for (size_t i = 0; i < obstacles->count; i++) {
        const rb_shape *shape = &obstacles->items[i];
        if (shape->kind == RB_SHAPE_BOX || shape->kind == RB_SHAPE_BALL)
            offer_solid(shape, obstacles->dimensions, state, within, contacts);
        else
            offer_sides(shape, state, within, contacts);
    }
}
