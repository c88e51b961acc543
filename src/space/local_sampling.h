/* Sampling round a state, by a random velocity in its tangent space. */
#ifndef RB_SPACE_LOCAL_SAMPLING_H
#define RB_SPACE_LOCAL_SAMPLING_H

#include "space/space.h"

/* As rb_sample_near and rb_sample_gaussian. `scratch` has room for two states, and `state` may be `centre`.
 */
void rb_space_sample_near(const rb_space *space, rb_rng *rng, const double *centre, double radius,
                          double *scratch, double *state);
void rb_space_sample_gaussian(const rb_space *space, rb_rng *rng, const double *centre, double deviation,
                              double *scratch, double *state);
/* Uniform in the Euclidean ball of radius 1. */
void rb_sample_unit_ball(rb_rng *rng, size_t dimension, double *point);

#endif
