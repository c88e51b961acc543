/* In one vector part of a space, the points whose distances from two foci add up to less than a limit.
 *
 * Without wrapping angles that is a prolate hyperspheroid. With them, the far focus has an image a turn away
 * along each such axis, and each image that is near enough has a spheroid of its own. */
#ifndef RB_SPACE_SPHEROIDS_H
#define RB_SPACE_SPHEROIDS_H

#include "base/arena.h"
#include "space/local_sampling.h"

typedef struct rb_spheroids rb_spheroids;

/* For the `size` numbers from `first` on of two whole states, which must outlast it. */
rb_spheroids *rb_spheroids_new(rb_arena *arena, const rb_space *space, size_t first, size_t size,
                               const double *near_focus, const double *far_focus);
/* Sets the limit, which is above the distance between the foci. Gives the logarithm of the volume that draws
 * come from. */
double rb_spheroids_fit(rb_spheroids *spheroids, double limit);
/* One uniform draw of the part's numbers. False if it is rejected. One that is accepted is within bounds, but
 * may be beyond the limit. */
bool rb_spheroids_draw(const rb_spheroids *spheroids, rb_rng *rng, double *numbers);

/* Volumes overflow in high dimensions, so they are kept as logarithms. That of 0 is minus infinity. */
double rb_log_or_none(double volume);
double rb_log_of_sum(double log_a, double log_b);
double rb_log_ball_volume(size_t dimension);

#endif
