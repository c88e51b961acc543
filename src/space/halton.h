/* Samples from the Halton sequence, which covers a space more evenly than chance. Each trial shifts the
 * sequence by a random offset, so that trials stay independent. */
#ifndef RB_SPACE_HALTON_H
#define RB_SPACE_HALTON_H

#include "rrtbench.h"

typedef struct rb_halton rb_halton;

rb_halton *rb_halton_new(rb_trial *trial);
void rb_halton_sample(rb_halton *halton, double *state);

#endif
